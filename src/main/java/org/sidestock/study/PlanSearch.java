package org.sidestock.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Lever;
import org.sidestock.model.Model;
import org.sidestock.model.Policy;
import org.sidestock.search.Candidate;
import org.sidestock.search.DirectSearch;
import org.sidestock.search.HillClimb;
import org.sidestock.search.Objective;
import org.sidestock.search.Score;
import org.sidestock.search.ScoreCache;
import org.sidestock.search.Search;
import org.sidestock.search.Workers;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Outcome;
import org.sidestock.simulation.Simulator;

/**
 * Fits the recommended plan to the real history and to resampled ones together, so that it does not learn one quarter's
 * luck. It first finds the best ordering without transfers, then tunes all its levers with transfers allowed.
 */
final class PlanSearch extends ModelSearch {
    private static final int MOST_HISTORIES = 48;
    /** Over the root of the store-days, since a larger network holds more evidence of its own: 48 at 6 x 91, 4 at 200 x 365. */
    private static final double HISTORIES_FACTOR = 1150;

    private static final int LEAST_WEEKS_TO_RESAMPLE = 2;

    /** Bounds on work, and not on time, so that the result is the same on any machine. At 200 x 365 they allow one round. */
    private static final double CLIMB_STORE_DAYS = 1.7e9;

    private static final int LEAST_STEPS = 20;
    private static final int MOST_STEPS = 210;

    private final List<Horizon> histories = new ArrayList<>();
    private final PlanMoves moves;
    private final Simulator real;
    private @Nullable Candidate ordering;

    PlanSearch(Horizon horizon, Execution execution) {
        super(horizon, Model.RECOMMENDED);
        this.moves = new PlanMoves(horizon, bounds);
        this.real = new Simulator(horizon, model);
        Workers workers = execution.workers();
        int storeDays = horizon.stores() * horizon.days();
        drawHistories((int) Math.min(MOST_HISTORIES, HISTORIES_FACTOR / Math.sqrt(storeDays)));
        Objective alone = meanCost(history -> Simulator.withoutTransfers(history, model));
        Objective together = meanCost(history -> new Simulator(history, model));
        int affordableSteps =
                (int) (CLIMB_STORE_DAYS / ((double) storeDays * histories.size() * PlanMoves.MOVES_PER_GROUP));
        BiFunction<Objective, List<List<Consumer<int[]>>>, Search> climb = (objective, groups) -> new HillClimb(
                bounds,
                objective,
                Candidate.of(best().point(), objective),
                groups,
                Math.max(LEAST_STEPS, Math.min(MOST_STEPS, affordableSteps)),
                workers);

        then(
                Stage.ORDERING,
                0.1,
                () -> new DirectSearch(
                        Candidate.of(moves.start(), alone),
                        () -> Candidate.of(eachStoresBestOrdering(execution), alone)));
        then(
                Stage.ORDERING,
                0.2,
                () -> climb.apply(alone, targets.any() ? moves.ofOrdering() : moves.sharedOrdering()));
        then(Stage.TRANSFERS, 0.3, () -> {
            ordering = best();
            return climb.apply(together, moves.shared());
        });
        then(Stage.TRANSFERS, 4, () -> climb.apply(together, moves.all()));
    }

    private void drawHistories(int count) {
        Resampling resampling = new Resampling(horizon);
        SplittableRandom random =
                new SplittableRandom(horizon.scenario().options().seed());
        histories.add(horizon);
        while (histories.size() < count && resampling.weeks() >= LEAST_WEEKS_TO_RESAMPLE) {
            histories.add(resampling.ofVariedMonths(random));
        }
    }

    /** Targets are judged on the real history, which is the one that the result reports. */
    private Objective meanCost(Function<Horizon, Simulator> simulatorOf) {
        PerThread<List<Simulator>> simulators =
                new PerThread<>(() -> histories.stream().map(simulatorOf).toList());
        return new ScoreCache(levers -> {
            List<Simulator> each = simulators.get();
            double sum = 0;
            for (Simulator simulator : each) {
                sum += simulator.cost(levers);
            }
            return new Score(sum / each.size(), targets.violation(each.get(0)::lostUnits));
        });
    }

    /** Without transfers the stores are independent, so one run tries a pair of cover and reorder days for all of them. */
    private int[] eachStoresBestOrdering(Execution execution) {
        List<int[]> policies = moves.orderingGrid();
        PerThread<List<Simulator>> simulators = new PerThread<>(() -> histories.stream()
                .map(history -> Simulator.withoutTransfers(history, model))
                .toList());
        List<double[]> costs = execution.workers().map(policies.size(), i -> {
            double[] byStore = new double[horizon.stores()];
            if (execution.progress().stopRequested()) {
                Arrays.fill(byStore, Double.POSITIVE_INFINITY);
                return byStore;
            }
            for (Simulator simulator : simulators.get()) {
                simulator.cost(policies.get(i));
                Arrays.setAll(byStore, store -> byStore[store] + simulator.storeCost(store));
            }
            return byStore;
        });
        int[] best = moves.start();
        for (int store = 0; store < horizon.stores(); store++) {
            int at = store;
            int cheapest = IntStream.range(0, policies.size())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> costs.get(i)[at]))
                    .orElseThrow();
            for (Lever lever : Lever.values()) {
                int position = lever.position(store, horizon.stores());
                best[position] = policies.get(cheapest)[position];
            }
        }
        return best;
    }

    @Override
    double realCost(Candidate candidate) {
        return real.cost(candidate.point());
    }

    @Override
    boolean provesOptimal(Outcome outcome) {
        return false;
    }

    @Override
    ModelResult.@Nullable OrderingAlone orderingAlone() {
        return ordering == null ? null : ModelResult.OrderingAlone.on(horizon, Policy.of(model, ordering.point()));
    }
}
