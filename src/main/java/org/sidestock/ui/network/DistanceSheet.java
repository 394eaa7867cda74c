package org.sidestock.ui.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.spreadsheet.GridBase;
import org.controlsfx.control.spreadsheet.SpreadsheetCell;
import org.controlsfx.control.spreadsheet.SpreadsheetCellEditor;
import org.controlsfx.control.spreadsheet.SpreadsheetCellType;
import org.controlsfx.control.spreadsheet.SpreadsheetView;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Distances;
import org.sidestock.model.Network;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Figures;
import org.sidestock.ui.kit.CellBlocks;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.state.Refusals;

/**
 * The distance matrix as a spreadsheet. It only shows the network: what is typed or pasted goes to the controller, and
 * comes back if it is accepted. A spreadsheet builds all its columns at once, so a large network is shown a band at a time.
 */
final class DistanceSheet extends SpreadsheetView {
    private static final int MAX_COLUMNS_AT_ONCE = 24;
    private static final int COLUMNS_IN_A_BAND = 10;

    private final Refusals refusals;
    private final Kit kit;
    private final DistancesController controller;
    private final Label problem;
    private List<?> layout = List.of();
    private @Nullable SpreadsheetCell refused;
    private int firstSite;

    /** A block that is pasted into an open cell fills the cells from there on. */
    private final SpreadsheetCellType.StringType cellType = new SpreadsheetCellType.StringType() {
        @Override
        public SpreadsheetCellEditor createEditor(SpreadsheetView view) {
            SpreadsheetCellEditor.StringEditor editor = new SpreadsheetCellEditor.StringEditor(view);
            CellBlocks.onPastedBlock(editor.getEditor(), block -> {
                editor.endEdit(false);
                pasteClipboard();
                return null;
            });
            return editor;
        }
    };

    DistanceSheet(Refusals refusals, Kit kit, DistancesController controller, Label problem) {
        super(new GridBase(0, 0));
        this.refusals = refusals;
        this.kit = kit;
        this.controller = controller;
        this.problem = problem;
        kit.named("network.matrix", this);
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        // The key that opens the first editor arrives before that editor has a skin, and would be dropped.
        addEventFilter(KeyEvent.KEY_TYPED, key -> ((Node) key.getTarget()).applyCss());
        // The window fires this, to take what is typed before a shortcut acts.
        addEventFilter(ActionEvent.ACTION, event -> {
            if (getEditingCell() != null && event.getTarget() instanceof TextField field) {
                commit(getEditingCell().getRow(), getEditingCell().getColumn(), field.getText());
            }
        });
        setFixingRowsAllowed(false);
        setFixingColumnsAllowed(false);
        setMinSize(0, kit.em(12));
        setPrefSize(0, kit.em(16));
        setContextMenu(new ContextMenu(
                kit.menuItem("network.copy", this::copyClipboard),
                kit.menuItem("network.paste", this::pasteClipboard)));
    }

    /** Enter is handled here alone, or the spreadsheet and the table under it would each act on it. */
    private void pressed(KeyEvent key) {
        boolean editing = getEditingCell() != null;
        if (key.getCode() == KeyCode.ENTER) {
            key.consume();
            if (!editing) {
                startEditing();
            } else if (key.getTarget() instanceof TextField field) {
                commit(getEditingCell().getRow(), getEditingCell().getColumn(), field.getText());
            }
        } else if (!editing && CellBlocks.COPY.match(key)) {
            key.consume();
            copyClipboard();
        } else if (!editing && CellBlocks.PASTE.match(key)) {
            key.consume();
            pasteClipboard();
        }
    }

    private void startEditing() {
        TablePosition<?, ?> focus = getSelectionModel().getFocusedCell();
        if (focus.getRow() >= 0 && focus.getColumn() >= 0) {
            edit(focus.getRow(), getColumns().get(focus.getColumn()));
        }
    }

    /** The cursor goes down after an entry that is accepted, and stays on one that is refused. */
    private void commit(int row, int column, String text) {
        edit(-1, getColumns().get(column));
        enter(row, column, text);
        boolean down = problem.getText().isEmpty() && row + 1 < getGrid().getRowCount();
        getSelectionModel().clearAndSelect(down ? row + 1 : row, getColumns().get(column));
    }

    private void enter(int row, int column, String text) {
        attempt(() -> controller.enter(List.of(new DistancesController.Entry(row, firstSite + column, text))));
    }

