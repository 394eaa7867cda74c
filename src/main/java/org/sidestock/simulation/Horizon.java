package org.sidestock.simulation;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sidestock.forecast.Cached;
import org.sidestock.forecast.Forecast;
import org.sidestock.forecast.ScaledError;
import org.sidestock.forecast.ShortHistory;
import org.sidestock.model.History;
import org.sidestock.model.ProductProblem;

/**
 * The days that a run replays for one product, with their demand and forecast. Its days count from 1, and day 0 is the
 * eve of the first. It never changes, so any number of simulators may share it.
 */
public final class Horizon {
    private final ProductProblem problem;
    private final CostModel costs;
    private final Supplier<Forecast> forecast;
    private final int daysBefore;
    private final int days;
    private final Cached<long[]> openingStock;
    private final long[] totalDemand;

    /** These take far more room than the sales, so in a large range they are let go and made again when needed. */
    private final Cached<long[][]> demand;

    private final Cached<long[][]> leadTimeCover;

    private Horizon(ProductProblem problem, Supplier<Forecast> forecast, int daysBefore) {
        History history = problem.history();
        this.problem = problem;
        this.costs = new CostModel(problem, history.firstDate().plusDays(daysBefore - 1L));
        this.forecast = forecast;
        this.daysBefore = daysBefore;
        this.days = history.days() - daysBefore;
        this.demand = new Cached<>(this::demandTable);
        this.leadTimeCover = new Cached<>(this::leadTimeCoverTable);
        this.openingStock = new Cached<>(this::openingStockTable);
        this.totalDemand = IntStream.range(0, costs.stores)
                .mapToLong(store -> demand(store, 1, days))
                .toArray();
    }

    /** Every day of the problem after its forecast's warm-up. The history is taken as demand just as it is. */
    public static Horizon of(ProductProblem problem) {
        return of(problem, forecastOf(problem));
    }

    /** With a basic forecast that was learned elsewhere. */
    public static Horizon of(ProductProblem problem, Supplier<Forecast> forecast) {
        if (!problem.history().hasForecast()) {
            ShortHistory.requireEnough(problem.history());
        }
        return new Horizon(problem, forecast, problem.history().warmUpDays());
    }

    private static Supplier<Forecast> forecastOf(ProductProblem problem) {
        return new Cached<>(() -> Forecast.of(problem.history(), problem.forecastMethod()));
    }

    /** The last days as a run of their own. The forecast still knows the days before them. */
    public Horizon lastDays(int count) {
        return count == days ? this : new Horizon(problem, forecast, daysBefore + days - count);
    }

    /** Without the actuals of the last days. The forecast stays: what it knew on a day never depends on a later one. */
    Horizon withoutLastDays(int count) {
        History history = problem.history();
        return new Horizon(problem.withHistory(history.firstDays(history.days() - count)), forecast, daysBefore);
    }

    /** The same network, costs and first day over another history. */
    public Horizon over(History history) {
        ProductProblem other = problem.withHistory(history);
        return new Horizon(other, forecastOf(other), daysBefore);
    }

    /** The same days with other costs or another network of the same stores. */
    public Horizon with(UnaryOperator<ProductProblem> change) {
        return new Horizon(change.apply(problem), forecast, daysBefore);
    }

    Horizon withScaledError(double scale) {
        return new Horizon(
                problem, new Cached<>(() -> new ScaledError(forecast.get(), problem.history(), scale)), daysBefore);
    }

    public ProductProblem problem() {
        return problem;
    }

    public String product() {
        return problem.product();
    }

    public CostModel costs() {
        return costs;
    }

    /** The schedule that today's list goes by, in which the last day is a review day. */
    public Schedule scheduleForToday() {
        return costs.schedule.withReviewDay(days);
    }

    /** The basic forecast. Its days count from the first of the history: add {@link #daysBefore}. Ask once, and keep it. */
    public Forecast forecast() {
        return forecast.get();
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
        return problem.history().firstDate().plusDays(daysBefore + day - 1L);
    }

    /** The reverse of {@link #date}. */
    public int dayOf(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(date(0), date);
    }

    public long openingStock(int store) {
        return openingStock.get()[store];
    }

    public long totalDemand(int store) {
        return totalDemand[store];
    }

    /** From the first of these days to the last, both included. */
    public long demand(int store, int firstDay, int lastDay) {
        long sum = 0;
        for (int day = firstDay; day <= lastDay; day++) {
            sum += problem.history().demand(store, daysBefore + day - 1);
        }
        return sum;
    }

    /** By day, then store: the forecast for the lead time, in whole units (9). Ask once, and keep it. */
    public long[][] leadTimeCover() {
        return leadTimeCover.get();
    }

    /** By day, then store. */
    long[][] demandByDay() {
        return demand.get();
    }

    void copyDemand(int day, long[] byStore) {
        History history = problem.history();
        for (int store = 0; store < byStore.length; store++) {
            byStore[store] = history.demand(store, daysBefore + day - 1);
        }
    }

    private long[] openingStockTable() {
        Forecast known = forecast();
        return IntStream.range(0, costs.stores)
                .mapToLong(store -> costs.openingStock(known.cover(store, daysBefore, costs.leadTime(store))))
                .toArray();
    }

    private long[][] demandTable() {
        long[][] table = new long[days + 1][costs.stores];
        IntStream.rangeClosed(1, days).forEach(day -> copyDemand(day, table[day]));
        return table;
    }

    private long[][] leadTimeCoverTable() {
        Forecast known = forecast();
        long[][] table = new long[days + 1][costs.stores];
        for (int day = 0; day <= days; day++) {
            for (int store = 0; store < costs.stores; store++) {
                table[day][store] = known.cover(store, daysBefore + day, costs.leadTime(store));
            }
        }
        return table;
    }
}
