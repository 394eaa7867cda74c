package org.sidestock.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * All that is known ahead about one product's demand in one store, by day.
 *
 * @param open 1, or 0 where the store is closed
 * @param ignored 1 on the days that the forecast must not learn from, and otherwise 0
 * @param adjustment the planner's own multiplier
 * @param givenForecast a file's forecast that covers too little to be the product's; not a number on the other days
 * @param columns a flag as 0 or 1, and a price as the logarithm of its ratio to the regular price
 * @param events 1 during the events of each name whose effect is to be learned, and otherwise 0
 */
public record DemandCalendar(
        DayValues open,
        DayValues ignored,
        DayValues adjustment,
        DayValues givenForecast,
        Map<DemandDriver, DayValues> columns,
        Map<String, DayValues> events,
        SpecialDays specialDays) {
    private static final int WEEK = 7;
    public static final DemandCalendar NONE = new DemandCalendar(
            DayValues.ONE, DayValues.ZERO, DayValues.ONE, DayValues.MISSING, Map.of(), Map.of(), SpecialDays.NONE);

    public boolean isClosed(int day) {
        return open.on(day) == 0;
    }

    /** Whether it has anything whose effect is learned. */
    public boolean hasEffectsToLearn() {
        return !columns.isEmpty() || !events.isEmpty() || !specialDays.isEmpty();
    }
    /** What the sales of the days in [from, to) are divided by before they are learned from, or 0 if they teach nothing. */
    public double learningDivisor(int from, int to) {
        if (ignored.mean(from, to) > 0) {
            return 0;
        }
        double sum = 0;
        int openDays = 0;
        for (int day = from; day < to; day++) {
            if (!isClosed(day)) {
                sum += adjustment.on(day);
                openDays++;
            }
        }
        return openDays == 0 ? 0 : sum / openDays;
    }

    DemandCalendar withGivenForecast(DayValues given) {
        return new DemandCalendar(open, ignored, adjustment, given, columns, events, specialDays);
    }
    /** A day brings its calendar with it, and a date on which the store is closed stays closed. */
    public DemandCalendar resampled(int[] source) {
        return new DemandCalendar(
                open.isConstant() ? open : DayValues.of(source.length, day -> open.on(day) * open.on(source[day]), 1),
                ignored.resampled(source),
                adjustment.resampled(source),
                givenForecast.resampled(source),
                resampled(columns, source),
                resampled(events, source),
                specialDays.resampled(source));
    }

    private static <K> Map<K, DayValues> resampled(Map<K, DayValues> all, int[] source) {
        Map<K, DayValues> moved = new LinkedHashMap<>(all);
        moved.replaceAll((key, values) -> values.resampled(source));
        return moved;
    }

    /** Whether the day is a weekly closing day: the store is open that week, and closed on that weekday for four weeks running. */
    public boolean isWeeklyClosure(int day) {
        int first = Math.max(day % WEEK, day - 3 * WEEK);
        return isClosed(day)
                && IntStream.range(0, 4).allMatch(week -> isClosed(first + week * WEEK))
                && open.mean(Math.max(0, day - WEEK), day + 1) > 0;
    }
}
