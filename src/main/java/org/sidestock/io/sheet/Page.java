package org.sidestock.io.sheet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.Units;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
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
    /** How many points a column is wide for each character of its width. */
    static final double POINTS_PER_CHARACTER = 5.25;

    private static final int NARROWEST = 10;
    private static final int WIDEST = 60;
    private static final int PROSE_WIDTH = 100;

    private final WorkbookWriter writer;
    private final SXSSFSheet sheet;
    private final List<Integer> widths = new ArrayList<>();
    private final List<Integer> proseRows = new ArrayList<>();
    private final List<Runnable> placings = new ArrayList<>();
    private final Map<Integer, Cell> headerAwaitingRows = new HashMap<>();
    private int leastWidth;
    private int rows;
    private int filteredHeader;
    private int filteredColumns;
    private int listEnd = Integer.MAX_VALUE;
    private boolean onOnePage;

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
            row.set(column, asValue(row.get(column)).from(formula));
        }
    }

    /** 'Costs'!$B$7:$B$9, for use on another sheet. */
    public String range(int firstColumn, int firstRow, int lastColumn, int lastRow) {
        return new CellRangeAddress(firstRow - 1, lastRow - 1, firstColumn, lastColumn).formatAsString(name(), true);
    }

    public Page title(Message text) {
        return prose(text, Styles.Look.TITLE);
    }

    public Page verdict(Message text) {
        return prose(text, Styles.Look.VERDICT);
    }

    public Page heading(Message text) {
        return gap().prose(text, Styles.Look.HEADING);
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
        double charactersPerLine = PROSE_WIDTH * POINTS_PER_CHARACTER / (look.points * (look.bold ? 0.54 : 0.5));
        row.setHeightInPoints((float) (Math.ceil(Figures.columns(words) / charactersPerLine) * look.points * 1.4 + 4));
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
            int longestWord = Arrays.stream(label.split(" "))
                    .mapToInt(Figures::columns)
                    .max()
                    .orElse(0);
            int width = widen(column, Math.max(Math.min(longestWord, 20), (Figures.columns(label) + 1) / 2) + 2);
            lines = Math.max(lines, Math.min(4, (int) Math.ceil(1.25 * Figures.columns(label) / (width - 2))));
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
        IntStream.range(0, labels.size()).forEach(column -> widths.set(column, widths.get(column) + 2));
        return this;
    }

    /** Keeps later rows out of the filter. Returns the number of the list's last row. */
    public int endList() {
        listEnd = rows;
        return rows;
    }

    /** Keeps the rows so far, and these columns, in view. */
    public Page freeze(int columns) {
        sheet.createFreezePane(columns, rows);
        sheet.setRepeatingColumns(columns == 0 ? null : new CellRangeAddress(-1, -1, 0, columns - 1));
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
                putNumber(row, column, asValue(value), look);
            } else if (value instanceof LocalDate date) {
                Cell cell = row.createCell(column);
                cell.setCellValue(date);
                cell.setCellStyle(writer.styles.of(look, Value.Format.DATE));
                widen(column, 11);
            } else {
                String text = words(value);
                put(row, column, text, look);
                widen(column, Figures.columns(text));
                lines = Math.max(lines, (Figures.columns(text) - 1) / WIDEST + 1);
            }
        }
        if (lines > 1) {
            row.setHeightInPoints((float) (13.5 * lines + 3));
        }
        return rows;
    }

    private static Value asValue(Object number) {
        return number instanceof Value formatted
                ? formatted
                : new Value(
                        ((Number) number).doubleValue(),
                        number instanceof Double ? Value.Format.GENERAL : Value.Format.WHOLE,
                        null);
    }

    private void putNumber(Row row, int column, Value value, Styles.Look look) {
        Cell cell = row.createCell(column);
        if (value.formula() != null) {
            cell.setCellFormula(value.formula());
        }
        cell.setCellValue(value.number());
        cell.setCellStyle(writer.styles.of(look, value.format()));
        widen(column, value.width());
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

    private int widen(int column, int characters) {
        while (widths.size() <= column) {
            widths.add(NARROWEST);
        }
        widths.set(column, Math.max(widths.get(column), Math.min(WIDEST, characters) + 3));
        return widths.get(column);
    }

    private Row newRow() {
        if (rows % 1024 == 0) {
            writer.progress.throwIfStopped();
        }
        return sheet.createRow(rows++);
    }

    /** Draws something in a box of the sheet. */
    public interface Figure {
        void draw(WorkbookWriter writer, XSSFDrawing drawing, XSSFClientAnchor box);
    }

    /** Side by side, in equal boxes of this many points. They are placed at the end, once the columns' widths are known. */
    public Page figures(double width, double height, List<? extends Figure> figures) {
        int firstRow = rows;
        int rowCount = (int) Math.ceil(height / ROW_POINTS);
        for (int i = 0; i < rowCount; i++) {
            newRow().setHeightInPoints((float) (height / rowCount));
        }
        leastWidth = Math.max(leastWidth, (int) Math.ceil(figures.size() * width / POINTS_PER_CHARACTER));
        placings.add(() -> {
            sheet.createDrawingPatriarch();
            for (int i = 0; i < figures.size(); i++) {
                figures.get(i)
                        .draw(
                                writer,
                                sheet.getDrawingPatriarch(),
                                box(i * width, (i + 1) * width, firstRow, firstRow + rowCount));
            }
        });
        return this;
    }

    /** A chart above the table that it draws. It is told the number of that table's first row under the header. */
    public void chartOfRowsBelow(double width, double height, IntFunction<Chart> chart) {
        int firstRow = nextRow() + (int) Math.ceil(height / ROW_POINTS) + 2;
        figures(width, height, List.of(chart.apply(firstRow))).gap();
    }

    private XSSFClientAnchor box(double left, double right, int firstRow, int endRow) {
        int[] from = columnAndOffset(left);
        int[] to = columnAndOffset(right - 2);
        return new XSSFClientAnchor(from[1], 0, to[1], 0, from[0], firstRow, to[0], endRow);
    }

    private int[] columnAndOffset(double points) {
        double rest = points;
        int column = 0;
        while (column < widths.size() - 1 && rest >= widths.get(column) * POINTS_PER_CHARACTER) {
            rest -= widths.get(column++) * POINTS_PER_CHARACTER;
        }
        return new int[] {column, Units.toEMU(rest)};
    }

    public Page onOnePage() {
        onOnePage = true;
        return this;
    }

    void finish() {
        widen(1, 0);
        int lacking = leastWidth - totalWidth();
        if (lacking > 0) {
            widths.replaceAll(width -> width + (lacking + widths.size() - 1) / widths.size());
        }
        for (int column = 0; column < widths.size(); column++) {
            sheet.setColumnWidth(column, 256 * widths.get(column));
        }
        int lastProseColumn =
                Math.max(1, columnAndOffset(Math.max(leastWidth, PROSE_WIDTH + 20) * POINTS_PER_CHARACTER - 1)[0]);
        proseRows.forEach(
                row -> sheet.addMergedRegionUnsafe(new CellRangeAddress(row - 1, row - 1, 0, lastProseColumn)));
        placings.forEach(Runnable::run);
        if (filteredHeader > 0) {
            sheet.setAutoFilter(
                    new CellRangeAddress(filteredHeader - 1, Math.min(rows, listEnd) - 1, 0, filteredColumns - 1));
        }
        setUpPrinting();
    }

    private int totalWidth() {
        return widths.stream().mapToInt(Integer::intValue).sum();
    }

    private void setUpPrinting() {
        PrintSetup setup = sheet.getPrintSetup();
        setup.setPaperSize(PrintSetup.A4_PAPERSIZE);
        // Pictures stay upright for longer, since a low page would cut through them.
        setup.setLandscape(!onOnePage && totalWidth() > PROSE_WIDTH + (placings.isEmpty() ? 20 : 70));
        // A matrix of many stores goes over several pages rather than shrinking past reading.
        setup.setFitWidth((short) (totalWidth() / 340 + 1));
        setup.setFitHeight((short) (onOnePage ? 1 : 0));
        sheet.setFitToPage(true);
        sheet.setMargin(PageMargin.LEFT, 0.5);
        sheet.setMargin(PageMargin.RIGHT, 0.5);
        sheet.getFooter().setLeft("Sidestock · &A");
        sheet.getFooter().setRight("&P / &N");
    }

    /** Each total is written as the sum of its column. */
    public Page table(Grid grid) {
        int first = header(grid.header()).nextRow();
        grid.rows().forEach(this::row);
        if (!grid.totals().isEmpty()) {
            List<Object> sums = Grid.cells(grid.totals());
            for (int column = 0; column < sums.size() && !grid.rows().isEmpty(); column++) {
                withFormula(sums, column, "SUM(" + cell(column, first) + ":" + cell(column, nextRow() - 1) + ")");
            }
            totalRow(sums);
        }
        return this;
    }
}
