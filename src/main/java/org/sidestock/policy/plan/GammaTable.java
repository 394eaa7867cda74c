package org.sidestock.policy.plan;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;

/** The upper tail of a gamma distribution of one skewness, scaled to a mean of 0 and a variance of 1. */
final class GammaTable {
    private static final int POINTS_PER_DEVIATION = 32;
    private static final int DEVIATIONS_BELOW = 5;
    private static final int POINTS = 17 * POINTS_PER_DEVIATION;
    private static final double SKEWNESS_STEP = 0.1;
    /** Stands for none, which a gamma distribution cannot have. */
    private static final double LEAST_SKEWNESS = 0.03;

    private static final AtomicReferenceArray<@Nullable GammaTable> BY_SKEWNESS = new AtomicReferenceArray<>(41);

    private final double[] above = new double[POINTS + 1];
    private final double[] excess = new double[POINTS + 1];
    private final double[] squaredExcess = new double[POINTS + 1];

    private GammaTable(double skewness) {
        double shape = 4 / (skewness * skewness);
        double deviation = Math.sqrt(shape);
        double logGamma = Gamma.logGamma(shape + 1);
        for (int point = 0; point <= POINTS; point++) {
            double at = shape + deviation * standardised(point);
            // The tails at this shape and the next two give the partial moments.
            double tail = at <= 0 ? 1 : Gamma.regularizedGammaQ(shape, at, 1e-10, Integer.MAX_VALUE);
            double step = at <= 0 ? 0 : Math.exp(shape * Math.log(at) - at - logGamma);
            double second = tail + step;
            double third = second + step * at / (shape + 1);
            above[point] = tail;
            excess[point] = (shape * second - at * tail) / deviation;
            squaredExcess[point] = (shape + 1) * third - 2 * at * second + at * at * tail / shape;
        }
    }

    /** The nearest one tabled. Each is made when it is first needed. */
    static GammaTable of(double skewness) {
        int row = (int) Math.max(0, Math.min(BY_SKEWNESS.length() - 1, skewness / SKEWNESS_STEP + 0.5));
        GammaTable table = BY_SKEWNESS.get(row);
        if (table == null) {
            table = new GammaTable(Math.max(LEAST_SKEWNESS, row * SKEWNESS_STEP));
            BY_SKEWNESS.set(row, table);
        }
        return table;
    }

    double chanceAbove(double z) {
        return z <= -DEVIATIONS_BELOW ? 1 : interpolated(above, z);
    }

    /** The mean of what lies above z, counting nothing below it. */
    double excess(double z) {
        return z <= -DEVIATIONS_BELOW ? -z : interpolated(excess, z);
    }

    double squaredExcess(double z) {
        return z <= -DEVIATIONS_BELOW ? z * z + 1 : interpolated(squaredExcess, z);
    }

    /** The reverse of {@link #chanceAbove}. */
    double exceededWith(double chance) {
        int low = 0;
        int high = POINTS;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (above[middle] >= chance) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double between = (above[low] - chance) / Math.max(Double.MIN_NORMAL, above[low] - above[high]);
        return standardised(low + Math.max(0, Math.min(1, between)));
    }

    private static double standardised(double point) {
        return point / POINTS_PER_DEVIATION - DEVIATIONS_BELOW;
    }

    private static double interpolated(double[] values, double z) {
        double point = (z + DEVIATIONS_BELOW) * POINTS_PER_DEVIATION;
        if (point >= POINTS) {
            return 0;
        }
        int below = (int) point;
        return values[below] + (point - below) * (values[below + 1] - values[below]);
    }
}
