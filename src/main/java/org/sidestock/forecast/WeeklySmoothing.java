package org.sidestock.forecast;

/** Exponential smoothing of a level, plus an amount for each weekday (Holt-Winters, additive, without a trend). */
final class WeeklySmoothing implements Forecaster {
    private static final double LEVEL_GAIN = 0.04;
    private static final double WEEKDAY_GAIN = 0.12;

    private final double[] weekdayExtra = new double[WEEK];
    private double level;

    @Override
    public void observe(int day, double demand) {
        int weekday = day % WEEK;
        if (day < WEEK) {
            weekdayExtra[weekday] = demand;
            return;
        }
        double error = demand - level - weekdayExtra[weekday];
        // In the first weeks a plain mean learns faster than the smoothing would.
        int weeksSeen = day / WEEK + 1;
        level += LEVEL_GAIN * error;
        weekdayExtra[weekday] += Math.max(WEEKDAY_GAIN, 1.0 / weeksSeen) * (1 - LEVEL_GAIN) * error;
    }

    @Override
    public double expectedOn(int day) {
        return Math.max(0, level + weekdayExtra[day % WEEK]);
    }
}
