package org.sidestock.forecast;

import static org.sidestock.forecast.Forecaster.WEEK;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;

/** One product's part in learning the range: it reads the sales period by period, and writes down each forecast. */
final class ProductLearner {

    private static final double SEASON_MARGIN_YEARS = 0.02;

    final History history;
    final Shelf[] shelves;
    final ShelfGroup group;
    final Spread spread;
    final RateTable table;
    /** What is handed out, and what errors are measured against. */
    final DemandForecast forecast;

    private final Timeline timeline;

    private final Dispersion dispersion = new Dispersion();

    private boolean launched;

    ProductLearner(
            History history,
            ForecastMethod method,
            Timeline timeline,
            Season rangeSeason,
            Spread spread,
            IntFunction<Shelf> shelfOfStore) {
        this.history = history;
        this.timeline = timeline;
        this.spread = spread;
        this.group = new ShelfGroup(timeline, new OwnSeason(timeline, rangeSeason, SEASON_MARGIN_YEARS));
        this.shelves = new Shelf[history.stores().size()];
        Arrays.setAll(shelves, shelfOfStore);
        this.table = new RateTable(history, timeline, spread);
        if (history.hasForecast()) {
            this.forecast = new CorrectedForecast(new FileForecast(history), table, timeline, shelves.length);
        } else if (method == ForecastMethod.AUTOMATIC) {
            this.forecast = table;
        } else {
            this.forecast = new NamedForecast(Forecast.of(history, method), table);
        }
    }

    /** Writes down what holds for the whole step. */
    void openStep(int step, double[] rangeShares) {
        group.openStep(step, rangeShares);
        double productDispersion = dispersion.given(1);
        double[] shares = new double[WEEK];
        for (Shelf shelf : shelves) {
            combine(rangeShares, group.weekdayShares, shelf.ofStore.weekdayShares, shares);
            shelf.weekdays.refine(shares);
            table.setStep(shelf.store, step, shares, shelf.dispersion.given(productDispersion));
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

    /** Picks one shelf in so many, by its store and its sales so far, so that the order of the products has no say. */
    boolean isSampled(Shelf shelf, int period, int oneIn) {
        long key = 31L * history.stores().get(shelf.store).hashCode() + Math.round(shelf.demandSoFar);
        return Math.floorMod(((key * 0x9E3779B97F4A7C15L) >> Integer.SIZE) + period, oneIn) == 0;
    }

    /** Reads a period's sales into each shelf's demand, and measures the forecast's error on it. */
    void read(int period) {
        int from = timeline.periods.start(period);
        int days = timeline.periods.length(period);
        int step = timeline.steps.at(from);
        for (int store = 0; !launched && store < shelves.length; store++) {
            launched = timeline.periods.sold(history, store, period) > 0;
        }
        for (Shelf shelf : shelves) {
            long sold = timeline.periods.sold(history, shelf.store, period);
            Availability.Reading reading =
                    shelf.availability.read(timeline.periods.ranOut(history, shelf.store, period), sold, days);
            if (!launched || reading == Availability.Reading.NOT_LISTED) {
                shelf.record(Availability.Reading.NOT_LISTED, 0, 0);
                continue;
            }
            shelf.ofStore.opening.add(sold);
            double expected = forecast.expected(shelf.store, from, days);
            double usualVariance = spread.variance(step, days, expected);
            double variance = usualVariance * table.dispersion(shelf.store, step);
            double doubt = 0;
            if (reading == Availability.Reading.RAN_OUT) {
                double caution = shelf.availability.caution();
                CensoredDemand estimate = CensoredDemand.atLeast(sold, caution * expected, caution * variance);
                doubt = estimate.variance();
                shelf.record(reading, estimate.mean(), doubt);
            } else {
                shelf.record(reading, (double) sold, 0);
            }
            if (usualVariance > 0 && (from >= WEEK || history.hasForecast())) {
                double error = shelf.demand - expected;
                double relative = Spread.capped(error * error + doubt, expected, variance) / usualVariance;
                double information = Spread.information(expected, variance);
                shelf.dispersion.add(relative, information);
                dispersion.add(relative, information);
            }
        }
    }

    /** Takes the period just read into the rates and weekdays. */
    void learn(int period, double[] rateMemories, double[] biasMemories, WeekdayShares ofRange) {
        int from = timeline.periods.start(period);
        int to = timeline.periods.start(period + 1);
        int step = timeline.steps.at(from);
        double total = 0;
        for (Shelf shelf : shelves) {
            if (!shelf.listed) {
                continue;
            }
            if (shelf.ofStore.opening.hasJustOpened()) {
                shelf.rates.clear();
            }
            total += shelf.demand;
            shelf.ofStore.add(from, shelf.demand);
            shelf.rates.observe(shelf.demand, table.ordinaryDays(shelf.store, step, from, to), rateMemories);
            if (forecast instanceof CorrectedForecast corrected) {
                shelf.compareWithFile(corrected.fromFile(shelf.store, from, to), biasMemories);
            }
            if (timeline.periods.areDays()) {
                shelf.weekdays.add(from % WEEK, shelf.demand);
            }
        }
        group.add(from, total);
        if (timeline.periods.areDays()) {
            ofRange.add(from % WEEK, total);
        }
    }

    void closeStep(double activeDays, double dispersionMemory) {

        dispersion.fade(dispersionMemory);
        for (Shelf shelf : shelves) {
            shelf.closeStep(activeDays);
            shelf.dispersion.fade(dispersionMemory);
        }
    }
}
