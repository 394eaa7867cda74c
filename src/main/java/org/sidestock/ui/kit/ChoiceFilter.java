package org.sidestock.ui.kit;

import atlantafx.base.controls.CustomTextField;
import java.util.List;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sidestock.model.Names;

/** The drop-down of a long list, under a field that filters it. Nothing is chosen before Enter or a click. */
final class ChoiceFilter<T> extends Popup {
    private final ComboBox<T> choice;
    private final CustomTextField field = new CustomTextField();
    private final ListView<T> matches = Layouts.styled(new ListView<>(), "dense");
    private final List<Map.Entry<String, T>> byKey;

    ChoiceFilter(ComboBox<T> choice) {
        this.choice = choice;
        byKey = choice.getItems().stream()
                .map(item -> Map.entry(
                        Names.key(
                                choice.getConverter().toString(item) + (item instanceof String code ? " " + code : "")),
                        item))
                .toList();
        field.setId("choice-filter");
        field.setLeft(new FontIcon(Feather.SEARCH));
        field.setAccessibleText(choice.getAccessibleText());
        field.textProperty().addListener(text -> filter());
        matches.setId("choice-matches");
        matches.setAccessibleText(choice.getAccessibleText());
        matches.setFocusTraversable(false);
        matches.setCellFactory(list -> cell());

        VBox content = Layouts.styled(new VBox(field, matches), "panel", "choice-filter");
        Parent window = choice.getScene().getRoot();
        content.getStylesheets().setAll(window.getStylesheets());
        content.setStyle(window.getStyle());
        content.setMinWidth(choice.getWidth());
        content.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        getContent().add(content);
        setAutoHide(true);
    }

    void open(String typed) {
        Bounds box = choice.localToScreen(choice.getLayoutBounds());
        show(choice, box.getMinX(), box.getMaxY());
        // The list can scroll to a row only once it knows their height.
        getScene().getRoot().applyCss();
        getScene().getRoot().layout();
        field.setText(typed);
        filter();
        field.requestFocus();
        field.end();
    }

    private ListCell<T> cell() {
        ListCell<T> cell = new TextFieldListCell<>(choice.getConverter());
        cell.setOnMouseClicked(click -> {
            if (!cell.isEmpty()) {
                accept();
            }
        });
        return cell;
    }

    private void filter() {
        String part = Names.key(field.getText());
        matches.getItems()
                .setAll(byKey.stream()
                        .filter(entry -> entry.getKey().contains(part))
                        .map(Map.Entry::getValue)
                        .toList());
        highlight(part.isEmpty() ? matches.getItems().indexOf(choice.getValue()) : 0);
    }

    private void press(KeyEvent key) {
        int index = matches.getSelectionModel().getSelectedIndex();
        switch (key.getCode()) {
            case UP -> highlight(index - 1);
            case DOWN -> highlight(index + 1);
            case ENTER -> accept();
            case ESCAPE, TAB -> hide();
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void highlight(int index) {
        int within = Math.max(0, Math.min(index, matches.getItems().size() - 1));
        matches.getSelectionModel().select(within);
        matches.scrollTo(Math.max(0, within - 4));
    }

    private void accept() {
        T item = matches.getSelectionModel().getSelectedItem();
        if (item != null) {
            hide();
            choice.setValue(item);
        }
    }
}
