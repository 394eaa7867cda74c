package org.sidestock.forecast;

import java.util.Arrays;

/**
 * One store's demand for one product on an ordinary day, smoothed exponentially with memories from days to months.
 * Time is measured in ordinary days, so that a busy Saturday in December counts as several.
 */
final class RecentRates {
    private static final double[] HALF_LIFE_DAYS = {3, 9, 27, 81, 243};
    static final int COUNT = HALF_LIFE_DAYS.length;

    /** The first four memories, by name. */
    static final int LAST_DAYS = 0;

    static final int LATELY = 1;
    static final int LAST_WEEKS = 2;
    static final int LONG_RUN = 3;

    /** A gap in which the rate since would have sold so many units was no chance: the product was not on sale. */
    private static final double UNITS_TO_END_A_GAP = 50;

    /** One large sale is no launch, so a period counts for no more than this. */
    private static final double MOST_UNITS_COUNTED = 5;

    private static final double SHORTEST_GAP_DAYS = 14;
    /** A first sale on a day that is usually shut must not make an endless rate. */
    private static final double LEAST_DAYS = 0.5;

    private final float[] units = new float[COUNT];
    private final float[] days = new float[COUNT];
    private double daysWithoutSale;
    private double gapDays;
    private double unitsSinceGap;
    private double daysSinceGap;
    private double evidence;

    static double[] memories(Periods periods) {
        return Arrays.stream(HALF_LIFE_DAYS).map(periods::memory).toArray();
    }

    void observe(double demand, double ordinaryDays, double[] memories) {
        for (int i = 0; i < COUNT; i++) {
            units[i] = (float) (memories[i] * units[i] + demand);
            days[i] = (float) (memories[i] * days[i] + ordinaryDays);
        }
        watchForLaunch(demand, ordinaryDays);
    }

    double rate(int memory) {
        return units[memory] / Math.max(LEAST_DAYS, days[memory]);
    }

    boolean isEmpty() {
        return days[COUNT - 1] == 0;
    }

    void clear() {
        Arrays.fill(units, 0);
        Arrays.fill(days, 0);
        daysWithoutSale = 0;
    }

    /** Corrects the past days for a season that was not known when they were counted. */
    void rescale(double[] meanIndex) {
        for (int i = 0; i < COUNT; i++) {
            days[i] *= (float) meanIndex[i];
        }
    }

    private void watchForLaunch(double demand, double ordinaryDays) {
        daysSinceGap += ordinaryDays;
        if (demand == 0) {
            daysWithoutSale += ordinaryDays;
            return;
        }
        if (daysWithoutSale >= SHORTEST_GAP_DAYS) {
            gapDays = daysWithoutSale;
            unitsSinceGap = 0;
            evidence = 0;
            daysSinceGap = ordinaryDays;
        } else {
            evidence += Math.min(demand, MOST_UNITS_COUNTED * Math.max(1, ordinaryDays));
        }
        daysWithoutSale = 0;
        unitsSinceGap += demand;

        if (evidence > MOST_UNITS_COUNTED && evidence * gapDays > UNITS_TO_END_A_GAP * daysSinceGap) {
            forgetTheGap();
        }
    }

    private void forgetTheGap() {
        for (int i = 0; i < COUNT; i++) {
            days[i] = (float) Math.min(days[i], daysSinceGap);
            units[i] = (float) (days[i] * unitsSinceGap / daysSinceGap);
        }
        gapDays = 0;
    }
}
