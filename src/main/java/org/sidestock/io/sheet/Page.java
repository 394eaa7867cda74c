package org.sidestock.io.sheet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.jspecify.annotations.Nullable;
import org.sidestock.report.Grid;
import org.sidestock.report.Value;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/**
 * A sheet, written from the top down. A cell's value is a {@link Value}, a number, a date, a {@link Message} or a
 * string; "" leaves it empty. Rows count from 1 and columns from 0.
 */
public final class Page {
    static final double ROW_POINTS = 15;
    /** In characters. */
    private static final int PROSE_WIDTH = 100;

    private final WorkbookWriter writer;
    private final SXSSFSheet sheet;
    private final Columns columns = new Columns();
    private final PrintLayout print = new PrintLayout();
    private final List<Integer> proseRows = new ArrayList<>();
    private final List<FigureRow> figureRows = new ArrayList<>();
    private final Map<Integer, Cell> headerAwaitingRows = new HashMap<>();
    private int leastWidth;
    private int rows;
    private int filteredHeader;
    private int filteredColumns;
    private int listEnd = Integer.MAX_VALUE;
    private int titles;
    private @Nullable Row unmeasured;

    Page(WorkbookWriter writer, SXSSFSheet sheet) {
        this.writer = writer;
        this.sheet = sheet;
        sheet.setDisplayGridlines(false);
        sheet.setDefaultRowHeightInPoints((float) ROW_POINTS);
    }

    public String name() {
        return sheet.getSheetName();
    }

    public int nextRow() {
        return rows + 1;
    }

    /** B7 */
    public static String cell(int column, int row) {
        return CellReference.convertNumToColString(column) + row;
    }

    /** Gives a cell of a row its formula, if it holds a number. */
    public static void withFormula(List<Object> row, int column, String formula) {
        if (row.get(column) instanceof Value || row.get(column) instanceof Number) {
            row.set(column, Value.of(row.get(column)).from(formula));
        }
    }

    /** 'Costs'!$B$7:$B$9, for use on another sheet. */
    public String range(int firstColumn, int firstRow, int lastColumn, int lastRow) {
        return new CellRangeAddress(firstRow - 1, lastRow - 1, firstColumn, lastColumn).formatAsString(name(), true);
    }

    /** A sheet's only title heads each of its printed pages. Any further one begins a new page. */
    public Page title(Message text) {
        if (titles++ > 0) {
            sheet.setRowBreak(rows - 1);
        }
        sheet.setRepeatingRows(titles == 1 ? new CellRangeAddress(rows, rows, -1, -1) : null);
        return prose(text, Styles.Look.TITLE);
    }

    public Page warning(Message text) {
        return prose(text, Styles.Look.WARNING);
    }

    public Page verdict(Message text) {
        return prose(text, Styles.Look.VERDICT);
    }

    /** A heading that no printed page begins with. */
    public Page subheading(Message text) {
        return gap().prose(text, Styles.Look.HEADING);
    }

    /** What follows it, up to the next, is kept on one printed page if it can be. */
    public Page heading(Message text) {
        return together().subheading(text);
    }

    public Page paragraph(Message text) {
        return prose(text, Styles.Look.PARAGRAPH);
    }

    public Page note(Message text) {
        return prose(text, Styles.Look.NOTE);
    }

    public Page gap() {
        newRow().setHeightInPoints((float) ROW_POINTS / 2);
        return this;
    }

    /** Excel does not size a merged row to its text, so the lines are counted here. */
    private Page prose(Message text, Styles.Look look) {
        Row row = newRow();
        String words = writer.text(text);
        put(row, 0, words, look);
        double charactersPerLine =
                PROSE_WIDTH * Columns.POINTS_PER_CHARACTER / (look.points * (look.bold ? 0.54 : 0.5));
        row.setHeightInPoints((float) (Columns.lines(words, (int) charactersPerLine) * look.points * 1.3 + 5));
        proseRows.add(rows);
        leastWidth = Math.max(leastWidth, PROSE_WIDTH);
        return this;
    }

