package org.sidestock.forecast;

import org.sidestock.model.History;

/**
 * How far one product's forecast errors move together from store to store, as known on each day. It is the mean pairwise
 * correlation of the errors over earlier blocks of days, shrunk toward a prior. At 1, pooling the stores' stock gains nothing.
 */
public final class ErrorCorrelation {
    /** About the mean of the bakery's, the fresh food's and the games' products. */
    private static final double PRIOR = 0.3;

    /** In blocks. */
    private static final double PRIOR_WEIGHT = 4;

    private static final double HALF_LIFE_DAYS = 365;

    private final History history;
    private final DemandForecast forecast;
    private final int blockDays;
    private final double decay;

    /** By the number of blocks that have ended. It is filled as far as it has been asked for. */
    private final double[] byBlock;

    private int blocksSeen;
    private double crossProducts;
    private double crossProductsIfAlike;
    private double weight;

    /** The blocks should be as long as the days that an order covers, since errors are more alike over longer spans. */
    public ErrorCorrelation(History history, DemandForecast forecast, int blockDays) {
        this.history = history;
        this.forecast = forecast;
        this.blockDays = blockDays;
        this.decay = Math.pow(0.5, blockDays / HALF_LIFE_DAYS);
        this.byBlock = new double[history.days() / blockDays + 1];
        byBlock[0] = PRIOR;
    }

    /** From 0 to 1, after so many days of history. */
    public double on(int day) {
        while (blocksSeen < day / blockDays) {
            observe(blocksSeen * blockDays);
            double measured =
                    crossProductsIfAlike > 0 ? Math.max(0, Math.min(1, crossProducts / crossProductsIfAlike)) : PRIOR;
            byBlock[++blocksSeen] = (weight * measured + PRIOR_WEIGHT * PRIOR) / (weight + PRIOR_WEIGHT);
        }
        return byBlock[day / blockDays];
    }

    /** Each block is scaled by its predicted variance, so that a peak week counts no more than another. */
    private void observe(int from) {
        double errors = 0;
        double squaredErrors = 0;
        double deviations = 0;
        double variances = 0;
        for (int store = 0; from >= Forecaster.WEEK && store < history.stores().size(); store++) {
            double expected = forecast.expected(store, from, blockDays);
            double variance = forecast.variance(store, from, blockDays, expected);
            double error = -expected;
            for (int day = from; day < from + blockDays; day++) {
                error += (double) history.demand(store, day);
            }
            errors += error;
            squaredErrors += error * error;
            deviations += Math.sqrt(variance);
            variances += variance;
        }
        if (variances > 0 && squaredErrors > 0) {
            double scale = Math.max(variances, squaredErrors / 2);
            crossProducts = decay * crossProducts + (errors * errors - squaredErrors) / scale;
            crossProductsIfAlike =
                    decay * crossProductsIfAlike + (deviations * deviations / variances - 1) * squaredErrors / scale;
            weight = decay * weight + 1;
        }
    }
}
