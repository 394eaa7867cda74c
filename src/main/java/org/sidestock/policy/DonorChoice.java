package org.sidestock.policy;

/** Picks who gives. A store's spare is its stock above its reorder point. */
interface DonorChoice {
    default void beginDay(long[] reorderPoints) {}

    /** A store with spare and an open route to the receiver, or {@link Ranking#NOBODY}. */
    int choose(int receiver, long[] reorderPoints);

    default void gave(int donor, long spareLeft) {}
}
