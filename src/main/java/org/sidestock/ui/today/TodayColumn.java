package org.sidestock.ui.today;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.sidestock.report.TodayGrids;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;

/** The columns of today's list. */
enum TodayColumn {
    NAME("today.truckAndProduct"),
    SEND("today.send"),
    ON_HAND("model.onHand"),
    IN_TRANSIT("model.inTransit"),
    RECENT_SALES("today.recentSales"),
    FORECAST("today.forecast"),
    PROPOSED("today.proposed"),
    UNITS("grid.units"),
    COVER_BEFORE("today.coverBefore"),
    COVER_AFTER("today.coverAfter"),
    VALUE("today.value"),
    GAIN("today.gain"),
    REASON("grid.reason"),
    ORDER_BY("calendar.orderBy"),
    ARRIVES("workbook.arrives"),
    /** Both dates in one column that wraps, beside the reasons. */
    WHEN("outlook.when");

    /** A reason names the stock and the proposal itself, and needs their room. */
    private static final List<TodayColumn> WITH_REASONS = List.of(NAME, SEND, UNITS, VALUE, GAIN, REASON);

    private static final List<TodayColumn> WITHOUT_REASONS = List.copyOf(EnumSet.range(NAME, GAIN));

    private final String headerKey;

    TodayColumn(String headerKey) {
        this.headerKey = headerKey;
    }

    /** Dates are shown where any store has delivery days. Otherwise all is ordered today. */
    static List<TodayColumn> of(Today today, boolean withReasons, boolean narrow) {
        List<TodayColumn> columns = new ArrayList<>(withReasons ? WITH_REASONS : WITHOUT_REASONS);
        if (TodayGrids.hasDeliveryDays(today) || today.lines().stream().anyMatch(ListLine::isProvisional)) {
            // The dates need its room, and a changed line's reason says what was proposed.
            columns.remove(PROPOSED);
            columns.addAll(1, withReasons ? List.of(WHEN) : List.of(ORDER_BY, ARRIVES));
        }
        if (today.products().stream().allMatch(product -> product.unitCost().isEmpty())) {
            columns.remove(VALUE);
        }
        if (narrow && !withReasons) {
            // The names need its room, and the lines are in its order anyway.
            columns.remove(GAIN);
        }
        return columns;
    }

    Message header(boolean ofRange) {
        return Message.of(this == NAME && !ofRange ? "today.truck" : headerKey);
    }

    /** Blank where the row has none. */
    Object in(Map<TodayColumn, Object> cells) {
        return cells.getOrDefault(this, "");
    }
}
