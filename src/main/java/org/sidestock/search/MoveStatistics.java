package org.sidestock.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * What each value of each coordinate has typically cost, against that coordinate's other values. A store's own cover
 * days decide most of its cost whatever the others do, so most values can be ruled out without trying them again.
 */
final class MoveStatistics {
    /** Older trials fade, since they were made in parts of the space that the search has left. */
    private static final int TRIALS_REMEMBERED = 8;

    /** Both in mean absolute residuals. Tuned on networks of 6 to 200 stores, where more mutations beat more thorough descents. */
    private static final double UNCERTAINTY_FACTOR = 3;

    private static final double MARGIN = 1.5;

    private final Bounds bounds;
    private final double[][] meanCost;
    private final int[][] trials;
    /** By coordinate: how far a trial usually lies from the mean. */
    private final double[] meanAbsoluteResidual;

    /** Some values of one coordinate, tried from one point, with how each changed its cost. */
    record CoordinateScan(int coordinate, int from, List<Trial> trials) {}

    record Trial(int value, double costChange) {}

    MoveStatistics(Bounds bounds) {
        this.bounds = bounds;
        this.meanCost = new double[bounds.size()][];
        this.trials = new int[bounds.size()][];
        this.meanAbsoluteResidual = new double[bounds.size()];
        Arrays.setAll(meanCost, coordinate -> new double[bounds.highest(coordinate) + 1]);
        Arrays.setAll(trials, coordinate -> new int[bounds.highest(coordinate) + 1]);
    }

    /**
     * A value not yet tried is worth trying if it is within reach. A tried one is if it typically does better by a margin,
     * less an allowance for uncertainty that shrinks with its number of trials.
     */
    boolean isWorthTrying(int coordinate, int from, int value, int reach) {
        int tried = trials[coordinate][value];
        return tried == 0
                ? Math.abs(value - from) <= reach
                : meanCost[coordinate][value] - meanCost[coordinate][from]
                        <= meanAbsoluteResidual[coordinate] * (UNCERTAINTY_FACTOR / Math.sqrt(tried) - MARGIN);
    }

    /** Another value, usually near: the typically cheaper of two that are drawn. */
    int mutated(int coordinate, int from, SplittableRandom random) {
        int one = drawn(coordinate, from, random);
        int other = drawn(coordinate, from, random);
        return meanCost[coordinate][other] < meanCost[coordinate][one] && trials[coordinate][other] > 0 ? other : one;
    }

    private int drawn(int coordinate, int from, SplittableRandom random) {
        boolean anywhere = random.nextInt(12) == 0;
        int step = (1 + Math.min(random.nextInt(6), random.nextInt(6))) * (random.nextBoolean() ? 1 : -1);
        int near = bounds.clamp(coordinate, from + step) == from + step ? from + step : from - step;
        return anywhere
                ? bounds.lowest(coordinate) + random.nextInt(bounds.values(coordinate))
                : bounds.clamp(coordinate, near);
    }

    void learn(CoordinateScan scan) {
        double[] means = meanCost[scan.coordinate()];
        int[] count = trials[scan.coordinate()];
        double residuals = 0;
        int known = 0;
        for (Trial trial : scan.trials()) {
            double residual = trial.costChange() + means[scan.from()] - means[trial.value()];
            if (count[trial.value()]++ > 0) {
                residuals += residual;
                double usual = meanAbsoluteResidual[scan.coordinate()];
                meanAbsoluteResidual[scan.coordinate()] +=
                        (Math.abs(residual) - usual) / (usual == 0 ? 1 : TRIALS_REMEMBERED);
                known++;
            }
            means[trial.value()] += residual / Math.min(count[trial.value()], TRIALS_REMEMBERED);
        }
        // Where all the others did worse than usual, it is as likely that the starting value did better.
        count[scan.from()]++;
        if (known > 0) {
            means[scan.from()] -= residuals / known / Math.min(count[scan.from()], TRIALS_REMEMBERED) / 2;
        }
    }
}
