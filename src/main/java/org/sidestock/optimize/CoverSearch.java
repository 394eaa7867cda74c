package org.sidestock.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Setting;
import org.sidestock.policy.CoverDaysModel;
import org.sidestock.policy.Policy;
import org.sidestock.search.Bounds;
import org.sidestock.search.Candidate;
import org.sidestock.search.DirectSearch;
import org.sidestock.search.Enumeration;
import org.sidestock.search.LocalSearch;
import org.sidestock.search.Objective;
import org.sidestock.search.Score;
import org.sidestock.search.ScoreCache;
import org.sidestock.search.Search;
import org.sidestock.search.Swarm;
import org.sidestock.search.Workers;

/**
 * One model's search of one product's cover days, as stages that each start from the best of the one before: the swarm,
 * and then whatever finishes the job best at this size. The quick search goes without the swarm.
 */
final class CoverSearch {
    /** Every policy is tried where that takes no more store-days than this. */
    private static final double ENUMERATION_STORE_DAYS = 3e7;

    final CoverProblem problem;
    final CoverDaysModel model;
    private final boolean swarmOnly;
    private final boolean quick;
    private final boolean enumerated;
    private final List<Phase> phases = new ArrayList<>();
    private int phase;
    private @Nullable Search search;
    private Convergence convergence = Convergence.NONE;

    /** The weight is its rough share of the time, for the progress bar. */
    private record Phase(Stage stage, double weight, Supplier<Search> start) {}

    CoverSearch(CoverProblem problem, CoverDaysModel model, RunOptions options, Budget budget, Execution execution) {
        this.problem = problem;
        this.model = model;
        Bounds bounds = problem.bounds;
        Workers workers = execution.workers();
        boolean simulated = !problem.storesAreIndependent(model);
        boolean coupled = simulated || problem.horizon.scenario().settings().get(Setting.TARGET_FILL_RATE) > 0;
        int tries = budget.tries(problem);
        swarmOnly = options.swarmOnly();
        quick = !swarmOnly && !budget.isFull();
        enumerated = !swarmOnly
                && coupled
                && bounds.points() <= (quick ? tries : ENUMERATION_STORE_DAYS / problem.storeDays());
        Objective direct = problem.objective(model);
        Objective objective = simulated ? new ScoreCache(direct) : direct;
        double weight = problem.storeDays() * (simulated ? 1 : 0.02);
        Supplier<Candidate> eachStoresBest = () -> Candidate.of(problem.independent.best(), objective);
        Supplier<Candidate> start = quick ? eachStoresBest : () -> best().orBetter(eachStoresBest.get());
        if (!quick) {
            phases.add(new Phase(
                    Stage.SWARM,
                    weight * Budget.SWARM_TRIES,
                    () -> new Swarm(bounds, objective, options.swarm().parameters(), options.seed(), workers)));
        }
        if (enumerated) {
            phases.add(new Phase(
                    Stage.EVERY_POLICY,
                    weight * bounds.points(),
                    () -> new Enumeration(bounds, direct, start.get(), workers)));
        } else if (!swarmOnly && coupled) {
            phases.add(new Phase(
                    Stage.LOCAL_SEARCH,
                    weight * Math.max(tries, 6.0 * bounds.size()),
                    () -> new LocalSearch(
                            bounds,
                            objective,
                            start.get(),
                            tries,
                            options.seed(),
                            workers,
                            execution.progress()::stopRequested)));
        } else if (!swarmOnly) {
            phases.add(new Phase(Stage.EACH_STORE, 1, () -> new DirectSearch(start.get(), eachStoresBest)));
        }
    }

    /** Before the first step, each store's best without transfers. */
    Candidate best() {
        return search != null ? search.best() : Candidate.of(problem.independent.best(), problem.objective(model));
    }

    /** The first step is the starting point. */
    void step() {
        if (search == null) {
            search = phases.get(0).start().get();
        } else {
            if (search.finished()) {
                search = phases.get(++phase).start().get();
            }
            search.step();
        }
        convergence = convergence.then(best().score().cost(), phases.get(phase).stage());
    }

    /** Of a search that has not finished. */
    Stage nextStage() {
        return phases.get(search != null && search.finished() ? phase + 1 : phase)
                .stage();
    }

    boolean finished() {
        return search != null && search.finished() && phase == phases.size() - 1;
    }

    double weight() {
        return phases.stream().mapToDouble(Phase::weight).sum();
    }

    double weightDone() {
        double current = search == null ? 0 : phases.get(phase).weight() * search.shareDone();
        return current
                + phases.subList(0, phase).stream().mapToDouble(Phase::weight).sum();
    }

    Fit fit() {
        Origin origin =
                !finished() ? Origin.STOPPED : provesOptimal() ? Origin.PROVEN : quick ? Origin.QUICK : Origin.SEARCHED;
        return new Fit(Policy.of(model, best().point()), origin, convergence, null);
    }

    /** By trying every policy, or because each store is at its own best and the network's target asks for no more. */
    private boolean provesOptimal() {
        IndependentStores independent = problem.independent;
        Score eachStoresBest = independent.score(independent.best());
        return !problem.tied
                && (enumerated
                        || (!swarmOnly
                                && problem.storesAreIndependent(model)
                                && independent.meetsTheNetworksTarget(best().point())
                                && !eachStoresBest.beats(best().score())
                                && !best().score().beats(eachStoresBest)));
    }
}
