package org.sidestock.simulation;

import java.util.List;
import java.util.Map;

/**
 * Where one product stands after a day's selling, and before that day's transfers and orders.
 *
 * @param atDc what the DC can ship; it is not read where the DC is unlimited
 */
public record StockState(List<OfStore> stores, long atDc) {
    /** What a store may still be sent. It can always give what it has. */
    public enum Supply {
        ORDERS_AND_TRANSFERS,
        TRANSFERS_ONLY,
        NONE
    }

    /**
     * One store's part.
     *
     * @param arrivals units on their way, each more than zero, by the days until they arrive; 1 is tomorrow
     */
    public record OfStore(long onHand, long waitingCustomers, Map<Integer, Long> arrivals, Supply supply) {
        public OfStore(long onHand, long waitingCustomers, Map<Integer, Long> arrivals) {
            this(onHand, waitingCustomers, arrivals, Supply.ORDERS_AND_TRANSFERS);
        }

        public long inTransit() {
            return arrivals.values().stream().mapToLong(Long::longValue).sum();
        }
    }
}
