package org.sidestock.forecast;

import org.sidestock.model.History;
import org.sidestock.model.Limits;

/**
 * The time axis that all products share. A <i>period</i> is the day, week or month in which sales are recorded. A
 * <i>step</i> is the week or month of one seasonal index. A <i>band</i> is a part of the horizon with its own rate.
 * <i>Exposure</i> is a number of days weighted by their seasonal and weekday indices, so demand is rate × exposure.
 */
final class Timeline {
    final Periods periods;
    /** Seasonality, weekday shares and variances are updated once a step. */
    final Periods steps;

    final int[] bandEnds;
    final int days;

    /** By the step at which it was known: the cumulative exposure of the steps from that one on. */
    private final double[][] exposure;

    Timeline(History history) {
        this.periods = Periods.recorded(history);
        this.steps = Periods.seasonal(history);
        this.bandEnds = periods.bandEnds();
        this.days = history.days();
        this.exposure = new double[steps.at(days) + 1][];
    }

    void snapshotSeason(int step, SeasonalIndex season) {
        int ahead = steps.at(steps.start(step + 1) + Limits.HORIZON_DAYS) - step + 1;
        double[] sums = new double[ahead + 1];
        for (int i = 0; i < ahead; i++) {
            sums[i + 1] = sums[i] + steps.length(step + i) * season.index(step + i);
        }
        exposure[step] = sums;
    }

    double[] cumulativeExposureFrom(int step) {
        return exposure[step];
    }

    /** The exclusive end day of a band of the forecast made at the start of a period, or {@code end} if sooner. */
    int bandEnd(int period, int band, int end) {
        return band == bandEnds.length - 1 ? end : Math.min(end, periods.start(period + bandEnds[band]));
    }

    /** The first day of a band. One band past the last gives the exclusive end of the days used for training. */
    int bandStart(int period, int band) {
        return periods.start(period + (band == 0 ? 0 : bandEnds[band - 1]));
    }
}
