package org.sidestock.forecast;

import static org.sidestock.forecast.Forecaster.WEEK;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.sidestock.model.DemandCalendar;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;

/** One product's part of {@link RangeForecast}: reads its sales period by period and stores each forecast. */
final class ProductLearner {

    private static final double SEASON_MARGIN_YEARS = 0.02;
    /** Censored demand is taken to vary at least a little more than Poisson demand. */
    private static final double MIN_DISPERSION = 1.02;

    /** The least relative variance of a period, which keeps weights finite for sales without noise. */
    private static final double MIN_NOISE = 0.002;

    /** Tuned on the three retailers with events in docs/forecast.md. */
    private static final double SLOW_SHARE = 0.7;

    final History history;
    final SeriesState[] allSeries;
    final SeriesGroup group;
    final VarianceModel varianceModel;
    final ForecastTable table;
    /** The product's final forecast, against which errors are measured. */
    final DemandForecast forecast;

    private final Timeline timeline;

    private final Dispersion dispersion = new Dispersion();

    private boolean launched;

    ProductLearner(
            History history,
            ForecastMethod method,
            Timeline timeline,
            SeasonalIndex rangeSeason,
            VarianceModel varianceModel,
            int cachedSteps,
            IntFunction<SeriesState> seriesOfStore) {
        this.history = history;
        this.timeline = timeline;
        this.varianceModel = varianceModel;
        this.group = new SeriesGroup(timeline, new GroupSeasonality(timeline, rangeSeason, SEASON_MARGIN_YEARS));
        this.allSeries = new SeriesState[history.stores().size()];
        Arrays.setAll(allSeries, seriesOfStore);
        this.table = new ForecastTable(
                history,
                timeline,
                varianceModel,
                Arrays.stream(allSeries).map(series -> series.effects).toArray(SeriesEffects[]::new),
                cachedSteps);
        if (history.hasForecast()) {
            this.forecast =
                    new CorrectedForecast(Forecast.unadjusted(history, method), table, timeline, allSeries.length);
        } else if (method == ForecastMethod.AUTOMATIC) {
            this.forecast = table;
        } else {
            this.forecast = new ChosenMethodForecast(Forecast.unadjusted(history, method), table);
        }
    }

    /** Stores the weekday shares and the dispersion that apply throughout a step. */
    void openStep(int step, double[] rangeShares) {
        group.openStep(step, rangeShares);
        double productDispersion = dispersion.shrunkToward(1);
        double[] shares = new double[WEEK];
        for (SeriesState series : allSeries) {
            combine(rangeShares, group.weekdayShares, series.storeGroup.weekdayShares, shares);
            series.weekdays.applyTo(shares);
            table.setStep(series.store, step, shares, series.dispersion.shrunkToward(productDispersion));
        }
    }

    private static void combine(double[] range, double[] product, double[] store, double[] shares) {
        double total = 0;
        for (int day = 0; day < WEEK; day++) {
            shares[day] = range[day] > 0 ? product[day] * store[day] / range[day] : 0;
            total += shares[day];
        }
        for (int day = 0; day < WEEK; day++) {
            shares[day] = total > 0 ? shares[day] / total : store[day];
        }
    }

    /** Samples one series in {@code oneIn} by a hash of its store's position and its demand, so a rename changes nothing. */
    boolean isSampled(SeriesState series, int period, int oneIn) {
        long key = 0x9E3779B1L * series.storeInRange + Math.round(series.cumulativeDemand);
        return Math.floorMod(((key * 0x9E3779B97F4A7C15L) >> Integer.SIZE) + period, oneIn) == 0;
    }

    /** Records each series' demand in a period, estimated where it was censored, and the forecast's error. */
    void read(int period) {
        int from = timeline.periods.start(period);
        int days = timeline.periods.length(period);
        int step = timeline.steps.at(from);
        for (int store = 0; !launched && store < allSeries.length; store++) {
            launched = timeline.periods.sold(history, store, period) > 0;
        }
        for (SeriesState series : allSeries) {
            read(series, period, from, days, step);
        }
    }

