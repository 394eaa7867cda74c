package org.sidestock.simulation;

import java.util.Arrays;

/** One product's units on their way to the stores, filed by the day that they arrive. */
final class Deliveries {
    /** By store. */
    final long[] inTransit;

    private int slotMask;
    private int[] count = new int[0];

    /** By slot: the stores that get something, and by store, how much. */
    private int[][] stores = new int[0][];

    private long[][] units = new long[0][];

    Deliveries(int storeCount, int longestWait) {
        inTransit = new long[storeCount];
        makeRoom(longestWait);
    }

    /** Forgets whatever is on its way. */
    void makeRoom(int longestWait) {
        int slots = 2 * Integer.highestOneBit(longestWait);
        slotMask = slots - 1;
        count = new int[slots];
        stores = new int[slots][inTransit.length];
        units = new long[slots][inTransit.length];
        Arrays.fill(inTransit, 0);
    }

    void clear() {
        for (int slot = 0; slot <= slotMask; slot++) {
            for (int entry = 0; entry < count[slot]; entry++) {
                units[slot][stores[slot][entry]] = 0;
            }
            count[slot] = 0;
        }
        Arrays.fill(inTransit, 0);
    }

    /** The quantity is more than zero. */
    void send(int store, long quantity, int arrivalDay) {
        int slot = arrivalDay & slotMask;
        if (units[slot][store] == 0) {
            stores[slot][count[slot]++] = store;
        }
        units[slot][store] += quantity;
        inTransit[store] += quantity;
    }

    void unload(int day, long[] stock) {
        int slot = day & slotMask;
        long[] due = units[slot];
        for (int entry = 0; entry < count[slot]; entry++) {
            int store = stores[slot][entry];
            stock[store] += due[store];
            inTransit[store] -= due[store];
            due[store] = 0;
        }
        count[slot] = 0;
    }

    long arriving(int store, int day, int daysAhead) {
        return daysAhead > slotMask ? 0 : units[(day + daysAhead) & slotMask][store];
    }

    int longestWait() {
        return slotMask;
    }
}
