package org.sidestock.forecast;

/** Reads one store's stock flags for one product, period by period, and says what each period's sales mean. */
final class Availability {
    /** Empty for longer than this, a product is taken to be off the store's list. */
    private static final int LONGEST_STOCK_OUT_DAYS = 28;

    enum Reading {
        /** Sales are the demand. */
        IN_STOCK,
        /** Sales are a floor on demand. */
        RAN_OUT,
        /** Nothing was on offer, so nothing was lost and nothing is learnt. */
        NOT_LISTED
    }

    private boolean hasSold;
    private boolean hasHadStock;
    private boolean sellsWhileEmpty;
    private int emptyDays;

    /** A store that goes on selling though it is never said to have stock has flags that mean nothing. */
    Reading read(boolean ranOut, long sold, int days) {
        hasSold |= sold > 0;
        if (!ranOut) {
            hasHadStock = true;
            sellsWhileEmpty = false;
            emptyDays = 0;
            return Reading.IN_STOCK;
        }
        boolean recent = hasSold && hasHadStock && emptyDays < LONGEST_STOCK_OUT_DAYS;
        emptyDays += days;
        sellsWhileEmpty |= !recent && sold > 0;
        return recent ? Reading.RAN_OUT : sellsWhileEmpty ? Reading.IN_STOCK : Reading.NOT_LISTED;
    }
}
