package org.sidestock.model;

import java.util.Objects;
import org.sidestock.text.Message;

/** The declaration of the Stores list, whose lines the {@link Network} holds. */
public final class StoreList {
    public static final Column LEAD_TIME = Column.number("leadTime", Message.of("model.leadTime"), Interval.DAYS);
    public static final Column WALK_AWAY = Column.number("walkAway", Message.of("model.walkAwayShare"), Interval.SHARE);
    public static final Column LATITUDE =
            Column.number("latitude", Message.of("model.latitude"), Coordinates.LATITUDES);
    public static final Column LONGITUDE =
            Column.number("longitude", Message.of("model.longitude"), Coordinates.LONGITUDES);
    public static final Column TARGET = Column.of(Setting.TARGET_FILL_RATE);
    public static final Column INCLUDED = Column.of("included", Message.of("workbook.included"), Column.Type.YES_NO);

    public static final Column DELIVERY_DAYS =
            Column.of("deliveryDays", Message.of("calendar.deliveryDays"), Column.Type.WEEKDAYS);
    public static final Column CLOSED_ON = Column.of("closedOn", Message.of("calendar.closedOn"), Column.Type.WEEKDAYS);

    public static final InputList<Store> LIST = InputList.<Store>declare(
                    "stores", Message.of("workbook.stores"), Message.of("workbook.about.stores"))
            .column(Column.STORE, Store::name)
            .column(LEAD_TIME, Store::givenLeadTime)
            .column(WALK_AWAY, Store::givenWalkAwayShare)
            .column(
                    LATITUDE,
                    store -> store.coordinates() == null
                            ? null
                            : store.coordinates().latitude())
            .column(
                    LONGITUDE,
                    store -> store.coordinates() == null
                            ? null
                            : store.coordinates().longitude())
            .column(TARGET, Store::targetFillRate)
            .column(INCLUDED, Store::included)
            .column(DELIVERY_DAYS, store -> store.deliveryDays().text())
            .column(CLOSED_ON, store -> store.closedWeekdays().text())
            .uniqueKey(Column.STORE)
            .optional(LEAD_TIME, WALK_AWAY, LATITUDE, LONGITUDE, TARGET, INCLUDED, DELIVERY_DAYS, CLOSED_ON)
            .build(StoreList::store);

    private StoreList() {}

    private static Store store(ListRow row) {
        Double latitude = row.number(LATITUDE);
        Double longitude = row.number(LONGITUDE);
        return new Store(
                row.text(Column.STORE),
                row.has(LEAD_TIME) ? Integer.valueOf((int) row.whole(LEAD_TIME)) : null,
                row.number(WALK_AWAY),
                row.number(TARGET),
                latitude == null || longitude == null ? null : new Coordinates(latitude, longitude),
                !Objects.equals(row.cells().get(INCLUDED), false),
                Weekdays.parse(row.text(DELIVERY_DAYS)),
                Weekdays.parse(row.text(CLOSED_ON)));
    }

    /** The store under its own name, with whatever the row gives. */
    public static Store overriddenBy(Store store, ListRow row) {
        return LIST.toLine(LIST.toRow(store).overriddenBy(row.with(Column.STORE, null)));
    }
}
