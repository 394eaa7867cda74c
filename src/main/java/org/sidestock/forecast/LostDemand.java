package org.sidestock.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;
import org.sidestock.text.Message;

/** Demand unconstraining: estimates the demand lost on days out of stock, from the forecast for those days. */
public final class LostDemand {
    private static final int STORES_NAMED = 3;

    /**
     * Totals over a range's stock-outs.
     *
     * @param stockOutDays days on which a store ran out of a product that it listed, over all stores and products
     * @param lostUnits the estimated demand beyond what was sold
     * @param estimatedDemand units sold plus units lost
     */
    public record Summary(long stockOutDays, long lostUnits, long estimatedDemand, List<Message> notes) {
        Summary plus(Summary other) {
            return new Summary(
                    stockOutDays + other.stockOutDays,
                    lostUnits + other.lostUnits,
                    estimatedDemand + other.estimatedDemand,
                    Stream.concat(notes.stream(), other.notes.stream()).toList());
        }
    }

    private final List<History> products;
    private final List<long[][]> demand = new ArrayList<>();
    /** By product and store: the fraction of a unit carried forward by cumulative rounding. */
    private final List<double[]> roundingRemainders = new ArrayList<>();

    private final Map<String, Long> lostByStore = new LinkedHashMap<>();
    private long stockOutDays;

    private LostDemand(List<History> products) {
        this.products = products;
        for (History history : products) {
            demand.add(new long[history.stores().size()][]);
            roundingRemainders.add(new double[history.stores().size()]);
        }
        if (products.stream().anyMatch(History::hasStockFlags)) {
            RangeForecast range = new RangeForecast(products, ForecastMethod.AUTOMATIC);
            range.run((from, to) -> {
                for (int product = 0; product < products.size(); product++) {
                    for (SeriesState series : range.seriesOf(product)) {
                        if (series.ranOut) {
                            addLost(product, series, from, to);
                        }
                    }
                }
            });
        }
    }

    /** The same histories with the lost units added to their demand. One that lost none is given back as it is. */
    public static List<History> restore(List<History> products) {
        LostDemand lost = new LostDemand(products);
        return IntStream.range(0, products.size()).mapToObj(lost::restored).toList();
    }

    /** A note that results rest on estimated demand, if any was added. It is the same for every product. */
    public static List<Message> warnings(History restored) {
        boolean estimated = restored.hasStockFlags()
                && IntStream.range(0, restored.stores().size())
                        .anyMatch(store -> IntStream.range(0, restored.days())
                                .anyMatch(day -> restored.demand(store, day) > restored.sold(store, day)));
        return estimated ? List.of(Message.of("forecast.estimatedDemand")) : List.of();
    }

    public static Summary summary(List<History> products) {
        LostDemand lost = new LostDemand(products);
        long units =
                lost.lostByStore.values().stream().mapToLong(Long::longValue).sum();
        long sold = 0;
        for (History history : products) {
            for (int store = 0; store < history.stores().size(); store++) {
                sold += Arrays.stream(sales(history, store)).sum();
            }
        }
        return new Summary(lost.stockOutDays, units, sold + units, lost.notes(units, sold));
    }

    /** Shares a period's lost units among its days out of stock, rounding the running total. */
    private void addLost(int product, SeriesState series, int from, int to) {
        History history = products.get(product);
        long[][] rows = demand.get(product);
        int store = series.store;
        if (rows[store] == null) {
            rows[store] = sales(history, store);
        }
        int[] daysOut = IntStream.range(from, to)
                .filter(day -> history.ranOut(store, day))
                .toArray();
        double lost = series.demand * history.calendar(store).learningDivisor(from, to)
                - (double) Arrays.stream(rows[store], from, to).sum();
        double[] remainders = roundingRemainders.get(product);
        for (int day : daysOut) {
            remainders[store] += lost / daysOut.length;
            long units = Math.max(0, Math.round(remainders[store]));
            remainders[store] -= (double) units;
            rows[store][day] += units;
            lostByStore.merge(history.stores().get(store), units, Long::sum);
        }
        stockOutDays += daysOut.length;
    }

    private History restored(int product) {
        History history = products.get(product);
        long[][] rows = demand.get(product);
        if (Arrays.stream(rows).allMatch(row -> row == null)) {
            return history;
        }
        Arrays.setAll(rows, store -> rows[store] == null ? sales(history, store) : rows[store]);
        return history.withDemand(rows);
    }

    private static long[] sales(History history, int store) {
        long[] units = new long[history.days()];
        Arrays.setAll(units, day -> history.sold(store, day));
        return units;
    }

    private List<Message> notes(long lost, long sold) {
        List<Message> notes = new ArrayList<>();
        if (lost > 0) {
            List<Message> worst = lostByStore.entrySet().stream()
                    .filter(store -> store.getValue() > 0)
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .limit(STORES_NAMED)
                    .map(store -> Message.of("forecast.storeLost", store.getKey(), store.getValue()))
                    .toList();
            notes.add(Message.of("forecast.stockOuts", stockOutDays, lost, sold, Message.allOf(worst)));
        }
        List<String> alwaysEmpty = alwaysEmpty();
        if (!alwaysEmpty.isEmpty()) {
            notes.add(Message.of("forecast.alwaysEmpty", Message.listOf(alwaysEmpty)));
        }
        return notes;
    }

    /** The stores flagged as out of stock for every product on every day. */
    private List<String> alwaysEmpty() {
        Map<String, Boolean> empty = new LinkedHashMap<>();
        for (History history : products) {
            for (int i = 0; history.hasStockFlags() && i < history.stores().size(); i++) {
                int store = i;
                boolean always = IntStream.range(0, history.days()).allMatch(day -> history.ranOut(store, day));
                empty.merge(history.stores().get(store), always, Boolean::logicalAnd);
            }
        }
        empty.values().removeIf(always -> !always);
        return List.copyOf(empty.keySet());
    }
}
