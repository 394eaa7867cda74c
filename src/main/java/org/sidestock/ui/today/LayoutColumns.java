package org.sidestock.ui.today;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sidestock.io.export.CsvColumn;
import org.sidestock.io.export.CsvField;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;

/** The rows in which a layout's columns are chosen, ordered and renamed. */
final class LayoutColumns {
    private final Kit kit;
    private final Runnable changed;
    private final BooleanExpression firstRowOnly;
    private final List<Entry> entries = new ArrayList<>();
    private final VBox rows = Layouts.styled(new VBox(), "csv-columns");
    private final ScrollPane scroll = new ScrollPane(rows);

    private record Entry(
            @Nullable CsvColumn column,
            CheckBox chosen,
            TextField text,
            TextField header,
            CheckBox everyRow,
            HBox row) {}

    LayoutColumns(Kit kit, BooleanExpression firstRowOnly, Runnable changed) {
        this.kit = kit;
        this.firstRowOnly = firstRowOnly;
        this.changed = changed;
        scroll.setFitToWidth(true);
        scroll.setPrefViewportHeight(kit.em(20));
    }

    Node node() {
        return scroll;
    }
    /** These first, and then the columns that they leave out. */
    void fill(List<CsvField> fields) {
        entries.clear();
        fields.forEach(field -> entries.add(entry(field, true)));
        Arrays.stream(CsvColumn.values())
                .filter(column -> fields.stream().noneMatch(field -> field.column() == column))
                .forEach(column -> entries.add(entry(CsvField.of(column, ""), false)));
        arrange();
        scroll.setVvalue(0);
    }
    /** After the last column that is ticked. */
    void addConstant() {
        int at = IntStream.range(0, entries.size())
                        .filter(index -> entries.get(index).chosen().isSelected())
                        .max()
                        .orElse(-1)
                + 1;
        Entry added = entry(
                CsvField.constant(
                        "constant"
                                + (entries.stream()
                                                .filter(entry -> entry.column() == null)
                                                .count()
                                        + 1),
                        ""),
                true);
        entries.add(at, added);
        arrange();
        scroll.setVvalue((double) at / (entries.size() - 1));
        added.text().requestFocus();
        changed.run();
    }

    List<CsvField> fields() {
        return entries.stream()
                .filter(entry -> entry.chosen().isSelected())
                .map(entry -> new CsvField(
                        entry.column(),
                        entry.header().getText(),
                        entry.text().getText(),
                        entry.everyRow().isSelected()))
                .toList();
    }

    private Entry entry(CsvField field, boolean included) {
        CsvColumn column = field.column();
        String id = column == null ? field.header().replaceAll("\\W", "-") : column.id();
        Message label = column == null ? Message.of("layout.constant") : column.label();
        CheckBox chosen = kit.checkBox(label, any -> changed.run());
        chosen.setSelected(included);
        chosen.setId("column-" + id);
        TextField text = textField(field.text(), "text-" + id, kit.text("layout.textOf", field.header()), chosen);
        TextField header = textField(field.header(), "header-" + id, kit.text("today.headerOf", label), chosen);
        text.setPromptText(kit.text("layout.blank"));
        text.setPrefWidth(kit.em(15));
        header.setPrefWidth(kit.em(17));
        CheckBox everyRow = kit.checkBox(Message.of("layout.everyRow"), any -> changed.run());
        everyRow.setSelected(field.everyRow());
        everyRow.managedProperty().bind(firstRowOnly);
        everyRow.visibleProperty()
                .bind(chosen.selectedProperty()
                        .and(firstRowOnly)
                        .and(new SimpleBooleanProperty(column == null || column.isTrucksOwn())));
        Layouts.showIf(column == null, text);
        Entry entry = new Entry(
                column, chosen, text, header, everyRow, Layouts.row(chosen, Layouts.spacer(), text, header, everyRow));
        entry.row()
                .getChildren()
                .addAll(
                        mover("today.moveUp", Feather.ARROW_UP, entry, id, -1),
                        mover("today.moveDown", Feather.ARROW_DOWN, entry, id, 1));
        return entry;
    }

    private TextField textField(String value, String id, String name, CheckBox chosen) {
        TextField field = new TextField(value);
        field.setId(id);
        field.setAccessibleText(name);
        field.disableProperty().bind(chosen.selectedProperty().not());
        field.textProperty().addListener((property, before, typed) -> changed.run());
        return field;
    }

    private Button mover(String key, Feather icon, Entry entry, String id, int step) {
        Button button = kit.iconButton(key, icon, () -> {
            int at = entries.indexOf(entry);
            Collections.swap(entries, at, Math.max(0, Math.min(entries.size() - 1, at + step)));
            arrange();
            changed.run();
        });
        button.setId(button.getId() + "-" + id);
        return button;
    }
    /** The focus stays on the button that was pressed, so that a key can press it again. */
    private void arrange() {
        Node focused = rows.getScene() == null ? null : rows.getScene().getFocusOwner();
        rows.getChildren().setAll(entries.stream().map(Entry::row).toList());
        Optional.ofNullable(focused).ifPresent(Node::requestFocus);
    }
}
