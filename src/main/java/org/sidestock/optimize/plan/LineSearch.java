package org.sidestock.optimize.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.sidestock.model.Interval;
import org.sidestock.model.ProductProblem;
import org.sidestock.model.Store;
import org.sidestock.policy.PolicyParameter;

/**
 * A line search over five values of one setting, on a geometric grid around the current value. To avoid overfitting, it minimises
 * a parabola that is fitted to their costs, plus a penalty on the distance from the default. Noise in one cost then moves
 * the result a little, and never by a whole step.
 *
 * @param priorScale the ratio to the default at which the penalty equals {@link CandidateEvaluator#noiseThreshold}
 * @param stepRatio the ratio between consecutive values
 */
record LineSearch(PolicyParameter parameter, double priorScale, double stepRatio) {
    private static final int STEPS_EACH_WAY = 2;

    LineSearch(PolicyParameter parameter, double priorScale) {
        this(parameter, priorScale, priorScale);
    }

    PlanSettings improve(PlanSettings from, CandidateEvaluator evaluator) {
        ProductProblem any = evaluator.window().products().get(0).problem();
        Store store = any.network().store(0);
        Interval allowed = parameter.range(store, any.settings());
        int current = from.get(parameter, store);
        int[] values = IntStream.rangeClosed(-STEPS_EACH_WAY, STEPS_EACH_WAY)
                .map(step -> (int) Math.max(
                        allowed.lowest(), Math.min(allowed.highest(), Math.rint(current * Math.pow(stepRatio, step)))))
                .distinct()
                .toArray();
        List<PlanSettings> candidates = Arrays.stream(values)
                .mapToObj(value -> value == current ? from : from.with(parameter, value))
                .toList();
        double[] costs = evaluator.costs(candidates);
        DoubleUnaryOperator smoothed =
                convexFit(Arrays.stream(values).mapToDouble(Math::log).toArray(), costs);
        int best = IntStream.rangeClosed(values[0], values[values.length - 1])
                .boxed()
                .sorted(Comparator.comparingInt(value -> Math.abs(value - current)))
                .min(Comparator.comparingDouble(value -> {
                    double deviations = Math.log((double) value / parameter.neutral(store)) / Math.log(priorScale);
                    return smoothed.applyAsDouble(Math.log(value))
                            * (1 + evaluator.noiseThreshold() * deviations * deviations);
                }))
                .map(value -> isNear(value, parameter.neutral(store)) ? parameter.neutral(store) : value)
                .orElseThrow();
        return IntStream.range(0, values.length)
                .filter(i -> values[i] == best)
                .mapToObj(candidates::get)
                .findFirst()
                .orElseGet(() -> from.with(parameter, best));
    }

    /** So small a move from the default is noise. */
    private boolean isNear(int value, int neutral) {
        return Math.abs(Math.log((double) value / neutral)) < Math.log(priorScale) / 8;
    }

    /** By least squares: a parabola if it opens upward, and otherwise a line. */
    private static DoubleUnaryOperator convexFit(double[] at, double[] costs) {
        double[] parabola = at.length > 2 ? coefficients(at, costs, 2) : new double[3];
        double[] fitted = parabola[2] > 0 ? parabola : Arrays.copyOf(coefficients(at, costs, 1), 3);
        return x -> fitted[0] + (x - at[0]) * (fitted[1] + (x - at[0]) * fitted[2]);
    }

    private static double[] coefficients(double[] at, double[] costs, int degree) {
        double[][] powers = Arrays.stream(at)
                .mapToObj(x -> IntStream.rangeClosed(0, degree)
                        .mapToDouble(power -> Math.pow(x - at[0], power))
                        .toArray())
                .toArray(double[][]::new);
        return new QRDecomposition(new Array2DRowRealMatrix(powers))
                .getSolver()
                .solve(new ArrayRealVector(costs))
                .toArray();
    }
}
