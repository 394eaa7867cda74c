package org.sidestock.study;

/** How much less than a baseline something costs: the amount, and its share of the baseline's cost. */
public record Saving(double amount, double share) {
    private static final double HALF_A_CENT = 0.005;

    public static Saving between(double baseline, double cost) {
        return new Saving(baseline - cost, baseline == 0 ? 0 : (baseline - cost) / baseline);
    }

    public boolean isPositive() {
        return amount >= HALF_A_CENT;
    }
}
