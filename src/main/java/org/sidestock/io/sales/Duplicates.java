package org.sidestock.io.sales;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.Message;

/** Counts the days that a table gives more than once, and resolves those that two sheets or files both give. */
final class Duplicates {
    private final List<SourceTable> parts;
    private final List<Integer> lastDays;
    private final boolean add;
    private final long[] storeDays;
    private final Map<List<Integer>, Overlap> overlaps = new LinkedHashMap<>();
    private long repeatedActuals;
    private long repeatedForecasts;

    private static final class Overlap {
        private final IntSummaryStatistics days = new IntSummaryStatistics();
        private long differing;
    }

    /** @param lastDays of each part's sales */
    Duplicates(List<SourceTable> parts, List<Integer> lastDays, boolean add) {
        this.parts = parts;
        this.lastDays = lastDays;
        this.add = add;
        this.storeDays = new long[parts.size()];
    }

    /** Call once for each store, product and day of a part, with the number of rows that it has. */
    void count(Role measure, int part, int rows) {
        storeDays[part] += measure == Role.ACTUAL ? 1 : 0;
        repeatedActuals += measure == Role.ACTUAL ? rows - 1 : 0;
        repeatedForecasts += measure == Role.FORECAST ? rows - 1 : 0;
    }

    /** The part whose sales end later wins: it may hold corrections, and the rest of the other part's last day. */
    int later(int one, int next) {
        return lastDays.get(one) > lastDays.get(next) ? one : next;
    }

    /** The quantity that is kept. */
    double overlap(Role measure, int day, int one, double ofOne, int next, double ofNext) {
        int later = later(one, next);
        if (measure == Role.ACTUAL) {
            Overlap overlap = overlaps.computeIfAbsent(List.of(later == one ? next : one, later), key -> new Overlap());
            overlap.days.accept(day);
            overlap.differing += Math.abs(ofOne - ofNext) > 1e-9 ? 1 : 0;
        }
        return add && measure != Role.STOCK ? ofOne + ofNext : later == one ? ofOne : ofNext;
    }

    /** Two parts that mostly cover the same days with other figures are not two periods of one history; null if none do. */
    @Nullable
    Message conflict() {
        return overlaps.entrySet().stream()
                .filter(pair -> {
                    IntSummaryStatistics days = pair.getValue().days;
                    long smaller = Math.min(
                            storeDays[pair.getKey().get(0)],
                            storeDays[pair.getKey().get(1)]);
                    return days.getMax() > days.getMin()
                            && 2 * days.getCount() > smaller
                            && 2 * pair.getValue().differing > days.getCount();
                })
                .map(pair -> Message.of(
                        "import.whichJoining",
                        place(pair.getKey().get(0)),
                        place(pair.getKey().get(1))))
                .findFirst()
                .orElse(null);
    }

    private Message place(int part) {
        return parts.get(part).table().sheet().place();
    }

    List<Message> notes() {
        List<Message> notes = new ArrayList<>();
        overlaps.forEach((pair, overlap) -> notes.add(Message.of(
                add ? "import.overlapAdded" : "import.overlap",
                place(pair.get(0)),
                place(pair.get(1)),
                LocalDate.ofEpochDay(overlap.days.getMin()),
                LocalDate.ofEpochDay(overlap.days.getMax()),
                overlap.days.getCount(),
                overlap.differing)));
        ImportWarnings.count(notes, "import.repeatedRows", repeatedActuals);
        ImportWarnings.count(notes, "import.repeatedForecasts", repeatedForecasts);
        return notes;
    }
}
