package org.sidestock.io.export;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Catalog;
import org.sidestock.report.TodayWords;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.ProductDay;
import org.sidestock.study.today.StoreLevels;
import org.sidestock.study.today.Today;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** A column that today's CSV can have. Scripts and saved layouts rely on the ids: add to them, and never change one. */
public enum CsvColumn {
    DATE("date", "import.role.date", row -> row.today().date()),
    PRODUCT(
            "product",
            "report.csv.product",
            row -> row.codes().ofProduct(row.product().product())),
    TYPE("type", "report.csv.type", row -> row.ofLine(line -> line.isTransfer() ? "transfer" : "order", "none")),
    FROM("from", "report.csv.from", row -> row.ofLine(line -> row.codes().ofStore(line.from()), "")),
    TO("to", "report.csv.to", row -> row.codes().ofStore(row.levels().store())),
    UNITS("units", "grid.units", row -> row.ofLine(ListLine::units, 0)),
    COST("cost", "grid.cost", row -> row.ofLine(line -> Figures.exact(line.cost()), 0)),
    REORDER_DAYS("reorderDays", "model.lever.reorderDays", row -> row.levels().reorderDays()),
    REORDER_POINT("reorderPoint", "grid.reorderPoint", row -> row.levels().reorderPoint()),
    COVER_DAYS("coverDays", "model.lever.coverDays", row -> row.levels().coverDays()),
    ORDER_UP_TO("orderUpTo", "grid.orderUpTo", row -> row.levels().orderUpTo()),
    REASON("reason", "grid.reason", Row::reason),
    PRODUCT_NAME(
            "productName",
            "report.csv.productName",
            row -> row.today().names().product(row.product().product())),
    FROM_NAME(
            "fromName",
            "report.csv.fromName",
            row -> row.ofLine(line -> row.today().names().store(line.from()), "")),
    TO_NAME(
            "toName",
            "report.csv.toName",
            row -> row.today().names().store(row.levels().store())),
    TRUCK("truck", "report.csv.truck", row -> row.ofLine(line -> row.truckNumber(), "")),
    ARRIVES("arrives", "report.csv.arrives", row -> row.ofLine(ListLine::arrives, "")),
    ORDER_BY("orderBy", "calendar.orderBy", row -> row.ofLine(ListLine::orderBy, "")),
    PROPOSED_UNITS(
            "proposedUnits",
            "report.csv.proposedUnits",
            row -> row.ofLine(line -> line.event().units(), 0)),
    GAIN("gain", "grid.gain", row -> row.ofLine(line -> Figures.exact(line.gain()), 0)),
    MIN("min", "model.min", row -> row.levels().min()),
    MAX("max", "model.max", row -> row.levels().max()),
    VALUE(
            "value",
            "layout.value",
            row -> row.ofLine(line -> line.of().unitCost().isPresent() ? Figures.exact(line.value()) : "", 0)),
    REFERENCE("reference", "layout.reference", row -> row.ofLine(row::reference, "")),
    TRUCK_ARRIVES("truckArrives", "layout.truckArrives", row -> row.ofLine(line -> row.truckArrives(), ""));

    /**
     * A line of the list, or a store that has none.
     *
     * @param truckNumber the place of its delivery or trip in the list, from 1
     */
    record Row(
            Today today,
            ProductDay product,
            StoreLevels levels,
            @Nullable ListLine line,
            int truckNumber,
            LocalDate truckArrives) {
        /** By date and route, so that it stays the same when another truck is struck out. */
        String reference(ListLine own) {
            return String.join(
                    "/",
                    today.date().format(DateTimeFormatter.BASIC_ISO_DATE),
                    codes().ofStore(own.from()),
                    codes().ofStore(own.to()));
        }

        Catalog codes() {
            return today.inputs().sales().catalog();
        }

        Object ofLine(Function<ListLine, Object> field, Object withoutOne) {
            return line == null ? withoutOne : field.apply(line);
        }

        Message reason() {
            return Stream.concat(
                            TodayWords.outOfDate(today).stream(),
                            Stream.ofNullable(line).map(own -> TodayWords.reason(today, own)))
                    .reduce(Message::then)
                    .orElse(Message.verbatim(""));
        }
    }

    private final String id;
    private final String labelKey;

    @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
    private final Function<Row, Object> field;

    CsvColumn(String id, String labelKey, Function<Row, Object> field) {
        this.id = id;
        this.labelKey = labelKey;
        this.field = field;
    }

    static CsvColumn withId(String id) {
        return Arrays.stream(values())
                .filter(column -> column.id.equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> BadInputException.of("report.csv.unknownColumn", id, ids()));
    }

    static Message ids() {
        return Message.allOf(Arrays.stream(values()).map(CsvColumn::id).toList());
    }

    /** Its name in a layout's text, and its header unless it is renamed. */
    public String id() {
        return id;
    }

    public Message label() {
        return Message.of(labelKey);
    }

    /** Whether it is a stock level, which a store has even without an order or transfer. */
    boolean isLevel() {
        return List.of(REORDER_DAYS, REORDER_POINT, COVER_DAYS, ORDER_UP_TO, MIN, MAX)
                .contains(this);
    }

    /** Whether it is the same for all the lines of a truck. */
    public boolean isTrucksOwn() {
        return List.of(DATE, TYPE, FROM, TO, FROM_NAME, TO_NAME, TRUCK, ORDER_BY, REFERENCE, TRUCK_ARRIVES)
                .contains(this);
    }

    Object of(Row row) {
        return field.apply(row);
    }
}