    /** Each label will be set to the side that its column's first value is. */
    public Page header(List<?> labels) {
        Row row = newRow();
        int lines = 1;
        for (int column = 0; column < labels.size(); column++) {
            String label = words(labels.get(column));
            headerAwaitingRows.put(column, put(row, column, label, Styles.Look.HEADER));
            int longestWord =
                    Columns.words(label).mapToInt(Figures::columns).max().orElse(0);
            int width = columns.fit(column, Math.max(Math.min(longestWord, 20), (Figures.columns(label) + 2) / 3 + 1));
            lines = Math.max(lines, Math.min(4, Columns.lines(label, width - 2)));
        }
        row.setHeightInPoints((float) (13.5 * lines + 6));
        return this;
    }

    /** A header that stays in view and on every printed page, over a list that can be filtered. */
    public Page listHeader(List<?> labels, int frozenColumns) {
        header(labels).freeze(frozenColumns);
        filteredHeader = rows;
        filteredColumns = labels.size();
        // Room for the filter's button.
        IntStream.range(0, labels.size()).forEach(column -> columns.widen(column, 2));
        return this;
    }

    /** Its rows, under a {@link #listHeader}. */
    public Page list(Grid grid) {
        listHeader(grid.header(), 1);
        grid.rows().forEach(this::row);
        return this;
    }

    /** Keeps later rows out of the filter. Returns the number of the list's last row. */
    public int endList() {
        listEnd = rows;
        return rows;
    }

    /** Keeps the rows so far, and these columns, in view. */
    public Page freeze(int frozenColumns) {
        sheet.createFreezePane(frozenColumns, rows);
        sheet.setRepeatingColumns(frozenColumns == 0 ? null : new CellRangeAddress(-1, -1, 0, frozenColumns - 1));
        sheet.setRepeatingRows(new CellRangeAddress(rows - 1, rows - 1, -1, -1));
        return this;
    }

    /** Returns the row's number. */
    public int row(List<?> values) {
        return write(values, Styles.Look.BODY);
    }

    public int totalRow(List<?> values) {
        return write(values, Styles.Look.TOTAL);
    }

    private int write(List<?> values, Styles.Look look) {
        Row row = newRow();
        int lines = 1;
        for (int column = 0; column < values.size(); column++) {
            Object value = values.get(column);
            if (value instanceof Value || value instanceof Number) {
                putNumber(row, column, Value.of(value), look);
            } else if (value instanceof LocalDate date) {
                Cell cell = row.createCell(column);
                cell.setCellValue(date);
                cell.setCellStyle(writer.styles.of(look, Value.Format.DATE));
                columns.fit(column, 11);
            } else {
                String text = words(value);
                put(row, column, text, look);
                columns.fit(column, Figures.columns(text));
                lines = Math.max(lines, Columns.lines(text, Columns.WIDEST));
            }
        }
        if (lines > 1) {
            row.setHeightInPoints((float) (13.5 * lines + 3));
        }
        return rows;
    }

    private void putNumber(Row row, int column, Value value, Styles.Look look) {
        Cell cell = row.createCell(column);
        if (value.formula() != null) {
            cell.setCellFormula(value.formula());
        }
        cell.setCellValue(value.number());
        cell.setCellStyle(writer.styles.of(look, value.format()));
        columns.fit(column, value.width() - 1);
        Cell header = headerAwaitingRows.isEmpty() ? null : headerAwaitingRows.remove(column);
        if (header != null) {
            header.setCellStyle(writer.styles.of(Styles.Look.HEADER, Value.Format.GENERAL));
        }
    }

    private Cell put(Row row, int column, String text, Styles.Look look) {
        Cell cell = row.createCell(column);
        if (!text.isEmpty()) {
            // Excel reads _x0041_ as an escaped character, unless its underscore is itself escaped.
            cell.setCellValue(text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text);
        }
        // An empty cell is left general, so that a number typed there later is a number.
        cell.setCellStyle(writer.styles.of(look, text.isEmpty() ? Value.Format.GENERAL : Value.Format.TEXT));
        return cell;
    }

