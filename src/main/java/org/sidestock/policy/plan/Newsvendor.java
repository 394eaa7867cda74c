package org.sidestock.policy.plan;

import org.sidestock.forecast.DemandDistribution;

/**
 * The newsvendor trade-off between lost sales and holding over the days that an order covers. It gives an (s, S) rule:
 * S is the critical fractile, and s is the level below which an order repays its fixed cost.
 */
final class Newsvendor {
    /** For obsolescence, a leftover unit is also charged holding for this share of the stock's days of supply. */
    private static final double OBSOLESCENCE_SHARE = 0.03;

    private static final double MAX_OBSOLESCENCE_DAYS = 180;
    private static final double TYPICAL_SAFETY_FACTOR = 1.5;
    /** A floor on the underage cost, so that a low lost-sale weight cannot stop a profitable product's orders. */
    private static final double MIN_UNDERAGE_TO_ORDERING_COST = 1.3;

    final DemandDistribution demand = new DemandDistribution();
    private int days;
    private double underageCost;
    private double overageCost;
    private long optimalLevel;

    /**
     * Finds the optimal level for {@link #demand}, which must be set first.
     *
     * @param coveredDays from this order's arrival to that of the next possible order
     * @param newUnderageCost the cost of a lost sale, less the freight that it saves
     */
    void solve(int coveredDays, double newUnderageCost, double holdingCost, double rate, long maxLevel) {
        double daysOfSupply = (demand.mean() + TYPICAL_SAFETY_FACTOR * demand.standardDeviation()) / rate;
        days = coveredDays;
        underageCost = newUnderageCost;
        overageCost = holdingCost * (days + OBSOLESCENCE_SHARE * Math.min(MAX_OBSOLESCENCE_DAYS, daysOfSupply));
        optimalLevel = Math.min(maxLevel, demand.upperQuantile(overageCost / (underageCost + overageCost)));
    }

    /** The level with the lowest expected cost over the covered days. */
    long optimalLevel() {
        return optimalLevel;
    }

    /** What one more unit than these is expected to save, less its holding cost. */
    double gainOfUnitAbove(long level) {
        return (underageCost + overageCost) * demand.probabilityAtLeast(level + 1) - overageCost;
    }

    /** The level for another underage cost, on the same demand. */
    long levelFor(double otherUnderageCost) {
        return demand.upperQuantile(overageCost / (otherUnderageCost + overageCost));
    }

    /** Makes a higher level the optimal one, with the underage cost that it implies, up to a limit. */
    void raiseTo(long level, double highestUnderageCost) {
        double criticalTail = Math.sqrt(demand.probabilityAtLeast(level) * demand.probabilityAtLeast(level + 1));
        underageCost = Math.max(underageCost, Math.min(highestUnderageCost, overageCost / criticalTail - overageCost));
        optimalLevel = level;
    }

    double underageCost() {
        return underageCost;
    }

    /** The daily cost at this level less that at the optimal level; zero at or above the optimal level. */
    double excessDailyCost(long level) {
        return level >= optimalLevel ? 0 : (cost(level) - cost(optimalLevel)) / days;
    }

    /** The lowest level at which waiting costs no more each day than ordering does. */
    long reorderPoint(double dailyOrderingCost) {
        long low = -1;
        long high = optimalLevel;
        while (high - low > 1) {
            long middle = (low + high) >> 1;
            if (excessDailyCost(middle) <= dailyOrderingCost) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private double cost(long level) {
        return (underageCost + overageCost) * demand.shortfall(level) + overageCost * (double) level;
    }

    /** The daily ordering cost of a cycle, plus the holding cost of its cycle stock beyond one review period's. */
    static double dailyCycleCost(Item item, double fixedCost, double rate, int cycleDays, int periodDays) {
        double size = Math.max((double) item.costs.orderSize(1), rate * cycleDays);
        return fixedCost * rate / size
                + item.product.holdingCost * Math.max(0, size - Math.max(1, rate * periodDays)) / 2;
    }

    /** The weighted underage cost, raised to the floor as far as the actual cost allows. */
    static double underageCost(double weighted, double actual, double orderingCostPerUnit) {
        return Math.max(0, Math.max(weighted, Math.min(actual, MIN_UNDERAGE_TO_ORDERING_COST * orderingCostPerUnit)));
    }

    /** The whole units that a longer cycle adds to the optimal level, which already covers one period or one unit. */
    static long cycleStock(double overCycle, double overPeriod) {
        return Math.round(Math.max(0, overCycle - Math.max(1, overPeriod)));
    }
}
