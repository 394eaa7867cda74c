package org.sidestock.policy.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sidestock.forecast.DemandDistribution;
import org.sidestock.model.ShelfLimits;
import org.sidestock.policy.Policy;
import org.sidestock.simulation.CostModel;
import org.sidestock.simulation.Schedule;

/**
 * One product in one store, with its settings. In a hub-and-spoke group, one store (the hub) orders for itself and for
 * its spokes, and supplies them by transfer. The group of any other store is that store alone.
 */
final class Item {
    /** The horizon of the daily demand rate: whole weeks, so that weekday effects cancel. */
    private static final int RATE_DAYS = 14;

    private static final double MIN_RATE = 1e-6;
    /** Lengthens the transfer lead time to a spoke, because trips to it are irregular. */
    private static final double SPOKE_LEAD_TIME_FACTOR = 1.2;

    /** A product rides on a shared trip at this share of the usual urgency, since there may be no trip tomorrow. Tuned on the ranges' fitted days. */
    private static final double SHARED_TRIP_THRESHOLD = 0.5;

    final ProductState product;
    final CostModel costs;
    /** The store's index among the product's stores. */
    final int store;
    /** The store's index in the range's network. */
    final int site;

    /** Of its next order: the days to its arrival, and from then to the following one's. */
    int leadTime;

    int orderInterval;

    private int arrivalDay;
    private final boolean regular;

    final double freightPerUnit;
    /** The shortage cost, raised if needed to meet a target fill rate. */
    final double lostSaleCost;

    final double lostSaleWeight;
    final double cycleFactor;
    final double deliveryThreshold;
    final double holdBack;
    final double aheadWeight;
    final double urgency;
    final boolean transfers;

    /** What waiting a day must cost before this product is loaded. */
    final double loadingThreshold;

    final ShelfLimits limits;
    private final boolean hasLimits;
    private int rateDay = -1;
    private double rate;
    private double groupRate;

    final List<Item> spokes = new ArrayList<>(0);

    @Nullable
    Item hub;
    /** From a typical nearby donor; infinite if the store cannot receive transfers. */
    double transferFreightPerUnit = Double.POSITIVE_INFINITY;

    Item(ProductState product, int store, Policy policy) {
        this.product = product;
        this.store = store;
        costs = product.costs;
        site = product.shelves.networkIndex(store);
        leadTime = costs.leadTime(store);
        orderInterval = costs.schedule.orderInterval(store);
        regular = costs.schedule.isRegular(store);
        freightPerUnit = costs.orderCostPerUnit(store);
        double service = 0.01 * policy.get(PlanParameters.SERVICE, store);
        // The service weight needs a positive base to scale, even when the shortage cost is zero.
        double serviceBaseCost = Math.max(costs.shortageCost, freightPerUnit + product.holdingCost * orderInterval);
        lostSaleCost = costs.shortageCost + (service - 1) * serviceBaseCost;
        lostSaleWeight = 0.01 * policy.get(PlanParameters.LOST_SALE, store);
        cycleFactor = 0.01 * policy.get(PlanParameters.CYCLE, store);
        deliveryThreshold = 0.01 * policy.get(PlanParameters.DELIVERY, store);
        holdBack = 0.01 * policy.get(PlanParameters.HOLD_BACK, store);
        aheadWeight = 0.01 * policy.get(PlanParameters.AHEAD, store);
        urgency = 0.01 * policy.get(PlanParameters.URGENCY, store);
        limits = costs.shelfLimits(store);
        hasLimits = !limits.equals(ShelfLimits.NONE);
        loadingThreshold = costs.fixedTransferCost * (costs.fixedTripCost > 0 ? SHARED_TRIP_THRESHOLD : 1);
        transfers = policy.get(PlanParameters.TRANSFERS, store) == 1;
    }

    void startDay() {
        if (!regular) {
            Schedule schedule = product.shelves.schedule();
            int orderDay = product.day + product.shelves.daysToOrder(store, 0);
            arrivalDay = schedule.arrivalDay(store, orderDay);
            leadTime = arrivalDay - orderDay;
            orderInterval = schedule.followingArrival(store, arrivalDay) - arrivalDay;
        }
    }

    /** It waits if it is closed for so long that its next order day's order would arrive as soon. */
    boolean ordersToday() {
        return product.shelves.mayOrder(store)
                && (regular
                        || product.shelves.daysToArrival(store, product.shelves.daysToOrder(store, 0) + 1)
                                > daysToArrival());
    }

    /** Until its next order arrives. */
    int daysToArrival() {
        return product.shelves.daysToOrder(store, 0) + leadTime;
    }

    /** Until the first order that the DC has the stock for arrives. */
    int daysToResupply() {
        return product.shelves.daysToArrival(
                store, product.shelves.isSuppliedByDc(store) ? product.dc.daysUntilStock() : costs.maximumCover);
    }

    boolean canTransferToday() {
        return transfers && product.shelves.isTransferDay() && !product.shelves.isClosed(store);
    }

    long stock() {
        return product.shelves.stock()[store];
    }

    /** What it can give without going below its display minimum. */
    long spareStock() {
        return Math.max(0, stock() - limits.displayMinimum());
    }

    boolean hasLimits() {
        return hasLimits;
    }

