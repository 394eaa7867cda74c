package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.io.formats.ParsedDate;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.text.Message;

/** Tells a table's rows of sales from its totals, footers and repeated headers, and counts what it leaves out. */
final class RowFilter {
    private final Layout layout;
    private final Header header;
    private final Sheet sheet;
    private final DateReader dates;
    private final QuantityReader quantities;
    private final int date;
    private final int[] storeColumns;
    private final int[] productColumns;
    private final Role summed;
    private final RowCount totals = new RowCount();
    private final RowCount annotations = new RowCount();
    private double sumOfAll;
    private double sumSinceTotal;
    private int rowsSinceTotal;

    RowFilter(Table table, DateReader dates, QuantityReader quantities) {
        this.layout = table.layout();
        this.header = table.header();
        this.sheet = table.sheet();
        this.dates = dates;
        this.quantities = quantities;
        this.date = layout.column(Role.DATE);
        this.storeColumns = new int[] {layout.column(Role.STORE), layout.code(Role.STORE)};
        this.productColumns = new int[] {layout.column(Role.PRODUCT), layout.code(Role.PRODUCT)};
        this.summed = layout.quantities().isEmpty()
                ? Role.ACTUAL
                : layout.quantities().get(0).measure();
    }

    /** The row's quantities; none for a total, a footer or a header. A faulty row is let through, to be refused at its cell. */
    List<Entry> entriesOf(Row row) {
        List<Entry> entries = layout.entriesOf(row);
        if (isLabelled(row)) {
            checkWidth(row);
        } else {
            entries.removeIf(entry -> entry.measure() == Role.STOCK);
            if (!entries.isEmpty() && isTotal(row, entries)) {
                leaveOutTotal(row);
                return List.of();
            } else if (!entries.isEmpty() && isAnnotation(row, entries)) {
                annotations.add(row);
                return List.of();
            }
        }
        refuseOtherDates(entries);
        double sum = sum(entries);
        sumOfAll += sum;
        sumSinceTotal += sum;
        rowsSinceTotal += entries.isEmpty() ? 0 : 1;
        return entries;
    }

    /** Counts as a total a row that was accepted before its name showed it to be one. */
    void reclassifyAsTotal(List<Entry> entries) {
        sumOfAll -= sum(entries);
        leaveOutTotal(entries.get(0).quantity().row());
    }

    void leaveOutTotal(Row row) {
        totals.add(row);
        sumSinceTotal = 0;
        rowsSinceTotal = 0;
    }

    List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        totals.note(sheet, "import.totalsLeftOut", notes);
        annotations.note(sheet, "import.remarksLeftOut", notes);
        return notes;
    }

    private static boolean lacks(Row row, int[] nameAndCode) {
        return nameAndCode[0] != Header.ABSENT
                && row.get(nameAndCode[0]).isBlank()
                && row.get(nameAndCode[1]).isBlank();
    }

    /** Whether the row has the date and the names that a row of sales has. A dated row may do without a product. */
    private boolean isLabelled(Row row) {
        if (lacks(row, storeColumns)
                || (lacks(row, productColumns) && (date == Header.ABSENT || Totals.isMentioned(row)))) {
            return false;
        }
        return date == Header.ABSENT ? !isHeaderAgain(row) : dates.read(new Entry.At(row, date)) != ParsedDate.NONE;
    }

    private boolean isHeaderAgain(Row row) {
        return row.cells().equals(header.row().cells())
                || row.cells().equals(header.written().cells());
    }

    /** A total has such a word outside the product's name, or lacks labels and holds the sum of the rows above. */
    private boolean isTotal(Row row, List<Entry> entries) {
        int productOfAStore = row.get(storeColumns[0]).isBlank() ? Header.ABSENT : productColumns[0];
        if (row.filled().stream()
                .anyMatch(column -> column == productOfAStore
                        ? Totals.isAlone(row.get(column).text())
                        : Totals.isMentioned(row.get(column).text()))) {
            return true;
        }
        boolean unlabelled = IntStream.of(date, storeColumns[0], productColumns[0])
                .allMatch(column -> row.get(column).isBlank());
        boolean namedSubtotal = rowsSinceTotal > 1
                && row.get(date).isBlank()
                && row.get(productColumns[0]).isBlank();
        double sum = sum(entries);
        return (unlabelled && Math.abs(sum - sumOfAll) < Thresholds.TOTAL_TOLERANCE)
                || ((unlabelled || namedSubtotal) && Math.abs(sum - sumSinceTotal) < Thresholds.TOTAL_TOLERANCE);
    }

    private double sum(List<Entry> entries) {
        double sum = 0;
        for (Entry entry : entries) {
            double quantity =
                    entry.measure() == summed ? quantities.peek(entry.quantity().cell()) : 0;
            sum += Double.isNaN(quantity) ? 0 : quantity;
        }
        return sum;
    }

    /** A footer, a row of units, the header again: no proper labels, and no number where a quantity belongs. */
    private boolean isAnnotation(Row row, List<Entry> entries) {
        if (isHeaderAgain(row)) {
            return true;
        }
        if (entries.get(0).quantity().isAbsent()) {
            return row.filled().size() == 1;
        }
        refuseOtherDates(entries);
        return entries.stream().noneMatch(entry -> entry.quantity().cell().isNumeric());
    }

    /** Rows below a second header of dates would be put under the first one's. */
    private void refuseOtherDates(List<Entry> entries) {
        if (layout.across() == Role.DATE
                && entries.size() > 1
                && header.isWrittenAsDate(entries.get(1).quantity().cell())) {
            throw new LocatedCell(sheet, entries.get(1).quantity()).refusal("import.secondHeader");
        }
    }

    /** In a text file, a row that is wider than the header has slipped, and one that ends before its sales was cut. */
    private void checkWidth(Row row) {
        if (sheet.separator() == 0) {
            return;
        }
        int width = Math.max(header.row().width(), layout.top().width());
        for (int column = width; column < row.width(); column++) {
            if (!row.get(column).isBlank()) {
                throw sheet.refusal(row.number(), column, Message.of("import.tooManyFields", row.width(), width));
            }
        }
        if (row.width() < width && row.width() <= layout.column(Role.ACTUAL)) {
            throw sheet.refusal(
                    row.number(), layout.column(Role.ACTUAL), Message.of("import.tooFewFields", row.width(), width));
        }
    }
}
