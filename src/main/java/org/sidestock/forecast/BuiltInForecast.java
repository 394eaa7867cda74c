package org.sidestock.forecast;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.DemandCalendar;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;

/** Each store's forecast from its own past sales. It forecasts the coming week, and repeats that for later weeks. */
final class BuiltInForecast implements Forecast {

    private static final int WEEK = Forecaster.WEEK;

    private final History history;
    private final ForecastMethod method;
    private final Periods periods;
    private final int warmUpDays;

    /** By store. The first question is answered for its day alone, since that is all that an opening stock needs. */
    private final AtomicReferenceArray<@Nullable Weeks> known;

    /** For each day from the first to the last: the cumulative forecast over the next seven days. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Weeks(int firstDay, int lastDay, double[] sums) {}

    BuiltInForecast(History history, ForecastMethod method) {
        ShortHistory.requireEnough(history);
        this.history = history;
        this.method = method;
        periods = Periods.recorded(history);
        warmUpDays = history.warmUpDays();
        known = new AtomicReferenceArray<>(history.stores().size());
    }

    private Weeks comingWeeks(int store, int firstDay, int lastDay) {
        double[] divisors = divisors(history, store, periods);
        Forecaster forecaster = Forecaster.of(method);
        double[] sums = new double[(lastDay - firstDay + 1) * WEEK];
        for (int day = 1; day <= lastDay; day++) {
            // A day that teaches nothing is given the method's own forecast.
            forecaster.observe(
                    day - 1,
                    divisors[day - 1] > 0
                            ? (double) history.demand(store, day - 1) / divisors[day - 1]
                            : day > WEEK ? forecaster.expectedOn(day - 1) : firstDaysMean(store, divisors));
            double sum = 0;
            for (int ahead = 0; day >= firstDay && ahead < WEEK; ahead++) {
                sum += forecaster.expectedOn(day + ahead);
                sums[(day - firstDay) * WEEK + ahead] = sum;
            }
        }
        return new Weeks(firstDay, lastDay, sums);
    }

    @Override
    public double expected(int store, int day, int days) {
        Weeks table = known.get(store);
        if (table == null || day < table.firstDay || day > table.lastDay) {
            table = table == null ? comingWeeks(store, day, day) : comingWeeks(store, warmUpDays, history.days());
            known.set(store, table);
        }
        int start = (day - table.firstDay) * WEEK;
        int weeks = days / WEEK;
        int rest = days % WEEK;
        return weeks * table.sums[start + WEEK - 1] + (rest == 0 ? 0 : table.sums[start + rest - 1]);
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
    /** The mean of the first seven days that can be learned from. It fills a gap in the first week, which has no forecast. */
    private double firstDaysMean(int store, double[] divisors) {
        return IntStream.range(0, warmUpDays)
                .filter(day -> divisors[day] > 0)
                .limit(WEEK)
                .mapToDouble(day -> (double) history.demand(store, day) / divisors[day])
                .average()
                .orElse(0);
    }
}
