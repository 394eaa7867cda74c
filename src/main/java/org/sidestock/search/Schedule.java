package org.sidestock.search;

import org.sidestock.model.SwarmSetting;
import org.sidestock.model.SwarmSettings;

/** How the swarm's weights change with {@code age}, the iteration over the number of iterations. */
record Schedule(SwarmSettings settings) {
    private static final double PENALTY_GROWTH = 1e4;

    /** (16) */
    double inertia(double age) {
        double start = settings.get(SwarmSetting.INERTIA_START);
        double end = settings.get(SwarmSetting.INERTIA_END);
        return age <= 0.5 ? start - 2 * (start - end) * age * age : end + 2 * (start - end) * (1 - age) * (1 - age);
    }

    /** (18), c1 */
    double ownPull(double age) {
        return between(SwarmSetting.OWN_PULL_START, SwarmSetting.OWN_PULL_END, age);
    }

    /** (18), c2 */
    double swarmPull(double age) {
        return between(SwarmSetting.SWARM_PULL_START, SwarmSetting.SWARM_PULL_END, age);
    }

    /** At first, a point of fill rate is worth a hundredth of the cost; in the end, a hundred times the cost. */
    double penaltyFactor(double age, double typicalCost) {
        return Math.max(1, typicalCost) * StrictMath.pow(PENALTY_GROWTH, age);
    }

    private double between(SwarmSetting start, SwarmSetting end, double age) {
        return settings.get(start) + (settings.get(end) - settings.get(start)) * age;
    }
}
