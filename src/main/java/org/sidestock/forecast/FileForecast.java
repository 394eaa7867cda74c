package org.sidestock.forecast;

import java.util.Arrays;
import org.sidestock.model.History;
import org.sidestock.model.Limits;

/** The forecast that came with the sales, taken as known in advance. Past its end it repeats its last seven days. */
final class FileForecast implements Forecast {
    private static final int WEEK = 7;

    /**
     * Running sums by store, whole units at even positions and fractions at odd ones. Kept apart, the whole units are
     * exact, and the fractions stay too small for noise to reach the rounding.
     */
    private final double[][] sums;

    FileForecast(History history) {
        sums = new double[history.stores().size()][];
        Arrays.setAll(sums, store -> runningSums(history, store));
    }

    private static double[] runningSums(History history, int store) {
        int given = history.forecastDays(store);
        int cycle = Math.min(WEEK, given);
        int days = history.days() + Limits.COVER_DAYS;
        double[] sums = new double[2 * (days + 1)];
        int source = 0;
        for (int day = 0; day < days; day++) {
            double units = history.forecast(store, source);
            double whole = Math.floor(units);
            sums[2 * day + 2] = sums[2 * day] + whole;
            sums[2 * day + 3] = sums[2 * day + 1] + (units - whole);
            source = source + 1 < given ? source + 1 : given - cycle;
        }
        return sums;
    }

    @Override
    public double expected(int store, int day, int days) {
        double[] sum = sums[store];
        int from = 2 * day;
        int to = from + 2 * days;
        return (sum[to] - sum[from]) + (sum[to + 1] - sum[from + 1]);
    }

    @Override
    public int warmUpDays() {
        return 0;
    }
}
