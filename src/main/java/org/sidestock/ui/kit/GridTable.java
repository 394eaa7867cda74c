package org.sidestock.ui.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.sidestock.policy.Model;
import org.sidestock.report.Grid;
import org.sidestock.report.ModelColours;
import org.sidestock.text.Message;

/** Shows a {@link Grid}: it sorts with its totals kept last, copies to Excel, and can take typing and pasting. */
public final class GridTable extends TableView<GridTable.Row> {
    private static final double ROW_EM = 2.1;
    private static final double AROUND_TEXT_EM = 0.6;

    /** A row, with its index in the grid; the totals' is -1. */
    public record Row(int index, List<?> cells) {
        /** The store or product in this column as the sales know it, whatever name it is shown by. */
        public String code(int column) {
            return cells.get(column) instanceof NamedCell named
                    ? named.code()
                    : cells.get(column).toString();
        }
    }

    /**
     * The value in use, shown faintly in a cell that the user has not filled.
     *
     * @param origin a word or two on where it comes from
     */
    public record Placeholder(Object value, @Nullable Message origin) {
        public Placeholder(Object value) {
            this(value, null);
        }
    }

    /** A header over several columns, for one model. */
    public record Grouped(Model model, Message label) {}

    /** Text for a cell of the grid. */
    public record Entry(int row, int column, String text) {}

    private final Kit kit;
    private final List<TableColumn<Row, Object>> leaves = new ArrayList<>();
    private final ColumnWidths widths;
    private final CellTexts texts;
    private final GridSorting sorting;
    private final GridEditor editor;
    private Grid grid = new Grid(List.of(), Stream.empty());
    private int mostRowsInSight;
    private boolean keepsCodes;
    private @Nullable Grid waiting;

