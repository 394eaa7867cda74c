package org.sidestock.study;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sidestock.model.Cadence;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.HolidayRegion;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.Series;
import org.sidestock.text.Message;

/** A run of days that are not ordinary ones, as a chart marks it. Both ends are included. */
public record MarkedDays(Kind kind, Message name, LocalDate from, LocalDate to) {
    public enum Kind {
        HOLIDAY,
        /** Its effect is learned. */
        EVENT,
        ADJUSTMENT,
        CLOSED,
        IGNORED
    }

    public static MarkedDays of(CalendarEvent event) {
        Kind kind = switch (event.effect().kind()) {
            case LEARNED -> Kind.EVENT;
            case ADJUSTMENT -> Kind.ADJUSTMENT;
            case CLOSED -> Kind.CLOSED;
            case IGNORE -> Kind.IGNORED;
        };
        return new MarkedDays(
                kind,
                kind == Kind.ADJUSTMENT
                        ? Message.verbatim(
                                event.name() + " " + event.effect().label().english())
                        : Message.verbatim(event.name()),
                event.from(),
                event.to());
    }

    /** A holiday of several days is one run. */
    public static List<MarkedDays> holidays(HolidayRegion region, LocalDate first, LocalDate last) {
        return joined(region.holidays(first, last).stream()
                .map(day -> new MarkedDays(Kind.HOLIDAY, day.label(), day.date(), day.date()))
                .toList());
    }

    /** The holidays, and the events and flagged days that bear on any of the scope's stores and products. */
    public static List<MarkedDays> within(Inputs inputs, OutlookScope scope, LocalDate first, LocalDate last) {
        Set<String> products = Set.copyOf(scope.products(inputs));
        List<ProductDetails> details =
                products.stream().map(ProductDetails.byProduct(inputs)).toList();
        Set<MarkedDays> marked = new LinkedHashSet<>(holidays(inputs.calendar().holidays(), first, last));
        inputs.events().stream()
                .filter(event -> (scope.allStores() || event.coversStore(scope.store()))
                        && details.stream().anyMatch(event::coversProduct))
                .map(MarkedDays::of)
                .forEach(marked::add);
        Map<DemandDriver, BitSet> flagged = new LinkedHashMap<>();
        inputs.sales().products().stream()
                .filter(product -> products.contains(product.product()))
                .flatMap(product -> product.stores().stream())
                .filter(store -> scope.hasStore(store.store()))
                .forEach(store -> store.drivers()
                        .forEach((driver, values) -> flag(
                                driver,
                                values,
                                inputs.sales().cadence(),
                                first,
                                flagged.computeIfAbsent(driver, any -> new BitSet()))));
        flagged.forEach((driver, days) -> days.stream()
                .mapToObj(first::plusDays)
                .forEach(day -> marked.add(
                        driver.kind() == DemandDriver.Kind.OPEN
                                ? new MarkedDays(Kind.CLOSED, Message.of("planner.kind.closed"), day, day)
                                : new MarkedDays(Kind.EVENT, Message.verbatim(driver.name()), day, day))));
        return joined(marked.stream().filter(days -> days.overlaps(first, last)).toList());
    }

    /** Sets the days, counted from the first, on which a flag is on or the store is not open. */
    private static void flag(DemandDriver driver, Series values, Cadence cadence, LocalDate first, BitSet days) {
        for (int entry = 0; driver.kind() != DemandDriver.Kind.PRICE && entry < values.size(); entry++) {
            int day = (int) (values.epochDay(entry) - first.toEpochDay());
            if (day >= 0 && (values.quantity(entry) == 0) == (driver.kind() == DemandDriver.Kind.OPEN)) {
                days.set(day, day + cadence.daysFrom(values.date(entry)));
            }
        }
    }

    /** By date, with those of one kind and name that touch or overlap made one. */
    private static List<MarkedDays> joined(Collection<MarkedDays> runs) {
        List<MarkedDays> joined = new ArrayList<>();
        Map<List<?>, Integer> latest = new HashMap<>();
        for (MarkedDays run :
                runs.stream().sorted(Comparator.comparing(MarkedDays::from)).toList()) {
            List<?> key = List.of(run.kind, run.name);
            Integer at = latest.get(key);
            if (at == null || joined.get(at).to.plusDays(1).isBefore(run.from)) {
                latest.put(key, joined.size());
                joined.add(run);
            } else if (run.to.isAfter(joined.get(at).to)) {
                joined.set(at, new MarkedDays(run.kind, run.name, joined.get(at).from, run.to));
            }
        }
        return joined;
    }

    public boolean overlaps(LocalDate first, LocalDate last) {
        return !from.isAfter(last) && !to.isBefore(first);
    }
}
