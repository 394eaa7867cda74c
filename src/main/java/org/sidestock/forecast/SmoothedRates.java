package org.sidestock.forecast;

import java.util.Arrays;

/**
 * A series' deseasonalised daily demand, exponentially smoothed at five half-lives. Each rate is units over exposure
 * (see {@link Timeline}), so a busy Saturday in December counts as several days.
 */
final class SmoothedRates {
    private static final double[] HALF_LIFE_DAYS = {3, 9, 27, 81, 243};
    static final int COUNT = HALF_LIFE_DAYS.length;

    /** Indices of the first four half-lives. */
    static final int THREE_DAYS = 0;

    static final int NINE_DAYS = 1;
    static final int FOUR_WEEKS = 2;
    static final int TWELVE_WEEKS = 3;

    /** A run of zeros is taken as a delisting if, at the rate since it ended, it would have sold this many units. */
    private static final double SIGNIFICANT_GAP_UNITS = 50;

    /** Caps each day's units in that test, so that one large sale is not taken for a relaunch. */
    private static final double MAX_UNITS_COUNTED = 5;

    private static final double MIN_GAP_DAYS = 14;
    /** Keeps the rate finite when the first sale falls on a day when the store is usually closed. */
    private static final double MIN_EXPOSURE = 0.5;

    private final float[] units = new float[COUNT];
    private final float[] days = new float[COUNT];
    private double daysWithoutSale;
    private double gapDays;
    private double unitsSinceGap;
    private double daysSinceGap;
    private double cappedUnitsSinceGap;

    static double[] decays(Periods periods) {
        return Arrays.stream(HALF_LIFE_DAYS).map(periods::decay).toArray();
    }

    /** @param weight below 1 for a period that counts only in part */
    void observe(double demand, double exposure, double weight, double[] decays) {
        for (int i = 0; i < COUNT; i++) {
            double decay = decays[i] + (1 - weight) * (1 - decays[i]);
            units[i] = (float) (decay * units[i] + weight * demand);
            days[i] = (float) (decay * days[i] + weight * exposure);
        }
        detectRelaunch(weight * demand, weight * exposure);
    }

    double rate(int halfLife) {
        return units[halfLife] / Math.max(MIN_EXPOSURE, days[halfLife]);
    }

    boolean isEmpty() {
        return days[COUNT - 1] == 0;
    }

    void clear() {
        Arrays.fill(units, 0);
        Arrays.fill(days, 0);
        daysWithoutSale = 0;
    }

    /** Adjusts past exposure for the seasonal index, once that is first known. */
    void rescale(double[] meanIndex) {
        for (int i = 0; i < COUNT; i++) {
            days[i] *= (float) meanIndex[i];
        }
    }

    private void detectRelaunch(double demand, double exposure) {
        daysSinceGap += exposure;
        if (demand == 0) {
            daysWithoutSale += exposure;
            return;
        }
        if (daysWithoutSale >= MIN_GAP_DAYS) {
            gapDays = daysWithoutSale;
            unitsSinceGap = 0;
            cappedUnitsSinceGap = 0;
            daysSinceGap = exposure;
        } else {
            cappedUnitsSinceGap += Math.min(demand, MAX_UNITS_COUNTED * Math.max(1, exposure));
        }
        daysWithoutSale = 0;
        unitsSinceGap += demand;

        if (cappedUnitsSinceGap > MAX_UNITS_COUNTED
                && cappedUnitsSinceGap * gapDays > SIGNIFICANT_GAP_UNITS * daysSinceGap) {
            restartAfterGap();
        }
    }

    private void restartAfterGap() {
        for (int i = 0; i < COUNT; i++) {
            days[i] = (float) Math.min(days[i], daysSinceGap);
            units[i] = (float) (days[i] * unitsSinceGap / daysSinceGap);
        }
        gapDays = 0;
    }
}
