package org.sidestock.ui.kit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.report.TodayCsv;
import org.sidestock.model.Model;
import org.sidestock.model.Names;
import org.sidestock.report.Grid;
import org.sidestock.report.Value;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Shows a {@link Grid}: it sorts with its totals kept last, copies to Excel, and can take typing and pasting. */
public final class GridTable extends TableView<GridTable.Line> {
    private static final double ROW_EM = 2.1;
    private static final int ROWS_MEASURED = 300;

    /** A row, with its index in the grid; the totals' is -1. */
    public record Line(int index, List<?> cells) {}

    /** A default, shown faintly in a cell that the user has not filled. */
    public record Placeholder(Object value) {}

    /** A header over several columns, for one model. */
    public record Grouped(Model model, Message label) {}

    /** Text for a cell of the grid. */
    public record Entry(int row, int column, String text) {}

    private final Kit kit;
    private final List<TableColumn<Line, Object>> leaves = new ArrayList<>();
    private final ColumnWidths widths;
    private Grid grid = new Grid(List.of(), Stream.empty());
    private BiPredicate<Integer, Integer> editableCells = (row, column) -> false;
    private Consumer<List<Entry>> editor = entries -> {};
    private Label problem = new Label();
    private int mostRowsInSight;

    /** @param key of its accessible name, which also gives its id */
    public GridTable(Kit kit, String key) {
        this.kit = kit;
        this.widths = new ColumnWidths(kit, this, leaves);
        kit.named(key, this);
        getStyleClass().add("dense");
        setFixedCellSize(kit.em(ROW_EM));
        setMinSize(0, kit.em(8));
        setPrefSize(kit.em(10), kit.em(10));
        setPlaceholder(kit.label("window.nothing", "muted"));
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setSortPolicy(table -> {
            Comparator<Line> chosen = getComparator() != null ? getComparator() : Comparator.comparingInt(Line::index);
            FXCollections.sort(
                    getItems(),
                    Comparator.comparing((Line line) -> line.index() < 0).thenComparing(chosen));
            return true;
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        setOnKeyTyped(this::typed);
        MenuItem copy = new MenuItem(kit.text("window.copyTable"));
        copy.setOnAction(event -> copy(getItems()));
        setContextMenu(new ContextMenu(copy));
    }

    /** As tall as its rows, up to this many. */
    public GridTable fitting(int mostRows) {
        mostRowsInSight = mostRows;
        return this;
    }

    /** For a last column of sentences: the rows are as tall as the longest needs. */
    public GridTable withTallRows() {
        getStyleClass().add("tall");
        widths.wrapNames();
        widths.linesOfLastColumn()
                .subscribe(lines -> setFixedCellSize(kit.em(0.8 + 1.35 * Math.max(2, lines.intValue()))));
        return this;
    }

    /**
     * Lets these cells be typed and pasted into.
     *
     * @param changes makes all the entries as one edit, or refuses them all
     * @param reason where a refusal's reason is shown
     */
    public GridTable editing(BiPredicate<Integer, Integer> cells, Consumer<List<Entry>> changes, Label reason) {
        editableCells = cells;
        editor = changes;
        problem = reason;
        setEditable(true);
        getSelectionModel().setCellSelectionEnabled(true);
        return this;
    }

    /** Keeps the sorting and the focus, as long as the columns are the same. */
    public GridTable show(Grid shown) {
        if (shown.equals(grid)) {
            return this;
        }
        boolean sameColumns = shown.header().equals(grid.header());
        TablePosition<?, ?> focus = getFocusModel().getFocusedCell();
        boolean hadSelection = !getSelectionModel().isEmpty();
        grid = shown;
        if (!sameColumns) {
            makeColumns();
        }
        List<Line> lines = IntStream.range(0, grid.rows().size())
                .mapToObj(i -> new Line(i, grid.rows().get(i)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!grid.totals().isEmpty()) {
            lines.add(new Line(-1, grid.totals()));
        }
        getItems().setAll(lines);
        sort();
        if (sameColumns && hadSelection && isEditable() && focus.getColumn() >= 0) {
            getSelectionModel().clearAndSelect(focus.getRow(), leaves.get(focus.getColumn()));
        }
        measure(lines);
        return this;
    }

    private void makeColumns() {
        leaves.clear();
        Map<Object, TableColumn<Line, ?>> tops = new LinkedHashMap<>();
        for (int index = 0; index < grid.header().size(); index++) {
            int at = index;
            TableColumn<Line, Object> column = new TableColumn<>();
            column.setCellValueFactory(
                    cell -> new ReadOnlyObjectWrapper<>(cell.getValue().cells().get(at)));
            column.setCellFactory(any -> new GridCell(kit, this, at));
            column.setComparator(this::compare);
            column.setReorderable(false);
            leaves.add(column);
            if (grid.header().get(index) instanceof Grouped grouped) {
                tops.computeIfAbsent(grouped.model(), model -> group(grouped.model()))
                        .getColumns()
                        .add(column);
            } else {
                tops.put(index, column);
            }
        }
        getColumns().setAll(tops.values());
    }

    private TableColumn<Line, ?> group(Model model) {
        TableColumn<Line, ?> group = new TableColumn<>(kit.text(model.markedLabel()));
        group.setGraphic(Kit.swatch(model.rgb()));
        group.setReorderable(false);
        return group;
    }

    private void measure(List<Line> lines) {
        List<Line> sample =
                lines.size() <= ROWS_MEASURED ? lines : lines.subList(lines.size() - ROWS_MEASURED, lines.size());
        widths.measure(
                grid.header().stream().map(this::textOf).toList(),
                column -> sample.stream().map(line -> textOf(line.cells().get(column))),
                // A column that is still blank is one to type numbers into.
                column -> sample.stream().anyMatch(line -> isNumber(line.cells().get(column)))
                        || (isEditable()
                                && sample.stream()
                                        .allMatch(
                                                line -> line.cells().get(column).equals(""))));
        if (mostRowsInSight > 0) {
            boolean grouped = grid.header().stream().anyMatch(Grouped.class::isInstance);
            double height = (grouped ? Math.max(kit.em(2.6), widths.headerHeight()) : 0)
                    + widths.headerHeight()
                    + getFixedCellSize() * Math.max(1, Math.min(mostRowsInSight, lines.size()))
                    + 4;

            minHeightProperty().bind(widths.scrollBarHeight().add(height));
            prefHeightProperty().bind(minHeightProperty());
            maxHeightProperty().bind(minHeightProperty());
        }
    }

    static boolean isNumber(Object cell) {
        return Grid.isNumber(cell instanceof Placeholder placeholder ? placeholder.value() : cell);
    }

    String textOf(Object cell) {
        if (cell instanceof Grouped grouped) {
            return kit.text(grouped.label());
        }
        if (cell instanceof Boolean yes) {
            return kit.text(Message.yesOrNo(yes));
        }
        return Grid.text(cell instanceof Placeholder placeholder ? placeholder.value() : cell, kit.language());
    }

    private int compare(Object one, Object other) {
        int byNumber = Double.compare(numberOf(one), numberOf(other));
        return byNumber != 0 ? byNumber : textOf(one).compareToIgnoreCase(textOf(other));
    }

    private static double numberOf(Object cell) {
        if (cell instanceof Placeholder placeholder) {
            return numberOf(placeholder.value());
        }
        return cell instanceof Value value
                ? value.number()
                : cell instanceof Number number ? number.doubleValue() : Double.NEGATIVE_INFINITY;
    }

    boolean canEdit(Line line, int column) {
        return line.index() >= 0 && editableCells.test(line.index(), column);
    }

    /** False if the entries were refused, in which case the reason is on show. */
    boolean enter(Supplier<List<Entry>> entries) {
        try {
            editor.accept(entries.get());
            problem.setText("");
            return true;
        } catch (BadInputException e) {
            problem.setText(kit.text(e.reason()));
            return false;
        }
    }

    private void pressed(KeyEvent key) {
        if (getEditingCell() != null) {
            return;
        }
        if (Typed.COPY.match(key)) {
            // One selected cell or row is just where the cursor is; the user means the table.
            List<Line> selected = getSelectionModel().getSelectedItems();
            copy(selected.size() > 1 ? selected : getItems());
        } else if (isEditable() && Typed.PASTE.match(key)) {
            enter(() -> at(Typed.clipboardBlock()));
        } else if (isEditable() && key.getCode() == KeyCode.DELETE) {
            enter(() -> at(List.of(List.of(""))));
        } else if (isEditable() && key.getCode() == KeyCode.SPACE && focusedValue() instanceof Boolean ticked) {
            enter(() -> at(List.of(List.of(textOf(!ticked)))));
        }
    }

    private @Nullable Object focusedValue() {
        TablePosition<?, ?> focus = getFocusModel().getFocusedCell();
        return focus.getRow() < 0 || focus.getColumn() < 0
                ? null
                : getItems().get(focus.getRow()).cells().get(focus.getColumn());
    }

    /** Typing on a cell starts to edit it, as in a spreadsheet. */
    private void typed(KeyEvent key) {
        TablePosition<?, ?> focus = getFocusModel().getFocusedCell();
        if (isEditable()
                && getEditingCell() == null
                && focusedValue() != null
                && !key.isShortcutDown()
                && key.getCharacter().matches("[\\p{L}\\p{N}.,-]")) {
            edit(focus.getRow(), leaves.get(focus.getColumn()));
            if (getScene().getFocusOwner() instanceof TextField field) {
                field.setText(key.getCharacter());
                field.end();
            }
        }
    }

    /** The block's entries, from the focused cell on. */
    private List<Entry> at(List<List<String>> block) {
        TablePosition<?, ?> focus = getFocusModel().getFocusedCell();
        int top = Math.max(0, focus.getRow());
        int left = Math.max(0, focus.getColumn());
        Typed.checkFits(block, grid.rows().size() - top, leaves.size() - left);
        List<Entry> entries = new ArrayList<>();
        for (int row = 0; row < block.size(); row++) {
            Line line = getItems().get(top + row);
            for (int column = left; column < left + block.get(row).size(); column++) {
                String text = block.get(row).get(column - left);
                if (canEdit(line, column)) {
                    entries.add(new Entry(line.index(), column, text));
                } else if (!Names.same(text, textOf(line.cells().get(column)))) {
                    throw BadInputException.of(
                            "window.notEditable",
                            textOf(line.cells().get(0)),
                            textOf(grid.header().get(column)));
                }
            }
        }
        return entries;
    }

    private void copy(List<Line> lines) {
        Function<Object, String> field =
                cell -> isNumber(cell) || cell instanceof LocalDate ? textOf(cell) : TodayCsv.asText(textOf(cell));
        Stream<String> header = grid.header().stream()
                .map(cell -> cell instanceof Grouped grouped
                        ? kit.text("explain.ofStore", grouped.model().label(), grouped.label())
                        : field.apply(cell));
        Typed.copy(Stream.concat(
                Stream.of(header),
                lines.stream().map(line -> line.cells().stream().map(field))));
    }
}
