package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.sidestock.io.cells.Cell;
import org.sidestock.io.cells.DateText;
import org.sidestock.io.cells.Row;
import org.sidestock.io.cells.Sheet;
import org.sidestock.model.Limits;
import org.sidestock.model.Progress;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Reads one table's entries into a {@link SalesBuilder}, and refuses a bad one at its cell. */
final class TableReader {
    private static final int ROWS_PER_LOOK_AT_PROGRESS = 4096;
    private static final String ONLY_STORE = "Store";
    private static final Pattern ERROR_AS_TEXT = Pattern.compile("#(N/A|[A-Z/0]+[!?])");

    private final Table table;
    private final Sheet sheet;
    private final ImportChoices choices;
    private final SalesBuilder sales;
    private final Progress progress;
    private final DateReader dates;
    private final QuantityReader quantities;
    private final RowSieve sieve;
    private int rows;

    TableReader(Table table, ImportChoices choices, SalesBuilder sales, Progress progress) {
        this.table = table;
        this.sheet = table.sheet();
        this.choices = choices;
        this.sales = sales;
        this.progress = progress;
        this.dates = new DateReader(sheet, choices.dayFirst());
        this.quantities = new QuantityReader(sheet, choices.decimalComma());
        this.sieve = new RowSieve(table, dates, quantities);
    }

    /**
     * Returns the choices that the table turned out to need. If they differ from those given, it must be read again.
     *
     * @param assumptions takes what was assumed about how numbers are written, which holds for a second reading too
     */
    ImportChoices read(List<Message> assumptions) {
        sheet.forEachRow(row -> {
            if (row.number() > table.header().row().number()) {
                take(row);
            }
        });
        return new ImportChoices(
                choices.sheet(),
                choices.columns(),
                dates.readRight() ? choices.dayFirst() : Boolean.FALSE,
                quantities.readRight(assumptions) ? choices.decimalComma() : Boolean.TRUE,
                choices.encoding());
    }

    List<Message> notes() {
        List<Message> notes = new ArrayList<>(table.layout().notes());
        notes.addAll(sieve.notes());
        if (dates.dateCellsLookSwapped()) {
            notes.add(Message.of("cells.at", sheet.place(), Message.of("import.swappedDates")));
        }
        return notes;
    }

    private void take(Row row) {
        if (++rows % ROWS_PER_LOOK_AT_PROGRESS == 0) {
            progress.throwIfStopped();
            progress.advance(sheet.shareRead());
        }
        if (rows > Limits.SALES_ROWS) {
            throw sheet.refusal(Message.of("import.tooManyRows", Limits.SALES_ROWS));
        }
        for (Entry entry : sieve.entriesOf(row)) {
            take(entry);
        }
    }

    private void take(Entry entry) {
        int store = sales.stores().numberOf(entry.store().isAbsent() ? ONLY_STORE : name(entry.store(), Role.STORE));
        int product = productOf(entry);
        if (store == NameList.TOTAL || product == NameList.TOTAL) {
            sieve.leaveOutTotal(entry.quantity().row());
            return;
        }
        int day = dates.read(entry.date());
        if (day == DateText.NONE) {
            throw entry.date().cell().isBlank()
                    ? blank(entry.date(), Role.DATE)
                    : sighting(entry.date()).refusal("import.notADate");
        }
        double quantity = quantities.read(entry.quantity());
        if (Math.abs(quantity) > Limits.UNITS) {
            throw sighting(entry.quantity()).refusal("import.tooManyUnits", Limits.UNITS);
        }
        if (entry.forecast() && quantity < 0) {
            throw sighting(entry.quantity()).refusal("import.negativeForecast");
        }
        sieve.counted(entry, quantity);
        sales.add(sheet, entry, store, product, day, quantity);
    }

    /** "Paste Total" is a product even after a "Paste": leaving real sales out would be the worse mistake. */
    private int productOf(Entry entry) {
        String name = entry.product().cell().isBlank() ? "" : name(entry.product(), Role.PRODUCT);
        int product = sales.products().numberOf(name);
        return product == NameList.TOTAL
                        && !Totals.isAlone(name)
                        && !entry.store().cell().isBlank()
                ? sales.products().keep(name)
                : product;
    }

    private String name(Entry.At at, Role role) {
        Cell cell = at.cell();
        if (cell.isBlank()) {
            throw blank(at, role);
        }
        if (cell.kind() == Cell.Kind.ERROR
                || (cell.raw().startsWith("#")
                        && ERROR_AS_TEXT.matcher(cell.raw()).matches())) {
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
}
