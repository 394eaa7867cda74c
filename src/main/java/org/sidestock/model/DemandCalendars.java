package org.sidestock.model;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the {@link DemandCalendar} of each product in each store. Any thread may ask. */
public final class DemandCalendars {
    private final Sales sales;
    private final TradingCalendar trading;
    private final Function<String, ProductDetails> details;
    /** By the key of the product that they name, which is blank for those that name none. */
    private final Map<String, List<CalendarEvent>> events;
    /** The first spelling of each event's name, by its key. */
    private final Map<String, String> spellings = new HashMap<>();

    private final SpecialDays specialDays;
    private final int days;
    private final Map<String, BitSet> unrecorded;
    private final Map<String, DayValues> openByStore = new ConcurrentHashMap<>();

    public DemandCalendars(Inputs inputs, TradingCalendar trading) {
        this.sales = inputs.sales();
        this.trading = trading;
        this.unrecorded = UnrecordedDays.byStore(sales);
        this.details = ProductDetails.byProduct(inputs);
        this.events = inputs.events().stream()
                .filter(event -> !event.effect().equals(Effect.CLOSED))
                .collect(Collectors.groupingBy(event -> Names.key(event.product())));
        inputs.events().forEach(event -> spellings.putIfAbsent(Names.key(event.name()), event.name()));
        this.days = sales.days() + Limits.HORIZON_DAYS;
        HolidayRegion region = inputs.calendar().holidays();
        boolean hasFlags = sales.series()
                .flatMap(store -> store.drivers().keySet().stream())
                .anyMatch(driver -> driver.kind() == DemandDriver.Kind.FLAG);
        this.specialDays =
                region.isNone() && !hasFlags ? SpecialDays.NONE : SpecialDays.of(region, sales.firstDate(), days);
    }
    /** In the order of the stores. */
    public List<DemandCalendar> of(String product, List<StoreSales> stores) {
        ProductDetails own = details.apply(product);
        List<CalendarEvent> ofProduct = Stream.of("", Names.key(product))
                .distinct()
                .flatMap(key -> events.getOrDefault(key, List.of()).stream())
                .filter(event -> event.coversProduct(own))
                .toList();
        Map<List<CalendarEvent>, DemandCalendar> byEvents = new HashMap<>();
        return stores.stream()
                .map(store -> {
                    DemandCalendar listed = byEvents.computeIfAbsent(
                            ofProduct.stream()
                                    .filter(event -> event.coversStore(store.store()))
                                    .toList(),
                            this::ofEvents);
                    DayValues open = open(store.store());
                    Map<DemandDriver, DayValues> columns = new LinkedHashMap<>();
                    store.drivers().forEach((driver, values) -> {
                        if (driver.kind() != DemandDriver.Kind.OPEN && !values.isEmpty()) {
                            columns.put(driver, DriverDays.of(sales, store, driver, values, open));
                        }
                    });
                    return open.equals(DayValues.ONE) && columns.isEmpty()
                            ? listed
                            : new DemandCalendar(
                                    open,
                                    listed.ignored(),
                                    listed.adjustment(),
                                    DayValues.MISSING,
                                    columns,
                                    listed.events(),
                                    specialDays);
                })
                .toList();
    }
    /** 1 on the days when the store is open, and 0 on the others. */
    public DayValues open(String store) {
        ClosedDays closed = trading.closedDays(store);
        long first = sales.firstDate().toEpochDay();
        BitSet gaps = unrecorded.getOrDefault(Names.key(store), new BitSet());
        return closed.isEmpty() && gaps.isEmpty()
                ? DayValues.ONE
                : openByStore.computeIfAbsent(
                        store,
                        name -> DayValues.of(days, day -> closed.contains(first + day) || gaps.get(day) ? 0 : 1, 1));
    }

    private DemandCalendar ofEvents(List<CalendarEvent> own) {
        Map<String, DayValues> learned = new TreeMap<>();
        ofKind(own, Effect.Kind.LEARNED).stream()
                .collect(Collectors.groupingBy(event -> spellings.getOrDefault(Names.key(event.name()), event.name())))
                .forEach((name, named) -> learned.put(name, byDay(named, 0, (value, event) -> 1)));
        return new DemandCalendar(
                DayValues.ONE,
                byDay(ofKind(own, Effect.Kind.IGNORE), 0, (value, event) -> 1),
                byDay(
                        ofKind(own, Effect.Kind.ADJUSTMENT),
                        1,
                        (value, event) -> value * event.effect().factor()),
                DayValues.MISSING,
                Map.of(),
                learned,
                specialDays);
    }

    private static List<CalendarEvent> ofKind(List<CalendarEvent> all, Effect.Kind kind) {
        return all.stream().filter(event -> event.effect().kind() == kind).toList();
    }

    private DayValues byDay(List<CalendarEvent> some, double usual, ToDoubleBiFunction<Double, CalendarEvent> during) {
        double[] values = new double[some.isEmpty() ? 0 : days];
        Arrays.fill(values, usual);
        for (CalendarEvent event : some) {
            long end = Math.min(days, ChronoUnit.DAYS.between(sales.firstDate(), event.to()) + 1);
            for (int day = (int) Math.max(0, ChronoUnit.DAYS.between(sales.firstDate(), event.from()));
                    day < end;
                    day++) {
                values[day] = during.applyAsDouble(values[day], event);
            }
        }
        return DayValues.of(values.length, day -> values[day], usual);
    }
}
