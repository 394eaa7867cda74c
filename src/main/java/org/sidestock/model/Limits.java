package org.sidestock.model;

import java.util.Optional;
import org.sidestock.text.Message;

/** The largest inputs that are accepted. */
public final class Limits {
    private static final double GIGABYTE = 1 << 30;

    /** The heap. The JVM reports a little less than it was given, so this is rounded up to a tenth. */
    public static final double GIGABYTES =
            Math.ceil(10 * (double) Runtime.getRuntime().maxMemory() / GIGABYTE) / 10;

    /** Five million for each whole gigabyte, and no fewer in a smaller heap. */
    public static final int SALES_ROWS = 5_000_000 * (int) Math.max(1, Math.min(8, GIGABYTES));

    public static final int STORES = 2_000;
    public static final int DAYS = 3_660;
    public static final int COVER_DAYS = 365;

    /** How far ahead a forecast or a calendar must reach: the longest lead time plus the longest cover. */
    public static final int HORIZON_DAYS = 2 * COVER_DAYS;

    public static final int STORE_DAYS = 1_000_000;

    public static final long FILE_BYTES = 500L << 20;
    public static final long UNPACKED_BYTES = 2L << 30;
    public static final long UNITS = 1_000_000_000L;

    /** What repeated rows may add up to. It keeps every sum in the simulator exact. */
    public static final long UNITS_IN_A_DAY = 10 * UNITS;

    /** What a run takes of the heap, as measured on generated chains: see docs/performance.md. */
    private static final double GIGABYTES_FOR_ANY_RUN = 0.1;

    private static final double BYTES_A_STORE_PRODUCT_DAY = 16;

    private Limits() {}

    /** Why a run of so many store-product-days would not fit the heap, if it would not. */
    public static Optional<Message> tooLargeARun(int products, long storeProductDays) {
        double needed = GIGABYTES_FOR_ANY_RUN + (double) storeProductDays * BYTES_A_STORE_PRODUCT_DAY / GIGABYTE;
        return needed <= GIGABYTES
                ? Optional.empty()
                : Optional.of(Message.of(
                        "study.needsMemory",
                        products,
                        storeProductDays,
                        (long) Math.ceil(needed),
                        Message.verbatim(Double.toString(GIGABYTES))));
    }
}
