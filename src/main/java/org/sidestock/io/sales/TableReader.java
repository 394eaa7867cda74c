package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.ParsedDate;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.model.Limits;
import org.sidestock.model.Progress;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** Reads one table's entries into a {@link SalesBuilder}, and refuses a bad one at its cell. */
final class TableReader {
    private static final int PROGRESS_INTERVAL_ROWS = 4096;

    private final SourceTable part;
    private final Layout layout;
    private final Sheet sheet;
    private final RowKinds kinds;
    private final SalesBuilder sales;
    private final DateReader dates;
    private final QuantityReader quantities;
    private final ToDoubleFunction<Cell> peek;
    private final StockColumn stock;
    private final Prices prices;
    private final NameReader names;
    private final EventValues events;

    private final FillDown fillDown;
    private final RowFilter filter;

    private final boolean leavesOutBlankStores;
    private final RowCount hidden = new RowCount();
    private final RowCount withoutStore = new RowCount();
    private final RowCount withoutForecast = new RowCount();
    private double unitsWithoutStore;
    private boolean anyWithStore;
    private int rowOfEvents = -1;

    TableReader(SourceTable part, ValueFormats formats, RowKinds kinds, SalesBuilder sales) {
        Table table = part.table();
        this.part = part;
        this.layout = table.layout();
        this.sheet = table.sheet();
        this.kinds = kinds;
        this.sales = sales;
        this.dates = new DateReader(table, formats);
        this.quantities = new QuantityReader(table.header(), formats.decimalComma());
        this.peek = quantities::peek;
        this.stock = new StockColumn(table.header().label(layout.column(Role.STOCK)));
        this.prices = new Prices(table);
        this.names = new NameReader(part, sales.stores(), sales.products());
        this.events = new EventValues(table, quantities, sales.drivers());

        this.fillDown = new FillDown(table);
        this.leavesOutBlankStores = fillDown.leavesOutBlankStores();
        this.filter = new RowFilter(table, dates, quantities);
    }

    void read(Progress progress) {
        kinds.clear();
        sales.begin(part);
        part.table().header().forEachRow(row -> {
            if (sales.countRow(sheet) % PROGRESS_INTERVAL_ROWS == 0) {
                progress.throwIfStopped();
                progress.advance(sheet.shareRead());
            }
            take(fillDown.apply(withSales(row)));
        });
    }

    private Row withSales(Row written) {
        Row row = written;
        for (ReturnsColumn returns : kinds.returns()) {
            row = returns.withSales(row, quantities);
        }
        return row;
    }

    DateReader dates() {
        return dates;
    }

    QuantityReader quantities() {
        return quantities;
    }

    /** The question to ask if the table has sales, and none of them has a store. */
    Optional<Message> askForStores() {
        return anyWithStore || unitsWithoutStore == 0
                ? Optional.empty()
                : Optional.of(sheet.note(Message.of("import.allStoresBlank").then(Message.of("import.orOneStore"))));
    }

    Diagnostics diagnostics() {
        List<Message> notes = new ArrayList<>(filter.notes());
        hidden.note(sheet, "import.hiddenRows", notes);
        withoutStore.note(sheet, "import.withoutStore", notes, Figures.plain(unitsWithoutStore));
        withoutForecast.note(sheet, "import.forecastNotAvailable", notes);
        Stream.of(fillDown.notes(), dates.notes(), stock.notes(), events.notes())
                .forEach(notes::addAll);
        return new Diagnostics(notes, new ArrayList<>()).addAll(names.diagnostics());
    }

    private void take(Row row) {
        List<Entry> entries = filter.entriesOf(row);
        if (entries.isEmpty()) {
            takePlans(row);
            return;
        }
        if (names.isTotal(row)) {
            filter.reclassifyAsTotal(entries);
            return;
        }
        RowKind kind = kinds.kindOf(row, entries, peek);
        if (kind == RowKind.SKIP) {
            return;
        }
        if (row.hidden()) {
            hidden.add(row);
        }
        for (Entry entry : entries) {
            Role measure = entry.measure() != Role.ACTUAL
                    ? entry.measure()
                    : kind == RowKind.FORECAST ? Role.FORECAST : kind == RowKind.STOCK ? Role.STOCK : Role.ACTUAL;
            take(entry, measure, kind);
        }
        if (layout.across() != null) {
            takePlans(row);
        }
    }

