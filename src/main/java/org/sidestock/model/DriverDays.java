package org.sidestock.model;

import java.util.Arrays;

/**
 * Spreads a price or flag column over the days. A till export has rows only where something sold, so a row's own values
 * would tell a forecast of that sale. They are used only where nearly every recent period has a row, or as plans.
 * Otherwise a period takes the values of the last row before it.
 */
final class DriverDays {
    /** Six days in seven pass, for a store that has no rows on Sundays. */
    private static final double MIN_SHARE_WITH_ROWS = 0.8;

    private static final double ROW_DECAY = 0.97;
    private static final int DAYS_CARRIED = 7;
    /** The regular price is the highest recent one, and falls halfway to a lasting lower price in this time. */
    private static final double REGULAR_PRICE_HALF_LIFE_DAYS = 120;
    /** A price further than this factor from the regular one is more likely a fault or another unit. */
    private static final double MAX_PRICE_RATIO = 4;

    private DriverDays() {}

    static DayValues of(Sales sales, StoreSales store, DemandDriver driver, Series column, DayValues open) {
        int first = (int) sales.firstDate().toEpochDay();
        int history = sales.days();
        int days = Math.min(
                history + Limits.HORIZON_DAYS, Math.max(history, column.epochDay(column.size() - 1) - first + 1));
        double[] given = byDay(column, first, days);
        double[] sold = byDay(store.actual(), first, days);
        boolean price = driver.kind() == DemandDriver.Kind.PRICE;
        double[] known = new double[days + 31];
        double rows = 0;
        double periods = 0;
        double regular = Double.NaN;
        double last = 0;
        int lastEnd = 0;
        double dailyFall = Math.log(2) / REGULAR_PRICE_HALF_LIFE_DAYS;
        for (int day = 0, span; day < days; day += span) {
            span = sales.cadence() == Cadence.DAILY
                    ? 1
                    : sales.cadence().daysFrom(sales.firstDate().plusDays(day));
            boolean hasValue = price ? given[day] > 0 : !Double.isNaN(given[day]);
            boolean hasRow = hasValue || (!price && !Double.isNaN(sold[day]));
            double value = day < history && day - lastEnd < DAYS_CARRIED ? last : 0;
            if (hasRow) {
                if (price) {
                    double log = Math.log(given[day]);
                    regular = Math.abs(log - regular) < Math.log(MAX_PRICE_RATIO) ? regular : log;
                    last = log - regular;
                    regular = Math.max(log, regular + last * dailyFall * span);
                    // Whole percents keep the runs long.
                    last = Math.rint(100 * last) / 100;
                } else {
                    last = hasValue ? given[day] : 0;
                }
                lastEnd = day + span;
                value = day >= history || rows >= MIN_SHARE_WITH_ROWS * periods ? last : value;
            }
            if (open.mean(day, day + span) > 0) {
                rows = ROW_DECAY * rows + (hasRow ? 1 : 0);
                periods = ROW_DECAY * periods + 1;
            }
            Arrays.fill(known, day, day + span, value + 0.0);
        }
        return DayValues.of(known.length, day -> known[day], 0);
    }

    private static double[] byDay(Series series, int first, int days) {
        double[] values = new double[days];
        Arrays.fill(values, Double.NaN);
        for (int entry = 0; entry < series.size(); entry++) {
            int day = series.epochDay(entry) - first;
            if (day >= 0 && day < days) {
                values[day] = series.quantity(entry);
            }
        }
        return values;
    }
}
