package org.sidestock.forecast;

import java.util.Arrays;

/**
 * The range's seasonal index for each week or month, by classical decomposition of the years already past. It is 1
 * until a year has passed, and is trusted as far as it has since come true.
 */
final class Season {
    private static final double MOST_TRUST = 0.95;
    /** A real season comes only about this far true, since its peaks move from one week to the next. */
    private static final double FULLY_TRUE = 0.6;
    /** The first year counts as this much of a year in which the season came fully true. */
    private static final double FIRST_EVIDENCE = 0.3;
    /** A step stands out from its neighbours by chance up to so many times the median amount. */
    private static final double CHANCE_PEAK = 1.5;

    private static final double OLDER_YEAR = 0.6;
    private static final double LEVEL_MEMORY = 0.85;
    private static final int NEIGHBOURS = 2;
    /** A week with the doors shut must not rule the logarithms. */
    private static final double LEAST_ACTIVITY = 0.05;

    private final Periods steps;
    private final int year;
    private final double[] activity;
    private final double[] logs;
    private double[] pastIndex = {};
    private int known;

    private double foreseen;
    private double cameTrue;
    private double trust;
    private double recentLog;
    private double recentIndexLog;

    Season(Periods steps, int days) {
        this.steps = steps;
        this.year = steps.inYears(1);
        this.activity = new double[steps.at(days)];
        this.logs = new double[activity.length];
    }

    /** The demand of the step just ended, like for like with the steps before it. */
    void observe(double relativeDemand) {
        double log = Math.log(Math.max(relativeDemand, LEAST_ACTIVITY * Math.exp(recentLog)));
        if (isKnown()) {
            double predicted = Math.log(fromPastYears(known)) - recentIndexLog;
            foreseen += predicted * predicted;
            cameTrue += predicted * (log - recentLog);
            recentIndexLog += (1 - LEVEL_MEMORY) * predicted;
        }
        recentLog += (1 - LEVEL_MEMORY) * (log - recentLog);
        activity[known] = Math.exp(log);
        logs[known++] = log;
        if (isKnown()) {
            pastIndex = decompose();
        }
        if (hasJustBecomeKnown()) {
            for (double index : pastIndex) {
                double predicted = Math.log(index) - recentIndexLog;
                foreseen += FIRST_EVIDENCE * predicted * predicted;
                recentIndexLog += (1 - LEVEL_MEMORY) * predicted;
            }
            cameTrue = FULLY_TRUE * foreseen;
        }
        trust = foreseen > 0 ? MOST_TRUST * Math.max(0, Math.min(1, cameTrue / foreseen / FULLY_TRUE)) : 0;
    }

    boolean isKnown() {
        return known >= year;
    }

    boolean hasJustBecomeKnown() {
        return known == year;
    }

    /** What {@link #observe} was told of a past step. */
    double activity(int step) {
        return activity[step];
    }

    double index(int step) {
        return isKnown() ? Math.pow(fromPastYears(step), trust) : 1;
    }

    /** The mean index of the past steps, where each step leaves this much weight to the one before. */
    double pastMean(double memory) {
        double sum = 0;
        double weight = 0;
        for (int step = 0; step < known; step++) {
            sum = memory * sum + index(step);
            weight = memory * weight + 1;
        }
        return sum / weight;
    }

    private double fromPastYears(int step) {
        double sum = 0;
        double weights = 0;
        double weight = 1;
        for (int years = step < year ? 0 : 1; steps.inYears(years) <= step; years++) {
            int then = step - steps.inYears(years);
            if (then < known) {
                // A year is no whole number of weeks, so a part of the step fell in the one beside it.
                double beyond = steps.exactlyInYears(years) - steps.inYears(years);
                int beside = Math.max(0, Math.min(known - 1, beyond > 0 ? then - 1 : then + 1));
                sum += weight * (pastIndex[then] + Math.abs(beyond) * (pastIndex[beside] - pastIndex[then]));
                weights += weight;
                weight *= OLDER_YEAR;
            }
        }
        return weights > 0 ? sum / weights : 1;
    }

    /** Takes out the trend, then keeps the slow swing of the year and the peaks that stand well clear of the noise. */
    private double[] decompose() {
        double[] swing = withoutTrend();
        double[] smooth = new double[known];
        double[] peaks = new double[known];
        for (int step = 0; step < known; step++) {
            smooth[step] = median(swing, Math.max(0, step - NEIGHBOURS), Math.min(known, step + NEIGHBOURS + 1));
        }
        smooth = averagedWithNeighbours(smooth);
        for (int step = 0; step < known; step++) {
            peaks[step] = Math.abs(swing[step] - smooth[step]);
        }
        double chance = CHANCE_PEAK * median(peaks, 0, known);
        double[] index = new double[known];
        for (int step = 0; step < known; step++) {
            double square = peaks[step] * peaks[step];
            double kept = square == 0 ? 0 : square / (square + chance * chance);
            index[step] = Math.exp(smooth[step] + kept * (swing[step] - smooth[step]));
        }
        return index;
    }

    /** The trend is the mean of the year around a step. Near the ends, it goes on at the growth from year to year. */
    private double[] withoutTrend() {
        double[] sums = new double[known + 1];
        for (int step = 0; step < known; step++) {
            sums[step + 1] = sums[step] + logs[step];
        }
        int pairs = Math.min(year, known - year);
        double growth = sums[known] - sums[known - pairs] - (sums[known - year] - sums[known - year - pairs]);
        double slope = growth / (pairs + NEIGHBOURS) / year;
        double[] swing = new double[known];
        for (int step = 0; step < known; step++) {
            int from = Math.max(0, Math.min(known - year, step - year / 2));
            double middle = from + (year - 1) / 2.0;
            swing[step] = logs[step] - (sums[from + year] - sums[from]) / year - slope * (step - middle);
        }
        return swing;
    }

    private static double[] averagedWithNeighbours(double[] values) {
        double[] means = new double[values.length];
        Arrays.setAll(
                means, i -> (values[Math.max(0, i - 1)] + values[i] + values[Math.min(values.length - 1, i + 1)]) / 3);
        return means;
    }

    private static double median(double[] values, int from, int to) {
        double[] sorted = Arrays.copyOfRange(values, from, to);
        Arrays.sort(sorted);
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
