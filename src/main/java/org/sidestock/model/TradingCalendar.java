package org.sidestock.model;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * When stores are closed, and when they can make transfers. A store is closed on its closed weekdays, during an event
 * that closes it, and where its sales say that it is not open.
 *
 * @param closedByStore by the {@link Names#key} of the stores that ever close
 */
public record TradingCalendar(TransferDays transferDays, Map<String, ClosedDays> closedByStore) {

    /** It goes through all the sales, so keep it. */
    public static TradingCalendar of(Inputs inputs) {
        Map<String, Map<Integer, Boolean>> openInSales = openInSales(inputs.sales());
        List<CalendarEvent> closures = inputs.events().stream()
                .filter(event -> event.effect().equals(Effect.CLOSED))
                .toList();
        Map<String, ClosedDays> closed = new HashMap<>();
        for (Store store : inputs.network().stores()) {
            String key = Names.key(store.name());
            NavigableSet<Integer> days = new TreeSet<>();
            openInSales
                    .getOrDefault(key, Map.of())
                    .forEach((start, open) -> IntStream.range(
                                    0, open ? 0 : inputs.sales().cadence().daysFrom(LocalDate.ofEpochDay(start)))
                            .forEach(day -> days.add(start + day)));
            closures.stream()
                    .filter(event -> event.coversStore(store.name()))
                    .flatMap(event -> event.from().datesUntil(event.to().plusDays(1)))
                    .forEach(date -> days.add((int) date.toEpochDay()));
            if (!days.isEmpty() || !store.closedWeekdays().isEmpty()) {
                closed.put(key, new ClosedDays(store.closedWeekdays(), days));
            }
        }
        return new TradingCalendar(inputs.calendar().transferDays(), Map.copyOf(closed));
    }

    /** By store and date. A store is open if the row of any product says so. */
    private static Map<String, Map<Integer, Boolean>> openInSales(Sales sales) {
        Map<String, Map<Integer, Boolean>> open = new HashMap<>();
        for (ProductSales product : sales.products()) {
            for (StoreSales store : product.stores()) {
                store.drivers().forEach((driver, values) -> {
                    if (driver.kind() == DemandDriver.Kind.OPEN) {
                        Map<Integer, Boolean> own =
                                open.computeIfAbsent(Names.key(store.store()), first -> new HashMap<>());
                        IntStream.range(0, values.size())
                                .forEach(entry -> own.merge(
                                        values.epochDay(entry), values.quantity(entry) != 0, Boolean::logicalOr));
                    }
                });
            }
        }
        return open;
    }

    public ClosedDays closedDays(String store) {
        return closedByStore.isEmpty()
                ? ClosedDays.NONE
                : closedByStore.getOrDefault(Names.key(store), ClosedDays.NONE);
    }
}
