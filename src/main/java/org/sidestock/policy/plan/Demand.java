package org.sidestock.policy.plan;

import org.jspecify.annotations.Nullable;

/**
 * The distribution of demand over some days: a negative binomial of a given mean and variance. A small one is summed
 * term by term (Panjer's recursion), and a large one is read from a gamma distribution of the same skewness. It is set
 * again and again, since a run needs millions.
 */
final class Demand {
    private static final double LARGEST_MEAN_SUMMED = 6;
    /** Below the mean, the recursion gives a binomial, which holds only while it has enough trials. */
    private static final double LEAST_VARIANCE_SUMMED = 0.6;

    private static final double NEGLIGIBLE = 1e-9;
    private static final double LEAST_CHANCE = 1e-6;

    private double mean;
    private double variance;
    private double deviation;
    private @Nullable GammaTable table;
    private double chanceOfNone;
    /** The chance of k units is that of k − 1 times (ratio + growth / k). */
    private double ratio;

    private double growth;

    Demand set(double newMean, double newVariance) {
        mean = Math.max(NEGLIGIBLE, newMean);
        variance = Math.max(NEGLIGIBLE, newVariance);
        deviation = Math.sqrt(variance);
        if (mean < LARGEST_MEAN_SUMMED && variance > LEAST_VARIANCE_SUMMED * mean) {
            double success = mean / variance;
            table = null;
            boolean poisson = Math.abs(1 - success) < 1e-6;
            ratio = poisson ? 0 : 1 - success;
            growth = poisson ? mean : mean * success - ratio;
            chanceOfNone = Math.exp(poisson ? -mean : mean * success / ratio * Math.log(success));
        } else {
            table = GammaTable.of((2 * variance / mean - 1) / deviation);
        }
        return this;
    }

    double mean() {
        return mean;
    }

    double variance() {
        return variance;
    }

    double deviation() {
        return deviation;
    }

    /** The chance that the last of so many units sells. */
    double chanceOfAtLeast(long units) {
        if (units <= 0) {
            return 1;
        }
        if (table != null) {
            return table.chanceAbove(((double) units - 0.5 - mean) / deviation);
        }
        double term = chanceOfNone;
        double tail = 1 - term;
        for (int k = 1; k < units && tail > NEGLIGIBLE; k++) {
            term *= ratio + growth / k;
            tail = term > 0 ? tail - term : 0;
        }
        return Math.max(0, tail);
    }

    /** The demand that so many units are expected to leave unmet. */
    double shortfall(long units) {
        if (units <= 0) {
            return mean - (double) units;
        }
        if (table != null) {
            return deviation * table.excess(((double) units - mean) / deviation);
        }
        return Math.max(0, mean - sumOfTails(units, 0));
    }

    /** The variance of what is sold out of so many units. */
    double varianceOfSales(long units) {
        if (units <= 0) {
            return 0;
        }
        double unmet = shortfall(units);
        if (table == null) {
            return Math.max(0, sumOfTails(units, 2) - (mean - unmet) * (mean - unmet));
        }
        double spare = (double) units - mean;
        return Math.max(0, variance * (1 - table.squaredExcess(spare / deviation)) - unmet * (2 * spare + unmet));
    }

    /** The most units of which the last still sells with this chance. */
    long mostSellingWith(double chance) {
        if (chance >= 1) {
            return 0;
        }
        double least = Math.max(LEAST_CHANCE, chance);
        if (table != null) {
            return Math.max(0, Math.round(mean + deviation * table.exceededWith(least)));
        }
        int units = 0;
        double term = chanceOfNone;
        for (double tail = 1 - term; tail >= least && term > 0; tail -= term) {
            units++;
            term *= ratio + growth / units;
        }
        return units;
    }

    /** The sum over k below the units of (1 + slope × k) × P(demand > k): at slope 0 the mean sales, at 2 their mean square. */
    private double sumOfTails(long units, int slope) {
        double term = chanceOfNone;
        double tail = 1 - term;
        double sum = 0;
        for (int k = 0; k < units && tail > NEGLIGIBLE && term > 0; k++) {
            sum += (1 + slope * k) * tail;
            term *= ratio + growth / (k + 1);
            tail -= term;
        }
        return sum;
    }
}
