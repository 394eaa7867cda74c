package org.sidestock.policy.plan;

import java.util.List;

/** The total demand of several stores, whose forecast errors are taken to be equally correlated. */
final class PooledDemand {
    private final double correlation;

    private double mean;
    private double variances;
    private double deviations;

    PooledDemand(ProductState product) {
        this.correlation = product.correlation();
    }

    PooledDemand add(Item item, int days) {
        double expected = item.expected(days);
        double variance = item.variance(days, expected);
        mean += expected;
        variances += variance;
        deviations += Math.sqrt(variance);
        return this;
    }

    PooledDemand addAll(List<Item> items, int days) {
        for (int i = 0; i < items.size(); i++) {
            add(items.get(i), days);
        }
        return this;
    }

    /** The variance over what it would be if all the errors were alike: 1 where pooling gains nothing. */
    double shareOfVarianceLeft() {
        return deviations > 0 ? variance() / (deviations * deviations) : 1;
    }

    double mean() {
        return mean;
    }

    double variance() {
        return variances + correlation * (deviations * deviations - variances);
    }
}
