package org.sidestock.simulation;

import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sidestock.forecast.Forecast;
import org.sidestock.forecast.RecentBias;
import org.sidestock.model.History;
import org.sidestock.model.Scenario;

/**
 * The days that a run replays, with their demand and forecast. Its days count from 1, and day 0 is the eve of the
 * first. It never changes, so any number of simulators may share it.
 */
public final class Horizon {
    final CostModel costs;
    /** By day, then store. */
    final long[][] demand;
    /** By day, then store: the forecast for the lead time, which is the paper's reorder point. */
    final long[][] leadTimeCover;

    private final Scenario scenario;
    private final Forecast forecast;
    private final int daysBefore;
    private final int days;
    private final long[] totalDemand;
    private double @Nullable [][] recentBias;

    private Horizon(Scenario scenario, CostModel costs, Forecast forecast, int daysBefore) {
        History history = scenario.history();
        this.scenario = scenario;
        this.costs = costs;
        this.forecast = forecast;
        this.daysBefore = daysBefore;
        this.days = history.days() - daysBefore;
        this.demand = new long[days + 1][costs.stores];
        this.leadTimeCover = new long[days + 1][costs.stores];
        this.totalDemand = new long[costs.stores];
        for (int day = 0; day <= days; day++) {
            for (int store = 0; store < costs.stores; store++) {
                demand[day][store] = day == 0 ? 0 : history.demand(store, daysBefore + day - 1);
                leadTimeCover[day][store] = cover(store, day, costs.leadTime[store]);
                totalDemand[store] += demand[day][store];
            }
        }
    }

    /** Every day of the scenario after its forecast's warm-up. */
    public static Horizon of(Scenario scenario) {
        return of(scenario, forecastOf(scenario));
    }

    public static Horizon of(Scenario scenario, Forecast forecast) {
        CostModel costs = new CostModel(scenario.network(), scenario.settings());
        return new Horizon(scenario, costs, forecast, forecast.warmUpDays());
    }

    private static Forecast forecastOf(Scenario scenario) {
        return Forecast.of(scenario.history(), scenario.options().forecastMethod());
    }

    /** The last days as a run of their own. The forecast still knows the days before them. */
    public Horizon lastDays(int count) {
        return new Horizon(scenario, costs, forecast, daysBefore + days - count);
    }

    /** The same network and costs over another history. */
    public Horizon over(History history) {
        Scenario other = scenario.withHistory(history);
        Forecast itsForecast = forecastOf(other);
        return new Horizon(other, costs, itsForecast, itsForecast.warmUpDays());
    }

    public Scenario scenario() {
        return scenario;
    }

    public Forecast forecast() {
        return forecast;
    }

    public int stores() {
        return costs.stores;
    }

    public int days() {
        return days;
    }

    /** How many days of history come before day 1. */
    public int daysBefore() {
        return daysBefore;
    }

    public LocalDate date(int day) {
        return scenario.history().firstDate().plusDays(daysBefore + day - 1L);
    }

    public long totalDemand(int store) {
        return totalDemand[store];
    }

    /** By day, then store. Made on first use, since only the recommended plan reads it. */
    synchronized double[][] recentBias() {
        if (recentBias == null) {
            recentBias =
                    Arrays.copyOfRange(RecentBias.of(scenario.history(), forecast), daysBefore, daysBefore + days + 1);
        }
        return recentBias;
    }

    long cover(int store, int day, int daysAhead) {
        return forecast.cover(store, daysBefore + day, daysAhead);
    }

    double expected(int store, int day, int daysAhead) {
        return forecast.expected(store, daysBefore + day, daysAhead);
    }
}
