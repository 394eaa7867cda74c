package org.sidestock.forecast;

import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;

/** Expected demand. {@code day} counts the days of history that have passed, so day 0 is the eve of the first. */
public interface Forecast {
    /** The file's forecast if it has one, otherwise the built-in one, with closed days and adjustments. */
    static Forecast of(History history, ForecastMethod method) {
        return Overlay.planned(unadjusted(history, method), history);
    }
    /** Before the planner's adjustments and partial forecast. */
    static Forecast unadjusted(History history, ForecastMethod method) {
        return Overlay.closed(
                history.hasForecast() ? new FileForecast(history) : new BuiltInForecast(history, method), history);
    }

    /** Rounds up to whole units, where a sum within 1e-6 above a whole number counts as that number. */
    static long wholeUnits(double expected) {
        return (long) Math.ceil(expected - 1e-6);
    }

    /** The demand expected over the {@code days} that follow {@code day}, as known at the end of that day. */
    double expected(int store, int day, int days);

    /** The forecast in whole units, rounded up: a reorder point or an order-up-to level (equations 9 and 10). */
    default long cover(int store, int day, int days) {
        return wholeUnits(expected(store, day, days));
    }

    /** The first days of history, which only feed the forecast and are not costed. */
    int warmUpDays();
}
