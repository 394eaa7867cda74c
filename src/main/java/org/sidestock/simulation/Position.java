package org.sidestock.simulation;

/**
 * A store's state after the day's selling, and before its transfers and orders.
 *
 * @param arrivesInDays until the next delivery; 0 if that is not known, and it is then taken as the last review's order
 */
public record Position(long onHand, long inTransit, long waitingCustomers, int arrivesInDays) {}
