package org.sidestock.model;

import org.sidestock.text.Message;

/** What a store holds of a product today. A line whose product is "" serves a file with one product. */
public record StockLine(String store, String product, long onHand, long inTransit, long waitingCustomers) {
    public StockLine {
        check(onHand, "model.onHand", store);
        check(inTransit, "model.inTransit", store);
        check(waitingCustomers, "model.waitingCustomers", store);
    }

    private static void check(long units, String labelKey, String store) {
        Range.UNITS.check((double) units, () -> Message.of("model.ofStore", Message.of(labelKey), store));
    }

    StockLine withStore(String name) {
        return new StockLine(name, product, onHand, inTransit, waitingCustomers);
    }
}
