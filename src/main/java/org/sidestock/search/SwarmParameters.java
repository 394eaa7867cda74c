package org.sidestock.search;

/**
 * How a particle swarm is run. A pair of values goes from the first iteration to the last.
 *
 * @param speedLimit a share of a coordinate's span
 * @param patience iterations without a gain, after which it stops
 */
public record SwarmParameters(
        int particles,
        int iterations,
        Span inertia,
        Span ownPull,
        Span swarmPull,
        double speedLimit,
        Mutation mutation,
        int patience) {
    public record Span(double start, double end) {}

    /** Of a sample of the particles, those whose fitness is this close to the best redraw each coordinate by this chance. */
    public record Mutation(double sample, double closeness, double chance) {}
}
