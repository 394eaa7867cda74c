package org.sidestock.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.Cadence;
import org.sidestock.model.DayValues;
import org.sidestock.model.DemandCalendar;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.History;
import org.sidestock.text.Message;

/**
 * A hierarchical ridge regression of log demand on the {@link ColumnTerms}. A series' coefficients are the range's, plus
 * shrunk departures of its product, its store and itself. The priors were tuned on the drugstores and the groceries of docs/forecast.md.
 */
final class ColumnRegression {
    /** Prior standard deviations of a column's coefficient: the range's, and each departure from it. */
    private static final double RANGE_DEVIATION = 0.7;

    private static final double PRODUCT_DEVIATION = 0.2;
    private static final double STORE_DEVIATION = 0.07;
    private static final double SERIES_DEVIATION = 0.1;
    /** Those of the other terms, as a share of these. */
    private static final double MINOR_SHARE = 0.4;

    private static final double HALF_LIFE_DAYS = 365;
    /** A term is measured from its recent mean, because the series' rate already holds that much of it. */
    private static final double MEAN_HALF_LIFE_DAYS = 40;

    private static final int WEEK = Forecaster.WEEK;
    private static final double WEEKDAY_DECAY = 0.97;
    private static final double FIXED_POINT = 4096;
    final ColumnTerms terms;
    private final Timeline timeline;
    private final List<Series> allSeries = new ArrayList<>();
    private final double meanDecay;
    private final double[] rangeVariances;
    private double[] range;
    /** By column: the periods with it, the last of them, and the sums of its value and its rise. */
    private final int[] periodsSeen;

    private final int[] lastSeen;
    private final double[] valueSums;
    private final double[] riseSums;

    ColumnRegression(List<History> products, Timeline timeline) {
        this.timeline = timeline;
        this.terms = new ColumnTerms(products, timeline.periods);
        int columns = terms.columns.size();
        this.meanDecay = timeline.periods.decay(MEAN_HALF_LIFE_DAYS);
        this.range = new double[terms.size];
        this.rangeVariances = new double[columns];
        this.periodsSeen = new int[columns];
        this.lastSeen = new int[columns];
        this.valueSums = new double[columns];
        this.riseSums = new double[columns];
    }

