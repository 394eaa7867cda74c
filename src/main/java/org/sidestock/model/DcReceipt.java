package org.sidestock.model;

import java.time.LocalDate;
import org.sidestock.text.Message;

/** Units that the DC can ship from this date on. A product with no receipt at all is unlimited. */
public record DcReceipt(LocalDate date, String product, long units) implements ProductLine {
    public DcReceipt {
        Interval.UNITS.check((double) units, () -> Message.of("model.storeOnDate", Message.of("model.units"), date));
    }
}
