package org.sidestock.simulation;

import java.util.Arrays;

/** What each store has counted so far in a run. Costs are worked out from the counts, so no rounding piles up. */
final class Tally {
    final long[] orders;
    final long[] orderedUnits;
    final long[] shortUnits;
    final long[] walkedAway;
    final long[] unmet;
    final long[] unitDaysHeld;
    final long[] transfers;
    final long[] unitsIn;
    final long[] unitsOut;
    final double[] transferCost;

    private final CostModel costs;
    private final long[][] counts;

    Tally(CostModel costs) {
        this.costs = costs;
        orders = new long[costs.stores];
        orderedUnits = new long[costs.stores];
        shortUnits = new long[costs.stores];
        walkedAway = new long[costs.stores];
        unmet = new long[costs.stores];
        unitDaysHeld = new long[costs.stores];
        transfers = new long[costs.stores];
        unitsIn = new long[costs.stores];
        unitsOut = new long[costs.stores];
        transferCost = new double[costs.stores];
        counts = new long[][] {
            orders, orderedUnits, shortUnits, walkedAway, unmet, unitDaysHeld, transfers, unitsIn, unitsOut
        };
    }

    void clear() {
        for (long[] count : counts) {
            Arrays.fill(count, 0);
        }
        Arrays.fill(transferCost, 0);
    }

    long lostUnits(int store) {
        return walkedAway[store] + unmet[store];
    }

    /** The product's own costs (8), without the deliveries and trips that it shares. */
    double totalCost() {
        double total = 0;
        for (int store = 0; store < costs.stores; store++) {
            total += cost(store);
        }
        return total;
    }

    double cost(int store) {
        return replenishmentCost(store) + shortageCost(store) + holdingCost(store) + transferCost[store];
    }

    StoreOutcome outcome(int store, String name, long demand, long openingStock, long closingStock) {
        return new StoreOutcome(
                name,
                replenishmentCost(store),
                shortageCost(store),
                holdingCost(store),
                transferCost[store],
                demand,
                orders[store],
                orderedUnits[store],
                walkedAway[store],
                unmet[store],
                transfers[store],
                unitsIn[store],
                unitsOut[store],
                closingStock,
                openingStock,
                unitDaysHeld[store],
                0,
                0);
    }

    private double replenishmentCost(int store) {
        return costs.orderCost(store, orders[store], orderedUnits[store]);
    }

    private double shortageCost(int store) {
        return costs.shortageCost * (double) lostUnits(store);
    }

    /** Each unit of closing stock costs the same (7, 11). */
    private double holdingCost(int store) {
        return costs.holdingCost * (double) unitDaysHeld[store];
    }

    /** Leaves only what was counted since the other tally was taken. */
    void subtract(Tally earlier) {
        combine(earlier, -1);
    }

    Tally copy() {
        Tally copy = new Tally(costs);
        copy.combine(this, 1);
        return copy;
    }

    private void combine(Tally other, int sign) {
        for (int store = 0; store < costs.stores; store++) {
            for (int kind = 0; kind < counts.length; kind++) {
                counts[kind][store] += sign * other.counts[kind][store];
            }
            transferCost[store] += sign * other.transferCost[store];
        }
    }
}
