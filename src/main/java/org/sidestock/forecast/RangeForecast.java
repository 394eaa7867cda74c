package org.sidestock.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;

/**
 * A global forecasting model, learned online over all of a range's series (one for each product and store). Each
 * forecast is stored before the next period's sales are read, so there is no look-ahead.
 *
 * <p>The constants here and in the classes that it uses were chosen with the method, by backtests on several retailers'
 * sales, among them the four in docs/forecast.md.
 */
public final class RangeForecast {
    /** A large range trains on a sample of its series, which changes each period. */
    private static final int MAX_EXAMPLES_PER_DAY = 400;

    /** In units a day. */
    private static final double SLOW_SELLER_RATE = 0.1;

    private static final double[][] NO_PREDICTORS = {};

    /** How many series' steps of exposure are cached, at about 300 bytes each, and the fewest for one series. */
    private static final int CACHED_ROWS = 100_000;

    private static final int MIN_CACHED_STEPS = 3;
    private final Timeline timeline;
    private final RangeEffects effects;
    private final SeasonalIndex season;
    private final VarianceModel salesVariance;
    private final VarianceModel fileVariance;
    private final List<ProductLearner> products = new ArrayList<>();
    private final Predictors predictors;
    private final Ensemble[] ensembles;
    private final WeekdayShares rangeWeekdays = new WeekdayShares();
    private final List<SeriesGroup> stores = new ArrayList<>();

    private final double[] rateDecays;
    private final double[] biasDecays;
    private final List<TrainingExample> examples = new ArrayList<>();

    RangeForecast(List<History> histories, ForecastMethod method) {
        timeline = new Timeline(histories.get(0));
        season = new SeasonalIndex(timeline.steps, timeline.days);
        salesVariance = new VarianceModel(timeline);
        fileVariance = new VarianceModel(timeline);
        Map<String, Integer> storeIndices = new HashMap<>();
        effects = new RangeEffects(histories, timeline);
        int seriesCount =
                histories.stream().mapToInt(history -> history.stores().size()).sum();
        int cachedSteps =
                Math.min(timeline.steps.at(timeline.days) + 1, Math.max(MIN_CACHED_STEPS, CACHED_ROWS / seriesCount));
        for (History history : histories) {
            products.add(new ProductLearner(
                    history,
                    method,
                    timeline,
                    season,
                    history.hasForecast() ? fileVariance : salesVariance,
                    cachedSteps,
                    store -> {
                        int storeInRange =
                                storeIndices.computeIfAbsent(history.stores().get(store), name -> addStore());
                        return new SeriesState(
                                store,
                                storeInRange,
                                stores.get(storeInRange),
                                effects.add(products.size(), storeInRange, history.calendar(store)));
                    }));
        }
        predictors = new Predictors(stores.size());
        ensembles = new Ensemble[timeline.bandEnds.length];
        Arrays.setAll(ensembles, band -> new Ensemble(timeline, band));

        rateDecays = SmoothedRates.decays(timeline.periods);
        biasDecays = Arrays.stream(SeriesState.BIAS_HALF_LIFE_DAYS)
                .map(timeline.periods::decay)
                .toArray();
    }

    /**
     * A forecast for each product, in the same order.
     *
     * @param products histories of the same days; a store is known by its name in all of them
     */
    public static List<DemandForecast> of(List<History> products, ForecastMethod method) {
        List<DemandForecast> learned = learn(products, method).forecasts();
        return IntStream.range(0, learned.size())
                .mapToObj(i -> Overlay.plannedWithVariance(learned.get(i), products.get(i)))
                .toList();
    }
    /** @param forecasts by product, before the planner's adjustments and partial forecasts */
    record Learned(List<DemandForecast> forecasts, List<LearnedEffect> effects) {}

    static Learned learn(List<History> products, ForecastMethod method) {
        if (products.isEmpty()) {
            return new Learned(List.of(), List.of());
        }
        RangeForecast range = new RangeForecast(products, method);
        range.run((from, to) -> {});
        return new Learned(
                range.products.stream().map(product -> product.forecast).toList(), range.effects.learned());
    }

    /** Called with each period's days, once every series has recorded its demand for them. */
    interface PeriodListener {
        void periodEnded(int from, int to);
    }

