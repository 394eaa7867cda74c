package org.sidestock.forecast;

import org.sidestock.model.History;

/**
 * One product's forecast with its error variance. It answers from day 0 on, for horizons of up to twice the longest
 * cover, in constant time and on any thread.
 */
public interface DemandForecast extends Forecast {
    /**
     * The variance of demand over the {@code days} that follow {@code day}, errors of the forecast itself included.
     *
     * @param expected what {@link #expected} gives for the same days
     */
    double variance(int store, int day, int days, double expected);

    default double variance(int store, int day, int days) {
        return variance(store, day, days, expected(store, day, days));
    }

    /** A what-if forecast whose errors and standard deviation are {@code scale} times this one's. */
    default DemandForecast withScaledError(History history, double scale) {
        return new ScaledVariance(this, new ScaledError(this, history, scale), scale);
    }

    /** The variance of demand in the days [from, to), as known on {@code day}, without the drift in the rate before them. */
    default double laterVariance(int store, int day, int from, int to, double expected) {
        return variance(store, day, to - from, expected);
    }
}
