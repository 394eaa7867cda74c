package org.sidestock.optimize;

import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.policy.CoverDaysModel;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.search.Bounds;
import org.sidestock.search.ItemizedObjective;
import org.sidestock.search.Objective;
import org.sidestock.search.Score;
import org.sidestock.simulation.CostModel;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Simulator;

/** The optimisation problem of one product's cover days, separated from the rest of its range. */
final class CoverProblem {
    final Horizon horizon;
    final Bounds bounds;
    final Targets targets;
    final IndependentStores independent;

    /** Whether trucks shared with other products, or a limited DC, couple its costs. Optimality is then not claimed. */
    final boolean hasSharedConstraints;

    private final RangeHorizon productAlone;

    /** By store: the share of the fixed delivery cost that is charged to each of this product's orders. */
    private final double[] deliveryCost;

    /** @param productsSold the number of products that each store of the range's network sells */
    CoverProblem(RangeHorizon range, int product, int[] productsSold) {
        horizon = range.products().get(product);
        productAlone = range.alone(horizon);
        targets = new Targets(horizon);
        hasSharedConstraints = !horizon.problem().dcStock().isEmpty()
                || (range.hasSharedCosts() && range.products().size() > 1);
        CostModel costs = horizon.costs();
        deliveryCost = IntStream.range(0, costs.stores)
                .mapToDouble(store -> costs.fixedDeliveryCost / productsSold[range.networkIndex(product, store)])
                .toArray();
        bounds = new Bounds(
                IntStream.range(0, costs.stores).map(costs::leadTime).toArray(),
                IntStream.range(0, costs.stores)
                        .map(store -> costs.maximumCover)
                        .toArray());
        independent = new IndependentStores(bounds, targets, new Evaluator(Models.NO_TRANSFER));
    }

    static List<CoverProblem> of(RangeHorizon range, Execution execution) {
        int[] productsSold = new int[range.network().size()];
        for (int product = 0; product < range.products().size(); product++) {
            for (int store = 0; store < range.products().get(product).stores(); store++) {
                productsSold[range.networkIndex(product, store)]++;
            }
        }
        return execution.workers().map(range.products().size(), product -> {
            execution.progress().finishing().throwIfStopped();
            return new CoverProblem(range, product, productsSold);
        });
    }

    double storeDays() {
        return (double) horizon.stores() * horizon.days();
    }

    /** Whether, under this model, no store affects another's cost. */
    boolean storesAreIndependent(Model model) {
        return !model.makesTransfers() && horizon.problem().dcStock().isEmpty();
    }

    Objective objective(CoverDaysModel model) {
        if (storesAreIndependent(model)) {
            return independent;
        }
        PerThread<Evaluator> evaluators = new PerThread<>(() -> new Evaluator(model));
        return coverDays -> evaluators.get().score(coverDays);
    }

    /** The objective with each store's own cost and target violation. */
    ItemizedObjective byStore(CoverDaysModel model) {
        PerThread<Evaluator> evaluators = new PerThread<>(() -> new Evaluator(model));
        return coverDays -> {
            Evaluator evaluator = evaluators.get();
            Score total = evaluator.score(coverDays);
            return new ItemizedObjective.Itemized(
                    total,
                    IntStream.range(0, coverDays.length)
                            .mapToObj(store -> new Score(
                                    evaluator.cost(store), targets.violationAt(store, evaluator.lostUnits(store))))
                            .toList());
        };
    }

    /** Simulates one policy after another, on one thread. */
    final class Evaluator {
        private final int[] coverDays = new int[horizon.stores()];
        private final Simulator simulator;

        Evaluator(CoverDaysModel model) {
            simulator = new Simulator(productAlone, shelves -> model.rules(shelves.get(0), coverDays));
        }

        Score score(int[] candidate) {
            System.arraycopy(candidate, 0, coverDays, 0, coverDays.length);
            simulator.cost();
            double cost = 0;
            for (int store = 0; store < coverDays.length; store++) {
                cost += cost(store);
            }
            return new Score(cost, targets.any() ? targets.violation(this::lostUnits) : 0);
        }

        /** A store's cost in the latest run. Each transfer is charged a whole trip, as the transfer rules assume. */
        double cost(int store) {
            return simulator.ownCost(0, store)
                    + deliveryCost[store] * (double) simulator.orders(0, store)
                    + horizon.costs().fixedTripCost * (double) simulator.transfers(0, store);
        }

        long lostUnits(int store) {
            return simulator.lostUnits(0, store);
        }
    }
}
