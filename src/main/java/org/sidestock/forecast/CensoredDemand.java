package org.sidestock.forecast;

import org.apache.commons.math3.special.Beta;

/** What is known of a period's demand when the store ran out: its mean and variance, given that it was at least the sales. */
record CensoredDemand(double mean, double variance) {
    /** A negative binomial needs a variance above its mean. */
    private static final double LEAST_DISPERSION = 1.02;
    /** Sales further out in the tail than this say that the forecast was wrong, and it can add nothing to them. */
    private static final double LEAST_CHANCE = 1e-9;

    /** Demand is taken to be negative binomial, with the forecast's mean and variance. */
    static CensoredDemand atLeast(long sold, double expected, double forecastVariance) {
        if (expected <= 0) {
            return new CensoredDemand((double) sold, 0);
        }
        double dispersion = Math.max(LEAST_DISPERSION, forecastVariance / expected);
        double size = expected / (dispersion - 1);
        double failure = 1 - 1 / dispersion;
        double chance = chanceOfAtLeast(sold, size, failure);
        if (!(chance > LEAST_CHANCE)) {
            return new CensoredDemand((double) sold, 0);
        }
        double mean = expected * chanceOfAtLeast(sold - 1, size + 1, failure) / chance;
        double pairs = expected * expected * (1 + 1 / size) * chanceOfAtLeast(sold - 2, size + 2, failure) / chance;
        return new CensoredDemand(Math.max((double) sold, mean), Math.max(0, pairs + mean - mean * mean));
    }

    private static double chanceOfAtLeast(long units, double size, double failure) {
        return units <= 0 ? 1 : Beta.regularizedBeta(failure, (double) units, size, 1e-10);
    }
}
