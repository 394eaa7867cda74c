package org.sidestock.simulation;

import java.util.Arrays;

/** What each store has counted so far in a run. Costs are worked out from the counts, so no rounding piles up. */
final class Tally {
    final long[] orders;
    final long[] orderedUnits;
    final long[] walkedAway;
    final long[] unmet;
    final long[] unitDaysHeld;
    final long[] transfers;
    final long[] unitsIn;
    final long[] unitsOut;
    final double[] transferCost;

    private final Tariff tariff;
    private final long[][] counts;

    Tally(Tariff tariff) {
        this.tariff = tariff;
        orders = new long[tariff.stores];
        orderedUnits = new long[tariff.stores];
        walkedAway = new long[tariff.stores];
        unmet = new long[tariff.stores];
        unitDaysHeld = new long[tariff.stores];
        transfers = new long[tariff.stores];
        unitsIn = new long[tariff.stores];
        unitsOut = new long[tariff.stores];
        transferCost = new double[tariff.stores];
        counts = new long[][] {orders, orderedUnits, walkedAway, unmet, unitDaysHeld, transfers, unitsIn, unitsOut};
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

    /** (8) */
    double totalCost() {
        double total = 0;
        for (int store = 0; store < tariff.stores; store++) {
            total += cost(store);
        }
        return total;
    }

    double cost(int store) {
        return replenishmentCost(store) + shortageCost(store) + holdingCost(store) + transferCost[store];
    }

    StoreOutcome outcome(int store, String name, long demand, long closingStock) {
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
                closingStock);
    }

    private double replenishmentCost(int store) {
        return tariff.orderCost(store, orders[store], orderedUnits[store]);
    }

    private double shortageCost(int store) {
        return tariff.shortageCost * (double) lostUnits(store);
    }

    /** (7, 11) */
    private double holdingCost(int store) {
        return tariff.holdingCost * (double) unitDaysHeld[store];
    }
}
