package org.sidestock.simulation;

/**
 * One store's day in the ledger. Closing stock = the day before's + received + units in − units out − the demand
 * that was served, less any units in that are still on their way.
 *
 * @param inTransit at the close, with the day's own order
 * @param shortUnits the demand that the store's own stock did not meet
 */
public record StoreDay(
        long received,
        long demand,
        long walkedAway,
        long unmet,
        long unitsIn,
        long unitsOut,
        long closingStock,
        long ordered,
        long inTransit,
        long reorderPoint,
        long orderUpTo,
        long shortUnits) {}