    private String words(Object value) {
        return value instanceof Message message ? writer.text(message) : value.toString();
    }

    private Row newRow() {
        if (rows % 1024 == 0) {
            writer.progress.throwIfStopped();
        }
        measure();
        Row row = sheet.createRow(rows++);
        unmeasured = row;
        return row;
    }

    /** A row's height is known only once it is written. */
    private void measure() {
        if (unmeasured != null) {
            print.grow(unmeasured.getHeightInPoints());
            unmeasured = null;
        }
    }

    /** A printed page may begin here. */
    public Page together() {
        measure();
        print.startBlock(rows);
        return this;
    }

    /** What follows stays in the file and out of the print. On a sheet that is still empty, all of it does. */
    public Page endPrint() {
        measure();
        print.end(rows, columns.count());
        return this;
    }

    /** Side by side, in equal boxes of this many points. They are placed at the end, once the columns' widths are known. */
    public Page figures(double width, double height, List<? extends Figure> figures) {
        int firstRow = rows;
        int rowCount = (int) Math.ceil(height / ROW_POINTS);
        for (int i = 0; i < rowCount; i++) {
            newRow().setHeightInPoints((float) (height / rowCount));
        }
        leastWidth = Math.max(leastWidth, (int) Math.ceil(figures.size() * width / Columns.POINTS_PER_CHARACTER));
        figureRows.add(new FigureRow(figures, width, firstRow, rows));
        return this;
    }

    /** A chart above the table that it draws. It is told the number of that table's first row under the header. */
    public void chartOfRowsBelow(double width, double height, IntFunction<Chart> chart) {
        int firstRow = nextRow() + (int) Math.ceil(height / ROW_POINTS) + 2;
        figures(width, height, List.of(chart.apply(firstRow))).gap();
    }

    void finish() {
        measure();
        columns.fit(1, 0);
        int printed = print.columnsOf(columns.count());
        columns.stretch(printed, leastWidth);
        columns.applyTo(sheet);
        int lastProseColumn = Math.max(
                1,
                Math.min(
                        printed - 1,
                        columns.at(Math.max(leastWidth, PROSE_WIDTH + 40) * Columns.POINTS_PER_CHARACTER - 1)
                                .column()));
        proseRows.forEach(
                row -> sheet.addMergedRegionUnsafe(new CellRangeAddress(row - 1, row - 1, 0, lastProseColumn)));
        if (!figureRows.isEmpty()) {
            sheet.createDrawingPatriarch();
            figureRows.forEach(row -> row.draw(writer, sheet.getDrawingPatriarch(), columns, printed));
        }
        if (filteredHeader > 0) {
            sheet.setAutoFilter(
                    new CellRangeAddress(filteredHeader - 1, Math.min(rows, listEnd) - 1, 0, filteredColumns - 1));
        }
        print.applyTo(sheet, columns.width(printed), writer.mark());
    }

    /** Each total that is the sum of its column is written as that formula. */
    public Page table(Grid grid) {
        return table(grid, Integer.MAX_VALUE);
    }

    /** If it has more rows than this, the print ends after them, and a note above it says so. */
    public Page table(Grid grid, int mostPrinted) {
        if (grid.rows().size() > mostPrinted) {
            note(Message.of("report.firstPrinted", mostPrinted, grid.rows().size()));
        }
        int first = header(grid.header()).nextRow();
        for (List<?> row : grid.rows()) {
            if (nextRow() - first == mostPrinted) {
                endPrint();
            }
            row(row);
        }
        return totals(grid);
    }

    /** Under the grid's rows, which were the last to be written. */
    public Page totals(Grid grid) {
        int first = nextRow() - grid.rows().size();
        if (!grid.totals().isEmpty()) {
            List<Object> sums = Grid.cells(grid.totals());
            for (int column = 0; column < sums.size(); column++) {
                if (grid.totalIsSum(column)) {
                    withFormula(sums, column, "SUM(" + cell(column, first) + ":" + cell(column, nextRow() - 1) + ")");
                }
            }
            totalRow(sums);
        }
        return this;
    }
}
