package org.sidestock.forecast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sidestock.model.DemandCalendar;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;

/** Each store's forecast from its own past sales. It forecasts the coming week, and repeats that for later weeks. */
final class BuiltInForecast implements Forecast {

    private static final int WEEK = Forecaster.WEEK;

    /** By store, then by day after the warm-up: the cumulative forecast over the next seven days. */
    private final double[][] comingWeeks;

    private final int warmUpDays;

    BuiltInForecast(History history, ForecastMethod method) {
        ShortHistory.requireEnough(history);
        warmUpDays = history.warmUpDays();
        comingWeeks = new double[history.stores().size()][];
        Periods periods = Periods.recorded(history);
        Arrays.setAll(
                comingWeeks,
                store -> comingWeeks(history, store, divisors(history, store, periods), Forecaster.of(method)));
    }

    private double[] comingWeeks(History history, int store, double[] divisors, Forecaster forecaster) {
        double[] sums = new double[(history.days() - warmUpDays + 1) * WEEK];
        for (int day = 1; day <= history.days(); day++) {
            // A day that teaches nothing is given the method's own forecast.
            forecaster.observe(
                    day - 1,
                    divisors[day - 1] > 0
                            ? (double) history.demand(store, day - 1) / divisors[day - 1]
                            : day > WEEK ? forecaster.expectedOn(day - 1) : firstDaysMean(history, store, divisors));
            double sum = 0;
            for (int ahead = 0; day >= warmUpDays && ahead < WEEK; ahead++) {
                sum += forecaster.expectedOn(day + ahead);
                sums[(day - warmUpDays) * WEEK + ahead] = sum;
            }
        }
        return sums;
    }

    @Override
    public double expected(int store, int day, int days) {
        double[] sums = comingWeeks[store];
        int start = (day - warmUpDays) * WEEK;
        int weeks = days / WEEK;
        int rest = days % WEEK;
        return weeks * sums[start + WEEK - 1] + (rest == 0 ? 0 : sums[start + rest - 1]);
    }

    @Override
    public int warmUpDays() {
        return warmUpDays;
    }

    /** By day: what its demand is divided by, or 0 where it teaches nothing. */
    private static double[] divisors(History history, int store, Periods periods) {
        DemandCalendar calendar = history.calendar(store);
        double[] divisors = new double[history.days()];
        Arrays.setAll(
                divisors,
                day -> calendar.isClosed(day)
                        ? 0
                        : calendar.learningDivisor(periods.start(periods.at(day)), periods.start(periods.at(day) + 1)));
        return divisors;
    }
    /** Of the warm-up, which no forecast comes before. */
    private double firstDaysMean(History history, int store, double[] divisors) {
        return IntStream.range(0, warmUpDays)
                .filter(day -> divisors[day] > 0)
                .limit(WEEK)
                .mapToDouble(day -> (double) history.demand(store, day) / divisors[day])
                .average()
                .orElse(0);
    }
}
