package org.sidestock.model;

import org.sidestock.text.Message;

/** A setting of the particle swarm. The defaults are the paper's where it gives one. */
public enum SwarmSetting {
    PARTICLES("model.swarm.particles", 100, 2, 2_000, true),
    ITERATIONS("model.swarm.iterations", 200, 1, 10_000, true),
    INERTIA_START("model.swarm.inertiaStart", 0.9, 0, 2, false),
    INERTIA_END("model.swarm.inertiaEnd", 0.4, 0, 2, false),
    OWN_PULL_START("model.swarm.ownPullStart", 2.5, 0, 10, false),
    OWN_PULL_END("model.swarm.ownPullEnd", 0.5, 0, 10, false),
    SWARM_PULL_START("model.swarm.swarmPullStart", 0.5, 0, 10, false),
    SWARM_PULL_END("model.swarm.swarmPullEnd", 2.5, 0, 10, false),
    SPEED_LIMIT("model.swarm.speedLimit", 0.1, 0.001, 1, false),
    MUTATION_SAMPLE("model.swarm.mutationSample", 0.5, 0, 1, false),
    MUTATION_CLOSENESS("model.swarm.mutationCloseness", 0.01, 0, 1, false),
    MUTATION_CHANCE("model.swarm.mutationChance", 0.05, 0, 1, false),
    PATIENCE("model.swarm.patience", 50, 1, 10_000, true);

    private final String labelKey;
    private final double defaultValue;
    private final double lowest;
    private final double highest;
    private final boolean whole;

    SwarmSetting(String labelKey, double defaultValue, double lowest, double highest, boolean whole) {
        this.labelKey = labelKey;
        this.defaultValue = defaultValue;
        this.lowest = lowest;
        this.highest = highest;
        this.whole = whole;
    }

    public Message label() {
        return Message.of(labelKey);
    }

    public double defaultValue() {
        return defaultValue;
    }

    public Range range() {
        return new Range(lowest, highest, whole);
    }
}
