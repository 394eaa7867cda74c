package org.sidestock.io.sales;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Sheet;
import org.sidestock.model.Cadence;
import org.sidestock.model.Catalog;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.Identity;
import org.sidestock.model.Limits;
import org.sidestock.model.PlannedValues;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StoreSales;
import org.sidestock.text.Message;

/** Adds the entries of all parts up into {@link Sales}, and says what was odd about them. */
final class SalesBuilder {
    /** A table with its dates across holds many quantities in a row; this many fit in memory. */
    private static final int MAX_QUANTITIES = 4 * Limits.SALES_ROWS;

    private final NameDictionary stores = new NameDictionary();
    private final NameDictionary products = new NameDictionary();
    private final List<SourceTable> parts = new ArrayList<>();
    private final List<DateRange> ranges = new ArrayList<>();
    private final PartDates dates = new PartDates(parts, ranges);
    private final List<Map<Integer, Measures>> byProductAndStore = new ArrayList<>();
    private final Map<Integer, Prices.Means> prices = new TreeMap<>();
    private final List<DemandDriver> drivers = new ArrayList<>();
    private final List<String> alwaysEmpty = new ArrayList<>();
    private @Nullable LocatedCell firstWithoutProduct;
    private @Nullable LocatedCell firstLikeBarcode;
    private int likeBarcodes;
    private int rows;
    private int quantities;

    /**
     * @param conflict the question to ask if the parts do not look like periods of one history
     * @param unplaced the forecasts and plans for stores and products that have no sales here
     */
    record Built(
            Sales sales,
            Map<String, SalesReading.Price> prices,
            List<Message> notes,
            @Nullable Message conflict,
            List<PlannedValues> unplaced) {}

    NameDictionary stores() {
        return stores;
    }

    NameDictionary products() {
        return products;
    }

    List<DemandDriver> drivers() {
        return drivers;
    }

    Prices.Means pricesOf(int product) {
        return prices.computeIfAbsent(product, key -> new Prices.Means());
    }

    /** The entries that follow are this part's. */
    void begin(SourceTable part) {
        parts.add(part);
        ranges.add(new DateRange());
    }

    /** The rows so far, which the limit counts over all the parts with sales. */
    int countRow(Sheet sheet) {
        if (++rows > Limits.SALES_ROWS) {
            throw sheet.refusal(Message.of("import.tooManyRows", Limits.SALES_ROWS));
        }
        return rows;
    }

    void add(Entry entry, Role measure, int store, int product, int epochDay, double quantity) {
        int part = parts.size() - 1;
        if (store >= Limits.STORES) {
            throw located(Role.STORE, entry).refusal("import.tooManyStores", Limits.STORES);
        }
        if (++quantities > MAX_QUANTITIES) {
            throw parts.get(part).table().sheet().refusal(Message.of("import.tooManyRows", Limits.SALES_ROWS));
        }
        Map<Integer, Measures> byStore = storesOf(product);
        if (firstWithoutProduct == null
                && byStore.size() <= 1
                && products.name(product).isEmpty()) {
            firstWithoutProduct = located(Role.PRODUCT, entry);
        }
        if (measure == Role.ACTUAL && quantity >= Thresholds.MIN_BARCODE && likeBarcodes++ == 0) {
            firstLikeBarcode = located(Role.ACTUAL, entry);
        }
        byStore.computeIfAbsent(store, key -> new Measures()).of(measure).add(epochDay, quantity, part);
        if (ranges.get(part).isNew(measure, epochDay)) {
            ranges.get(part).add(measure, epochDay, located(Role.DATE, entry));
        }
    }

    private Map<Integer, Measures> storesOf(int product) {
        while (byProductAndStore.size() <= product) {
            byProductAndStore.add(new HashMap<>(2));
        }
        return byProductAndStore.get(product);
    }

    /** @param store {@link Header#ABSENT} for all */
    void addEvents(Entry entry, int store, int product, int epochDay, double[] values) {
        Measures measures = storesOf(product).computeIfAbsent(store, key -> new Measures());
        measures.events().add(epochDay, values, parts.size() - 1);
        if (ranges.get(parts.size() - 1).isNewPlan(epochDay)) {
            ranges.get(parts.size() - 1).addPlan(epochDay, located(Role.DATE, entry));
        }
    }

    /** The entry's cell for the role, or its quantity where the table has none. */
    private LocatedCell located(Role role, Entry entry) {
        Table table = parts.get(parts.size() - 1).table();
        Entry.At at = table.layout().at(role, entry);
        return new LocatedCell(
                table.sheet(),
                !at.isAbsent()
                        ? at
                        : entry.quantity().isAbsent() ? table.layout().at(Role.DATE, entry) : entry.quantity());
    }