    /** @param key of its accessible name, which also gives its id */
    public GridTable(Kit kit, String key) {
        this.kit = kit;
        this.widths = new ColumnWidths(kit, this, leaves);
        this.texts = new CellTexts(kit);
        this.sorting = new GridSorting(kit.session().memory(), this, leaves);
        this.editor = new GridEditor(kit, this);
        kit.named(key, this);
        getStyleClass().add("dense");
        setFixedCellSize(kit.em(ROW_EM));
        setMinSize(0, kit.em(8));
        setPrefSize(kit.em(10), kit.em(10));
        setPlaceholder(kit.label("window.nothing", "muted"));
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setSortPolicy(table -> {
            sorting.sort(grid);
            return true;
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::copyOnShortcut);
        editingCellProperty()
                .addListener(cell ->
                        Platform.runLater(() -> Optional.ofNullable(waiting).ifPresent(this::show)));
        setContextMenu(new ContextMenu(kit.menuItem("window.copyTable", () -> texts.copy(grid.header(), getItems()))));
    }

    /** As tall as its rows, up to this many. */
    public GridTable fitting(int mostRows) {
        mostRowsInSight = mostRows;
        return this;
    }

    /** In smaller text with less padding, for a table of many columns. It takes effect at the next {@link #show}. */
    public GridTable compact(boolean wanted) {
        if (wanted != getStyleClass().contains("compact")) {
            Layouts.styleIf(wanted, this, "compact");
            widths.setCompact(wanted);
            setStyle(wanted ? "-fx-font-size: " + widths.scale() + "em;" : "");
            setFixedCellSize(Math.floor(kit.em(ROW_EM) * widths.scale()));
            grid = new Grid(grid.header(), Stream.empty());
        }
        return this;
    }

    /** The width at which nothing of it is cut. */
    public double wantedWidth() {
        return Arrays.stream(wantedWidths()).sum() + ColumnWidths.SCROLL_BAR;
    }

    /** It scrolls sideways rather than shorten a text. */
    public GridTable withWholeTexts() {
        widths.keepNamesWhole();
        return this;
    }

    /** For a column of sentences, which wrap. Its rows must take their heights from {@link #heightOf}. */
    public GridTable withTallRows() {
        getStyleClass().add("tall");
        widths.wrapNames();
        setFixedCellSize(USE_COMPUTED_SIZE);
        widthProperty().addListener(width -> refresh());
        return this;
    }

    /** What a row needs for its texts, wrapped in their columns. */
    public double heightOf(Row line) {
        return IntStream.range(0, Math.min(leaves.size(), line.cells().size()))
                .filter(column -> !CellTexts.isNumber(line.cells().get(column)))
                .mapToDouble(column -> kit.heightOf(
                        texts.of(line.cells().get(column)),
                        Math.max(kit.em(1), leaves.get(column).getWidth() - kit.em(ColumnWidths.PADDING_EM))))
                .map(text -> text + kit.em(AROUND_TEXT_EM))
                .reduce(kit.em(ROW_EM), Math::max);
    }

    /**
     * Lets these cells be typed and pasted into.
     *
     * @param changes makes all the entries as one edit, or refuses them all
     * @param reason where a refusal's reason is shown
     */
    public GridTable editing(BiPredicate<Integer, Integer> cells, Consumer<List<Entry>> changes, Label reason) {
        editor.allow(cells, changes, reason);
        return this;
    }

    /** The first columns name each row, and a pasted block that has them too goes by those names. */
    public GridTable namedBy(int columns) {
        editor.nameRowsBy(columns);
        return this;
    }

    /** A pasted block may run past the last row. Its entries are then for rows that the grid does not have yet. */
    public GridTable growing() {
        editor.letGrow();
        return this;
    }

    /** Each row belongs under the row that this gives for it, and stays there however the table is sorted. */
    public GridTable groupedUnder(IntUnaryOperator heads) {
        sorting.groupUnder(heads);
        return this;
    }

    /** For a table in which stores or products get their names. Any other shows those names in place of the codes. */
    public GridTable withCodes() {
        keepsCodes = true;
        return this;
    }

    /** Keeps the sorting and the focus, as long as the columns are the same. */
    public GridTable show(Grid given) {
        Grid shown = keepsCodes
                ? given
                : NamedCell.in(given, kit.session().workspace().names());
        // New rows would end an entry that is half typed.
        waiting = getEditingCell() != null
                        && shown.rows().size() >= grid.rows().size()
                        && shown.header().equals(grid.header())
                ? shown
                : null;
        if (waiting != null || shown.equals(grid)) {
            return this;
        }
        boolean sameColumns = shown.header().equals(grid.header());
        TablePosition<?, ?> focus = getFocusModel().getFocusedCell();
        boolean hadSelection = !getSelectionModel().isEmpty();
        grid = shown;
        if (!sameColumns) {
            makeColumns();
        }
        List<Row> lines = IntStream.range(0, grid.rows().size())
                .mapToObj(i -> new Row(i, grid.rows().get(i)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!grid.totals().isEmpty()) {
            lines.add(new Row(-1, grid.totals()));
        }
        getItems().setAll(lines);
        sort();
        if (sameColumns && hadSelection && isEditable() && focus.getColumn() >= 0) {
            getSelectionModel().clearAndSelect(focus.getRow(), leaves.get(focus.getColumn()));
        }
        widths.measure();
        if (mostRowsInSight > 0) {
            fitHeight();
        }
        return this;
    }

    /** Enter or a double click on a cell that takes no typing would otherwise leave the table waiting for an entry. */
    @Override
    public void edit(int row, @Nullable TableColumn<Row, ?> column) {
        int at = leaves.indexOf(column);
        if (row < 0 || at < 0 || row >= getItems().size()) {
            super.edit(-1, null);
        } else if (editor.canEdit(getItems().get(row), at)
                && !(getItems().get(row).cells().get(at) instanceof Boolean)) {
            super.edit(row, column);
        }
    }

    private void makeColumns() {
        leaves.clear();
        Map<Object, TableColumn<Row, ?>> tops = new LinkedHashMap<>();
        for (int index = 0; index < grid.header().size(); index++) {
            int at = index;
            TableColumn<Row, Object> column = new TableColumn<>();
            column.setCellValueFactory(
                    cell -> new ReadOnlyObjectWrapper<>(cell.getValue().cells().get(at)));
            column.setCellFactory(any -> new GridCell(kit, this, editor, at));
            column.setComparator(texts::compare);
            column.setReorderable(false);
            leaves.add(column);
            if (grid.header().get(index) instanceof Grouped grouped) {
                Layouts.styleIf(!tops.containsKey(grouped.model()), column, "block-start");
                tops.computeIfAbsent(grouped.model(), model -> group(grouped.model()))
                        .getColumns()
                        .add(column);
            } else {
                tops.put(index, column);
            }
        }
        sorting.setColumns(tops.values());
    }

    private TableColumn<Row, ?> group(Model model) {
        TableColumn<Row, ?> group = new TableColumn<>(kit.text(model.label()));
        group.setGraphic(Kit.swatch(ModelColours.of(model)));
        group.setReorderable(false);
        group.getStyleClass().add("block-start");
        return group;
    }

    private void fitHeight() {
        double height = widths.headerHeight()
                + getFixedCellSize()
                        * Math.max(1, Math.min(mostRowsInSight, getItems().size()))
                + 4;
        minHeightProperty().bind(widths.scrollBarHeight().add(height));
        prefHeightProperty().bind(minHeightProperty());
        maxHeightProperty().bind(minHeightProperty());
    }

    private void copyOnShortcut(KeyEvent key) {
        if (getEditingCell() == null && CellBlocks.COPY.match(key)) {
            // One selected cell or row is just where the cursor is; the user means the table.
            List<Row> selected = getSelectionModel().getSelectedItems();
            texts.copy(grid.header(), selected.size() > 1 ? selected : getItems());
        }
    }

    double[] wantedWidths() {
        return widths.wanted();
    }

    List<String> headers() {
        return grid.header().stream().map(texts::of).toList();
    }

    CellTexts texts() {
        return texts;
    }

    int rowCount() {
        return grid.rows().size();
    }

    /** Puts the cursor on a cell of the grid's row, wherever sorting has put that row. */
    public void moveTo(int row, int column) {
        IntStream.range(0, getItems().size())
                .filter(at -> getItems().get(at).index() == row)
                .findFirst()
                .ifPresent(at -> {
                    getSelectionModel().clearAndSelect(at, leaves.get(Math.min(column, leaves.size() - 1)));
                    if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                        flow.scrollTo(at);
                    }
                });
        requestFocus();
    }
}
