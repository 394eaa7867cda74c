package org.sidestock.policy.plan;

import java.util.List;

/** The DC's delivery to one store: how often it should go, and whether it is worth sending today. */
final class Truck {
    /** Safety stock grows with the days between deliveries too, by about this many standard deviations. */
    private static final double SAFETY_DEVIATIONS = 1.3;

    private final List<Item> items;
    private final double cost;
    private int day = -1;
    /** What one more day between deliveries adds to each day's holding cost, twice over. */
    private double holdingGrowth;

    Truck(List<Item> items, double cost) {
        this.items = items;
        this.cost = cost;
    }

    /** The part of a delivery's cost that a product bears when the days between its orders are chosen. */
    double share(Item item) {
        return cost == 0 ? 0 : cost * item.product.holdingCost * item.groupRate() / holdingGrowth(item);
    }

    /** Between deliveries, in the product's review periods. */
    int reviewsBetween(Item item) {
        return cost == 0 ? 1 : item.reviewsPerOrder(cost, holdingGrowth(item));
    }

    /** Whether putting these orders off until the next review would cost more than deliveries do over those days. */
    boolean isWorthSending(List<Request> requests) {
        double dailyLoss = 0;
        Item first = null;
        for (Request request : requests) {
            if (request.units > 0) {
                dailyLoss += request.dailyLossOfWaiting();
                first = first == null ? request.item : first;
            }
        }
        if (first == null || cost == 0) {
            return first != null;
        }
        int period = first.costs.reviewPeriod;
        int days = reviewsBetween(first) * period;
        return dailyLoss > first.deliveryMargin * (cost / days + (days - period) * holdingGrowth(first) / 2);
    }

    private double holdingGrowth(Item asking) {
        if (day != asking.product.day) {
            day = asking.product.day;
            holdingGrowth = 0;
            for (Item item : items) {
                int days = item.leadTime + item.costs.reviewPeriod;
                double expected = item.groupExpected(days);
                double deviation = Math.min(Math.sqrt(item.groupVariance(days, expected)), 2 * expected);
                holdingGrowth += item.product.holdingCost * (item.groupRate() + SAFETY_DEVIATIONS * deviation / days);
            }
        }
        return holdingGrowth;
    }
}
