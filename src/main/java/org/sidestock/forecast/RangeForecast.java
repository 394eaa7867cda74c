package org.sidestock.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;

/**
 * Forecasts a whole range together, in one pass from the first day to the last. Each forecast is written down before
 * the next period's sales are read, so none can depend on a later day.
 */
public final class RangeForecast {
    /** A large range learns its blends from a sample of its shelves, which changes with each period. */
    private static final int MOST_TRIALS_A_DAY = 400;

    /** In units a day. */
    private static final double SLOW_SELLER = 0.1;

    private static final double[][] NO_GUESSES = {};

    private final Timeline timeline;
    private final Season season;
    private final Spread ofSales;
    private final Spread ofFile;
    private final List<ProductLearner> products = new ArrayList<>();
    private final Predictors predictors;
    private final Blends[] blends;
    private final WeekdayShares rangeWeekdays = new WeekdayShares();
    private final List<ShelfGroup> stores = new ArrayList<>();

    private final double[] rateMemories;
    private final double[] biasMemories;
    private final List<Trial> trials = new ArrayList<>();

    RangeForecast(List<History> histories, ForecastMethod method) {
        timeline = new Timeline(histories.get(0));
        season = new Season(timeline.steps, timeline.days);
        ofSales = new Spread(timeline);
        ofFile = new Spread(timeline);
        Map<String, Integer> places = new HashMap<>();
        for (History history : histories) {
            products.add(new ProductLearner(
                    history, method, timeline, season, history.hasForecast() ? ofFile : ofSales, store -> {
                        int place = places.computeIfAbsent(history.stores().get(store), name -> addStore());
                        return new Shelf(store, place, stores.get(place));
                    }));
        }
        predictors = new Predictors(stores.size());
        blends = new Blends[timeline.bandEnds.length];
        Arrays.setAll(blends, band -> new Blends(timeline, band));

        rateMemories = RecentRates.memories(timeline.periods);
        biasMemories = Arrays.stream(Shelf.BIAS_HALF_LIFE_DAYS)
                .map(timeline.periods::memory)
                .toArray();
    }

    /**
     * A forecast for each product, in the same order.
     *
     * @param products histories of the same days; a store is known by its name in all of them
     */
    public static List<DemandForecast> of(List<History> products, ForecastMethod method) {
        if (products.isEmpty()) {
            return List.of();
        }
        RangeForecast range = new RangeForecast(products, method);
        range.run((from, to) -> {});
        return range.products.stream().map(product -> product.forecast).toList();
    }

    /** Is told the days of each period, once the shelves hold its demand. */
    interface Reader {
        void read(int from, int to);
    }

    void run(Reader reader) {
        Periods periods = timeline.periods;
        int last = periods.at(timeline.days);
        for (int period = 0; period <= last; period++) {
            int step = timeline.steps.at(periods.start(period));
            if (timeline.steps.start(step) == periods.start(period)) {
                if (step > 0) {
                    closeStep(step - 1);
                }
                openStep(step);
            }
            forecast(period);
            if (period < last) {
                observe(period);
                reader.read(periods.start(period), periods.start(period + 1));
            }
        }
    }

    Shelf[] shelves(int product) {
        return products.get(product).shelves;
    }

    private int addStore() {
        stores.add(new ShelfGroup(timeline, new OwnSeason(timeline, season, 0)));
        return stores.size() - 1;
    }

    private void openStep(int step) {
        timeline.fixSeason(step, season);
        ofSales.fix(step);
        ofFile.fix(step);
        double[] rangeShares = WeekdayShares.EVEN.clone();
        rangeWeekdays.refine(rangeShares);
        stores.forEach(store -> store.openStep(step, rangeShares));
        products.forEach(product -> product.openStep(step, rangeShares));
    }

    private void forecast(int period) {
        predictors.survey(products);
        int stride = 1 + (int) (listedShelves() / (MOST_TRIALS_A_DAY * timeline.periods.usualLength()));

        boolean warm = timeline.periods.start(period) >= Forecaster.WEEK;
        double[][] guesses = new double[blends.length][Predictors.SIZE];
        double[] rates = new double[blends.length];
        for (ProductLearner product : products) {
            predictors.turnTo(product);
            for (Shelf shelf : product.shelves) {
                double place = 0;
                if (shelf.hasBeenListed()) {
                    predictors.fill(product.group, shelf, guesses);
                    place = Blends.place(Predictors.weeklyUnits(guesses[0]));
                    for (int band = 0; band < rates.length; band++) {
                        rates[band] = blends[band].rate(place, guesses[band]) * shelf.availability.chanceOfReturn();
                    }
                    product.table.setRates(shelf.store, period, rates);
                }
                double[][] fileGuesses = product.forecast instanceof CorrectedForecast corrected
                        ? corrected.correct(shelf, period, blends)
                        : NO_GUESSES;
                if (warm && shelf.listed && shelf.hasBeenListed() && product.isSampled(shelf, period, stride)) {
                    trials.add(new Trial(product, shelf, period, place, guesses, fileGuesses));
                }
            }
        }
    }

    private long listedShelves() {
        long count = 0;
        for (ProductLearner product : products) {
            for (Shelf shelf : product.shelves) {
                count += shelf.listed ? 1 : 0;
            }
        }
        return count;
    }

    private void observe(int period) {
        products.forEach(product -> product.read(period));
        stores.forEach(store -> store.opening.closePeriod());
        products.forEach(product -> product.learn(period, rateMemories, biasMemories, rangeWeekdays));
        trials.removeIf(trial -> trial.settle(period + 1, timeline, blends));
        Arrays.stream(blends).forEach(Blends::learn);
    }

    private void closeStep(int step) {
        int days = timeline.steps.length(step);
        season.observe(likeForLike(step, days));
        // A forecast from a few weeks of sales errs more than later ones will, so its errors are forgotten sooner.
        double maturity = (step + 0.5) / (step + 1.5);
        double memory = Dispersion.memory(timeline.steps);
        double[] meanIndex = season.hasJustBecomeKnown()
                ? Arrays.stream(RecentRates.memories(timeline.steps))
                        .map(season::pastMean)
                        .toArray()
                : new double[0];
        for (ProductLearner product : products) {
            product.closeStep(season.activity(step) * days, product.history.hasForecast() ? memory : memory * maturity);
            for (int store = 0; meanIndex.length > 0 && store < product.shelves.length; store++) {
                product.shelves[store].rates.rescale(meanIndex);
            }
        }
        rangeWeekdays.closeWeek();

        ofSales.learn(maturity);
        ofFile.learn(1);
    }

    /** The step's demand over the usual, on shelves that were on sale before it, so that launches make no season. */
    private double likeForLike(int step, int days) {
        double demand = 0;
        double usual = 0;
        for (ProductLearner product : products) {
            for (Shelf shelf : product.shelves) {
                if (shelf.isLikeForLike()) {
                    // A few best sellers' promotions must not set the season of all.
                    double weight = 1 / Math.sqrt(shelf.usualDemand() + SLOW_SELLER);
                    demand += weight * shelf.demandThisStep();
                    usual += weight * shelf.usualDemand() * days;
                }
            }
        }
        return usual > 0 ? demand / usual : step == 0 ? 1 : season.activity(step - 1);
    }
}
