package org.sidestock.ui.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Label;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.BadInputException;

/** Turns typing, pasting and deleting in a {@link GridTable} into entries, and shows why any are refused. */
final class GridEditor {
    private final Kit kit;
    private final GridTable table;
    private BiPredicate<Integer, Integer> editableCells = (row, column) -> false;
    private Consumer<List<GridTable.Entry>> changes = entries -> {};
    private Label problem = new Label();
    private int nameColumns;
    private boolean grows;

    /** While a row is being filled in with Tab, that key skips a cell instead of leaving the table. */
    private boolean tabbing;

    GridEditor(Kit kit, GridTable table) {
        this.kit = kit;
        this.table = table;
        table.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        table.setOnKeyTyped(this::typed);
    }

    void allow(BiPredicate<Integer, Integer> cells, Consumer<List<GridTable.Entry>> edit, Label reason) {
        editableCells = cells;
        changes = edit;
        problem = reason;
        table.setEditable(true);
        table.getSelectionModel().setCellSelectionEnabled(true);
    }

    void nameRowsBy(int columns) {
        nameColumns = columns;
    }

    int nameColumns() {
        return nameColumns;
    }

    void setTabbing(boolean wanted) {
        tabbing = wanted;
    }

    void letGrow() {
        grows = true;
    }

    boolean grows() {
        return grows;
    }

    boolean canEdit(GridTable.Row line, int column) {
        return line.index() >= 0 && editableCells.test(line.index(), column);
    }

    /** False if the entries were refused, in which case the reason is on show. */
    boolean enter(Supplier<List<GridTable.Entry>> entries) {
        try {
            changes.accept(entries.get());
            problem.setText("");
            kit.session().refusals().clear(table.getId());
            return true;
        } catch (BadInputException e) {
            problem.setText(kit.text(e.reason()));
            kit.session().refusals().ofTable(table.getId(), e.reason());
            return false;
        }
    }

    void paste() {
        enter(() -> atCursor(CellBlocks.fromClipboard()));
    }

    private void pressed(KeyEvent key) {
        if (!takesKeys()) {
            return;
        }
        int next = cursor().getColumn() + (key.isShiftDown() ? -1 : 1);
        if (key.getCode() == KeyCode.TAB) {
            tabbing &= valueAtCursor() != null
                    && next >= 0
                    && next < table.getVisibleLeafColumns().size();
            if (tabbing) {
                table.moveTo(table.getItems().get(cursor().getRow()).index(), next);
                key.consume();
            }
        } else if (CellBlocks.PASTE.match(key)) {
            paste();
            key.consume();
        } else if (key.getCode() == KeyCode.DELETE) {
            enter(this::blanks);
        } else if (key.getCode() == KeyCode.SPACE && valueAtCursor() instanceof Boolean ticked) {
            enter(() -> atCursor(List.of(List.of(table.texts().of(!ticked)))));
        }
    }

    /** Typing on a cell starts to edit it, as in a spreadsheet. */
    private void typed(KeyEvent key) {
        if (takesKeys()
                && valueAtCursor() != null
                && !key.isShortcutDown()
                && key.getCharacter().matches("[\\p{L}\\p{N}.,-]")) {
            table.edit(cursor().getRow(), table.getVisibleLeafColumn(cursor().getColumn()));
            if (table.getScene().getFocusOwner() instanceof TextField field) {
                field.setText(key.getCharacter());
                field.end();
            }
        }
    }

    /** While a cell is open, the keys are its field's. */
    private boolean takesKeys() {
        return table.isEditable() && table.getEditingCell() == null;
    }

    private TablePosition<?, ?> cursor() {
        return table.getFocusModel().getFocusedCell();
    }

    private @Nullable Object valueAtCursor() {
        TablePosition<?, ?> cursor = cursor();
        return cursor.getRow() < 0 || cursor.getColumn() < 0
                ? null
                : table.getItems().get(cursor.getRow()).cells().get(cursor.getColumn());
    }

    private List<GridTable.Entry> atCursor(List<List<String>> block) {
        return new PastedBlock(table, this, block)
                .entries(Math.max(0, cursor().getRow()), Math.max(0, cursor().getColumn()));
    }

    /** A blank for every selected cell that can be edited. */
    private List<GridTable.Entry> blanks() {
        List<GridTable.Entry> entries = new ArrayList<>();
        for (TablePosition<?, ?> cell : table.getSelectionModel().getSelectedCells()) {
            GridTable.Row line = table.getItems().get(cell.getRow());
            if (cell.getColumn() >= 0 && canEdit(line, cell.getColumn())) {
                entries.add(new GridTable.Entry(line.index(), cell.getColumn(), ""));
            }
        }
        return entries;
    }
}
