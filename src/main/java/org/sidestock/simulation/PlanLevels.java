package org.sidestock.simulation;

import org.sidestock.forecast.Forecast;
import org.sidestock.model.Lever;

/** The recommended plan's levels: days of forecast, after the forecast is corrected for its recent bias. */
final class PlanLevels implements Levels {
    private final Horizon horizon;
    private final int stores;
    private final double[][] recentBias;
    private final long[] reorderPoints;
    private int[] levers = new int[0];

    PlanLevels(Horizon horizon) {
        this.horizon = horizon;
        this.stores = horizon.stores();
        this.recentBias = horizon.recentBias();
        this.reorderPoints = new long[stores];
    }

    @Override
    public void follow(int[] newLevers) {
        levers = newLevers;
    }

    @Override
    public long[] reorderPoints(int day) {
        for (int store = 0; store < stores; store++) {
            double safety = 0.01 * lever(Lever.SAFETY_PERCENT, store);
            reorderPoints[store] =
                    Forecast.wholeUnits(expected(store, day, lever(Lever.REORDER_DAYS, store)) * (1 + safety));
        }
        return reorderPoints;
    }

    @Override
    public long orderUpTo(int store, int day) {
        return cover(store, day, lever(Lever.COVER_DAYS, store));
    }

    int lever(Lever lever, int store) {
        return levers[lever.position(store, stores)];
    }

    long cover(int store, int day, int days) {
        return Forecast.wholeUnits(expected(store, day, days));
    }

    private double expected(int store, int day, int days) {
        double correction = 0.01 * lever(Lever.CORRECTION_PERCENT, store) * recentBias[day][store];
        return horizon.expected(store, day, days) * (1 + correction);
    }
}
