package org.sidestock.study.today;

/**
 * A store's stock of a product as it was counted, with its levels in days of forecast and in units.
 *
 * @param reorderPoint it orders below this
 */
public record StoreLevels(
        String store,
        long onHand,
        long inTransit,
        long waitingCustomers,
        int reorderDays,
        long reorderPoint,
        int coverDays,
        long orderUpTo) {
    /** As an ERP system reads it: order at or below this. */
    public long min() {
        return Math.max(0, Math.min(reorderPoint, orderUpTo) - 1);
    }

    /** Zero for a store that would not order even when empty. */
    public long max() {
        return reorderPoint == 0 ? 0 : orderUpTo;
    }
}
