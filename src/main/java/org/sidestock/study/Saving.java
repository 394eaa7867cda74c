package org.sidestock.study;

import org.sidestock.text.Figures;

/** How much less than a baseline something costs: the amount, and its share of the baseline's cost. */
public record Saving(double amount, double share) {

    public static Saving between(double baseline, double cost) {
        return new Saving(baseline - cost, baseline == 0 ? 0 : (baseline - cost) / baseline);
    }

    public boolean isPositive() {
        return amount >= Figures.HALF_A_CENT;
    }
}
