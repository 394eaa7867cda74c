package org.sidestock.simulation;

/** Makes one day's transfers, through {@link Shelves#move}. */
interface TransferRule {
    TransferRule NONE = (day, daysToReview) -> {};

    /** @param daysToReview 0 on a review day */
    void transfer(int day, int daysToReview);
}
