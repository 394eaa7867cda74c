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
 * Meets fill-rate targets by counting lost sales more heavily. Every target has a weight of its own, and all are found
 * at once by bisection, one run a step. One that cannot be met gets the least weight that comes as near as any.
 */
final class ServiceSearch {
    private static final int HALVINGS = 8;
    /** Stores affect each other, so a weight that was enough may stop being so. */
    private static final int REPAIRS = 6;

    static final int STEPS = 2 + HALVINGS + REPAIRS;

    /** Weights are in doublings. */
    private static final double HEAVIEST = 13;

    private static final double REPAIR = 0.1;

    private final Trials trials;
    private final PlanSettings base;
    private final List<Targets> targets;
    /** By product: a weight for each store's target, and then one for the network's. */
    private final Weight[][] weights;

    private int steps;
    private PlanSettings best;
    private Score bestScore = new Score(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    private static final class Weight {
        double tooLight;
        double enough = HEAVIEST;
        double tried;
        /** How far the heaviest weight still fell short. */
        double unavoidable;

        void learn(int step, double lacking) {
            if (step == 1 && tried == HEAVIEST) {
                unavoidable = lacking;
            }
            boolean met = lacking <= unavoidable + 1e-9;
            if (met) {
                enough = tried;
            } else {
                tooLight = tried;
            }
            if (!met && tried >= enough) {
                enough = step < 1 + HALVINGS
                        ? HEAVIEST
                        : Math.min(HEAVIEST, tried + REPAIR * Math.pow(2, step - 1 - HALVINGS));
            }
            tried = step == 0 || step >= 1 + HALVINGS ? enough : (tooLight + enough) / 2;
        }
    }

    ServiceSearch(RangeHorizon range, Trials trials, PlanSettings base) {
        this.trials = trials;
        this.base = base;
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
                        Arrays.stream(weights).map(ServiceSearch::percents).toArray(int[][]::new));
        Simulator simulator = trials.simulator(candidate);
        double cost = simulator.cost();
        double violation = 0;
        for (int product = 0; product < weights.length; product++) {
            violation += learn(product, simulator);
        }
        Score score = new Score(cost, violation);
        if (score.beats(bestScore)) {
            best = candidate;
            bestScore = score;
        }
        steps++;
    }

    private double learn(int product, Simulator simulator) {
        Targets own = targets.get(product);
        int stores = weights[product].length - 1;
        double violation = own.violation(store -> simulator.lostUnits(product, store));
        double ofNetwork = violation;
        for (int store = 0; store < stores; store++) {
            double lacking = own.violationAt(store, simulator.lostUnits(product, store));
            weights[product][store].learn(steps, lacking);
            ofNetwork -= lacking;
        }
        weights[product][stores].learn(steps, ofNetwork);
        return violation;
    }

    private static int[] percents(Weight[] product) {
        double ofNetwork = product[product.length - 1].tried;
        return Arrays.stream(product, 0, product.length - 1)
                .mapToInt(weight -> (int) Math.round(100 * Math.pow(2, Math.max(weight.tried, ofNetwork))))
                .toArray();
    }

    PlanSettings best() {
        return best;
    }

    /** Of the best, on all the fitted days. There must have been a step. */
    Score score() {
        return bestScore;
    }
}
