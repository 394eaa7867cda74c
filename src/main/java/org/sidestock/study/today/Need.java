package org.sidestock.study.today;

import org.apache.commons.math3.special.Gamma;
import org.sidestock.forecast.DemandForecast;

/**
 * A store's demand over some coming days, taken as a gamma distribution, against the units that it has for them.
 *
 * @param supply on hand and arriving in those days
 */
public record Need(int days, double mean, double variance, double supply) {
    /** Beyond this shape the spread is too narrow to matter, and the gamma function slow. */
    private static final double LARGEST_SHAPE = 1e6;

    static Need of(DemandForecast forecast, int store, int day, int days, double supply) {
        return new Need(days, forecast.expected(store, day, days), forecast.variance(store, day, days), supply);
    }

    /** The demand expected beyond the supply. */
    public double shortfall() {
        return beyond(supply);
    }

    double salesSavedBy(long units) {
        return beyond(supply) - beyond(supply + (double) units);
    }

    /** That a whole unit more is wanted than there is. */
    public double chanceOfRunningOut() {
        return isCertain() ? (mean > supply + 0.5 ? 1 : 0) : tail(mean * mean / variance, supply + 0.5);
    }

    private double beyond(double units) {
        if (isCertain()) {
            return Math.max(0, mean - units);
        }
        double shape = mean * mean / variance;
        return Math.max(0, mean * tail(shape + 1, units) - units * tail(shape, units));
    }

    private boolean isCertain() {
        return mean <= 0 || mean * mean >= LARGEST_SHAPE * variance;
    }

    private double tail(double shape, double units) {
        return Gamma.regularizedGammaQ(shape, units * mean / variance);
    }
}
