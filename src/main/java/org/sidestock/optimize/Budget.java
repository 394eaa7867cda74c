package org.sidestock.optimize;

import java.util.List;
import org.sidestock.search.SwarmParameters;

/** How many policies each product's search may try. It counts work and never time. */
final class Budget {
    /** For the local search of a large network. A smaller one also gets what its swarm leaves of the work of both. */
    private static final double FULL_STORE_DAYS = 2e9;

    private static final double STORE_DAYS_WITH_SWARM = 3.45e9;
    private static final int SWARM_TRIES = 20_000;

    /** The swarm of a network too large for all its iterations takes about this much work. */
    private static final double MOST_SWARM_STORE_DAYS = 2e9;

    /** From this size on, the search first moves many stores at once. That has gained what it can within these tries. */
    private static final int MANY_STORES = 50;

    private static final int TRIES_OF_MANY_STORES = 1_000;

    /** From that better start, the rest of the search needs this much less work for the same result. */
    private static final double STORE_DAYS_SPARED = 1e9;

    /** A handful of stores needs many tries each to reach the optimum. Past that, half as many each keep up the quality. */
    private static final int TRIES_PER_STORE = 14_000;

    private static final int TRIES_OF_A_HANDFUL = 110_000;
    private static final int STORES_THAT_THOSE_SERVE = 16;

    /** For each model, over a whole range: so many tries of every product, but within these bounds of work. */
    private static final double QUICK_TRIES = 16_000;

    private static final double LEAST_QUICK_STORE_DAYS = 1.5e9;
    private static final double MOST_QUICK_STORE_DAYS = 4.5e9;

    /** The part of the full search that the quick one gives a product at most. */
    private static final int QUICK_DIVISOR = 4;

    private final boolean full;
    private final double quickStoreDays;
    private final double totalCost;

    Budget(List<CoverProblem> problems, Effort effort) {
        double fullWork = problems.stream()
                .mapToDouble(problem -> fullTries(problem) * problem.storeDays())
                .sum();
        full = effort == Effort.FULL
                || (effort == Effort.AUTOMATIC && (problems.size() == 1 || fullWork <= LEAST_QUICK_STORE_DAYS));
        quickStoreDays = Math.max(
                LEAST_QUICK_STORE_DAYS,
                Math.min(
                        MOST_QUICK_STORE_DAYS,
                        QUICK_TRIES
                                * problems.stream()
                                        .mapToDouble(CoverProblem::storeDays)
                                        .sum()));
        totalCost = problems.stream().mapToDouble(Budget::atStake).sum();
    }

    boolean isFull() {
        return full;
    }

    int tries(CoverProblem problem) {
        if (full) {
            return fullTries(problem);
        }
        double share = totalCost == 0 ? 0 : atStake(problem) / totalCost;
        return (int) Math.max(
                1, Math.min((double) fullTries(problem) / QUICK_DIVISOR, share * quickStoreDays / problem.storeDays()));
    }

    /** Of a product's tries, those that move many stores at once. */
    static int triesOfManyStores(CoverProblem problem, int tries) {
        return problem.horizon.stores() < MANY_STORES ? 0 : Math.min(tries, TRIES_OF_MANY_STORES);
    }

    /** As the user set it, but with fewer iterations where the usual number would take too long and a search follows. */
    static SwarmParameters swarm(CoverProblem problem, boolean simulated, RunOptions options) {
        SwarmSettings swarm = options.swarm();
        double affordable = Math.ceil(MOST_SWARM_STORE_DAYS / problem.storeDays() / swarm.get(SwarmSetting.PARTICLES));
        boolean shortened = simulated
                && !options.swarmOnly()
                && !swarm.given().containsKey(SwarmSetting.ITERATIONS)
                && affordable < swarm.get(SwarmSetting.ITERATIONS);
        return (shortened ? swarm.with(SwarmSetting.ITERATIONS, affordable) : swarm).parameters();
    }

    private static int fullTries(CoverProblem problem) {
        int stores = problem.horizon.stores();
        int wanted = Math.min(TRIES_PER_STORE * stores, TRIES_OF_A_HANDFUL)
                + TRIES_PER_STORE / 2 * Math.max(0, stores - STORES_THAT_THOSE_SERVE);
        double work = Math.max(FULL_STORE_DAYS, STORE_DAYS_WITH_SWARM - SWARM_TRIES * problem.storeDays())
                - (stores < MANY_STORES ? 0 : STORE_DAYS_SPARED);
        return (int) Math.min(work / problem.storeDays(), wanted);
    }

    private static double atStake(CoverProblem problem) {
        return problem.independent.score(problem.independent.best()).cost();
    }
}