    /** The event columns of a row, for the stores and products whose units it leaves blank. A blank name stands for all. */
    private void takePlans(Row row) {
        if (events.isEmpty()
                || Totals.isMentioned(row.get(layout.column(Role.DATE)).text())
                || names.isTotal(row)) {
            return;
        }
        Entry.At date = new Entry.At(row, layout.column(Role.DATE));
        int day = dates.read(date);
        if (day == ParsedDate.NONE) {
            if (events.anyIn(row) && date.cell().text().matches("\\d+[-/.].*")) {
                throw located(date).refusal("import.notADate");
            }
            return;
        }
        List<Integer> columns = layout.across() == null
                ? List.of(layout.column(Role.DATE))
                : layout.quantities().stream()
                        .map(Layout.Quantity::column)
                        .filter(column -> row.get(column).isBlank())
                        .toList();
        for (int column : columns) {
            Entry entry = new Entry(new Entry.At(row, column), Role.ACTUAL);
            if (kinds.kindOf(row, List.of(), peek) != RowKind.SKIP) {
                boolean ofAllStores = !layout.has(Role.STORE) && part.titleNames() != Role.STORE;
                int store = ofAllStores ? Header.ABSENT : names.storeOf(entry);
                sales.addEvents(entry, store, names.productOf(entry), day, events.read(row));
            }
        }
    }

    private void take(Entry entry, Role measure, RowKind kind) {
        Entry.At date = layout.at(Role.DATE, entry);
        int day = dates.read(date);
        int store = names.storeOf(entry);
        if (store == Header.ABSENT && !leavesOutBlankStores) {
            // Taking the store above would not help a row that has none above it, or no date.
            throw blank(
                    layout.at(Role.STORE, entry),
                    Message.of("import.blank", Role.STORE.label())
                            .then(Message.of(
                                    anyWithStore && day != ParsedDate.NONE
                                            ? "import.orBlankStores"
                                            : "import.orSkipBlankStores")));
        }
        if (store != Header.ABSENT && day == ParsedDate.NONE) {
            throw date.cell().isBlank()
                    ? blank(date, Message.of("import.blank", Role.DATE.label()))
                    : located(date).refusal("import.notADate");
        }
        double quantity = quantityOf(entry.quantity(), measure, kind);
        if (store == Header.ABSENT) {
            withoutStore.add(entry.quantity().row());
            unitsWithoutStore += measure == Role.ACTUAL ? quantity : 0;
        } else if (!Double.isNaN(quantity)) {
            anyWithStore = true;
            int product = names.productOf(entry);
            sales.add(entry, measure, store, product, day, quantity);
            // A row's forecast and stock share the event columns of its sales.
            if (!events.isEmpty()
                    && (layout.across() != null || entry.quantity().row().number() != rowOfEvents)) {
                rowOfEvents = entry.quantity().row().number();
                sales.addEvents(
                        entry, store, product, day, events.read(entry.quantity().row()));
            }
            if (measure == Role.ACTUAL) {
                names.observeVariants(entry.quantity().row(), store, product);
            }
            if (measure == Role.ACTUAL && !prices.isAbsent()) {
                prices.add(entry.quantity().row(), quantity, peek, sales.pricesOf(product));
            }
        }
    }

    /** NaN for a forecast or stock that the cell does not give. */
    private double quantityOf(Entry.At at, Role measure, RowKind kind) {
        if (measure == Role.STOCK) {
            return stock.read(sheet, at);
        }
        if (measure == Role.FORECAST
                && Double.isNaN(quantities.peek(at.cell()))
                && QuantityReader.isNotAvailable(at.cell())) {
            withoutForecast.add(at.row());
            return Double.NaN;
        }
        double quantity = at.isAbsent() ? 1 : quantities.read(at);
        if (Math.abs(quantity) > Limits.UNITS) {
            throw located(at).refusal("import.tooManyUnits", Limits.UNITS);
        }
        if (measure == Role.FORECAST && quantity < 0) {
            throw located(at).refusal("import.negativeForecast");
        }
        return measure == Role.ACTUAL ? kinds.sold(kind, quantity) - returned(at.row(), kind) : quantity;
    }

    /** A row that is itself a return is not taken off a second time. */
    private double returned(Row row, RowKind kind) {
        double units = 0;
        for (ReturnsColumn returns : kinds.returns()) {
            units += kind == RowKind.SALE ? returns.take(row, quantities) : 0;
        }
        return units;
    }

    private BadInputException blank(Entry.At at, Message reason) {
        return sheet.refusal(at.row().number(), at.column(), reason);
    }

    private LocatedCell located(Entry.At at) {
        return new LocatedCell(sheet, at);
    }
}
