package org.sidestock.io.sales;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.Sheet;
import org.sidestock.model.Cadence;
import org.sidestock.model.Limits;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.StoreSales;
import org.sidestock.text.Message;

/** Adds entries up into {@link Sales}, and says what was odd about them. */
final class SalesBuilder {
    /** A table with its dates across holds many quantities in a row; this many fit in memory. */
    private static final int MOST_QUANTITIES = 4 * Limits.SALES_ROWS;

    private final NameList stores = new NameList();
    private final NameList products = new NameList();
    private final DatesSeen calendar = new DatesSeen();
    private final List<Map<Integer, Pair>> byProductAndStore = new ArrayList<>();
    private Convention.@Nullable Sighting firstWithoutProduct;
    private int quantities;

    private record Pair(SeriesBuilder actual, SeriesBuilder forecast) {}

    NameList stores() {
        return stores;
    }

    NameList products() {
        return products;
    }

    void add(Sheet sheet, Entry entry, int store, int product, int epochDay, double quantity) {
        if (store >= Limits.STORES) {
            throw new Convention.Sighting(sheet, entry.store()).refusal("import.tooManyStores", Limits.STORES);
        }
        if (++quantities > MOST_QUANTITIES) {
            throw sheet.refusal(Message.of("import.tooManyRows", Limits.SALES_ROWS));
        }
        if (firstWithoutProduct == null && entry.product().cell().isBlank()) {
            firstWithoutProduct =
                    new Convention.Sighting(sheet, entry.product().isAbsent() ? entry.quantity() : entry.product());
        }
        while (byProductAndStore.size() <= product) {
            byProductAndStore.add(new HashMap<>(2));
        }
        Pair pair = byProductAndStore
                .get(product)
                .computeIfAbsent(store, key -> new Pair(new SeriesBuilder(), new SeriesBuilder()));
        (entry.forecast() ? pair.forecast() : pair.actual()).add(epochDay, quantity);
        calendar.add(sheet, entry, epochDay);
    }

    Sales build(Sheet sheet, List<Message> notes) {
        if (calendar.isEmpty()) {
            throw sheet.refusal(Message.of("import.noSales"));
        }
        calendar.check(notes);
        Cadence cadence = calendar.cadence();
        // Whichever day of the month names a month's sales, they are that month's.
        IntUnaryOperator shift = day -> cadence == Cadence.MONTHLY
                ? (int) LocalDate.ofEpochDay(day).withDayOfMonth(1).toEpochDay()
                : day;
        ImportWarnings warnings = new ImportWarnings();
        List<ProductSales> all = new ArrayList<>();
        for (int product = 0; product < byProductAndStore.size(); product++) {
            List<StoreSales> sold = new ArrayList<>();
            String name = products.name(product);
            new TreeMap<>(byProductAndStore.set(product, Map.of())).forEach((store, pair) -> {
                StoreSales series = new StoreSales(
                        stores.name(store),
                        pair.actual().build(false, shift),
                        pair.forecast().build(true, shift));
                if (warnings.admit(
                        name, series, pair.actual().size(), pair.forecast().size())) {
                    sold.add(series);
                }
            });
            if (!sold.isEmpty()) {
                all.add(new ProductSales(name, sold));
            }
        }
        Sales sales = new Sales(
                LocalDate.ofEpochDay(shift.applyAsInt(calendar.first())),
                LocalDate.ofEpochDay(shift.applyAsInt(calendar.last())),
                cadence,
                all);
        if (firstWithoutProduct != null
                && all.size() > 1
                && sales.productNames().contains("")) {
            notes.add(firstWithoutProduct.note("import.withoutProduct"));
        }
        notes.addAll(warnings.notes(sales, calendar.distinctDates()));
        return sales;
    }
}
