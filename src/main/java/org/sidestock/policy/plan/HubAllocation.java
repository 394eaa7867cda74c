package org.sidestock.policy.plan;

import org.sidestock.forecast.DemandDistribution;

/** Fair-share allocation from a hub: a spoke that is about to run out gets its share of the group's stock. */
final class HubAllocation {
    /** The trip is needed sooner or later, so it goes once waiting a day would lose this share of its fixed cost. */
    static final double URGENCY = 0.3;
    /** The hub keeps extra safety stock, because stock there can still go to any spoke (risk pooling). */
    private static final double HUB_SAFETY_FACTOR = 1.5;

    private static final double MAX_SAFETY_FACTOR = 2;
    /** A spoke whose economic trip interval is this many times the allocation horizon is supplied for longer. */
    private static final double SLOW_SPOKE_RATIO = 1.5;

    private final DemandDistribution demand = new DemandDistribution();

    /** The expected cost of lost sales, over {@link #URGENCY}. An empty spoke gains no information by waiting. */
    static double costOfWaitingADay(MarginalValue receiver) {
        Item to = receiver.item;
        if (to.stock() + to.inTransit() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return to.lostSaleCost
                * ((double) to.waiting() + to.costs.walkAwayShare(to.store) * receiver.imminentShortfall())
                / URGENCY;
    }

    void allocate(Item hub, MarginalValue receiver, TransferLoad load) {
        load.clear();
        Item to = receiver.item;
        if (hub.stock() == 0) {
            return;
        }
        long waiting = Math.min(to.waiting(), hub.stock());
        long held = to.stock() + to.inTransit();
        int hubDays = allocationHorizon(hub);
        int days = hubDays + to.product.transferLeadTime;
        double expected = to.expected(days);
        double deviation = deviation(to, hubDays);
        double hubDeviation = HUB_SAFETY_FACTOR * deviation(hub, hubDays);
        int economicInterval = (int) Math.min(
                to.costs.maximumCover,
                Math.sqrt(2
                        * (to.costs.fixedTransferCost + to.costs.fixedTripCost)
                        / (to.product.holdingCost * to.rate())));
        if (economicInterval > SLOW_SPOKE_RATIO * days && hub.inTransit() == 0) {
            days = economicInterval;
            expected = Math.min(to.expected(days), expected + hubDeviation / 2);
        }
        // Every store in need gets the same safety factor: standard deviations above its forecast.
        double spare = (double) (hub.stock() - waiting + held) - hub.expected(hubDays) - expected;
        double deviations = hubDeviation + deviation;
        for (Item spoke : hub.spokes) {
            double deficit = spoke.expected(hubDays + to.product.transferLeadTime)
                    - (double) (spoke.stock() + spoke.inTransit() - spoke.waiting());
            if (spoke != to && deficit > 0) {
                spare -= deficit;
                deviations += deviation(spoke, hubDays);
            }
        }
        long share = Math.round(expected + deviation * Math.min(MAX_SAFETY_FACTOR, spare / deviations));
        load.units = Math.min(hub.stock(), waiting + Math.max(0, share - held));
        to.demand(days, demand);
        load.saving = to.lostSaleCost
                * ((double) waiting + demand.shortfall(held) - demand.shortfall(held + load.units - waiting));
        load.costOfWaitingADay = costOfWaitingADay(receiver);
        load.days = days;
    }

    /** The days until the hub's next delivery or, if none is on its way, until the group's stock runs out. */
    private static int allocationHorizon(Item hub) {
        double hubDays = (double) hub.stock() / hub.groupRate();
        double stock = (double) hub.stock();
        for (Item spoke : hub.spokes) {
            stock += Math.min((double) (spoke.stock() + spoke.inTransit()), spoke.rate() * hubDays)
                    - (double) spoke.waiting();
        }
        int days = (int) Math.max(1, Math.min(hub.costs.maximumCover, Math.round(stock / hub.groupRate())));
        int beforeArrival = hub.daysBeforeArrival(days);
        return beforeArrival > 0 ? beforeArrival : days;
    }

    private static double deviation(Item item, int days) {
        return Math.sqrt(Math.max(1e-9, item.variance(days, item.expected(days))));
    }
}