    void run(PeriodListener listener) {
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
                listener.periodEnded(periods.start(period), periods.start(period + 1));
            }
        }
    }

    SeriesState[] seriesOf(int product) {
        return products.get(product).allSeries;
    }

    private int addStore() {
        stores.add(new SeriesGroup(timeline, new GroupSeasonality(timeline, season, 0)));
        return stores.size() - 1;
    }

    private void openStep(int step) {
        timeline.snapshotSeason(step, season);
        salesVariance.snapshot(step);
        fileVariance.snapshot(step);
        effects.openStep(step);
        double[] rangeShares = WeekdayShares.EVEN.clone();
        rangeWeekdays.applyTo(rangeShares);
        stores.forEach(store -> store.openStep(step, rangeShares));
        products.forEach(product -> product.openStep(step, rangeShares));
    }

    private void forecast(int period) {
        predictors.aggregateStores(products);
        int stride = 1 + (int) (countListedSeries() / (MAX_EXAMPLES_PER_DAY * timeline.periods.meanLength()));

        boolean warmedUp = timeline.periods.start(period) >= Forecaster.WEEK;
        double[][] vectors = new double[ensembles.length][Predictors.SIZE];
        double[] rates = new double[ensembles.length];
        for (ProductLearner product : products) {
            predictors.aggregateProduct(product);
            for (SeriesState series : product.allSeries) {
                double volumeIndex = 0;
                if (series.hasBeenListed()) {
                    predictors.fill(product.group, series, vectors);
                    volumeIndex = Ensemble.volumeIndex(Predictors.weeklyUnits(vectors[0]));
                    for (int band = 0; band < rates.length; band++) {
                        rates[band] = ensembles[band].rate(volumeIndex, vectors[band])
                                * series.availability.relistingProbability();
                    }
                    product.table.setRates(series.store, period, rates);
                }
                double[][] filePredictors = product.forecast instanceof CorrectedForecast corrected
                        ? corrected.correct(series, period, ensembles)
                        : NO_PREDICTORS;
                if (warmedUp && series.listed && series.hasBeenListed() && product.isSampled(series, period, stride)) {
                    examples.add(new TrainingExample(product, series, period, volumeIndex, vectors, filePredictors));
                }
            }
        }
    }

    private long countListedSeries() {
        long count = 0;
        for (ProductLearner product : products) {
            for (SeriesState series : product.allSeries) {
                count += series.listed ? 1 : 0;
            }
        }
        return count;
    }

    private void observe(int period) {
        products.forEach(product -> product.read(period));
        stores.forEach(store -> store.opening.closePeriod());
        effects.closePeriod();
        products.forEach(product -> product.learn(period, rateDecays, biasDecays, rangeWeekdays));
        examples.removeIf(example -> example.train(period + 1, timeline, ensembles));
        Arrays.stream(ensembles).forEach(Ensemble::learn);
    }

    private void closeStep(int step) {
        int days = timeline.steps.length(step);
        season.observe(likeForLike(step, days));
        // Early forecasts rest on little history and have larger errors, so those errors are discounted faster.
        double maturity = (step + 0.5) / (step + 1.5);
        double decay = Dispersion.decay(timeline.steps);
        double[] meanIndex = season.hasJustBecomeKnown()
                ? Arrays.stream(SmoothedRates.decays(timeline.steps))
                        .map(season::pastMean)
                        .toArray()
                : new double[0];
        for (ProductLearner product : products) {
            product.closeStep(season.activity(step) * days, product.history.hasForecast() ? decay : decay * maturity);
            for (int store = 0; meanIndex.length > 0 && store < product.allSeries.length; store++) {
                product.allSeries[store].rates.rescale(meanIndex);
            }
        }
        rangeWeekdays.closeWeek();

        salesVariance.learn(maturity);
        fileVariance.learn(1);
    }

    /** A step's demand relative to baseline. Only established series count, so launches do not look seasonal. */
    private double likeForLike(int step, int days) {
        double demand = 0;
        double baseline = 0;
        for (ProductLearner product : products) {
            for (SeriesState series : product.allSeries) {
                if (series.isLikeForLike()) {
                    // Weighted down by volume, so that a few best sellers' promotions do not dominate the index.
                    double weight = 1 / Math.sqrt(series.baselineDemand() + SLOW_SELLER_RATE);
                    demand += weight * series.demandThisStep();
                    baseline += weight * series.baselineDemand() * days;
                }
            }
        }
        return baseline > 0 ? demand / baseline : step == 0 ? 1 : season.activity(step - 1);
    }
}
