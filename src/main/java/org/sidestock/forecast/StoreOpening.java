package org.sidestock.forecast;

/** Tells a store that opens during the history from one that had merely not sold yet: it starts with several products. */
final class StoreOpening {
    private static final int LEAST_PRODUCTS = 3;
    /** At its first period's pace, the periods before would have had so many sales. */
    private static final int LEAST_MISSING_SALES = 20;

    private int emptyPeriods;
    private int productsSold;
    private boolean open;
    private boolean justOpened;

    void add(long sold) {
        productsSold += sold > 0 ? 1 : 0;
    }

    void closePeriod() {
        justOpened = !open && productsSold >= LEAST_PRODUCTS && productsSold * emptyPeriods >= LEAST_MISSING_SALES;
        open |= productsSold > 0;
        emptyPeriods++;
        productsSold = 0;
    }

    boolean hasJustOpened() {
        return justOpened;
    }
}
