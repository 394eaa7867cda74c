package org.sidestock.ui.sales;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.lists.ListChoices;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Kit;

/** Makes the import dialog's controls, each under its name. */
record ImportFields(Kit kit) {
    VBox field(Message name, String id, Control control) {
        Label label = Kit.prose(kit.text(name));
        label.setLabelFor(control);
        control.setId(id);
        control.setMinWidth(0);
        control.setMaxWidth(Double.MAX_VALUE);
        VBox field = new VBox(3, label, control);
        field.setAlignment(Pos.BOTTOM_LEFT);
        return field;
    }

    /** "Detect", then the values. */
    <T> Choice<Optional<T>> orDetect(
            List<T> values, @Nullable T chosen, Function<T, String> label, Consumer<@Nullable T> choose) {
        return new Choice<Optional<T>>(
                        value -> value.map(label).orElse(kit.text("sales.detect")),
                        value -> choose.accept(value.orElse(null)))
                .offer(
                        Stream.concat(
                                        Stream.of(Optional.<T>empty()),
                                        values.stream().map(Optional::of))
                                .toList(),
                        Optional.ofNullable(chosen));
    }

    Choice<Optional<Boolean>> either(
            @Nullable Boolean chosen, String firstKey, String otherKey, Consumer<@Nullable Boolean> choose) {
        return orDetect(List.of(true, false), chosen, first -> kit.text(first ? firstKey : otherKey), choose);
    }

    /** Takes digits alone. While it is empty or out of range, the choice is left to detection. */
    TextField number(@Nullable Integer chosen, int least, int most, Consumer<@Nullable Integer> choose) {
        TextField field = new TextField(chosen == null ? "" : chosen.toString());
        field.setTextFormatter(new TextFormatter<String>(
                change -> change.getControlNewText().matches("\\p{Nd}{0,7}") ? change : null));
        field.textProperty().addListener((property, before, text) -> {
            int typed = text.isEmpty() ? -1 : Integer.parseInt(text);
            choose.accept(typed >= least && typed <= most ? typed : null);
        });
        return field;
    }

    /** Chooses what a file or sheet is taken for. */
    Choice<String> kinds(Consumer<String> choose) {
        Choice<String> choice = new Choice<>(kind -> kit.text(ListChoices.labelOf(kind)), choose);
        choice.setPromptText(kit.text("import.choose"));
        return choice;
    }

    static ScrollPane sidePanel(Node content) {
        ScrollPane side = new ScrollPane(content);
        side.setFitToWidth(true);
        side.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        side.setPrefHeight(0);
        return side;
    }
}
