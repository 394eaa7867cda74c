package org.sidestock.search;

/** How the swarm's weights change with {@code age}, the iteration over the number of iterations. */
record SwarmSchedule(SwarmParameters settings) {
    private static final double PENALTY_GROWTH = 1e4;

    /** It falls slowly at first, fastest half way, and slowly at the end (16). */
    double inertia(double age) {
        double start = settings.inertia().start();
        double end = settings.inertia().end();
        return age <= 0.5 ? start - 2 * (start - end) * age * age : end + 2 * (start - end) * (1 - age) * (1 - age);
    }

    /** The pull to a particle's own best, c1 in (18). */
    double ownPull(double age) {
        return between(settings.ownPull(), age);
    }

    /** The pull to the swarm's best, c2 in (18). */
    double swarmPull(double age) {
        return between(settings.swarmPull(), age);
    }

    /** At first, a point of fill rate is worth a hundredth of the cost; in the end, a hundred times the cost. */
    double penaltyFactor(double age, double typicalCost) {
        return Math.max(1, typicalCost) * StrictMath.pow(PENALTY_GROWTH, age);
    }

    private static double between(SwarmParameters.Span span, double age) {
        return span.start() + (span.end() - span.start()) * age;
    }
}
