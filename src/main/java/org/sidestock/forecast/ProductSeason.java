package org.sidestock.forecast;

/** How one product's demand moved in earlier years at this time, beyond what the whole range's did. */
final class ProductSeason {
    /** So many units are added to both sides of a ratio, so that a few sales cannot make a season. */
    private static final double STEADYING_UNITS = 10;

    private static final double LARGEST_LIFT = 8;
    private static final int MOST_YEARS = 3;
    private static final double MARGIN_YEARS = 0.02;

    private final Periods steps;
    private final Season range;
    private final float[] units;
    private int firstSold = Integer.MAX_VALUE;

    ProductSeason(Periods steps, Season range, int days) {
        this.steps = steps;
        this.range = range;
        this.units = new float[steps.at(days) + 1];
    }

    void add(int step, double demand) {
        units[step] += (float) demand;
        firstSold = demand > 0 ? Math.min(firstSold, step) : firstSold;
    }

    /**
     * The demand of the steps {@code from} to {@code to}, both included, over that of the time before {@code now}; 1
     * where no earlier year tells.
     */
    double lift(int now, int from, int to, double yearsBefore) {
        int margin = steps.inYears(MARGIN_YEARS);
        double sold = STEADYING_UNITS;
        double usual = STEADYING_UNITS;
        for (int years = 1; years <= MOST_YEARS; years++) {
            int lag = steps.inYears(years);
            int start = Math.max(firstSold, now - lag - steps.inYears(yearsBefore));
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
