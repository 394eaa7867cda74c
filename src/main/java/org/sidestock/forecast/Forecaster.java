package org.sidestock.forecast;

import org.sidestock.model.ForecastMethod;

/** Learns one series a day at a time, so it cannot see a later day. Days count from 0. */
interface Forecaster {
    int WEEK = 7;

    static Forecaster of(ForecastMethod method) {
        return switch (method) {
            case AUTOMATIC -> new BestSoFar(new WeeklySmoothing(), new WeekdayMean(), new IntermittentDemand());
            case WEEKDAY_MEAN -> new WeekdayMean();
            case SMOOTHING -> new WeeklySmoothing();
            case INTERMITTENT -> new IntermittentDemand();
        };
    }

    void observe(int day, double demand);

    /** The demand expected on a day that is still to come. It needs a week of observations. */
    double expectedOn(int day);
}
