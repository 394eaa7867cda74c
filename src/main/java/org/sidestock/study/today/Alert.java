package org.sidestock.study.today;

import java.time.LocalDate;

/**
 * Something that needs the planner's attention today.
 *
 * @param site a store, or the DC
 * @param value what is at stake, in money, by which alerts of one kind are ranked
 */
public record Alert(Kind kind, String product, String site, long units, LocalDate date, double value) {
    /** In the order that they are shown. */
    public enum Kind {
        /** More likely than not, the store runs out before the date when an order could arrive; the units are the sales expected to be lost. */
        STOCK_OUT,
        /** A line that sells is empty, though it may not lose a sale before the date when an order could arrive. The units are its weekly sales. */
        EMPTY,
        /** A store (with no product), a product (with no site) or one line has sold nothing since the date. So many proposed units are held back. */
        STOPPED,
        /** The DC lacks so many units of what the stores are expected to need by the date. */
        DC_SHORT,
        /** An open order of so many units was due on the date. It is counted as arriving tomorrow. */
        OVERDUE,
        /** An open order of so many units arrives on the date, after the store is expected to run out and after a new order would. */
        TOO_LATE,
        /** So many of the store's units are not expected to sell by the date. */
        WILL_NOT_SELL,
        /** The store has so many units, and has sold none since the date. The value is theirs at unit cost. */
        UNSOLD,
        /** The product began to sell on the date, and so many stores do not carry it. */
        NEW_PRODUCT,
        /** The store is empty and is expected to sell so many units by the date, but under this policy it orders nothing. */
        NEVER_ORDERS
    }
}
