package org.sidestock.study.today;

import org.sidestock.forecast.DemandDistribution;
import org.sidestock.forecast.DemandForecast;

/**
 * A store's demand over some coming days, against the units that it has for them.
 *
 * @param supply on hand and arriving in those days
 */
public record DemandOutlook(int days, double mean, double variance, double supply) {
    static DemandOutlook of(DemandForecast forecast, int store, int day, int days, double supply) {
        return new DemandOutlook(
                days, forecast.expected(store, day, days), forecast.variance(store, day, days), supply);
    }

    /** The demand expected beyond the supply. */
    public double shortfall() {
        return beyond(distribution(), supply);
    }

    double salesSavedBy(long units) {
        DemandDistribution demand = distribution();
        return beyond(demand, supply) - beyond(demand, supply + (double) units);
    }

    /** The probability that demand exceeds the supply by a unit or more. */
    public double chanceOfRunningOut() {
        return distribution().probabilityAtLeast(Math.round(supply) + 1);
    }

    /** Demand comes in whole units, so its loss function is linear between them. */
    private static double beyond(DemandDistribution demand, double units) {
        long whole = (long) Math.floor(units);
        double fraction = units - (double) whole;
        return (1 - fraction) * demand.shortfall(whole) + fraction * demand.shortfall(whole + 1);
    }

    private DemandDistribution distribution() {
        return new DemandDistribution().set(mean, variance);
    }
}
