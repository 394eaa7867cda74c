package org.sidestock.forecast;

import java.util.Arrays;

/** How one product's or one store's demand moved in earlier years at this time, beyond what the whole range's did. */
final class OwnSeason {
    /** So many units are added to both sides of a ratio, so that a few sales cannot make a season. */
    private static final double STEADYING_UNITS = 10;

    private static final double LARGEST_LIFT = 8;
    private static final int MOST_YEARS = 3;

    private final Timeline timeline;
    private final Periods steps;
    private final Season range;
    private final float[] units;
    private final int margin;
    private int firstSold = Integer.MAX_VALUE;

    /** @param marginYears how much of the time on each side of the days ahead is read too, to steady few sales */
    OwnSeason(Timeline timeline, Season range, double marginYears) {
        this.timeline = timeline;
        this.steps = timeline.steps;
        this.range = range;
        this.margin = steps.inYears(marginYears);
        this.units = new float[steps.at(timeline.days) + 1];
    }

    void add(int step, double demand) {
        units[step] += (float) demand;
        firstSold = demand > 0 ? Math.min(firstSold, step) : firstSold;
    }

    /** By band: its demand over that of so long before the step, or 1 where no earlier year tells. */
    double[] lifts(int step, double yearsBefore) {
        // A forecast may be made on any day of the step, so its bands are looked up from the middle one.
        int period = timeline.periods.at(steps.start(step) + steps.length(step) / 2);
        double[] lifts = new double[timeline.bandEnds.length];
        Arrays.setAll(
                lifts,
                band -> lift(
                        step,
                        steps.at(timeline.bandStart(period, band)),
                        steps.at(timeline.bandStart(period, band + 1) - 1),
                        yearsBefore));
        return lifts;
    }

    private double lift(int now, int from, int to, double yearsBefore) {

        double sold = STEADYING_UNITS;
        double usual = STEADYING_UNITS;
        for (int years = 1; years <= MOST_YEARS; years++) {
            int lag = steps.inYears(years);
            int start = Math.max(firstSold, now - lag - Math.max(1, steps.inYears(yearsBefore)));
            if (start < now - lag - margin) {
                sold += units(from - lag - margin, to - lag + margin + 1);
                usual += units(start, now - lag)
                        * activity(from - lag - margin, to - lag + margin + 1)
                        / activity(start, now - lag);
            }
        }
        return Math.min(LARGEST_LIFT, sold / usual);
    }

    private double units(int from, int to) {
        double sum = 0;
        for (int step = from; step < to; step++) {
            sum += units[step];
        }
        return sum;
    }

    private double activity(int from, int to) {
        double sum = 0;
        for (int step = from; step < to; step++) {
            sum += range.activity(step);
        }
        return sum;
    }
}
