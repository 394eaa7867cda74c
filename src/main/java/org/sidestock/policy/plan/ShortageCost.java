package org.sidestock.policy.plan;

import org.sidestock.forecast.DemandDistribution;
import org.sidestock.simulation.CostModel;

/** What it costs a store to be one unit short while another store has one to give. */
final class ShortageCost {
    /** A transfer ahead is sent when the shortage is about as likely as not, so half of what is moved would have been missed. */
    private static final double SHARE_NEEDED = 0.5;

    private ShortageCost() {}

    /**
     * A shortage that shows in time is prevented by a transfer. Of the rest, the customers who walk away are lost, and those
     * who wait are served if transfers are made that day. A transfer is made only where it costs less than the lost sale.
     *
     * @param demand over the days that the order must cover
     */
    static double withTransfers(Item item, double lostSaleCost, DemandDistribution demand, int days) {
        if (Double.isInfinite(item.transferFreightPerUnit) || lostSaleCost == 0) {
            return lostSaleCost;
        }
        CostModel costs = item.costs;
        double transferDays = costs.schedule.shareOfTransferDays();
        double waitingShare = 1 - costs.walkAwayShare(item.store);
        // The donor replaces the unit, and saves a night's holding on it.
        double perUnit = Math.max(0, item.freightPerUnit + item.transferFreightPerUnit - costs.holdingCost);
        double fixedCost = costs.fixedTransferCost + costs.fixedTripCost;
        double size = meanShortage(demand);
        double ahead = Math.min(lostSaleCost, (perUnit + fixedCost / Math.max(1, size)) / SHARE_NEEDED);
        double afterwards = lostSaleCost
                - waitingShare
                        * transferDays
                        * Math.max(0, lostSaleCost - perUnit - fixedCost / Math.max(1, waitingShare * size));
        // A shortage grows with the standard deviation of demand, of which only the part after the last useful transfer
        // is a surprise.
        double surprise = Math.sqrt(Math.min(1, (item.product.transferLeadTime + 1 / transferDays - 1) / days));

        return surprise * afterwards + (1 - surprise) * Math.min(ahead, afterwards);
    }

    /** The mean excess of demand over its expectation, when there is any. */
    private static double meanShortage(DemandDistribution demand) {
        long level = Math.round(demand.mean());
        return demand.shortfall(level) / Math.max(Double.MIN_NORMAL, demand.probabilityAtLeast(level + 1));
    }
}
