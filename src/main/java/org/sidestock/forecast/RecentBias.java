package org.sidestock.forecast;

import org.sidestock.model.History;

/** How far sales have lately run above or below the forecast, as known on each day. */
public final class RecentBias {
    /** The weight left to a day's error after one more day. */
    private static final double MEMORY = 0.8;
    /** So many days of perfect forecast are added in, so that a few odd days do not swing the ratio. */
    private static final double STEADYING_DAYS = 3;

    private static final double LARGEST = 2;

    private RecentBias() {}

    /** By day, then store: recent sales over recent forecast, less one. 0.1 means that sales ran 10% above. */
    public static double[][] of(History history, Forecast forecast) {
        int stores = history.stores().size();
        double[][] bias = new double[history.days() + 1][stores];
        for (int store = 0; store < stores; store++) {
            double sold = 0;
            double expected = 0;
            double weight = 0;
            for (int day = forecast.warmUpDays(); day < history.days(); day++) {
                sold = MEMORY * sold + (double) history.demand(store, day);
                expected = MEMORY * expected + forecast.expected(store, day, 1);
                weight = MEMORY * weight + 1;
                double steadying = STEADYING_DAYS * Math.max(1, expected / weight);
                bias[day + 1][store] = Math.min(LARGEST, (sold - expected) / (expected + steadying));
            }
        }
        return bias;
    }
}
