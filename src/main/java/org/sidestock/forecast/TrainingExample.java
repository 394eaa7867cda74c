package org.sidestock.forecast;

import java.util.Arrays;

/** One series' predictors at the start of a period, kept until the demand that they forecast has been observed. */
final class TrainingExample {
    /** Outcomes are winsorised at this many standard deviations from the forecast. */
    private static final double MAX_DEVIATIONS = 4;

    private static final double MIN_VARIANCE = 0.05;

    private final ProductLearner product;
    private final SeriesState series;
    private final int period;
    private final double volumeIndex;
    private final double[][] predictors;
    private final double[][] filePredictors;
    private final double demandBefore;
    private final double censoredVarianceBefore;
    private double demandBeforeBand;
    private int band;
    /** Whether any period so far was one to learn from. */
    private boolean taught;

    /** Both sets of predictors are by band. {@code filePredictors} is empty if the file has no forecast. */
    TrainingExample(
            ProductLearner product,
            SeriesState series,
            int period,
            double volumeIndex,
            double[][] predictors,
            double[][] filePredictors) {
        this.product = product;
        this.series = series;
        this.period = period;
        this.volumeIndex = volumeIndex;
        this.predictors = copy(predictors);
        this.filePredictors = copy(filePredictors);
        this.demandBefore = series.cumulativeDemand;
        this.censoredVarianceBefore = series.censoredVariance;
        this.demandBeforeBand = demandBefore;
    }

    private static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }

    /** Trains on the outcomes observed before period {@code now}, and returns whether the example is finished. */
    boolean train(int now, Timeline timeline, Ensemble[] ensembles) {
        if (!series.listed) {
            return true;
        }
        taught |= series.weight > 0;
        boolean bandEnded = now - period == timeline.bandEnds[band];
        if (bandEnded || now - period == 1) {
            trainVarianceModel(timeline, timeline.periods.start(now));
        }
        if (bandEnded) {
            trainEnsemble(timeline, ensembles[band]);
            demandBeforeBand = series.cumulativeDemand;
            band++;
        }
        return band == ensembles.length;
    }

    private void trainVarianceModel(Timeline timeline, int end) {
        int day = timeline.periods.start(period);
        double expected = product.forecast.expected(series.store, day, end - day);
        if (expected > 0 && taught) {
            double error = series.cumulativeDemand - demandBefore - expected;
            product.varianceModel.add(
                    end - day,
                    expected,
                    product.table.dispersion(series.store, timeline.steps.at(day))
                            * product.table.widening(series.store, timeline.steps.at(day), day, end),
                    error * error + series.censoredVariance - censoredVarianceBefore);
        }
    }

    private void trainEnsemble(Timeline timeline, Ensemble ensemble) {
        int day = timeline.periods.start(period);
        int from = timeline.bandStart(period, band);
        int to = timeline.bandStart(period, band + 1);
        double expected = Math.max(
                0,
                product.forecast.expected(series.store, day, to - day)
                        - product.forecast.expected(series.store, day, from - day));
        double variance = Math.max(MIN_VARIANCE, product.forecast.variance(series.store, day, to - from, expected));
        double maxError = MAX_DEVIATIONS * Math.sqrt(VarianceModel.typicalSquaredError(expected, variance));
        double outcome = Math.max(
                expected - maxError, Math.min(expected + maxError, series.cumulativeDemand - demandBeforeBand));
        // Consecutive examples overlap in most of a long band, so each is weighted down by the overlap.
        double overlap = (to - from) / timeline.periods.meanLength();
        double exposure = product.table.exposure(series.store, timeline.steps.at(day), from, to);
        if (exposure > 0 && taught) {
            ensemble.add(volumeIndex, predictors[band], outcome / exposure, overlap * variance / (exposure * exposure));
        }
        if (filePredictors.length > 0) {
            ensemble.fileRegression().add(filePredictors[band], outcome, overlap * variance, 1);
        }
    }
}
