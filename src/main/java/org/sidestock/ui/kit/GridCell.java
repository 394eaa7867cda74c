package org.sidestock.ui.kit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.Message;

/** A cell of a {@link GridTable}. A refused edit stays open and marked, so that it can be fixed, or cancelled with Escape. */
final class GridCell extends TableCell<GridTable.Row, Object> {
    private static final PseudoClass TOTAL = PseudoClass.getPseudoClass("total");
    private static final PseudoClass DEFAULT = PseudoClass.getPseudoClass("default");
    private static final PseudoClass OPEN = PseudoClass.getPseudoClass("open");

    private final Kit kit;
    private final GridTable table;
    private final GridEditor editor;
    private final int column;
    private final Label tag = Layouts.styled(new Label(), "origin");

    GridCell(Kit kit, GridTable table, GridEditor editor, int column) {
        this.kit = kit;
        this.table = table;
        this.editor = editor;
        this.column = column;
        setOnMouseEntered(event -> {
            String text = Objects.requireNonNullElse(getText(), "");
            setTooltip(kit.widthOf(text) > getWidth() - kit.em(1) ? Kit.tip(text) : null);
        });
    }

    private GridTable.@Nullable Row line() {
        return getIndex() >= 0 && getIndex() < table.getItems().size()
                ? table.getItems().get(getIndex())
                : null;
    }

    @Override
    protected boolean isItemChanged(@Nullable Object before, @Nullable Object now) {
        return true;
    }

    @Override
    protected void updateItem(@Nullable Object item, boolean empty) {
        super.updateItem(item, empty);
        if (!isEditing()) {
            display();
        }
    }

    private void display() {
        Object item = getItem();
        GridTable.Row line = line();
        boolean open = line != null && editor.canEdit(line, column);
        setEditable(open && !(item instanceof Boolean));
        pseudoClassStateChanged(TOTAL, line != null && line.index() < 0);
        pseudoClassStateChanged(DEFAULT, item instanceof GridTable.Placeholder);
        pseudoClassStateChanged(OPEN, isEditable());
        setText(item == null || item instanceof Boolean ? null : table.texts().of(item));
        setGraphic(
                item instanceof Boolean ticked && line != null
                        ? tick(line, ticked)
                        : table.texts().originOf(item).map(this::tag).orElse(null));
    }

    private Label tag(String origin) {
        tag.setText(origin);
        return tag;
    }

    private CheckBox tick(GridTable.Row line, boolean ticked) {
        CheckBox box = new CheckBox();
        box.setSelected(ticked);
        box.setFocusTraversable(false);
        box.setAccessibleText(getTableColumn().getText());
        box.setOnAction(event -> {
            if (!enter(line, kit.text(Message.yesOrNo(box.isSelected())))) {
                box.setSelected(ticked);
            }
        });
        return box;
    }

    @Override
    public void startEdit() {
        super.startEdit();
        GridTable.Row line = line();
        if (!isEditing() || line == null) {
            return;
        }
        String before =
                getItem() instanceof GridTable.Placeholder ? "" : table.texts().of(getItem());
        TextField field = new TextField(before);
        field.setAccessibleText(getTableColumn().getText());
        CellBlocks.onPastedBlock(field, block -> {
            close(field);
            editor.paste();
            return null;
        });
        // The window also fires this, to take what is typed before a shortcut acts.
        field.setOnAction(event -> {
            event.consume();
            commit(field, line, before);
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            int step = key.isShiftDown() ? -1 : 1;
            if (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.TAB) {
                key.consume();
                boolean down = key.getCode() == KeyCode.ENTER;
                GridTable.Row next = down ? lineAt(getIndex() + step).orElse(line) : line;
                if (commit(field, line, before)) {
                    table.moveTo(next.index(), down ? column : Math.max(0, column + step));
                    editor.setTabbing(!down);
                }
            }
        });
        field.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                close(field);
                editor.enter(List::of);
                key.consume();
            }
        });
        // Clicking elsewhere keeps what was typed, as in a spreadsheet.
        field.focusedProperty().addListener((property, was, focused) -> {
            if (!focused && !field.getText().equals(before) && field.getUserData() == null) {
                Platform.runLater(() -> enter(line, field.getText()));
            }
        });

        setText(null);
        setGraphic(field);
        applyCss();
        field.requestFocus();
        field.selectAll();
    }

    private Optional<GridTable.Row> lineAt(int index) {
        return index >= 0 && index < table.rowCount()
                ? Optional.of(table.getItems().get(index))
                : Optional.empty();
    }

    private boolean commit(TextField field, GridTable.Row line, String before) {
        close(field);
        boolean accepted = field.getText().equals(before) ? editor.enter(List::of) : enter(line, field.getText());
        if (!accepted) {
            reopen(field.getText());
        }
        return accepted;
    }

    /** The user data marks the field as closed, so that its loss of focus is not taken for a click elsewhere. */
    private void close(TextField field) {
        field.setUserData(true);
        cancelEdit();
        table.requestFocus();
    }

    private void reopen(String refused) {
        table.edit(getIndex(), getTableColumn());
        if (getGraphic() instanceof TextField field) {
            field.setText(refused);
            field.selectAll();
            field.pseudoClassStateChanged(NumberField.REFUSED, true);
        }
    }

    private boolean enter(GridTable.Row line, String text) {
        return editor.enter(() -> List.of(new GridTable.Entry(line.index(), column, text)));
    }

    @Override
    public void cancelEdit() {
        super.cancelEdit();
        display();
    }
}
