package org.sidestock.io.sales;

import java.util.ArrayList;
import org.sidestock.text.BadInputException;
import org.sidestock.io.cells.Cell;
import java.util.Collections;
import org.sidestock.io.cells.DateText;
import org.sidestock.model.Limits;
import java.util.List;
import java.util.Map;
import org.sidestock.text.Message;
import org.sidestock.model.Progress;
import org.sidestock.io.cells.Row;
import org.sidestock.io.cells.Sheet;
import java.util.stream.Stream;
import java.util.TreeMap;
/** Reads one table's rows into a {@link SalesBuilder}, leaving out totals, footers and repeated headers. */
final class TableReader {
    private static final int ROWS_PER_LOOK_AT_PROGRESS = 4096;
    /** A column that is blank this often in the first rows is one of merged or grouped cells. */
    private static final double GROUPED_BLANK_SHARE = 0.4;

    private static final String ONLY_STORE = "Store";

    private final Table table;
    private final Sheet sheet;
    private final SalesBuilder sales;
    private final Progress progress;
    private final DateReader dates;
    private final QuantityReader quantities;
    private final List<Integer> labelColumns;
    private final Map<Integer, Cell> groupedAbove = new TreeMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<Message> notes = new ArrayList<>();
    private final RowCount totals = new RowCount();
    private final RowCount remarks = new RowCount();
    private double sumOfAll;
    private double sumSinceTotal;
    private int rows;

    TableReader(Table table, ImportChoices choices, SalesBuilder sales, Progress progress) {
        this.table = table;
        this.sheet = table.sheet();
        this.sales = sales;
        this.progress = progress;
        this.dates = new DateReader(sheet, choices.dayFirst());
        this.quantities = new QuantityReader(sheet, choices.decimalComma());
        this.labelColumns = Stream.of(Role.DATE, Role.STORE, Role.PRODUCT)
                .map(table.layout()::column)
                .filter(column -> column != Header.ABSENT)
                .toList();
        labelColumns.stream().filter(this::isGrouped).forEach(column -> groupedAbove.put(column, Cell.BLANK));
    }

    private boolean isGrouped(int column) {
        List<Row> sample = table.header().sample().stream().filter(row -> !mentionsTotal(row)).toList();
        long blanks = sample.stream().filter(row -> row.get(column).isBlank()).count();
        return blanks >= 2 && blanks >= GROUPED_BLANK_SHARE * sample.size() && !sample.get(0).get(column).isBlank();
    }

    /** Returns the choices that the table turned out to need. If they differ from those given, it must be read again. */
    ImportChoices read(ImportChoices choices) {
        sheet.forEachRow(row -> {
            if (row.number() > table.header().row().number()) {
                take(row);
            }
        });
        return new ImportChoices(
                choices.sheet(),
                choices.columns(),
                dates.readRight() ? choices.dayFirst() : Boolean.FALSE,
                quantities.readRight(notes) ? choices.decimalComma() : Boolean.TRUE,
                choices.encoding());
    }

    /** What was assumed about how numbers are written, which holds for a second reading too. */
    List<Message> assumptions() {
        return notes;
    }

    List<Message> notes() {
        List<Message> all = new ArrayList<>(table.layout().notes());
        totals.note("import.totalsLeftOut", all);
        remarks.note("import.remarksLeftOut", all);
        for (int column : groupedAbove.keySet()) {
            all.add(Message.of("import.filledDown", Sheet.columnLetter(column)));
        }
        if (dates.dateCellsLookSwapped()) {
            all.add(Message.of("cells.at", sheet.place(), Message.of("import.swappedDates")));
        }
        return all;
    }

