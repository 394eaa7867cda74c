package org.sidestock.ui.calendar;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.sidestock.model.Network;
import org.sidestock.model.Store;
import org.sidestock.model.Weekdays;

/** The two sets of weekdays that each store has. */
enum StoreWeekdays {
    DELIVERIES,
    CLOSED;

    Weekdays of(Store store) {
        return this == DELIVERIES ? store.deliveryDays() : store.closedWeekdays();
    }

    /** The days that every store has. */
    Weekdays ofAll(Network network) {
        return new Weekdays(Arrays.stream(DayOfWeek.values())
                .filter(day ->
                        network.stores().stream().allMatch(store -> of(store).contains(day)))
                .collect(Collectors.toSet()));
    }

    /** It refuses days that would leave the store without a delivery. */
    Store with(Store store, Weekdays days) {
        return this == DELIVERIES ? store.withDeliveryDays(days) : store.withClosedWeekdays(days);
    }
}
