package org.sidestock.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * The days that a newer export holds whole for one store, and may therefore replace. A day is whole if the export has
 * more than half as many rows for it as the history has, and either those are several rows or a day next to it passes too.
 */
final class HeldDays {
    /** Fewer rows, with none on the days around them, may be strays. */
    private static final int SEVERAL_ROWS = 3;

    private HeldDays() {}

    /** Both lists are the store's series of the products that the export names. The days are epoch days. */
    static IntPredicate of(List<Series> older, List<Series> newer) {
        NavigableMap<Integer, Integer> before = rowsByDay(older);
        NavigableMap<Integer, Integer> after = rowsByDay(newer);
        IntPredicate hasMostRows = day -> 2 * after.getOrDefault(day, 0) > before.getOrDefault(day, 0);
        Set<Integer> held = new HashSet<>();
        after.forEach((day, rows) -> {
            Integer next = before.higherKey(day);
            Integer previous = before.lowerKey(day);
            boolean hasNeighbour =
                    next == null || hasMostRows.test(next) || (previous != null && hasMostRows.test(previous));
            if (hasMostRows.test(day) && (rows >= SEVERAL_ROWS || hasNeighbour)) {
                held.add(day);
            }
        });
        return held::contains;
    }

    private static NavigableMap<Integer, Integer> rowsByDay(List<Series> all) {
        Map<Integer, Integer> rows = new HashMap<>();
        for (Series series : all) {
            for (int entry = 0; entry < series.size(); entry++) {
                rows.merge(series.epochDay(entry), 1, Integer::sum);
            }
        }
        return new TreeMap<>(rows);
    }
}
