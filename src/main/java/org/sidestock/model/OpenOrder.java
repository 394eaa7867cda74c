package org.sidestock.model;

import java.time.LocalDate;
import org.sidestock.text.Message;

/** Units on their way to a store, which can be sold from the day that they arrive. */
public record OpenOrder(String store, String product, long units, LocalDate arrives) implements ProductLine {
    public OpenOrder {
        Interval.UNITS.check((double) units, () -> Message.of("model.ofStore", Message.of("model.units"), store));
    }

    OpenOrder withStore(String name) {
        return new OpenOrder(name, product, units, arrives);
    }
}
