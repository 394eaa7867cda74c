package org.sidestock.simulation;

/**
 * What a decision expected of the coming days, for its reason.
 *
 * @param expectedDemand in those days
 * @param chanceOfEnough of not running out in those days, once the decision is carried out; for an order, from its arrival
 * @param supply what the receiver has, or gets within those days, without the decision
 * @param gain what it is expected to save, before its own cost
 */
public record Outlook(int days, double expectedDemand, double chanceOfEnough, long supply, double gain, Basis basis) {
    /** What kind of decision it is, with the figures that only that kind has. */
    public sealed interface Basis {}

    /**
     * An order on the DC. Its expected demand includes that of the stores which are supplied through the receiver.
     *
     * @param lostBefore the expected demand that will be lost before it arrives
     * @param heldByThem by the stores that it supplies
     * @param wanted before case packs and the minimum order
     * @param reviewedSooner whether the store can order again before the days are over
     * @param chanceOfDcRunningOut before one of its coming receipts
     */
    public record Delivery(
            double lostBefore,
            int storesSupplied,
            long heldByThem,
            long wanted,
            boolean reviewedSooner,
            double chanceOfDcRunningOut,
            ShelfLimit limit)
            implements Basis {}

    /** The limit that set the size of an order. */
    public enum ShelfLimit {
        NONE,
        DISPLAY_MINIMUM,
        CAPACITY,
        SHELF_LIFE
    }

    /**
     * A transfer to where the units are worth more.
     *
     * @param chanceBefore of not running out without it
     * @param donorKeeps with what reaches the donor within its days
     */
    public record Rebalance(double chanceBefore, int donorDays, double donorDemand, long donorKeeps) implements Basis {}

    /** A transfer from the store through which the receiver is supplied. */
    public record Onward() implements Basis {}
}
