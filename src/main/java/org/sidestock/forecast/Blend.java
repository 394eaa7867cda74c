package org.sidestock.forecast;

/**
 * A weighted sum of predictors, learnt as outcomes arrive: least squares with weights that cannot be negative
 * (Breiman's stacked regressions), pulled toward the weights that it starts from.
 */
final class Blend {
    private static final int SWEEPS = 15;

    private final double[] start;
    private final double[] pull;
    private final double[] weights;
    /** Sums of products of the predictors, the outcome last: of all earlier batches, and of the one under way. */
    private final double[][] products;

    private final double[][] batch;
    private double batchSize;

    /** @param leeway how far each weight is expected to lie from its start, as a standard deviation */
    Blend(double[] start, double[] leeway) {
        int size = start.length;
        this.start = start;
        this.weights = start.clone();
        this.pull = new double[size];
        this.products = new double[size][size + 1];
        this.batch = new double[size][size + 1];
        for (int i = 0; i < size; i++) {
            pull[i] = 1 / (leeway[i] * leeway[i]);
        }
    }

    double of(double[] predictors) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * predictors[i];
        }
        return sum;
    }

    double[] weights() {
        return weights.clone();
    }

    /** @param share how much of the outcome belongs to this blend, from 0 to 1 */
    void add(double[] predictors, double outcome, double variance, double share) {
        int size = weights.length;
        for (int i = 0; i < size; i++) {
            double weighted = predictors[i] * share / variance;
            double[] row = batch[i];
            for (int j = i; j < size; j++) {
                row[j] += weighted * predictors[j];
            }
            row[size] += weighted * outcome;
        }
        batchSize += share;
    }

    /**
     * Takes in the outcomes added since the last call.
     *
     * @param memory the weight left to earlier batches
     * @param mostOutcomes outcomes of the same days share their luck, so a batch never counts as more than so many
     */
    void learn(double memory, double mostOutcomes) {
        if (batchSize == 0) {
            return;
        }
        int size = weights.length;
        double worth = mostOutcomes / (mostOutcomes + batchSize);
        for (int i = 0; i < size; i++) {
            for (int j = i; j <= size; j++) {
                products[i][j] = memory * products[i][j] + worth * batch[i][j];
                batch[i][j] = 0;
                if (j < size) {
                    products[j][i] = products[i][j];
                }
            }
        }
        batchSize = 0;
        descend();
    }

    /** Coordinate descent from the last weights, which one more batch moves only a little. */
    private void descend() {
        int size = weights.length;
        double[] unexplained = new double[size];
        double[] stepSize = new double[size];
        for (int i = 0; i < size; i++) {
            unexplained[i] = products[i][size] - of(products[i]);
            stepSize[i] = 1 / (products[i][i] + pull[i]);
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < size; i++) {
                double moved = weights[i] + (unexplained[i] + pull[i] * (start[i] - weights[i])) * stepSize[i];
                double change = (moved > 0 ? moved : 0) - weights[i];
                if (change != 0) {
                    weights[i] += change;
                    subtract(unexplained, products[i], change);
                }
            }
        }
    }

    private static void subtract(double[] from, double[] values, double times) {
        for (int i = 0; i < from.length; i++) {
            from[i] -= times * values[i];
        }
    }
}
