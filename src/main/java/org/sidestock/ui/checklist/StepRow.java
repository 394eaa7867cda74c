package org.sidestock.ui.checklist;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;

/** One need: a mark of its state, its name and where it stands on the left, and the ways to settle it on the right. */
final class StepRow extends HBox {
    private final Kit kit;
    private final Label mark = Layouts.styled(new Label(), "step-mark");
    private final Label state = Kit.prose("", "muted");
    private final Label problem = Kit.prose("", "problem");
    private final VBox ways = Layouts.styled(new VBox(), "step-ways");

    StepRow(Kit kit, String titleKey) {
        this.kit = kit;
        state.setId(Kit.idOf(titleKey));
        mark.setId(state.getId() + "-mark");
        mark.setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("step");
        VBox.setVgrow(this, Priority.ALWAYS);
        getChildren()
                .addAll(
                        mark,
                        Layouts.grow(Layouts.columns(List.of(
                                Layouts.styled(
                                        new VBox(Kit.prose(kit.text(titleKey), "heading"), state, problem),
                                        "step-state"),
                                ways))));
    }

    /** Where its fields say what they refuse. */
    Label problem() {
        return problem;
    }

    /** Adds a line of controls. */
    FlowPane offer(Node... controls) {
        FlowPane line = Layouts.toolbar(controls);
        ways.getChildren().add(line);
        return line;
    }

    /** Adds a line that takes the whole width of the controls. */
    void add(Node line) {
        ways.getChildren().add(line);
    }

    void show(Need need) {
        state.setText(kit.text(need.text()));
        mark.getStyleClass().setAll("label", "step-mark", need.state().name().toLowerCase(Locale.ROOT));
        mark.setGraphic(new FontIcon(
                switch (need.state()) {
                    case BLOCKING -> Feather.X_CIRCLE;
                    case OPEN -> Feather.ALERT_TRIANGLE;
                    case ASSUMED -> Feather.INFO;
                    case SETTLED -> Feather.CHECK_CIRCLE;
                }));
        mark.setAccessibleText(kit.text(
                switch (need.state()) {
                    case BLOCKING -> "checklist.blocking";
                    case OPEN -> "checklist.open";
                    case ASSUMED -> "checklist.assumed";
                    case SETTLED -> "checklist.settled";
                }));
        mark.setTooltip(Kit.tip(mark.getAccessibleText()));
    }

    /** Adds a question in plain words, with the field for its answer. */
    void ask(String key, Node field) {
        Label question = Kit.prose(kit.text(key));
        question.setLabelFor(field);
        question.setPrefWidth(kit.em(21));
        ways.getChildren().add(Layouts.row(question, kit.named(key, field)));
    }

    /** The same, for a control that is made from the key and may need a line of its own. */
    void askWide(String key, Function<String, Node> control) {
        Label question = kit.label(key);
        question.setMinWidth(kit.em(14));
        offer(question, control.apply(key));
    }
}
