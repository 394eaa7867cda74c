package org.sidestock.forecast;

import java.util.Arrays;
import java.util.function.Function;
import org.sidestock.model.DayValues;
import org.sidestock.model.DemandCalendar;
import org.sidestock.model.History;

/** A forecast with some days multiplied or replaced. A query takes one step for each run of such days that it spans. */
final class Overlay implements Forecast {
    private final Forecast base;
    private final DayValues[] byStore;
    private final boolean replaces;

    private Overlay(Forecast base, DayValues[] byStore, boolean replaces) {
        this.base = base;
        this.byStore = byStore;
        this.replaces = replaces;
    }

    private static Forecast of(
            Forecast base, History history, Function<DemandCalendar, DayValues> part, boolean replaces) {
        DayValues[] byStore = history.calendars().stream().map(part).toArray(DayValues[]::new);
        return Arrays.stream(byStore).allMatch(DayValues::isConstant) ? base : new Overlay(base, byStore, replaces);
    }
    /** With nothing on closed days. */
    static Forecast closed(Forecast base, History history) {
        return of(base, history, DemandCalendar::open, false);
    }
    /** With what the planner has said: first a partial forecast, and then the adjustments. */
    static Forecast planned(Forecast base, History history) {
        return of(of(base, history, DemandCalendar::givenForecast, true), history, DemandCalendar::adjustment, false);
    }
    /** The same for the plan's forecast, whose variance follows the new mean. */
    static DemandForecast plannedWithVariance(DemandForecast base, History history) {
        Forecast mean = planned(base, history);
        return mean instanceof Overlay ? new WithVariance(mean, base) : base;
    }

    @Override
    public double expected(int store, int day, int days) {
        DayValues values = byStore[store];
        double sum = 0;
        double before = 0;
        for (int run = values.runAt(day), from = day; from < day + days; run++) {
            int to = Math.min(day + days, values.end(run));
            double until = base.expected(store, day, to - day);
            double value = values.value(run);
            sum += !replaces ? value * (until - before) : Double.isNaN(value) ? until - before : value * (to - from);
            before = until;
            from = to;
        }
        return sum;
    }

    @Override
    public int warmUpDays() {
        return base.warmUpDays();
    }

    private record WithVariance(Forecast mean, DemandForecast base) implements DemandForecast {
        @Override
        public double expected(int store, int day, int days) {
            return mean.expected(store, day, days);
        }

        @Override
        public double variance(int store, int day, int days, double expected) {
            return base.variance(store, day, days, expected);
        }

        @Override
        public double laterVariance(int store, int day, int from, int to, double expected) {
            return base.laterVariance(store, day, from, to, expected);
        }

        @Override
        public int warmUpDays() {
            return base.warmUpDays();
        }
    }
}
