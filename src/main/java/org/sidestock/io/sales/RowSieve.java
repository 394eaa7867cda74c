package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sidestock.io.cells.Cell;
import org.sidestock.io.cells.DateText;
import org.sidestock.io.cells.Row;
import org.sidestock.io.cells.Sheet;
import org.sidestock.text.Message;

/** Tells a table's rows of sales from its totals, footers and repeated headers, and counts what it leaves out. */
final class RowSieve {
    /** A column that is blank this often in the first rows is one of merged or grouped cells. */
    private static final double GROUPED_BLANK_SHARE = 0.4;

    private final Layout layout;
    private final Row header;
    private final Sheet sheet;
    private final DateReader dates;
    private final QuantityReader quantities;
    private final List<Integer> labelColumns;
    private final Map<Integer, Cell> groupedAbove = new TreeMap<>();
    private final RowCount totals = new RowCount();
    private final RowCount remarks = new RowCount();
    private double sumOfAll;
    private double sumSinceTotal;

    RowSieve(Table table, DateReader dates, QuantityReader quantities) {
        this.layout = table.layout();
        this.header = table.header().row();
        this.sheet = table.sheet();
        this.dates = dates;
        this.quantities = quantities;
        this.labelColumns = Stream.of(Role.DATE, Role.STORE, Role.PRODUCT)
                .map(layout::column)
                .filter(column -> column != Header.ABSENT)
                .toList();
        List<Row> sample = table.header().sample().stream()
                .filter(row -> !mentionsTotal(row))
                .toList();
        labelColumns.stream()
                .filter(column -> isGrouped(column, sample))
                .forEach(column -> groupedAbove.put(column, Cell.BLANK));
    }

    private static boolean isGrouped(int column, List<Row> sample) {
        long blanks = sample.stream().filter(row -> row.get(column).isBlank()).count();
        return blanks >= 2
                && blanks >= GROUPED_BLANK_SHARE * sample.size()
                && !sample.get(0).get(column).isBlank();
    }

    /** The row's quantities; none if it is not a row of sales. One that is neither that nor anything else is let through, to be refused at its cell. */
    List<Entry> entriesOf(Row written) {
        Row row = groupedAbove.isEmpty() || mentionsTotal(written) ? written : filledDown(written);
        List<Entry> entries = new ArrayList<>(2);
        layout.unfold(row, entry -> {
            if (!entry.quantity().cell().isBlank()) {
                entries.add(entry);
            }
        });
        if (isLabelled(row)) {
            checkWidth(row);
        } else if (!entries.isEmpty() && isTotal(row, entries)) {
            leaveOutTotal(row);
            return List.of();
        } else if (!entries.isEmpty() && isRemark(row, entries)) {
            remarks.add(row);
            return List.of();
        }
        return entries;
    }

    /** Keeps the sums that a total without a label would show. */
    void counted(Entry entry, double quantity) {
        if (entry.forecast() != layout.hasActuals()) {
            sumOfAll += quantity;
            sumSinceTotal += quantity;
        }
    }

    void leaveOutTotal(Row row) {
        totals.add(row);
        sumSinceTotal = 0;
    }

    List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        totals.note("import.totalsLeftOut", notes);
        remarks.note("import.remarksLeftOut", notes);
        groupedAbove.keySet().forEach(column -> notes.add(Message.of("import.filledDown", Sheet.columnLetter(column))));
        return notes;
    }

    private Row filledDown(Row row) {
        List<Cell> cells = new ArrayList<>(row.cells());
        groupedAbove.replaceAll((column, above) -> row.get(column).isBlank() ? above : row.get(column));
        groupedAbove.forEach((column, cell) -> {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.BLANK));
            cells.set(column, cell);
        });
        return new Row(row.number(), cells);
    }

    /** Whether the row has the date and the names that a row of sales has. A dated row may do without a product. */
    private boolean isLabelled(Row row) {
        int date = layout.column(Role.DATE);
        for (int column : labelColumns) {
            if (row.get(column).isBlank()
                    && (date == Header.ABSENT || column != layout.column(Role.PRODUCT) || mentionsTotal(row))) {
                return false;
            }
        }
        return date == Header.ABSENT ? !isHeaderAgain(row) : dates.read(new Entry.At(row, date)) != DateText.NONE;
    }

    private boolean isHeaderAgain(Row row) {
        return row.cells().equals(header.cells());
    }

    private static boolean mentionsTotal(Row row) {
        for (Cell cell : row.cells()) {
            if (cell.isText() && Totals.isMentioned(cell.raw())) {
                return true;
            }
        }
        return false;
    }

    /** Says so outside a product's name, or has no labels and holds the sum of the rows above. */
    private boolean isTotal(Row row, List<Entry> entries) {
        int productOfAStore =
                row.get(layout.column(Role.STORE)).isBlank() ? Header.ABSENT : layout.column(Role.PRODUCT);
        boolean says = row.filled().stream()
                .anyMatch(column -> column == productOfAStore
                        ? Totals.isAlone(row.get(column).text())
                        : Totals.isMentioned(row.get(column).text()));
        if (says || labelColumns.stream().anyMatch(column -> !row.get(column).isBlank())) {
            return says;
        }
        double sum = entries.stream()
                .filter(entry -> entry.forecast() == entries.get(0).forecast()
                        && Header.isNumber(entry.quantity().cell()))
                .mapToDouble(entry -> quantities.read(entry.quantity()))
                .sum();
        return Math.abs(sum - sumOfAll) < 0.01 || Math.abs(sum - sumSinceTotal) < 0.01;
    }

    /** A footer, a row of units, the header again: no proper labels, and no number where a quantity belongs. */
    private boolean isRemark(Row row, List<Entry> entries) {
        return isHeaderAgain(row)
                || entries.stream()
                        .noneMatch(entry -> Header.isNumber(entry.quantity().cell()));
    }

    /** In a text file, a row that is wider than the header has slipped, and one that ends before its sales was cut. */
    private void checkWidth(Row row) {
        if (sheet.separator() == 0) {
            return;
        }
        for (int column = header.width(); column < row.width(); column++) {
            if (!row.get(column).isBlank()) {
                throw sheet.refusal(
                        row.number(), column, Message.of("import.tooManyFields", row.width(), header.width()));
            }
        }
        if (row.width() <= layout.column(Role.ACTUAL)) {
            throw sheet.refusal(
                    row.number(),
                    layout.column(Role.ACTUAL),
                    Message.of("import.tooFewFields", row.width(), header.width()));
        }
    }

    /** How many rows of a kind were left out, and the first of them. */
    private final class RowCount {
        private int count;
        private int first;
        private int latest;

        void add(Row row) {
            first = count == 0 ? row.number() : first;
            count += row.number() == latest ? 0 : 1;
            latest = row.number();
        }

        void note(String key, List<Message> notes) {
            if (count > 0) {
                notes.add(Message.of("cells.at", sheet.place(), Message.of(key, count, String.valueOf(first))));
            }
        }
    }
}
