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
import org.sidestock.search.SimultaneousSearch;
import org.sidestock.search.Swarm;
import org.sidestock.search.SwarmParameters;
import org.sidestock.search.Workers;

/**
 * One model's search of one product's cover days. Each stage starts from the best of the one before: particle swarm
 * optimisation, then enumeration or local search, depending on the size. The quick search skips the swarm.
 */
final class CoverSearch {
    /** All policies are enumerated if that takes no more simulated store-days than this. */
    private static final double ENUMERATION_STORE_DAYS = 3e7;

    /** The time of an evaluation by {@link IndependentStores}, relative to a simulated one. */
    private static final double TABLE_LOOKUP_WEIGHT = 0.02;

    final CoverProblem problem;
    final CoverDaysModel model;
    private final Execution execution;
    private final long seed;
    private final boolean simulated;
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
        this.execution = execution;
        seed = options.seed();
        simulated = !problem.storesAreIndependent(model);
        boolean coupled = simulated || problem.horizon.problem().settings().get(Setting.TARGET_FILL_RATE) > 0;
        int evaluations = budget.evaluations(problem);
        swarmOnly = options.swarmOnly();
        quick = !swarmOnly && !budget.isFull();
        enumerated = !swarmOnly
                && coupled
                && problem.bounds.points() <= (quick ? evaluations : ENUMERATION_STORE_DAYS / problem.storeDays());
        Objective direct = problem.objective(model);
        Objective objective = simulated ? new ScoreCache(direct) : direct;
        Supplier<Candidate> independentOptimum = () -> Candidate.of(problem.independent.best(), objective);
        Supplier<Candidate> start = quick ? independentOptimum : () -> best().orBetter(independentOptimum.get());
        if (!quick) {
            SwarmParameters swarm = Budget.swarm(problem, simulated, options);
            add(
                    Stage.SWARM,
                    (double) swarm.particles() * swarm.iterations(),
                    () -> new Swarm(problem.bounds, objective, swarm, seed, execution.workers()));
        }
        if (enumerated) {
            add(
                    Stage.EVERY_POLICY,
                    problem.bounds.points(),
                    () -> new Enumeration(problem.bounds, direct, start.get(), execution.workers()));
        } else if (!swarmOnly && coupled) {
            addLocalSearches(objective, start, evaluations);
        } else if (!swarmOnly) {
            add(Stage.EACH_STORE, 1, () -> new DirectSearch(start.get(), independentOptimum));
        }
    }

    /** A large network first changes many stores at once, then one at a time if the budget covers them all. */
    private void addLocalSearches(Objective objective, Supplier<Candidate> start, int evaluations) {
        Bounds bounds = problem.bounds;
        Workers workers = execution.workers();
        int simultaneous = simulated ? Budget.simultaneousEvaluations(problem, evaluations) : 0;
        int sequential = evaluations - simultaneous;
        int survey = LocalSearch.SURVEY_EVALUATIONS_PER_COORDINATE * bounds.size();
        if (simultaneous > 0) {
            add(
                    Stage.LOCAL_SEARCH,
                    simultaneous,
                    () -> new SimultaneousSearch(
                            bounds, problem.byStore(model), start.get(), simultaneous, seed, workers));
        }
        if (simultaneous == 0 || sequential >= 2 * survey) {
            Supplier<Candidate> from = simultaneous == 0 ? start : this::best;
            add(
                    Stage.LOCAL_SEARCH,
                    Math.max(sequential, survey),
                    () -> new LocalSearch(
                            bounds,
                            objective,
                            from.get(),
                            sequential,
                            seed,
                            workers,
                            execution.progress()::stopRequested));
        }
    }

    private void add(Stage stage, double evaluations, Supplier<Search> start) {
        phases.add(new Phase(stage, evaluations * problem.storeDays() * (simulated ? 1 : TABLE_LOOKUP_WEIGHT), start));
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

    /** The search must not have finished. */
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

    /** True after enumeration, or if the problem is separable and the stores' own optima meet the network's target. */
    private boolean provesOptimal() {
        IndependentStores independent = problem.independent;
        Score independentOptimum = independent.score(independent.best());
        return !problem.hasSharedConstraints
                && (enumerated
                        || (!swarmOnly
                                && problem.storesAreIndependent(model)
                                && independent.meetsTheNetworksTarget(best().point())
                                && !independentOptimum.beats(best().score())
                                && !best().score().beats(independentOptimum)));
    }
}
