package org.sidestock.simulation;

import java.util.Arrays;

/** The orders on their way, filed by the day that they arrive. */
final class Deliveries {
    /** By store. */
    final long[] inTransit;

    private final int slotMask;
    private final int[] count;
    private final int[][] stores;
    private final long[][] units;
    private final int[] assumedDaysAhead;

    Deliveries(CostModel costs) {
        int slots =
                2 * Integer.highestOneBit(Arrays.stream(costs.leadTime).max().orElseThrow());
        slotMask = slots - 1;
        inTransit = new long[costs.stores];
        assumedDaysAhead = new int[costs.stores];
        count = new int[slots];
        stores = new int[slots][costs.stores];
        units = new long[slots][costs.stores];
    }

    void clear() {
        Arrays.fill(inTransit, 0);
        Arrays.fill(count, 0);
    }

    void send(int store, long quantity, int arrivalDay) {
        int slot = arrivalDay & slotMask;
        int entry = count[slot]++;
        stores[slot][entry] = store;
        units[slot][entry] = quantity;
        inTransit[store] += quantity;
    }

    void unload(int day, long[] stock) {
        int slot = day & slotMask;
        for (int entry = 0; entry < count[slot]; entry++) {
            int store = stores[slot][entry];
            stock[store] += units[slot][entry];
            inTransit[store] -= units[slot][entry];
        }
        count[slot] = 0;
    }

    /** Takes a stock count's word for what is on its way. */
    void assume(int store, long quantity, int daysAhead) {
        inTransit[store] = quantity;
        assumedDaysAhead[store] = daysAhead;
    }

    /** For a store with something in transit. */
    int daysToNext(int store, int day) {
        for (int ahead = 1; ahead <= slotMask; ahead++) {
            int slot = (day + ahead) & slotMask;
            for (int entry = 0; entry < count[slot]; entry++) {
                if (stores[slot][entry] == store) {
                    return ahead;
                }
            }
        }
        return assumedDaysAhead[store];
    }
}