    void show(Network network, int bandStart) {
        List<String> names = IntStream.rangeClosed(0, network.size())
                .mapToObj(network::siteName)
                .toList();
        firstSite = bandStart;
        if (!layout.equals(List.of(names, bandStart))) {
            layout = List.of(names, bandStart);
            build(names);
        }
        for (List<SpreadsheetCell> row : getGrid().getRows()) {
            row.forEach(cell ->
                    cell.setItem(Distances.text(network.distances().km(cell.getRow(), firstSite + cell.getColumn()))));
        }
        fitColumns();
    }

    private void fitColumns() {
        double figures = widest(getGrid().getRows().stream()
                .flatMap(List::stream)
                .map(SpreadsheetCell::getText)
                .toList());
        for (int column = 0; column < getColumns().size(); column++) {
            double name = kit.widthOf(getGrid().getColumnHeaders().get(column));
            double needed = Math.max(kit.em(4), Math.max(figures, name) + kit.em(1.1));
            // Odd, so never the default of 80, at which the table shrinks a column to its first contents.
            getColumns().get(column).setPrefWidth(1 + 2 * Math.ceil(needed / 2));
        }
    }

    static int bandWidth(int sites) {
        return sites <= MAX_COLUMNS_AT_ONCE ? sites : COLUMNS_IN_A_BAND;
    }

    private void build(List<String> names) {
        List<String> band = names.subList(firstSite, Math.min(names.size(), firstSite + bandWidth(names.size())));
        GridBase grid = new GridBase(names.size(), band.size()) {
            @Override
            public void setCellValue(int row, int column, @Nullable Object value) {
                String text = Objects.toString(value, "");
                // After the spreadsheet has closed its editor, since the answer may change other cells too.
                Platform.runLater(() -> enter(row, column, text));
            }
        };
        grid.setRows(IntStream.range(0, names.size())
                .mapToObj(from -> FXCollections.observableArrayList(IntStream.range(0, band.size())
                        .mapToObj(column -> cell(from, column))
                        .toList()))
                .toList());
        grid.setRowHeightCallback(row -> kit.em(2));
        grid.getRowHeaders()
                .setAll(names.stream().map(name -> Figures.shortened(name, 24)).toList());
        grid.getColumnHeaders()
                .setAll(band.stream().map(name -> Figures.shortened(name, 14)).toList());
        setGrid(grid);
        setRowHeaderWidth(widest(grid.getRowHeaders()) + kit.em(1.5));
    }

    private double widest(List<String> texts) {
        return texts.stream()
                .sorted(Comparator.comparingInt(Figures::columns).reversed())
                .limit(MAX_COLUMNS_AT_ONCE)
                .mapToDouble(kit::widthOf)
                .max()
                .orElseThrow();
    }

    private SpreadsheetCell cell(int from, int column) {
        SpreadsheetCell cell = cellType.createCell(from, column, 1, 1, "");
        if (from == firstSite + column) {
            cell.setItem("0");
            cell.setEditable(false);
            cell.getStyleClass().add("diagonal");
        }
        return cell;
    }

    @Override
    public void copyClipboard() {
        if (!selected().isEmpty()) {
            CellBlocks.copy(
                    DistanceTexts.around(selected(), controller.network().distances()));
        }
    }

    @Override
    public void pasteClipboard() {
        attempt(() -> controller.paste(CellBlocks.fromClipboard(), selected(), firstSite));
    }

    @Override
    public void deleteSelectedCells() {
        attempt(() -> controller.fill(selected(), ""));
    }

    private List<DistancesController.Route> selected() {
        List<DistancesController.Route> routes = new ArrayList<>();
        for (TablePosition<?, ?> cell : getSelectionModel().getSelectedCells()) {
            routes.add(new DistancesController.Route(cell.getRow(), firstSite + cell.getColumn()));
        }
        return routes;
    }

    /** A refusal changes nothing; its cell is marked, and its reason shown. */
    void attempt(Runnable edit) {
        Optional.ofNullable(refused).ifPresent(cell -> cell.getStyleClass().remove("refused"));
        try {
            edit.run();
            problem.setText("");
            refusals.clear(getId());
        } catch (BadInputException e) {
            problem.setText(kit.text(e.reason()));
            if (e instanceof DistancesController.RefusedDistance) {
                refusals.ofTable(getId(), e.reason());
            }
            if (e instanceof DistancesController.RefusedDistance at
                    && at.to >= firstSite
                    && at.to < firstSite + getColumns().size()) {
                refused = getGrid().getRows().get(at.from).get(at.to - firstSite);
                refused.getStyleClass().add("refused");
            }
        }
    }
}