    private void take(Row written) {
        if (++rows % ROWS_PER_LOOK_AT_PROGRESS == 0) {
            progress.throwIfStopped();
            progress.advance(sheet.shareRead());
        }
        if (rows > Limits.SALES_ROWS) {
            throw sheet.refusal(Message.of("import.tooManyRows", Limits.SALES_ROWS));
        }
        Row row = groupedAbove.isEmpty() || mentionsTotal(written) ? written : filledDown(written);
        entries.clear();
        table.layout().unfold(row, entries::add);
        entries.removeIf(entry -> entry.quantity().cell().isBlank());
        boolean labelled = isLabelled(row);
        if (labelled) {
            checkWidth(row);
        }
        if (entries.isEmpty()) {
            return;
        }
        if (!labelled && isTotal(row)) {
            leaveOutTotal(row);
        } else if (!labelled && isRemark(row)) {
            remarks.add(row);
        } else {
            entries.forEach(this::take);
        }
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

    /** Whether the row has the date and the names that a row of sales has. */
    private boolean isLabelled(Row row) {
        int date = table.layout().column(Role.DATE);
        for (int column : labelColumns) {
            boolean optional = column == table.layout().column(Role.PRODUCT) && date != Header.ABSENT;
            if (row.get(column).isBlank() ? !optional || mentionsTotal(row) : isHeaderAgain(row, column)) {
                return false;
            }
        }
        return date == Header.ABSENT || dates.read(new Entry.At(row, date)) != DateText.NONE;
    }

    private boolean isHeaderAgain(Row row, int column) {
        return row.get(column).equals(table.header().row().get(column))
                && row.cells().equals(table.header().row().cells());
    }

    private static boolean mentionsTotal(Row row) {
        return row.cells().stream().anyMatch(cell -> cell.isText() && !Character.isDigit(cell.raw().charAt(cell.raw().length() - 1)) && Totals.isMentioned(cell.raw()));
    }

    /** Says so outside a product's name, or has no labels and holds the sum of the rows above. */
    private boolean isTotal(Row row) {
        int product = table.layout().column(Role.PRODUCT);
        boolean says = row.filled().stream()
                .filter(column -> row.get(column).isText())
                .anyMatch(column -> column == product && !row.get(table.layout().column(Role.STORE)).isBlank()
                        ? Totals.isAlone(row.get(column).raw())
                        : Totals.isMentioned(row.get(column).raw()));
        if (says || labelColumns.stream().anyMatch(column -> !row.get(column).isBlank())) {
            return says;
        }
        double sum = entries.stream()
                .filter(entry -> entry.forecast() == entries.get(0).forecast() && Header.isNumber(entry.quantity().cell()))
                .mapToDouble(entry -> quantities.read(entry.quantity()))
                .sum();
        return Math.abs(sum - sumOfAll) < 0.01 || Math.abs(sum - sumSinceTotal) < 0.01;
    }

    /** A footer, a row of units, the header again: no proper labels, and no number where a quantity belongs. */
    private boolean isRemark(Row row) {
        return row.cells().equals(table.header().row().cells())
                || entries.stream().noneMatch(entry -> Header.isNumber(entry.quantity().cell()));
    }

    private void leaveOutTotal(Row row) {
        totals.add(row);
        sumSinceTotal = 0;
    }

    /** In a text file, a row that is wider than the header has slipped, and a last row that is narrower was cut. */
    private void checkWidth(Row row) {
        int width = table.header().row().width();
        if (sheet.separator() == 0) {
            return;
        }
        for (int column = width; column < row.width(); column++) {
            if (!row.get(column).isBlank()) {
                throw sheet.refusal(row.number(), column, Message.of("import.tooManyFields", row.width(), width));
            }
        }
        Integer actual = table.layout().columns().get(Role.ACTUAL);
        if (actual != null && row.width() <= actual) {
            throw sheet.refusal(row.number(), actual, Message.of("import.tooFewFields", row.width(), width));
        }
    }

    private void take(Entry entry) {
        int store = sales.stores().numberOf(entry.store().isAbsent() ? ONLY_STORE : name(entry.store(), Role.STORE));
        boolean noProduct = entry.product().cell().isBlank();
        int product = sales.products().numberOf(noProduct ? "" : name(entry.product(), Role.PRODUCT));
        if (store == NameList.TOTAL || (product == NameList.TOTAL && isProductTotal(entry))) {
            leaveOutTotal(entry.quantity().row());
            return;
        }
        int day = dates.read(entry.date());
        if (day == DateText.NONE) {
            throw entry.date().cell().isBlank() ? blank(entry.date(), Role.DATE) : sighting(entry.date()).refusal("import.notADate");
        }
        double quantity = quantities.read(entry.quantity());
        if (Math.abs(quantity) > Limits.UNITS) {
            throw sighting(entry.quantity()).refusal("import.tooManyUnits", Limits.UNITS);
        }
        if (entry.forecast() && quantity < 0) {
            throw sighting(entry.quantity()).refusal("import.negativeForecast");
        }
        if (entry.forecast() != table.layout().hasActuals()) {
            sumOfAll += quantity;
            sumSinceTotal += quantity;
        }
        if (product == NameList.TOTAL) {
            product = sales.products().keep(entry.product().cell().text());
        }
        sales.add(sheet, entry, store, product, day, quantity);
    }

    /** On a dated row, "Colgate Total" is a product even after a "Colgate". */
    private boolean isProductTotal(Entry entry) {
        return Totals.isAlone(entry.product().cell().text()) || entry.date().row() != entry.product().row();
    }

    private String name(Entry.At at, Role role) {
        Cell cell = at.cell();
        if (cell.isBlank()) {
            throw blank(at, role);
        }
        if (cell.kind() == Cell.Kind.ERROR || (cell.isText() && cell.raw().charAt(0) == '#' && cell.raw().matches("#(N/A|[A-Z/0]+[!?])"))) {
            throw sighting(at).refusal("cells.errorCell");
        }
        if (cell.raw().indexOf('\uFFFD') >= 0) {
            throw sighting(at).refusal("import.undecodable");
        }
        return cell.text();
    }

    private BadInputException blank(Entry.At at, Role role) {
        return sheet.refusal(at.row().number(), at.column(), Message.of("import.blank", role.label()));
    }

    private Convention.Sighting sighting(Entry.At at) {
        return new Convention.Sighting(sheet, at);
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

        void note(String key, List<Message> all) {
            if (count > 0) {
                all.add(Message.of("cells.at", sheet.place(), Message.of(key, count, String.valueOf(first))));
            }
        }
    }
}
