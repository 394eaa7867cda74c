package org.sidestock.simulation;

/** Turns a policy's days into units of stock, which move with the forecast. */
interface Levels {
    /** Takes the policy to follow, laid out as {@link Simulator#cost} describes. The array is not copied. */
    void follow(int[] levers);

    /** Every store's s. The array may be used again by the next call. */
    long[] reorderPoints(int day);

    /** S */
    long orderUpTo(int store, int day);
}
