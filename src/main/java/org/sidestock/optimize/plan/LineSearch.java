package org.sidestock.optimize.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.model.Interval;
import org.sidestock.model.Scenario;
import org.sidestock.model.Store;
import org.sidestock.policy.PolicyParameter;

/**
 * Tries a setting at five values around its present one. Each is judged together with its neighbours, and must make up
 * for straying from the usual value, so that one lucky run does not decide.
 *
 * @param stride the ratio to the usual value at which a saving of {@link Trials#luck} is just enough
 * @param ratio between one value and the next
 */
record LineSearch(PolicyParameter parameter, double stride, double ratio) {
    private static final int STEPS_EACH_WAY = 2;
    private static final double NEIGHBOURS_WEIGHT = 0.2;

    LineSearch(PolicyParameter parameter, double stride) {
        this(parameter, stride, stride);
    }

    PlanSettings improve(PlanSettings from, Trials trials) {
        Scenario any = trials.days().products().get(0).scenario();
        Store store = any.network().store(0);
        Interval allowed = parameter.range(store, any.settings());
        int present = from.get(parameter, store);
        int[] values = IntStream.rangeClosed(-STEPS_EACH_WAY, STEPS_EACH_WAY)
                .map(step -> (int) Math.max(
                        allowed.lowest(), Math.min(allowed.highest(), Math.rint(present * Math.pow(ratio, step)))))
                .distinct()
                .toArray();
        List<PlanSettings> candidates = Arrays.stream(values)
                .mapToObj(value -> value == present ? from : from.with(parameter, value))
                .toList();
        double[] costs = trials.costs(candidates);
        double[] judged = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double neighbours = costs[Math.max(0, i - 1)] + costs[Math.min(values.length - 1, i + 1)];
            double strides = Math.log((double) values[i] / parameter.neutral(store)) / Math.log(stride);
            judged[i] = ((1 - 2 * NEIGHBOURS_WEIGHT) * costs[i] + NEIGHBOURS_WEIGHT * neighbours)
                    * (1 + trials.luck() * strides * strides);
        }
        int best = candidates.indexOf(from);
        for (int i = 0; i < values.length; i++) {
            best = judged[i] < judged[best] ? i : best;
        }
        return candidates.get(best);
    }
}
