package org.sidestock.forecast;

import java.util.Arrays;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;
import org.sidestock.text.BadInputException;

/** A forecast made afresh each day from the actuals up to that day: the coming week's, repeated for later weeks. */
public final class BuiltInForecast implements Forecast {
    public static final int WARM_UP_DAYS = 28;
    /** The warm-up and two weeks to cost. */
    public static final int LEAST_HISTORY_DAYS = 42;

    private static final int WEEK = Forecaster.WEEK;

    /** By store; for each day after the warm-up, the running sum over the seven days that follow it. */
    private final double[][] comingWeeks;

    BuiltInForecast(History history, ForecastMethod method) {
        if (history.days() < LEAST_HISTORY_DAYS) {
            throw BadInputException.of("model.tooShortToForecast", history.days(), LEAST_HISTORY_DAYS, WARM_UP_DAYS);
        }
        comingWeeks = new double[history.stores().size()][];
        Arrays.setAll(comingWeeks, store -> comingWeeks(history, store, Forecaster.of(method)));
    }

    private static double[] comingWeeks(History history, int store, Forecaster forecaster) {
        double[] sums = new double[(history.days() - WARM_UP_DAYS + 1) * WEEK];
        for (int day = 1; day <= history.days(); day++) {
            forecaster.observe(day - 1, (double) history.demand(store, day - 1));
            double sum = 0;
            for (int ahead = 0; day >= WARM_UP_DAYS && ahead < WEEK; ahead++) {
                sum += forecaster.expectedOn(day + ahead);
                sums[(day - WARM_UP_DAYS) * WEEK + ahead] = sum;
            }
        }
        return sums;
    }

    @Override
    public double expected(int store, int day, int days) {
        double[] sums = comingWeeks[store];
        int start = (day - WARM_UP_DAYS) * WEEK;
        int weeks = days / WEEK;
        int rest = days % WEEK;
        return weeks * sums[start + WEEK - 1] + (rest == 0 ? 0 : sums[start + rest - 1]);
    }

    @Override
    public int warmUpDays() {
        return WARM_UP_DAYS;
    }
}
