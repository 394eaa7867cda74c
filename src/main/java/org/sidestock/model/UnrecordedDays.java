package org.sidestock.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the long gaps in the rows of a store whose Open column otherwise names every day. Where the rows resume, as
 * sales or as plans, the store was closed in between, as for a refit, and its demand has not fallen to nothing.
 */
final class UnrecordedDays {
    private static final int MIN_DAYS = 28;

    private UnrecordedDays() {}
    /** By the key of each store that has such gaps. Days count from the first of the history. */
    static Map<String, BitSet> byStore(Sales sales) {
        Map<String, BitSet> recorded = new HashMap<>();
        List<StoreSales> all = sales.series().toList();
        for (StoreSales store : all) {
            store.drivers().forEach((driver, values) -> {
                if (driver.kind() == DemandDriver.Kind.OPEN) {
                    mark(sales, values, recorded.computeIfAbsent(Names.key(store.store()), key -> new BitSet()));
                }
            });
        }
        if (!recorded.isEmpty()) {
            all.forEach(store ->
                    mark(sales, store.actual(), recorded.getOrDefault(Names.key(store.store()), new BitSet())));
        }
        recorded.replaceAll((store, days) -> gaps(days));
        recorded.values().removeIf(BitSet::isEmpty);
        return recorded;
    }

    private static void mark(Sales sales, Series rows, BitSet days) {
        long first = sales.firstDate().toEpochDay();
        IntStream.range(0, rows.size())
                .map(entry -> (int) (rows.epochDay(entry) - first))
                .filter(day -> day >= 0)
                .forEach(days::set);
    }

    private static BitSet gaps(BitSet recorded) {
        BitSet gaps = new BitSet();
        for (int from = recorded.nextSetBit(0); from >= 0; ) {
            int end = recorded.nextClearBit(from);
            int next = recorded.nextSetBit(end);
            if (end - from >= MIN_DAYS && next - end >= MIN_DAYS) {
                gaps.set(end, next);
            }
            from = next;
        }
        return gaps;
    }
}
