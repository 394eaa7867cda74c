package org.sidestock.model;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.Message;

/**
 * Units on their way to a store, which can be sold from the day that they arrive.
 *
 * @param sentOn the date of the list that was marked as sent; null for an order that came from elsewhere
 */
public record OpenOrder(
        String store,
        String product,
        long units,
        LocalDate arrives,
        @Nullable LocalDate sentOn) implements ProductLine {
    public static final Column SENT_ON = Column.of("sentOn", Message.of("sending.sentOn"), Column.Type.DATE);

    public static final InputList<OpenOrder> LIST = InputList.<OpenOrder>declare(
                    "open-orders", Message.of("workbook.openOrders"), Message.of("workbook.about.openOrders"))
            .column(Column.STORE, OpenOrder::store)
            .column(Column.PRODUCT, OpenOrder::product)
            .column(Column.UNITS, OpenOrder::units)
            .column(Column.ARRIVES, OpenOrder::arrives)
            .column(SENT_ON, OpenOrder::sentOn)
            .optional(SENT_ON)
            .key(Column.STORE, Column.PRODUCT)
            .alternates(Column.DATE)
            .tab(Message.of("stock.openOrders"), Message.of("stock.openOrdersHelp"))
            .build(row -> new OpenOrder(
                    row.text(Column.STORE),
                    row.text(Column.PRODUCT),
                    row.whole(Column.UNITS),
                    row.date(Column.ARRIVES),
                    row.has(SENT_ON) ? row.date(SENT_ON) : null));

    public OpenOrder(String store, String product, long units, LocalDate arrives) {
        this(store, product, units, arrives, null);
    }

    public OpenOrder {
        Interval.UNITS.check((double) units, () -> Message.of("model.ofStore", Message.of("model.units"), store));
    }
}
