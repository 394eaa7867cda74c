package org.sidestock.ui.today;

import java.util.List;
import org.sidestock.text.Message;

/** The columns of today's list, in the order of a row's cells. */
enum TodayColumn {
    NAME("today.truckAndProduct"),
    SEND("today.send"),
    ON_HAND("model.onHand"),
    IN_TRANSIT("model.inTransit"),
    PROPOSED("today.proposed"),
    UNITS("grid.units"),
    COST("grid.cost"),
    GAIN("today.gain"),
    REASON("grid.reason");

    /** A reason names the stock and the proposal itself, and needs their room. */
    static final List<TodayColumn> WITH_REASONS = List.of(NAME, SEND, UNITS, COST, GAIN, REASON);

    static final List<TodayColumn> WITHOUT_REASONS =
            List.of(NAME, SEND, ON_HAND, IN_TRANSIT, PROPOSED, UNITS, COST, GAIN);

    private final String headerKey;

    TodayColumn(String headerKey) {
        this.headerKey = headerKey;
    }

    Message header(boolean ofRange) {
        return Message.of(this == NAME && !ofRange ? "today.truck" : headerKey);
    }

    @SuppressWarnings("EnumOrdinal") // The order of the constants is that of the cells.
    Object in(List<?> cells) {
        return cells.get(ordinal());
    }
}