    /**
     * The most that its capacity and the shelf life leave room for.
     *
     * @param daysBefore the selling days before the units arrive
     * @param stockOnArrival as expected without them
     */
    long room(int daysBefore, double stockOnArrival) {
        double most = (double) limits.capacity();
        if (limits.shelfLife() > 0) {
            most = Math.min(
                    most,
                    Math.max(
                            (double) limits.displayMinimum(),
                            expected(daysBefore + limits.shelfLife()) - expected(daysBefore)));
        }
        return Math.max(0, Math.round(most - stockOnArrival));
    }

    /** The most that a transfer sent today may put on its shelf. */
    long roomForTransfer() {
        if (!hasLimits()) {
            return ShelfLimits.UNLIMITED;
        }
        int before = product.transferLeadTime - 1;
        double fullest = Math.max(0, (double) (stock() + arrivingWithin(before)) - expected(before));
        // It must leave room for the orders that are on their way.
        for (int ahead = before + 1; ahead <= product.shelves.longestWait(); ahead++) {
            if (arriving(ahead) > 0) {
                fullest = Math.max(fullest, (double) (stock() + arrivingWithin(ahead)) - expected(ahead - 1));
            }
        }
        return room(before, fullest);
    }

    long waiting() {
        return product.shelves.waiting()[store];
    }

    long inTransit() {
        return product.shelves.inTransit()[store];
    }

    long arriving(int daysAhead) {
        return product.shelves.arriving(store, daysAhead);
    }

    /** The units that arrive in time to be sold within {@code days}. */
    long arrivingWithin(int days) {
        return product.shelves.arrivingWithin(store, days);
    }

    /** The selling days before the next arrival after tomorrow's, or 0 if there is none within the limit. */
    int daysBeforeArrival(int limit) {
        if (inTransit() > arriving(1)) {
            for (int days = 1; days < limit; days++) {
                if (arriving(days + 1) > 0) {
                    return days;
                }
            }
        }
        return 0;
    }

    /** This store's own forecast for the coming days. */
    double expected(int days) {
        return product.expected(store, days);
    }

    double variance(int days, double expected) {
        return product.variance(store, days, expected);
    }

    DemandDistribution demand(int days, DemandDistribution into) {
        double expected = expected(days);
        return into.set(expected, variance(days, expected));
    }

    double rate() {
        computeRates();
        return rate;
    }

    private void computeRates() {
        if (rateDay != product.day) {
            rateDay = product.day;
            int days = daysBeforeDemand() + RATE_DAYS;
            rate = Math.max(MIN_RATE, expected(days) / RATE_DAYS);
            groupRate = Math.max(MIN_RATE, groupExpected(days) / RATE_DAYS);
        }
    }

    /** A rate starts with the first day that expects any demand, such as that of a launch. */
    private int daysBeforeDemand() {
        int days = 0;
        while (expected(days + 1) == 0 && expected(costs.maximumCover) > 0) {
            days++;
        }
        return days;
    }

    /** The forecast for this store and its spokes. */
    double groupExpected(int days) {
        double expected = expected(days);
        for (int i = 0; i < spokes.size(); i++) {
            expected += spokes.get(i).expected(days);
        }
        return expected;
    }

    double groupVariance(int days, double groupExpected) {
        return spokes.isEmpty()
                ? variance(days, groupExpected)
                : new PooledDemand(product).add(this, days).addAll(spokes, days).variance();
    }

    DemandDistribution groupDemand(int days, DemandDistribution into) {
        double expected = groupExpected(days);
        return into.set(expected, groupVariance(days, expected));
    }

    double groupRate() {
        computeRates();
        return groupRate;
    }

    /** The highest in its group. */
    double groupLostSaleCost() {
        double highest = lostSaleCost;
        for (int i = 0; i < spokes.size(); i++) {
            highest = Math.max(highest, spokes.get(i).lostSaleCost);
        }
        return highest;
    }

    /** The fixed cost of an order, including the transfers that pass it on to the spokes. */
    double groupOrderCost() {
        return costs.fixedOrderCost + RecommendedPlan.TRIPS_PER_ORDER * costs.fixedTransferCost * spokes.size();
    }

    /** The spokes' stock that can sell within an order cycle, less their demand over the transfer lead time. */
    long spokeStock() {
        if (spokes.isEmpty()) {
            return 0;
        }
        int days =
                leadTime + economicCycle(groupOrderCost() + costs.fixedDeliveryCost, product.holdingCost * groupRate());
        double held = 0;
        for (Item spoke : spokes) {
            double expected = spoke.expected(days);
            held += Math.min(
                    (double) (spoke.stock() + spoke.inTransit()),
                    expected + Math.sqrt(spoke.variance(days, expected)) + 1);
            held -= SPOKE_LEAD_TIME_FACTOR * product.transferLeadTime * spoke.rate();
        }
        return Math.round(held);
    }

    /** The economic order interval in days, as far as the schedule allows it. */
    int economicCycle(double fixedCost, double dailyHoldingCostOfDailyDemand) {
        double squaredDays = cycleFactor * cycleFactor * 2 * fixedCost / dailyHoldingCostOfDailyDemand;
        return regular
                ? costs.schedule.economicCycle(store, squaredDays)
                : product.shelves.schedule().economicCycle(store, arrivalDay, squaredDays);
    }

    /** The share of a sale's value that a unit retains if it stays at the DC for a later order, from 0 to nearly 1. */
    double scarcity() {
        return holdBack * product.dc.chanceOfRunningOut();
    }
}
