package org.sidestock.optimize.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sidestock.optimize.Targets;
import org.sidestock.policy.plan.PlanParameters;
import org.sidestock.search.Score;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Simulator;

/**
 * Meets fill-rate targets by raising the cost of lost sales, as in Lagrangian relaxation. Each target has its own
 * weight, and all are bisected together with one simulation a step. An infeasible target gets the lowest weight that
 * reaches its best fill rate.
 */
final class ServiceSearch {
    private static final int BISECTIONS = 8;
    /** Extra steps that raise a weight again, because stores interact and a target that was met may be missed later. */
    private static final int REPAIRS = 6;

    static final int STEPS = 2 + BISECTIONS + REPAIRS;

    /** Weights are base-2 logarithms of the factor on the cost. */
    private static final double MAX_WEIGHT = 13;

    private static final double REPAIR_STEP = 0.1;

    private final CandidateEvaluator evaluator;
    private final PlanSettings base;
    private final RangeHorizon range;
    private final List<Targets> targets;
    /** By product: a weight for each store's target, and then one for the network's. */
    private final Weight[][] weights;

    private int steps;
    private PlanSettings best;
    private Score bestScore = new Score(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    private static final class Weight {
        double lower;
        double upper = MAX_WEIGHT;
        double current;
        /** The fill-rate gap that remains at the maximum weight. */
        double unavoidableGap;

        void update(int step, double gap) {
            if (step == 1 && current == MAX_WEIGHT) {
                unavoidableGap = gap;
            }
            boolean met = gap <= unavoidableGap + 1e-9;
            if (met) {
                upper = current;
            } else {
                lower = current;
            }
            if (!met && current >= upper) {
                upper = step < 1 + BISECTIONS
                        ? MAX_WEIGHT
                        : Math.min(MAX_WEIGHT, current + REPAIR_STEP * Math.pow(2, step - 1 - BISECTIONS));
            }
            current = step == 0 || step >= 1 + BISECTIONS ? upper : (lower + upper) / 2;
        }
    }

    ServiceSearch(RangeHorizon range, CandidateEvaluator evaluator, PlanSettings base) {
        this.evaluator = evaluator;
        this.base = base;
        this.range = range;
        best = base;
        targets = range.products().stream().map(Targets::new).toList();
        weights = range.products().stream()
                .map(product -> Stream.generate(Weight::new)
                        .limit(product.stores() + 1L)
                        .toArray(Weight[]::new))
                .toArray(Weight[][]::new);
    }

    /** Does nothing where the targets are met without it. */
    void step() {
        if (best == base && bestScore.violation() == 0) {
            return;
        }
        PlanSettings candidate = steps == 0
                ? base
                : base.with(
                        PlanParameters.SERVICE,
                        range,
                        Arrays.stream(weights).map(ServiceSearch::percents).toArray(int[][]::new));
        Simulator simulator = evaluator.simulator(candidate);
        double cost = simulator.cost();
        double violation = 0;
        for (int product = 0; product < weights.length; product++) {
            violation += update(product, simulator);
        }
        Score score = new Score(cost, violation);
        if (score.beats(bestScore)) {
            best = candidate;
            bestScore = score;
        }
        steps++;
    }

    private double update(int product, Simulator simulator) {
        Targets own = targets.get(product);
        int stores = weights[product].length - 1;
        double violation = own.violation(store -> simulator.lostUnits(product, store));
        double networkGap = violation;
        for (int store = 0; store < stores; store++) {
            double gap = own.violationAt(store, simulator.lostUnits(product, store));
            weights[product][store].update(steps, gap);
            networkGap -= gap;
        }
        weights[product][stores].update(steps, networkGap);
        return violation;
    }

    private static int[] percents(Weight[] product) {
        double networkWeight = product[product.length - 1].current;
        return Arrays.stream(product, 0, product.length - 1)
                .mapToInt(weight -> (int) Math.round(100 * Math.pow(2, Math.max(weight.current, networkWeight))))
                .toArray();
    }

    PlanSettings best() {
        return best;
    }

    /** The best candidate's score on all the fitted days. Call {@link #step} first. */
    Score score() {
        return bestScore;
    }
}
