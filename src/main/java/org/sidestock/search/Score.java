package org.sidestock.search;

/** What a point costs, and how far it falls short of any service target. Meeting the target comes first. */
public record Score(double cost, double violation) {
    /** Differences this small are rounding, and would only make a search wander. */
    private static final double NOISE = 1e-12;

    public boolean beats(Score other) {
        if (Math.abs(violation - other.violation) > NOISE) {
            return violation < other.violation;
        }
        return cost < other.cost * (1 - NOISE);
    }
}
