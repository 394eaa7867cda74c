package org.sidestock.forecast;

import static org.sidestock.forecast.Forecaster.WEEK;

import java.util.Arrays;

/**
 * How a week's demand falls on its days, for a range, a store, a product, or one store's product. It departs from a
 * broader pattern only as far as its own weeks differ from that by more than their noise (James and Stein).
 */
final class WeekdayShares {
    static final double[] EVEN = {1. / WEEK, 1. / WEEK, 1. / WEEK, 1. / WEEK, 1. / WEEK, 1. / WEEK, 1. / WEEK};

    private static final double MEMORY = 0.97;
    /** Noise alone gives a chi-square of 6. */
    private static final double CHANCE_DIFFERENCE = 7;
    /** Until weeks can be compared, a day is taken to vary by this share, on top of the chance of who comes in. */
    private static final double FIRST_VARIATION = 0.15;

    private final float[] thisWeek = new float[WEEK];
    private final float[] units = new float[WEEK];
    private double unevenness;
    private double weeks;

    void add(int weekday, double demand) {
        thisWeek[weekday] += (float) demand;
    }

    void closeWeek() {
        if (total(thisWeek) > 0) {
            unevenness = MEMORY * unevenness + chiSquare(thisWeek, EVEN);
            weeks = MEMORY * weeks + 1;
            for (int day = 0; day < WEEK; day++) {
                units[day] = (float) (MEMORY * units[day] + thisWeek[day]);
            }
            Arrays.fill(thisWeek, 0);
        }
    }

    /** Moves the broader pattern's shares toward its own, in place. */
    void refine(double[] shares) {
        double total = total(units);
        if (total == 0) {
            return;
        }
        double firstNoise = 1 + FIRST_VARIATION * FIRST_VARIATION * total / weeks / WEEK;
        double betweenWeeks = Math.max(0, unevenness - chiSquare(units, EVEN));
        double noise = (firstNoise + betweenWeeks / (WEEK - 1)) / weeks;
        double trust = Math.max(0, 1 - CHANCE_DIFFERENCE * noise / chiSquare(units, shares));
        for (int day = 0; day < WEEK; day++) {
            shares[day] += trust * (units[day] / total - shares[day]);
        }
    }

    /** Every day's difference counts alike, so that a day on which a store is shut does not decide alone. */
    private static double chiSquare(float[] byDay, double[] shares) {
        double total = total(byDay);
        double squares = 0;
        for (int day = 0; day < WEEK; day++) {
            double difference = byDay[day] - total * shares[day];
            squares += difference * difference;
        }
        return squares * WEEK / total;
    }

    private static double total(float[] byDay) {
        double total = 0;
        for (float day : byDay) {
            total += day;
        }
        return total;
    }
}