    private void read(SeriesState series, int period, int from, int days, int step) {
        DemandCalendar calendar = history.calendar(series.store);
        double divisor = calendar.learningDivisor(from, from + days);
        if (divisor == 0) {
            series.record(
                    series.listed ? Availability.Status.IN_STOCK : Availability.Status.NOT_LISTED,
                    series.listed ? forecast.expected(series.store, from, days) : 0,
                    0);
            // A weekday that is always closed has no share of the week, or it would only ever learn from its own
            // forecast.
            series.weigh(
                    1,
                    0,
                    series.listed && !(days == 1 && calendar.isWeeklyClosure(from))
                            ? ordinaryForecast(series, from, days)
                            : 0);
            return;
        }
        long sold = timeline.periods.sold(history, series.store, period);
        Availability.Status status =
                series.availability.read(timeline.periods.ranOut(history, series.store, period), sold, days);
        if (!launched || status == Availability.Status.NOT_LISTED) {
            series.record(Availability.Status.NOT_LISTED, 0, 0);
            return;
        }
        series.storeGroup.opening.add(sold);
        double expected = forecast.expected(series.store, from, days);
        double rangeVariance =
                varianceModel.variance(step, days, expected) * table.widening(series.store, step, from, from + days);
        double variance = rangeVariance * table.dispersion(series.store, step);
        double censoredVariance = 0;
        if (status == Availability.Status.RAN_OUT) {
            double correction = series.availability.haldaneCorrection() * divisor;
            DemandDistribution.Moments estimate = new DemandDistribution()
                    .set(correction * expected, correction * Math.max(MIN_DISPERSION * expected, variance))
                    .givenAtLeast(sold);
            censoredVariance = estimate.variance() / (divisor * divisor);
            series.record(status, estimate.mean() / divisor, censoredVariance);
        } else {
            series.record(status, (double) sold / divisor, 0);
        }
        learnEffects(series, period, step, calendar.open().mean(from, from + days));
        if (rangeVariance > 0 && (from >= WEEK || history.hasForecast())) {
            double error = series.demand - expected;
            double relativeSquaredError =
                    VarianceModel.capSquaredError(error * error + censoredVariance, expected, variance) / rangeVariance;
            double information = VarianceModel.information(expected, variance) * series.weight;
            series.dispersion.add(relativeSquaredError, information);
            dispersion.add(relativeSquaredError, information);
        }
    }

    private void learnEffects(SeriesState series, int period, int step, double openShare) {
        SeriesEffects effects = series.effects;
        if (effects == null) {
            series.weigh(openShare, 1, 0);
            return;
        }
        int from = timeline.periods.start(period);
        int days = timeline.periods.length(period);
        double ordinary = ordinaryForecast(series, from, days);
        double multiplier = effects.multipliers(step, period, 1)[0];
        // The forecast follows the last few days, and with them part of any effect, so effects are measured against
        // slower rates.
        double slowRate =
                (series.rates.rate(SmoothedRates.TWELVE_WEEKS) + series.rates.rate(SmoothedRates.FOUR_WEEKS)) / 2;
        double base = openShare
                * (SLOW_SHARE * slowRate * table.plainExposure(series.store, step, from, from + days)
                        + (1 - SLOW_SHARE) * ordinary);
        // A store that has never sold the product, or a first week, gives no rate to compare with.
        boolean comparable = base > 0 && from >= WEEK && series.cumulativeDemand > series.demand;
        double noise = comparable
                ? table.dispersion(series.store, step) * varianceModel.variance(step, days, base) / (base * base)
                : 1;
        double weight = effects.observe(
                step,
                period,
                series.demand,
                multiplier,
                comparable ? base * multiplier : 0,
                Math.max(MIN_NOISE, noise));
        series.weigh(multiplier * openShare, comparable ? weight : 1, ordinary);
    }

    private double ordinaryForecast(SeriesState series, int from, int days) {
        return table.firstRate(series.store, timeline.periods.at(from))
                * table.plainExposure(series.store, timeline.steps.at(from), from, from + days);
    }
    /** Updates the smoothed rates and the weekday shares with the period just read. */
    void learn(int period, double[] rateDecays, double[] biasDecays, WeekdayShares rangeWeekdays) {
        int from = timeline.periods.start(period);
        int to = timeline.periods.start(period + 1);
        int step = timeline.steps.at(from);
        double total = 0;
        for (SeriesState series : allSeries) {
            if (!series.listed) {
                continue;
            }
            if (series.storeGroup.opening.hasJustOpened()) {
                series.rates.clear();
            }
            // A first week that began with a closed day would give that weekday no share.
            double demand = table.hasCalendar(series.store) && series.wasUnlistedThisStep() ? 0 : series.ordinaryDemand;
            total += demand;
            series.storeGroup.add(from, demand);
            if (series.weight > 0) {
                series.rates.observe(
                        series.demand / series.multiplier,
                        table.plainExposure(series.store, step, from, to),
                        series.weight,
                        rateDecays);
            }
            if (series.weight > 0 && forecast instanceof CorrectedForecast corrected) {
                series.compareWithFile(corrected.fromFile(series.store, from, to), biasDecays);
            }
            if (timeline.periods.areDays()) {
                series.weekdays.add(from % WEEK, demand);
            }
        }
        group.add(from, total);
        if (timeline.periods.areDays()) {
            rangeWeekdays.add(from % WEEK, total);
        }
    }

    void closeStep(double activeDays, double dispersionDecay) {

        dispersion.discount(dispersionDecay);
        for (SeriesState series : allSeries) {
            series.closeStep(activeDays);
            series.dispersion.discount(dispersionDecay);
        }
    }
}
