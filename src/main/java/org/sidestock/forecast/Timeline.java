package org.sidestock.forecast;

import org.sidestock.model.History;

/** What all products' forecasts share: the periods, and the season as it was known at the start of each step. */
final class Timeline {
    final Periods periods;
    /** Weeks, or months. What changes slowly is worked out once a step. */
    final Periods steps;

    final int[] bandEnds;
    final int days;

    /** By the step at which it was known: the running sum of ordinary days over the steps from it on. */
    private final double[][] ordinaryDays;

    Timeline(History history) {
        this.periods = Periods.recorded(history);
        this.steps = Periods.seasonal(history);
        this.bandEnds = periods.bandEnds();
        this.days = history.days();
        this.ordinaryDays = new double[steps.at(days) + 1][];
    }

    void fixSeason(int step, Season season) {
        int ahead = steps.at(steps.start(step + 1) + Periods.LONGEST_HORIZON_DAYS) - step + 1;
        double[] sums = new double[ahead + 1];
        for (int i = 0; i < ahead; i++) {
            sums[i + 1] = sums[i] + steps.length(step + i) * season.index(step + i);
        }
        ordinaryDays[step] = sums;
    }

    double[] ordinaryDaysFrom(int step) {
        return ordinaryDays[step];
    }

    /** The day before which a band of the forecast made at the start of a period ends, or {@code end} if sooner. */
    int bandEnd(int period, int band, int end) {
        return band == bandEnds.length - 1 ? end : Math.min(end, periods.start(period + bandEnds[band]));
    }

    /** The first day of a band, and for the band after the last, the day after the last one that is learnt from. */
    int bandStart(int period, int band) {
        return periods.start(period + (band == 0 ? 0 : bandEnds[band - 1]));
    }
}
