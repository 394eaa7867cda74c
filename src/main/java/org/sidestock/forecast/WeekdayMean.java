package org.sidestock.forecast;

/** The baseline: the mean of the same weekday over the last four weeks. */
final class WeekdayMean implements Forecaster {
    private final double[] lastFourWeeks = new double[4 * WEEK];
    private int observed;

    @Override
    public void observe(int day, double demand) {
        lastFourWeeks[day % lastFourWeeks.length] = demand;
        observed = Math.min(day + 1, lastFourWeeks.length);
    }

    @Override
    public double expectedOn(int day) {
        double sum = 0;
        int weeks = 0;
        for (int at = day % WEEK; at < observed; at += WEEK) {
            sum += lastFourWeeks[at];
            weeks++;
        }
        return sum / weeks;
    }
}
