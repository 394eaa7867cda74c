package org.sidestock.study.today;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Cadence;
import org.sidestock.model.Inputs;
import org.sidestock.model.Names;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;

/** What happened after each list: unlike a replay, it rests on what was really sent and counted. The latest date comes first. */
public record TrackRecord(List<Entry> entries) {
    /**
     * One date's lists and count; either may be missing.
     *
     * @param outcome null until the sales cover the days that its lines were forecast for
     */
    public record Entry(
            LocalDate date,
            List<SentList> lists,
            @Nullable ForecastOutcome outcome,
            @Nullable CountSummary count) {
        public long proposedUnits() {
            return lists.stream()
                    .flatMap(list -> list.lines().stream())
                    .mapToLong(SentLine::proposed)
                    .sum();
        }

        public long sentUnits() {
            return lists.stream().mapToLong(SentList::units).sum();
        }

        public long changedLines() {
            return lists.stream()
                    .flatMap(list -> list.lines().stream())
                    .filter(line -> line.units() != line.proposed())
                    .count();
        }

        public double orderValue() {
            return lists.stream().mapToDouble(SentList::orderValue).sum();
        }
    }

    /** Over the stores and products that a list had a line for. */
    public record ForecastOutcome(double expected, double sold) {}

    /** The counts are the earlier ones. It goes through all the sales. */
    public static TrackRecord of(Inputs inputs, List<SentList> lists, List<CountSummary> counts) {
        Map<List<String>, Series> sales = new HashMap<>();
        inputs.sales()
                .products()
                .forEach(product -> product.stores()
                        .forEach(store ->
                                sales.put(List.of(product.product(), Names.key(store.store())), store.actual())));
        Map<LocalDate, CountSummary> countOn = new HashMap<>();
        Stream.concat(counts.stream(), CountSummary.of(inputs).stream())
                .forEach(count -> countOn.put(count.date(), count));
        Map<LocalDate, List<SentList>> listsOn = lists.stream()
                .collect(Collectors.groupingBy(list -> countOn.containsKey(list.date())
                                || !countOn.containsKey(list.date().plusDays(1))
                        ? list.date()
                        : list.date().plusDays(1)));
        return new TrackRecord(Stream.concat(listsOn.keySet().stream(), countOn.keySet().stream())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(date -> {
                    List<SentList> own = listsOn.getOrDefault(date, List.of());
                    return new Entry(date, own, outcome(own, sales, inputs.sales()), countOn.get(date));
                })
                .toList());
    }

    private static @Nullable ForecastOutcome outcome(
            List<SentList> lists, Map<List<String>, Series> series, Sales sales) {
        Set<List<String>> seen = new HashSet<>();
        double expected = 0;
        double sold = 0;
        for (SentList list : lists) {
            for (SentLine line : list.lines()) {
                List<String> key = List.of(line.product(), Names.key(line.to()));
                LocalDate end = list.date().plusDays(line.horizonDays());
                if (end.isAfter(sales.lastDay())) {
                    return null;
                }
                if (seen.add(key)) {
                    expected += line.expectedDemand();
                    sold += sold(series.getOrDefault(key, Series.EMPTY), sales.cadence(), list.date(), end);
                }
            }
        }
        return seen.isEmpty() ? null : new ForecastOutcome(expected, sold);
    }

    /** The units sold after one day and up to another. A week or month that lies partly within counts in proportion. */
    static double sold(Series actual, Cadence cadence, LocalDate after, LocalDate last) {
        double units = 0;
        for (int entry = actual.size() - 1; entry >= 0; entry--) {
            int days = cadence.daysFrom(actual.date(entry));
            long end = actual.epochDay(entry) + days - 1L;
            if (end <= after.toEpochDay()) {
                break;
            }
            units += actual.quantity(entry)
                    * (double) Math.max(
                            0,
                            Math.min(end, last.toEpochDay())
                                    - Math.max(actual.epochDay(entry) - 1L, after.toEpochDay()))
                    / days;
        }
        return units;
    }
}
