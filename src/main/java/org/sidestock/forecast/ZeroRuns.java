package org.sidestock.forecast;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sidestock.model.History;
import org.sidestock.text.Message;

/** Points out runs without a sale that a steady seller could hardly have had, where the file does not say what was in stock. */
public final class ZeroRuns {
    /** The days, weeks or months before a run that say how steady the seller was, at most and at least. */
    private static final int LOOK_BACK = 56;

    private static final int LEAST_LOOK_BACK = 8;
    private static final int SHORTEST_RUN = 3;
    /** The chance that a file with no stock-outs gets the note all the same. */
    private static final double FALSE_ALARMS = 0.01;

    private final Periods periods;
    private final int periodCount;
    private final boolean[] traded;
    private final double leastChance;
    private int runs;
    private double mostMissed;
    private Message largest = Message.verbatim("");

    private ZeroRuns(Collection<History> products) {
        History first = products.iterator().next();
        this.periods = Periods.recorded(first);
        this.periodCount = periods.at(first.days());
        this.traded = new boolean[periodCount];
        long shelves =
                products.stream().mapToLong(history -> history.stores().size()).sum();
        this.leastChance = FALSE_ALARMS / (double) shelves / periodCount;
        for (int period = 0; period < periodCount; period++) {
            int at = period;
            // When nothing at all sold, the chain was shut. One shelf alone cannot tell.
            traded[at] = shelves == 1
                    || products.stream()
                            .anyMatch(history -> IntStream.range(
                                            0, history.stores().size())
                                    .anyMatch(store -> periods.sold(history, store, at) > 0));
        }
    }

    /** One note or none, for the products by their names. */
    public static List<Message> notes(Map<String, History> products) {
        if (products.isEmpty() || products.values().stream().anyMatch(History::hasStockFlags)) {
            return List.of();
        }
        ZeroRuns found = new ZeroRuns(products.values());
        products.forEach((product, history) -> {
            for (int store = 0; store < history.stores().size(); store++) {
                found.search(product, history, store);
            }
        });
        return found.runs == 0 ? List.of() : List.of(Message.of("forecast.zeroRuns", found.runs, found.largest));
    }

    /** Only runs that end in a sale count: one that does not may be the end of the product. */
    private void search(String product, History history, int store) {
        int firstSale = -1;
        int lastSale = -1;
        int emptyPeriods = 0;
        for (int period = 0; period < periodCount; period++) {
            if (periods.sold(history, store, period) == 0) {
                emptyPeriods += traded[period] ? 1 : 0;
                continue;
            }
            firstSale = firstSale < 0 ? period : firstSale;
            if (emptyPeriods >= SHORTEST_RUN && lastSale - firstSale >= LEAST_LOOK_BACK) {
                judge(
                        product,
                        history,
                        store,
                        new Run(Math.max(firstSale, lastSale - LOOK_BACK), lastSale + 1, period, emptyPeriods));
            }
            lastSale = period;
            emptyPeriods = 0;
        }
    }

    /** The periods from {@code from} to before {@code to}, of which the chain traded in {@code length}. */
    private record Run(int lookBackFrom, int from, int to, int length) {}

    private void judge(String product, History history, int store, Run run) {
        int before = run.from - run.lookBackFrom;
        double units = 0;
        int empty = 0;
        for (int period = run.lookBackFrom; period < run.from; period++) {
            long sold = periods.sold(history, store, period);
            units += (double) sold;
            empty += sold == 0 ? 1 : 0;
        }
        // Laplace's rule of succession: each further empty period makes the next one likelier.
        double chance = 1;
        for (int more = 0; more < run.length && chance >= leastChance; more++) {
            chance *= (empty + more + 1.0) / (before + more + 2);
        }
        if (chance >= leastChance) {
            return;
        }
        runs++;
        double missed = units / before * run.length;
        if (missed > mostMissed) {
            mostMissed = missed;
            String name = history.stores().get(store);
            largest = Message.of(
                    "forecast.zeroRun",
                    product.isEmpty() ? name : Message.of("forecast.productAtStore", product, name),
                    history.firstDate().plusDays(periods.start(run.from)),
                    history.firstDate().plusDays(periods.start(run.to) - 1L));
        }
    }
}
