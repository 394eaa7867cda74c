package org.sidestock.ui.today;

import java.util.ArrayList;
import java.util.List;
import org.sidestock.report.TodayGrids;
import org.sidestock.study.today.Today;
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
    REASON("grid.reason"),
    ORDER_BY("calendar.orderBy"),
    ARRIVES("workbook.arrives"),
    /** Both dates in one column that wraps, beside the reasons. */
    WHEN("outlook.when");

    /** A reason names the stock and the proposal itself, and needs their room. */
    private static final List<TodayColumn> WITH_REASONS = List.of(NAME, SEND, UNITS, COST, GAIN, REASON);

    private static final List<TodayColumn> WITHOUT_REASONS =
            List.of(NAME, SEND, ON_HAND, IN_TRANSIT, PROPOSED, UNITS, COST, GAIN);

    private final String headerKey;

    TodayColumn(String headerKey) {
        this.headerKey = headerKey;
    }

    /** Dates are shown where any store has delivery days. Otherwise all is ordered today. */
    static List<TodayColumn> of(Today today, boolean withReasons) {
        List<TodayColumn> columns = new ArrayList<>(withReasons ? WITH_REASONS : WITHOUT_REASONS);
        if (TodayGrids.hasDeliveryDays(today)) {
            // The dates need its room, and a changed line's reason says what was proposed.
            columns.remove(PROPOSED);
            columns.addAll(1, withReasons ? List.of(WHEN) : List.of(ORDER_BY, ARRIVES));
        }
        return columns;
    }

    Message header(boolean ofRange) {
        return Message.of(this == NAME && !ofRange ? "today.truck" : headerKey);
    }

    @SuppressWarnings("EnumOrdinal") // The order of the constants is that of the cells.
    Object in(List<?> cells) {
        return cells.get(ordinal());
    }
}
