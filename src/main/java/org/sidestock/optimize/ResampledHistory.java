package org.sidestock.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.sidestock.model.History;

/** Builds a history by resampling the days of another. */
public final class ResampledHistory {
    private ResampledHistory() {}

    /**
     * A day brings its forecast and its calendar with it.
     *
     * @param source for each day, and for the forecast's days past the last, the day that it is taken from
     * @param salesFactor asked once for each store, in order
     */
    public static History history(History history, int[] source, IntToDoubleFunction salesFactor) {
        int stores = history.stores().size();
        long[][] demand = new long[stores][history.days()];
        double[][] forecast = new double[history.hasForecast() ? stores : 0][source.length];
        for (int store = 0; store < stores; store++) {
            int at = store;
            double factor = salesFactor.applyAsDouble(store);
            Arrays.setAll(
                    demand[store],
                    day -> history.calendar(at).isClosed(day)
                            ? 0
                            : Math.round(factor * (double) history.demand(at, source[day])));
            if (history.hasForecast()) {
                Arrays.setAll(forecast[store], day -> history.forecast(at, source[day]));
            }
        }
        return new History(history.firstDate(), history.stores(), demand, forecast, List.of())
                .asRecorded(history.cadence(), List.of())
                .withCalendars(history.calendars().stream()
                        .map(calendar -> calendar.resampled(source))
                        .toList());
    }
}
