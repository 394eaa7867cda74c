package org.sidestock.optimize;

import java.util.Locale;
import org.sidestock.model.Interval;
import org.sidestock.text.Message;

/** A setting of the particle swarm. The defaults are the paper's where it gives one. */
public enum SwarmSetting {
    PARTICLES("model.swarm.particles", "model.swarm.particles.help", 100, 2, 2_000, true),
    ITERATIONS("model.swarm.iterations", "model.swarm.iterations.help", 200, 1, 10_000, true),
    INERTIA_START("model.swarm.inertiaStart", "model.swarm.inertiaStart.help", 0.9, 0, 2, false),
    INERTIA_END("model.swarm.inertiaEnd", "model.swarm.inertiaEnd.help", 0.4, 0, 2, false),
    OWN_PULL_START("model.swarm.ownPullStart", "model.swarm.ownPullStart.help", 2.5, 0, 10, false),
    OWN_PULL_END("model.swarm.ownPullEnd", "model.swarm.ownPullEnd.help", 0.5, 0, 10, false),
    SWARM_PULL_START("model.swarm.swarmPullStart", "model.swarm.swarmPullStart.help", 0.5, 0, 10, false),
    SWARM_PULL_END("model.swarm.swarmPullEnd", "model.swarm.swarmPullEnd.help", 2.5, 0, 10, false),
    SPEED_LIMIT("model.swarm.speedLimit", "model.swarm.speedLimit.help", 0.1, 0.001, 1, false),
    MUTATION_SAMPLE("model.swarm.mutationSample", "model.swarm.mutationSample.help", 0.5, 0, 1, false),
    MUTATION_CLOSENESS("model.swarm.mutationCloseness", "model.swarm.mutationCloseness.help", 0.01, 0, 1, false),
    MUTATION_CHANCE("model.swarm.mutationChance", "model.swarm.mutationChance.help", 0.05, 0, 1, false),
    PATIENCE("model.swarm.patience", "model.swarm.patience.help", 50, 1, 10_000, true);

    private final String labelKey;
    private final String helpKey;
    private final double defaultValue;
    private final double lowest;
    private final double highest;
    private final boolean whole;

    SwarmSetting(String labelKey, String helpKey, double defaultValue, double lowest, double highest, boolean whole) {
        this.labelKey = labelKey;
        this.helpKey = helpKey;
        this.defaultValue = defaultValue;
        this.lowest = lowest;
        this.highest = highest;
        this.whole = whole;
    }

    public Message label() {
        return Message.of(labelKey);
    }

    /** Its name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Message explanation() {
        return Message.of(helpKey);
    }

    public double defaultValue() {
        return defaultValue;
    }

    public Interval range() {
        return new Interval(lowest, highest, whole);
    }
}