    /** @param add whether a day that two parts hold is their sum */
    Built build(boolean add) {
        DateRange range = dates.all();
        if (range.isEmpty()) {
            throw parts.get(0).table().sheet().refusal(Message.of("import.noSales"));
        }
        List<Message> notes = new ArrayList<>();
        if (firstLikeBarcode != null && likeBarcodes <= Math.max(1, Thresholds.MAX_BARCODE_SHARE * quantities)) {
            notes.add(firstLikeBarcode.note("history.odd.barcode"));
        }
        range.check(notes);
        Cadence cadence = dates.cadence();
        IntUnaryOperator toPeriod = PartDates.toPeriod(cadence);
        Cadence ofForecasts = Objects.requireNonNullElse(range.forecastCadence(), cadence);
        Duplicates duplicates = dates.duplicates(add);
        List<PlannedValues> plans = new ArrayList<>();
        ImportWarnings warnings = new ImportWarnings();
        List<ProductSales> all = new ArrayList<>();
        for (int product = 0; product < byProductAndStore.size(); product++) {
            List<StoreSales> sold = new ArrayList<>();
            int number = product;
            String name = products.name(product);
            new TreeMap<>(byProductAndStore.set(product, Map.of())).forEach((store, measures) -> {
                StoreSales series = measures.build(storeName(store), drivers, toPeriod, ofForecasts, duplicates);
                if (series.actual().isEmpty()) {
                    plans.add(planned(store, number, series));
                } else {
                    warnings.count(series);
                    sold.add(withPlausibleStock(name, series));
                }
            });
            if (!sold.isEmpty()) {
                all.add(new ProductSales(name, sold));
            }
        }
        Sales sales = withCodes(new Sales(
                LocalDate.ofEpochDay(toPeriod.applyAsInt(range.first())),
                LocalDate.ofEpochDay(toPeriod.applyAsInt(range.last())),
                cadence,
                all));
        plans.removeIf(plan -> plan.forecast().isEmpty() && plan.drivers().isEmpty());
        PlannedValues.Applied applied = PlannedValues.apply(plans, sales);
        sales = ForecastPeriods.aligned(applied.sales(), ofForecasts, notes);
        Stream.of(notesOnNames(sales), duplicates.notes(), warnings.notes(sales, range.distinctDates()))
                .forEach(notes::addAll);
        notes.addAll(PlanReading.unmatchedNote(applied.unmatched()));
        return new Built(sales, pricesByName(), notes, duplicates.conflict(), applied.unmatched());
    }

    /** In place of {@link #build}, for parts without actuals: their forecasts and events, on the periods of these sales. */
    List<PlannedValues> plans(Sales sales) {
        DateRange range = dates.all();
        range.checkNear(sales);
        Cadence ofForecasts = forecastCadence(sales);
        Duplicates duplicates = dates.duplicates(false);
        int weekStart = (int) sales.firstDate().toEpochDay();
        IntUnaryOperator toPeriod = sales.cadence() == Cadence.WEEKLY
                ? day -> day - Math.floorMod(day - weekStart, 7)
                : PartDates.toPeriod(sales.cadence());
        List<PlannedValues> plans = new ArrayList<>();
        for (int product = 0; product < byProductAndStore.size(); product++) {
            int number = product;
            new TreeMap<>(byProductAndStore.get(product))
                    .forEach((store, measures) -> plans.add(planned(
                            store,
                            number,
                            measures.build(storeName(store), drivers, toPeriod, ofForecasts, duplicates))));
        }
        return plans;
    }

    Cadence forecastCadence(Sales sales) {
        return Objects.requireNonNullElse(dates.all().forecastCadence(), sales.cadence());
    }

    private String storeName(int store) {
        return store == Header.ABSENT ? "" : stores.name(store);
    }

    private PlannedValues planned(int store, int product, StoreSales series) {
        return new PlannedValues(
                store == Header.ABSENT ? Identity.named("") : stores.identity(store),
                products.identity(product),
                series.forecast(),
                series.drivers());
    }

    /** A store that never had stock leaves no day to learn its demand from: more likely the column is not kept up. */
    private StoreSales withPlausibleStock(String product, StoreSales series) {
        if (series.inStock().total() > 0
                || series.inStock().size() < series.actual().size()) {
            return series;
        }
        alwaysEmpty.add(ImportWarnings.named(series, product));
        return series.withInStock(Series.EMPTY);
    }

    private Sales withCodes(Sales sales) {
        return new Sales(
                sales.firstDate(),
                sales.lastDate(),
                sales.cadence(),
                sales.products(),
                new Catalog(stores.codes(sales.storeNames()), products.codes(sales.productNames())));
    }

    private List<Message> notesOnNames(Sales sales) {
        List<Message> notes = new ArrayList<>(stores.notes());
        notes.addAll(products.notes());
        if (firstWithoutProduct != null
                && sales.products().size() > 1
                && sales.productNames().contains("")) {
            notes.add(firstWithoutProduct.note("import.withoutProduct"));
        }
        if (!alwaysEmpty.isEmpty()) {
            notes.add(Message.of("import.alwaysEmpty", Message.listOf(alwaysEmpty)));
        }
        return notes;
    }

    private Map<String, SalesReading.Price> pricesByName() {
        Map<String, SalesReading.Price> byName = new LinkedHashMap<>();
        prices.forEach((product, means) -> means.price().ifPresent(price -> byName.put(products.name(product), price)));
        return byName;
    }
}
