package org.sidestock.optimize;

import java.util.List;
import org.sidestock.search.SwarmParameters;

/** How many policies each product's search may evaluate. Work is counted in simulated store-days, never in time. */
final class Budget {
    /** The local search gets the larger of this and what the swarm leaves of {@link #STORE_DAYS_WITH_SWARM}. */
    private static final double LOCAL_SEARCH_STORE_DAYS = 2e9;

    private static final double STORE_DAYS_WITH_SWARM = 3.45e9;
    private static final int SWARM_EVALUATIONS = 20_000;

    /** A swarm that would exceed this work gets fewer iterations. */
    private static final double MAX_SWARM_STORE_DAYS = 7e7;

    /** From this size on, the search starts with a fixed number of evaluations that change many stores at once. */
    private static final int LARGE_NETWORK_STORES = 50;

    private static final int SIMULTANEOUS_EVALUATIONS = 1_000;

    /** Store-days taken off the local search after that start. Tuned at 200 stores, where half the work sufficed. */
    private static final double LARGE_NETWORK_REDUCTION = 1e9;

    /** Up to a cap for small networks. Each store beyond those adds half as many, tuned on real sales at 40 stores. */
    private static final int EVALUATIONS_PER_STORE = 14_000;

    private static final int SMALL_NETWORK_EVALUATIONS = 110_000;
    private static final int SMALL_NETWORK_STORES = 16;

    /** Unless the user chooses, a range gets the full search if that is no more work than this. */
    private static final double MAX_AUTOMATIC_FULL_STORE_DAYS = 1.5e9;

    /** For each model, over all the products. On real sales of 167 products, more only fitted the past more closely. */
    private static final double QUICK_STORE_DAYS = 5e8;

    /** A product's quick search gets at most its full budget divided by this. */
    private static final int QUICK_DIVISOR = 4;

    private final boolean full;
    private final double totalCost;

    Budget(List<CoverProblem> problems, Effort effort) {
        double fullWork = problems.stream()
                .mapToDouble(problem -> fullEvaluations(problem) * problem.storeDays())
                .sum();
        full = effort == Effort.FULL
                || (effort == Effort.AUTOMATIC && (problems.size() == 1 || fullWork <= MAX_AUTOMATIC_FULL_STORE_DAYS));
        totalCost = problems.stream().mapToDouble(Budget::costWithoutTransfers).sum();
    }

    boolean isFull() {
        return full;
    }

    int evaluations(CoverProblem problem) {
        if (full) {
            return fullEvaluations(problem);
        }
        double share = totalCost == 0 ? 0 : costWithoutTransfers(problem) / totalCost;
        return (int) Math.max(
                1,
                Math.min(
                        (double) fullEvaluations(problem) / QUICK_DIVISOR,
                        share * QUICK_STORE_DAYS / problem.storeDays()));
    }

    /** The part of a product's evaluations that is spent changing many stores simultaneously. */
    static int simultaneousEvaluations(CoverProblem problem, int evaluations) {
        return problem.horizon.stores() < LARGE_NETWORK_STORES ? 0 : Math.min(evaluations, SIMULTANEOUS_EVALUATIONS);
    }

    /** The user's settings, with the default iterations cut to the budget if a local search follows. */
    static SwarmParameters swarm(CoverProblem problem, boolean simulated, RunOptions options) {
        SwarmSettings swarm = options.swarm();
        double affordable = Math.ceil(MAX_SWARM_STORE_DAYS / problem.storeDays() / swarm.get(SwarmSetting.PARTICLES));
        boolean shortened = simulated
                && !options.swarmOnly()
                && !swarm.given().containsKey(SwarmSetting.ITERATIONS)
                && affordable < swarm.get(SwarmSetting.ITERATIONS);
        return (shortened ? swarm.with(SwarmSetting.ITERATIONS, affordable) : swarm).parameters();
    }

    private static int fullEvaluations(CoverProblem problem) {
        int stores = problem.horizon.stores();
        int wanted = Math.min(EVALUATIONS_PER_STORE * stores, SMALL_NETWORK_EVALUATIONS)
                + EVALUATIONS_PER_STORE / 2 * Math.max(0, stores - SMALL_NETWORK_STORES);
        double work = Math.max(LOCAL_SEARCH_STORE_DAYS, STORE_DAYS_WITH_SWARM - SWARM_EVALUATIONS * problem.storeDays())
                - (stores < LARGE_NETWORK_STORES ? 0 : LARGE_NETWORK_REDUCTION);
        return (int) Math.max(SIMULTANEOUS_EVALUATIONS, Math.min(work / problem.storeDays(), wanted));
    }

    private static double costWithoutTransfers(CoverProblem problem) {
        return problem.independent.score(problem.independent.best()).cost();
    }
}
