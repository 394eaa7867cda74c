package org.sidestock.forecast;

/** Reads one store's stock flags for one product, period by period, and says what each period's sales mean. */
final class Availability {
    /** Empty for longer than this, a product is taken to be off the store's list. */
    private static final int LONGEST_STOCK_OUT_DAYS = 28;

    private static final double RETURN_HALF_LIFE_DAYS = 56;

    private static final double OWN_SHARE_OF_RATE = 0.5;

    enum Reading {
        /** Sales are the demand. */
        IN_STOCK,
        /** Sales are a floor on demand. */
        RAN_OUT,
        /** Nothing was on offer, so nothing was lost and nothing is learnt. */
        NOT_LISTED
    }

    private double unitsSold;

    private boolean hasHadStock;
    private boolean sellsWhileEmpty;
    private int emptyDays;

    /** A store that goes on selling though it is never said to have stock has flags that mean nothing. */
    Reading read(boolean ranOut, long sold, int days) {
        unitsSold += (double) sold;
        if (!ranOut) {
            hasHadStock = true;
            sellsWhileEmpty = false;
            emptyDays = 0;
            return Reading.IN_STOCK;
        }
        boolean recent = unitsSold > 0 && hasHadStock && emptyDays < LONGEST_STOCK_OUT_DAYS;
        emptyDays += days;
        sellsWhileEmpty |= !recent && sold > 0;
        return recent ? Reading.RAN_OUT : sellsWhileEmpty ? Reading.IN_STOCK : Reading.NOT_LISTED;
    }

    /** The longer a product has been off the list, the less of its old demand is expected. */
    double chanceOfReturn() {
        int daysOffTheList = sellsWhileEmpty ? 0 : emptyDays - LONGEST_STOCK_OUT_DAYS;
        return daysOffTheList > 0 ? Math.pow(0.5, daysOffTheList / RETURN_HALF_LIFE_DAYS) : 1;
    }

    /**
     * The share of the forecast to count on while out of stock. Stock runs out just after a sale, and a rate measured up to
     * its nth sale runs high by n / (n - 1) (Haldane). That holds for the part of a rate that is the store's own.
     */
    double caution() {
        return Math.max(0, 1 - OWN_SHARE_OF_RATE / unitsSold);
    }
}
