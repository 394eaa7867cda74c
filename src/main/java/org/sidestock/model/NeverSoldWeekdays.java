package org.sidestock.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sidestock.text.Message;

/** Finds the weekdays on which a store never sells, and which it is therefore likely to be closed on. */
public final class NeverSoldWeekdays {
    private static final int WEEK = 7;
    private static final int MIN_WEEKS = 4;

    /** At the pace of its other days, it must have missed so many days of sales. A slow seller misses a few by chance. */
    private static final double MIN_DAYS_MISSED = 4;

    private static final double MIN_SHARE_OF_DAYS_SOLD = 0.8;

    private NeverSoldWeekdays() {}

    /** By store, in the network's order, without the weekdays that are closed already. It goes through all the sales. */
    public static Map<String, Weekdays> of(Inputs inputs) {
        Sales sales = inputs.sales();
        Map<String, Weekdays> found = new LinkedHashMap<>();
        if (sales.cadence() != Cadence.DAILY || sales.days() < MIN_WEEKS * WEEK) {
            return found;
        }
        int first = (int) sales.firstDate().toEpochDay();
        Map<String, BitSet> daysSold = new HashMap<>();
        sales.series().forEach(store -> {
            BitSet days = daysSold.computeIfAbsent(store.store(), name -> new BitSet());
            Series sold = store.actual();
            IntStream.range(0, sold.size())
                    .filter(entry -> sold.quantity(entry) > 0)
                    .forEach(entry -> days.set(sold.epochDay(entry) - first));
        });
        Map<String, BitSet> byKey = new HashMap<>();
        daysSold.forEach((store, days) -> byKey.put(Names.key(store), days));
        TradingCalendar calendar = TradingCalendar.of(inputs);
        for (Store store : inputs.network().stores()) {
            Weekdays never = neverSold(
                    byKey.getOrDefault(Names.key(store.name()), new BitSet()),
                    sales.firstDate(),
                    calendar.closedDays(store.name()));
            if (store.included() && !never.isEmpty()) {
                found.put(store.name(), never);
            }
        }
        return found;
    }

    private static Weekdays neverSold(BitSet daysSold, LocalDate firstDate, ClosedDays closed) {
        int from = Math.max(0, daysSold.nextSetBit(0));
        Set<DayOfWeek> never = EnumSet.allOf(DayOfWeek.class);
        daysSold.stream().forEach(day -> never.remove(firstDate.plusDays(day).getDayOfWeek()));
        double weeks = (double) (daysSold.length() - from) / WEEK;
        double shareSold = daysSold.isEmpty() ? 0 : daysSold.cardinality() / (weeks * (WEEK - never.size()));
        if (shareSold < MIN_SHARE_OF_DAYS_SOLD || shareSold * weeks < MIN_DAYS_MISSED || never.size() > WEEK / 2) {
            return Weekdays.NONE;
        }
        never.removeIf(weekday -> IntStream.range(from, daysSold.length())
                .mapToObj(firstDate::plusDays)
                .filter(date -> date.getDayOfWeek() == weekday)
                .allMatch(date -> closed.contains(date.toEpochDay())));
        return new Weekdays(never);
    }

    /** Offers to close them. */
    public static Optional<Message> suggestion(Inputs inputs) {
        List<Message> stores = of(inputs).entrySet().stream()
                .map(store -> Message.of(
                        "calendar.storeOnWeekdays",
                        store.getKey(),
                        store.getValue().label()))
                .toList();
        return stores.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of("calendar.neverSells", Message.listOf(stores), StoreList.CLOSED_ON.label()));
    }
}
