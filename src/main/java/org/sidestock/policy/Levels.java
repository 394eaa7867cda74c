package org.sidestock.policy;

/** One product's reorder points and order-up-to levels in units, which may move from day to day. */
public interface Levels {
    /** By store. The array may be used again by the next call. */
    long[] reorderPoints(int day);

    long orderUpTo(int store, int day);
}
