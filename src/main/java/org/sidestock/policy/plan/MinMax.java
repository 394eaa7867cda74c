package org.sidestock.policy.plan;

import org.sidestock.forecast.Forecast;
import org.sidestock.simulation.CostModel;

/**
 * The plan's ordering as a reorder point and an order-up-to level, for export to min/max systems. They assume a store
 * that orders for itself from a DC with ample stock, gets no transfers and pays its share of each delivery.
 */
final class MinMax {
    private final Newsvendor levels = new Newsvendor();
    private long reorderPoint;
    private long orderUpTo;

    void computeLevels(Item item, double deliveryShare) {
        CostModel costs = item.costs;
        int period = item.orderInterval;
        int lead = item.leadTime - 1;
        double rate = item.rate();
        double fixedCost = costs.fixedOrderCost + deliveryShare;
        int cycle = item.economicCycle(fixedCost, item.product.holdingCost * rate);
        double cycleCost = Newsvendor.dailyCycleCost(item, fixedCost, rate, cycle, period);
        double underageCost = Newsvendor.underageCost(
                item.lostSaleWeight * item.lostSaleCost - item.freightPerUnit,
                item.lostSaleCost - item.freightPerUnit,
                cycleCost / rate);
        long maxLevel = Forecast.wholeUnits(item.expected(costs.maximumCover));
        item.demand(lead + period, levels.demand);
        levels.solve(period, underageCost, item.product.holdingCost, rate, maxLevel);
        double beforeArrival = item.expected(lead);
        reorderPoint = levels.reorderPoint(cycleCost);
        orderUpTo = reorderPoint == 0
                ? 0
                : Math.min(
                        maxLevel,
                        levels.optimalLevel()
                                + Newsvendor.cycleStock(
                                        item.expected(lead + cycle) - beforeArrival,
                                        levels.demand.mean() - beforeArrival));
        if (item.hasLimits()) {
            applyShelfLimits(item, lead, period);
        }
    }

    /** An order is placed a lead time before it arrives, so the levels allow for what sells until then. */
    private void applyShelfLimits(Item item, int lead, int period) {
        if (item.limits.displayMinimum() > 0) {
            reorderPoint =
                    Math.max(reorderPoint, item.limits.displayMinimum() + Math.round(item.expected(lead + period)));
            orderUpTo = Math.max(orderUpTo, reorderPoint);
        }
        orderUpTo = Math.min(orderUpTo, item.room(lead, 0) + Math.round(item.expected(lead)));
        reorderPoint = Math.min(reorderPoint, orderUpTo);
    }

    /** The store orders when its inventory position is below this. It is 0 if no order would pay. */
    long reorderPoint() {
        return reorderPoint;
    }

    long orderUpTo() {
        return orderUpTo;
    }
}
