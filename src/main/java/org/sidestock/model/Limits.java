package org.sidestock.model;

/** The largest inputs that are accepted. */
public final class Limits {
    public static final int SALES_ROWS = 5_000_000;
    public static final int STORES = 2_000;
    public static final int DAYS = 3_660;
    public static final int COVER_DAYS = 365;
    public static final int STORE_DAYS = 1_000_000;
    public static final long STORE_PRODUCT_DAYS = 100_000_000;
    public static final long FILE_BYTES = 500L << 20;
    public static final long UNPACKED_BYTES = 2L << 30;
    public static final long UNITS = 1_000_000_000L;

    /** What repeated rows may add up to. It keeps every sum in the simulator exact. */
    public static final long UNITS_IN_A_DAY = 10 * UNITS;

    private Limits() {}
}