    Series add(int product, int store, DemandCalendar calendar) {
        Series series = new Series(product, store, terms.valuesOf(calendar));
        allSeries.add(series);
        return series;
    }
    /** Fixes the coefficients that apply throughout a step. */
    void openStep(int step) {
        NormalEquations all = new NormalEquations(terms.size);
        double[] none = new double[terms.size];
        float decay = (float) timeline.steps.decay(HALF_LIFE_DAYS);
        for (Series series : allSeries) {
            series.equations.discount(decay);
            all.addResiduals(series.equations, none);
        }
        double[] penalties = penalties(RANGE_DEVIATION);
        range = all.solve(penalties);
        Arrays.setAll(rangeVariances, column -> 1 / (penalties[column] + all.information(column)));
        allSeries.forEach(series -> System.arraycopy(range, 0, series.current, 0, range.length));
        addDepartures(series -> series.product, PRODUCT_DEVIATION);
        addDepartures(series -> series.store, STORE_DEVIATION);
        double[] own = penalties(SERIES_DEVIATION);
        for (Series series : allSeries) {
            NormalEquations residuals = new NormalEquations(terms.size);
            residuals.addResiduals(series.equations, series.current);
            series.move(residuals.solve(own));
            for (int i = 0; i < terms.size; i++) {
                series.byStep[step * terms.size + i] = (short) Math.max(
                        Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(FIXED_POINT * series.current[i])));
            }
        }
    }

    private void addDepartures(Function<Series, Integer> group, double deviation) {
        double[] penalties = penalties(deviation);
        for (List<Series> members :
                allSeries.stream().collect(Collectors.groupingBy(group)).values()) {
            NormalEquations residuals = new NormalEquations(terms.size);
            members.forEach(series -> residuals.addResiduals(series.equations, series.current));
            double[] departure = residuals.solve(penalties);
            members.forEach(series -> series.move(departure));
        }
    }

    private double[] penalties(double deviation) {
        return IntStream.range(0, terms.size)
                .mapToDouble(term -> Math.pow(deviation * (term < terms.columns.size() ? 1 : MINOR_SHARE), -2))
                .toArray();
    }
    /** Each column's effect on an average period with it. */
    Stream<LearnedEffect> effects(Cadence cadence) {
        return IntStream.range(0, periodsSeen.length)
                .filter(column -> periodsSeen[column] > 0)
                .mapToObj(column -> {
                    DemandDriver driver = terms.columns.get(column);
                    double log = range[column]
                            + (terms.rise(column) < 0
                                    ? 0
                                    : range[terms.rise(column)] * riseSums[column] / valueSums[column]);
                    return driver.kind() == DemandDriver.Kind.PRICE
                            ? new LearnedEffect(
                                    LearnedEffect.Kind.PRICE,
                                    Message.of("forecast.priceCut", driver.name()),
                                    Math.expm1(-log * ColumnTerms.DISCOUNT_SCALE * Math.log(0.9)),
                                    periodsSeen[column],
                                    cadence)
                            : new LearnedEffect(
                                    LearnedEffect.Kind.FLAG,
                                    Message.verbatim(driver.name()),
                                    Math.expm1(log),
                                    periodsSeen[column],
                                    cadence);
                });
    }
    /** One series' observations and coefficients. */
    final class Series {
        private final int product;
        private final int store;
        private final DayValues[] values;
        private final NormalEquations equations = new NormalEquations(terms.size);
        private final double[] current = new double[terms.size];
        private final double[] means = new double[terms.size];
        private final short[] byStep = new short[(timeline.steps.at(timeline.days) + 1) * terms.size];
        private double meanWeight;
        /** By weekday: how far each term usually lies from its recent mean. The weekday shares already hold that much of it. */
        private final float[] weekdayOffsets = new float[timeline.periods.areDays() ? WEEK * terms.size : 0];

        private final float[] weekdayWeights = new float[WEEK];

        private Series(int product, int store, DayValues[] values) {
            this.product = product;
            this.store = store;
            this.values = values;
        }

        private void move(double[] departure) {
            for (int i = 0; i < current.length; i++) {
                current[i] += departure[i];
            }
        }

        double[] termsOf(int period) {
            return terms.of(values, period, 1);
        }
        /** The logarithms of the multipliers of consecutive periods, as known in a step. */
        double[] logEffects(int step, int first, int count) {
            double[] all = terms.of(values, first, count);
            double[] logs = new double[count];
            for (int period = 0; period < count; period++) {
                for (int i = 0; i < terms.size; i++) {
                    logs[period] += all[period * terms.size + i] * byStep[step * terms.size + i];
                }
                logs[period] /= FIXED_POINT;
            }
            return logs;
        }
        /** The variance of the log effect of these terms, from what is not yet known of the range's coefficients. */
        double uncertainty(double[] observed) {
            double sum = 0;
            for (int column = 0; meanWeight > 0 && column < rangeVariances.length; column++) {
                double change = observed[column] - means[column];
                sum += change * change * rangeVariances[column];
            }
            return sum;
        }
        /** @param residual the log of demand over its forecast */
        void observe(int period, double[] observed, double residual, double weight) {
            double[] centred = new double[observed.length];
            double outcome = residual;
            for (int i = 0; i < centred.length; i++) {
                centred[i] = observed[i]
                        - means[i]
                        - (weekdayOffsets.length == 0 ? 0 : weekdayOffsets[period % WEEK * terms.size + i]);
                outcome += current[i] * centred[i];
            }
            equations.add(centred, outcome, weight);
            for (int column = 0; column < periodsSeen.length; column++) {
                if (observed[column] > 0) {
                    periodsSeen[column] += lastSeen[column] == period ? 0 : 1;
                    lastSeen[column] = period;
                    valueSums[column] += observed[column];
                    riseSums[column] += terms.rise(column) < 0 ? 0 : observed[terms.rise(column)];
                }
            }
        }
        /** @param weight the period's weight in the series' rate */
        void updateMeans(int period, double[] observed, double weight) {
            if (weekdayOffsets.length > 0 && meanWeight > 0) {
                int weekday = period % WEEK;
                weekdayWeights[weekday] = (float) (WEEKDAY_DECAY * weekdayWeights[weekday] + 1);
                for (int i = 0, at = weekday * terms.size; i < terms.size; i++, at++) {
                    weekdayOffsets[at] +=
                            (float) (weight / weekdayWeights[weekday] * (observed[i] - means[i] - weekdayOffsets[at]));
                }
            }
            meanWeight = (1 - weight * (1 - meanDecay)) * meanWeight + weight;
            for (int i = 0; i < means.length; i++) {
                means[i] += weight / meanWeight * (observed[i] - means[i]);
            }
        }
    }
}
