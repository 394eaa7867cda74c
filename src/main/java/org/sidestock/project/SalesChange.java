package org.sidestock.project;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sidestock.history.Anomaly;
import org.sidestock.history.HistoryCheck;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StoreSales;

/**
 * How a newer export differs from the sales that a project has.
 *
 * @param daysCorrected that both cover, and on which some store's sales of some product differ
 * @param gapDays between the two, which count as days without sales
 * @param strayUnits in earlier rows that are left out, since the export does not hold their days whole
 * @param anomalies those that the export brings
 */
public record SalesChange(
        LocalDate firstDay,
        LocalDate lastDay,
        LocalDate lastDayBefore,
        int daysAdded,
        int daysCorrected,
        int gapDays,
        Units units,
        double strayUnits,
        List<Anomaly> anomalies,
        Turnover stores,
        Turnover products) {
    /** A store or product has stopped if it sold in the four weeks before, and has sold nothing since. */
    private static final int RECENT_DAYS = 28;

    /** A slow seller can miss a week by chance. One that was expected to sell this many units hardly can. */
    private static final double UNITS_MISSED = 5;

    /** A shorter export may miss a store or product that was only closed or sold out. */
    private static final int MIN_DAYS_TO_STOP = 7;

    /** What the history gains and loses, over every store, product and day. */
    public record Units(double added, double removed) {}

    /** The names that are new, that have stopped, and how many of the export's names were known. */
    public record Turnover(List<String> added, List<String> stopped, int known) {
        /** Whether most of what the export names is unknown, as it would be for another chain or range. */
        public boolean isMostlyNew() {
            return added.size() > known;
        }
    }

    /** The updated sales are the old ones with the newer export. */
    static SalesChange of(Inputs inputs, Sales newer, Sales updated) {
        Sales old = inputs.sales();
        int gap = (int) Math.max(
                0,
                Math.max(
                                ChronoUnit.DAYS.between(old.lastDay(), newer.firstDate()),
                                ChronoUnit.DAYS.between(newer.lastDay(), old.firstDate()))
                        - 1);
        Set<Integer> corrected = new HashSet<>();
        Units units = unitsChanged(old, updated, corrected);
        return new SalesChange(
                newer.firstDate(),
                newer.lastDay(),
                old.lastDay(),
                updated.days() - old.days() - gap,
                corrected.stream()
                        .mapToInt(date -> old.cadence().daysFrom(LocalDate.ofEpochDay(date)))
                        .sum(),
                gap,
                units,
                old.strayUnitsIn(newer),
                newAnomalies(inputs, updated),
                turnover(old, newer, updated, (product, store) -> store.store(), Sales::storeNames),
                turnover(old, newer, updated, (product, store) -> product.product(), Sales::productNames));
    }

    static SalesChange none(Sales sales) {
        return new SalesChange(
                sales.firstDate(),
                sales.lastDay(),
                sales.lastDay(),
                0,
                0,
                0,
                new Units(0, 0),
                0,
                List.of(),
                new Turnover(List.of(), List.of(), 0),
                new Turnover(List.of(), List.of(), 0));
    }

    private static List<Anomaly> newAnomalies(Inputs old, Sales updated) {
        Set<Anomaly> known = Set.copyOf(HistoryCheck.of(old).anomalies());
        return HistoryCheck.of(old.withSales(old.source(), updated)).anomalies().stream()
                .filter(each -> !known.contains(each))
                .toList();
    }

    /** @param dates receives the old dates whose sales differ */
    private static Units unitsChanged(Sales old, Sales updated, Set<Integer> dates) {
        Map<List<String>, Series> before = new HashMap<>();
        forEachSeries(old, (product, store) -> before.put(List.of(product.product(), store.store()), store.actual()));
        DoubleAdder added = new DoubleAdder();
        DoubleAdder removed = new DoubleAdder();
        forEachSeries(updated, (product, store) -> {
            Series was = before.getOrDefault(List.of(product.product(), store.store()), Series.EMPTY);
            Map<Integer, Double> difference = new HashMap<>();
            IntStream.range(0, was.size()).forEach(entry -> difference.put(was.epochDay(entry), -was.quantity(entry)));
            IntStream.range(0, store.actual().size())
                    .forEach(entry -> difference.merge(
                            store.actual().epochDay(entry), store.actual().quantity(entry), Double::sum));
            difference.forEach((date, units) -> {
                boolean known = date >= old.firstDate().toEpochDay()
                        && date <= old.lastDate().toEpochDay();
                (units < 0 && was.on(date) > 0 ? removed : added).add(units);
                if (units != 0 && known) {
                    dates.add(date);
                }
            });
        });
        return new Units(added.sum(), Math.abs(removed.sum()));
    }

    private static Turnover turnover(
            Sales old,
            Sales newer,
            Sales updated,
            BiFunction<ProductSales, StoreSales, String> name,
            Function<Sales, List<String>> names) {
        Set<String> known = Set.copyOf(names.apply(old));
        List<String> added = names.apply(updated).stream()
                .filter(each -> !known.contains(each))
                .toList();
        LocalDate end = old.lastDay();
        int newDays = (int) ChronoUnit.DAYS.between(
                Collections.max(List.of(end, newer.firstDate().minusDays(1))), updated.lastDay());
        Map<String, Double> recent = unitsAfter(old, end.minusDays(RECENT_DAYS), name);
        Map<String, Double> since = unitsAfter(updated, end, name);
        List<String> stopped = names.apply(old).stream()
                .filter(each -> newDays >= MIN_DAYS_TO_STOP
                        && since.getOrDefault(each, 0.0) == 0
                        && recent.getOrDefault(each, 0.0) / RECENT_DAYS * newDays >= UNITS_MISSED)
                .toList();
        return new Turnover(added, stopped, names.apply(newer).size() - added.size());
    }

    private static Map<String, Double> unitsAfter(
            Sales sales, LocalDate date, BiFunction<ProductSales, StoreSales, String> name) {
        Map<String, Double> units = new HashMap<>();
        forEachSeries(
                sales,
                (product, store) -> units.merge(
                        name.apply(product, store),
                        IntStream.range(0, store.actual().size())
                                .filter(entry -> store.actual().epochDay(entry) > date.toEpochDay())
                                .mapToDouble(store.actual()::quantity)
                                .sum(),
                        Double::sum));
        return units;
    }

    private static void forEachSeries(Sales sales, BiConsumer<ProductSales, StoreSales> action) {
        sales.products().forEach(product -> product.stores().forEach(store -> action.accept(product, store)));
    }

    public boolean endsEarlier() {
        return lastDay.isBefore(lastDayBefore);
    }
}
