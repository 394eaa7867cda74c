package org.sidestock.simulation;

/** Makes one day's transfers, through {@link Shelves#move}. */
interface TransferRule {
    TransferRule NONE = (day, daysToReview) -> {};

    /** On a review day, {@code daysToReview} is 0. */
    void transfer(int day, int daysToReview);
}
