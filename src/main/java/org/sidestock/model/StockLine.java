package org.sidestock.model;

import org.sidestock.text.Message;

/**
 * What a store holds of a product today. A line whose product is "" serves a file with one product.
 *
 * @param arrivesInDays until the next of the units in transit arrive; 0 if that is not known
 */
public record StockLine(
        String store, String product, long onHand, long inTransit, long waitingCustomers, int arrivesInDays)
        implements ProductLine {
    public static final Interval ARRIVAL_DAYS = Interval.whole(0, Limits.COVER_DAYS);

    public StockLine {
        check(onHand, Interval.UNITS, "model.onHand", store);
        check(inTransit, Interval.UNITS, "model.inTransit", store);
        check(waitingCustomers, Interval.UNITS, "model.waitingCustomers", store);
        check(arrivesInDays, ARRIVAL_DAYS, "model.arrivesIn", store);
    }

    private static void check(long value, Interval range, String labelKey, String store) {
        range.check((double) value, () -> Message.of("model.ofStore", Message.of(labelKey), store));
    }

    StockLine withStore(String name) {
        return new StockLine(name, product, onHand, inTransit, waitingCustomers, arrivesInDays);
    }
}
