package org.sidestock.ui.today;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextArea;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.io.export.CsvFormat;
import org.sidestock.io.export.CsvLayout;
import org.sidestock.io.export.ReadyLayout;
import org.sidestock.io.export.TodayCsv;
import org.sidestock.study.today.Today;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Session;

/** Lays out the CSV, starting from a ready layout, and shows its first rows as they would be written. */
final class ColumnsDialog extends Dialog<ButtonType> {
    private static final int PREVIEW_ROWS = 5;
    private final Session session;
    private final Kit kit;
    private final Today today;
    private final Map<CsvFormat.Part, Choice<String>> format = new EnumMap<>(CsvFormat.Part.class);
    private final Choice<ReadyLayout> ready;
    private final CheckBox filePerTruck;
    private final CheckBox firstRowOnly;
    private final LayoutColumns columns;
    private final TextArea preview = new TextArea();
    private final Label help = Kit.prose("", "muted");
    private final Label problem = Kit.prose("", "problem");
    /** Counts the changes, so that a preview that comes late is dropped. */
    private int revision;

    ColumnsDialog(Session session, Kit kit, Today today, CsvLayout layout, Consumer<CsvLayout> chosen) {
        this.session = session;
        this.kit = kit;
        this.today = today;
        filePerTruck =
                kit.named("layout.filePerTruck", kit.checkBox(Message.of("layout.filePerTruck"), any -> refresh()));
        firstRowOnly =
                kit.named("layout.firstRowOnly", kit.checkBox(Message.of("layout.firstRowOnly"), any -> refresh()));
        columns = new LayoutColumns(kit, firstRowOnly.selectedProperty(), this::refresh);
        ready = new Choice<>(each -> kit.text(each.label()), each -> fill(each.layout()));
        ready.setPromptText(kit.text("layout.own"));
        ready.setButtonCell(new PromptCell(ready));
        setTitle(kit.text("today.columnsTitle"));
        getDialogPane().setContent(content());
        addButtons(chosen);
        fill(layout);
    }

    /** JavaFX shows no prompt once a value has been cleared. */
    private static final class PromptCell extends ListCell<ReadyLayout> {
        private final Choice<ReadyLayout> choice;

        PromptCell(Choice<ReadyLayout> choice) {
            this.choice = choice;
        }

        @Override
        protected void updateItem(@Nullable ReadyLayout item, boolean empty) {
            super.updateItem(item, empty);
            setText(
                    item == null
                            ? choice.getPromptText()
                            : choice.getConverter().toString(item));
        }
    }

    private Node content() {
        FlowPane parts = Layouts.toolbar();
        for (CsvFormat.Part part : CsvFormat.Part.values()) {
            Choice<String> choice = new Choice<>(this::nameOf, any -> refresh());
            format.put(part, choice);
            parts.getChildren().add(kit.labelled(part.labelKey(), choice));
        }
        parts.setPrefWrapLength(kit.em(62));
        kit.named("layout.preview", preview).setEditable(false);
        preview.setPrefRowCount(PREVIEW_ROWS + 1);
        preview.setMinHeight(kit.em(6));
        preview.getStyleClass().add("csv-preview");
        problem.setId("columns-problem");
        help.setMinHeight(kit.heightOfLines(2));
        VBox content = Layouts.column(
                Layouts.row(
                        kit.label("today.columnsTitle", "verdict"),
                        Layouts.spacer(),
                        kit.labelled("layout.ready", ready),
                        kit.button("layout.addConstant", Feather.PLUS, columns::addConstant)),
                help,
                Layouts.grow(columns.node()),
                parts,
                Layouts.row(filePerTruck, firstRowOnly),
                kit.label("layout.preview", "heading"),
                preview,
                problem);
        content.setPrefWidth(kit.em(66));
        return content;
    }

    private String nameOf(String choice) {
        return switch (choice) {
            case "comma" -> kit.text("layout.comma");
            case "semicolon" -> kit.text("layout.semicolon");
            case "tab" -> kit.text("layout.tab");
            case "pipe" -> kit.text("layout.pipe");
            case "point" -> kit.text("layout.point");
            default -> choice;
        };
    }

    private void addButtons(Consumer<CsvLayout> chosen) {
        ButtonType export = new ButtonType(kit.text("today.exportCsv"), ButtonBar.ButtonData.OK_DONE);
        getDialogPane().getButtonTypes().addAll(export, kit.cancelButton());
        Node button = getDialogPane().lookupButton(export);
        button.setId("columns-export");
        button.addEventFilter(ActionEvent.ACTION, event -> {
            try {
                CsvLayout typed = layout();
                Platform.runLater(() -> chosen.accept(typed));
            } catch (BadInputException e) {
                refuse(e.reason());
                event.consume();
            }
        });
    }

    private void fill(CsvLayout layout) {
        format.forEach(
                (part, choice) -> choice.offer(part.choices(), layout.format().get(part)));
        filePerTruck.setSelected(layout.filePerTruck());
        firstRowOnly.setSelected(layout.firstRowOnly());
        columns.fill(layout.fields());
        help.setText(kit.text(readyAs(layout).map(ReadyLayout::help).orElse(Message.of("today.columnsHelp"))));
        refresh();
    }

    private static Optional<ReadyLayout> readyAs(CsvLayout layout) {
        return Arrays.stream(ReadyLayout.values())
                .filter(each -> each.layout().equals(layout))
                .findFirst();
    }

    private void refresh() {
        int asked = ++revision;
        try {
            CsvLayout layout = layout();
            session.jobs()
                    .load(
                            () -> TodayCsv.preview(today, layout, kit.language(), PREVIEW_ROWS),
                            text -> {
                                if (asked == revision) {
                                    ready.offer(
                                            List.of(ReadyLayout.values()),
                                            readyAs(layout).orElse(null));
                                    preview.setText(text.stripTrailing());
                                    problem.setText("");
                                }
                            },
                            reason -> {
                                if (asked == revision) {
                                    refuse(reason);
                                }
                            });
        } catch (BadInputException e) {
            refuse(e.reason());
        }
    }

    private void refuse(Message reason) {
        ready.offer(List.of(ReadyLayout.values()), null);
        preview.clear();
        problem.setText(kit.text(reason));
    }

    private CsvLayout layout() {
        return new CsvLayout(
                columns.fields(),
                CsvFormat.of(part -> Objects.requireNonNull(format.get(part)).getValue()),
                filePerTruck.isSelected(),
                firstRowOnly.isSelected());
    }
}
