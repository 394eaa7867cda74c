package org.sidestock.study;

import java.util.function.Supplier;
import org.sidestock.model.Model;
import org.sidestock.model.RunOptions;
import org.sidestock.model.Setting;
import org.sidestock.search.Candidate;
import org.sidestock.search.DirectSearch;
import org.sidestock.search.Enumeration;
import org.sidestock.search.LocalSearch;
import org.sidestock.search.Objective;
import org.sidestock.search.Score;
import org.sidestock.search.ScoreCache;
import org.sidestock.search.Swarm;
import org.sidestock.search.Workers;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Outcome;
import org.sidestock.simulation.Simulator;

/** The search for one of the paper's models: its swarm, and then whatever finishes the job best at this size. */
final class PaperSearch extends ModelSearch {
    /** Every policy is tried where that takes no more store-days than this. */
    private static final double ENUMERATION_STORE_DAYS = 3e7;

    private static final double LOCAL_SEARCH_STORE_DAYS = 2e9;
    private static final int TRIES_PER_STORE = 14_000;
    private static final int MOST_TRIES = 110_000;

    private final IndependentStores independent;
    private final boolean swarmOnly;
    private final boolean enumerated;

    PaperSearch(Horizon horizon, Model model, IndependentStores independent, Execution execution) {
        super(horizon, model);
        RunOptions options = horizon.scenario().options();
        double storeDays = (double) horizon.stores() * horizon.days();
        boolean transfers = model != Model.NO_TRANSFER;
        boolean coupled = transfers || horizon.scenario().settings().get(Setting.TARGET_FILL_RATE) > 0;
        this.independent = independent;
        this.swarmOnly = options.swarmOnly();
        this.enumerated = !swarmOnly && coupled && bounds.points() * storeDays <= ENUMERATION_STORE_DAYS;

        Objective direct = transfers ? simulated() : independent;
        Objective objective = transfers ? new ScoreCache(direct) : direct;
        Workers workers = execution.workers();
        double weight = transfers ? 1 : 0.02;
        int tries = (int)
                Math.min(Math.min(MOST_TRIES, TRIES_PER_STORE * horizon.stores()), LOCAL_SEARCH_STORE_DAYS / storeDays);
        Supplier<Candidate> eachStoresBest = () -> Candidate.of(independent.best(), objective);
        Supplier<Candidate> start = () -> best().orBetter(eachStoresBest.get());

        then(Stage.SWARM, weight, () -> new Swarm(bounds, objective, options.swarm(), options.seed(), workers));
        if (enumerated) {
            then(Stage.EVERY_POLICY, weight, () -> new Enumeration(bounds, direct, start.get(), workers));
        } else if (!swarmOnly && coupled) {
            then(
                    Stage.LOCAL_SEARCH,
                    weight * tries / 20_000,
                    () -> new LocalSearch(
                            bounds,
                            objective,
                            start.get(),
                            tries,
                            options.seed(),
                            workers,
                            execution.progress()::stopRequested));
        } else if (!swarmOnly) {
            then(Stage.EACH_STORE, 0, () -> new DirectSearch(best(), eachStoresBest));
        }
    }

    private Objective simulated() {
        PerThread<Simulator> simulators = new PerThread<>(() -> new Simulator(horizon, model));
        return coverDays -> {
            Simulator simulator = simulators.get();
            double cost = simulator.cost(coverDays);
            return new Score(cost, targets.any() ? targets.violation(simulator::lostUnits) : 0);
        };
    }

    @Override
    double realCost(Candidate candidate) {
        return candidate.score().cost();
    }

    /** By trying every policy, or because each store is at its own best and the network's target asks for no more. */
    @Override
    boolean provesOptimal(Outcome outcome) {
        return enumerated
                || (!swarmOnly
                        && model == Model.NO_TRANSFER
                        && !targets.networkMisses(outcome)
                        && sameScore(independent.score(independent.best()), best().score()));
    }

    private static boolean sameScore(Score one, Score other) {
        return !one.beats(other) && !other.beats(one);
    }
}
