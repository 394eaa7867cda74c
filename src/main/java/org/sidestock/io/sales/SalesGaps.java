package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.sidestock.history.PeriodIndex;
import org.sidestock.model.Cadence;
import org.sidestock.model.ClosedDays;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.Inputs;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StoreSales;
import org.sidestock.model.TradingCalendar;
import org.sidestock.text.Message;

/** Finds the stores whose rows stop early, and the runs of zeros that are improbable for a steady seller. */
public final class SalesGaps {
    private static final Set<String> NOTE_KEYS = Set.of("import.missingDays", "import.stoppedEarly", "import.zeroRuns");

    private static final int MIN_PERIODS_SOLD = 10;
    private static final int MIN_ZERO_RUN = 3;
    /** A steady seller sells nothing in at most this share of its other periods. */
    private static final double MAX_ZERO_SHARE = 0.25;

    /** A run of zeros is reported if fewer such runs than this are expected by chance. */
    private static final double SIGNIFICANCE_LEVEL = 1e-3;

    private final Sales sales;
    private final PeriodIndex index;
    /** The periods in which anything sold anywhere. The others are holidays, and no store's stock-out. */
    private final BitSet trading = new BitSet();

    /** By store: the periods in which its rows say that it was closed, and none that it was open. */
    private final Map<String, BitSet> closed = new HashMap<>();

    private record Run(Message where, int periods) {}

    SalesGaps(Sales sales) {
        this.sales = sales;
        this.index = new PeriodIndex(sales);
        Map<String, BitSet> open = new HashMap<>();
        sales.products().stream()
                .flatMap(product -> product.stores().stream())
                .forEach(store -> store.drivers().forEach((driver, values) -> {
                    if (driver.kind() == DemandDriver.Kind.OPEN) {
                        closed.computeIfAbsent(store.store(), name -> new BitSet())
                                .or(periods(values, false));
                        open.computeIfAbsent(store.store(), name -> new BitSet())
                                .or(periods(values, true));
                    }
                }));
        open.forEach((store, periods) -> closedIn(store).andNot(periods));
    }

    /** The notes, with those on the gaps in daily sales made again without the days on which the lists close a store. */
    public static List<Message> withoutClosedDays(List<Message> notes, Sales sales, Inputs inputs) {
        if (sales.cadence() != Cadence.DAILY || notes.stream().map(Message::key).noneMatch(NOTE_KEYS::contains)) {
            return notes;
        }
        TradingCalendar calendar = TradingCalendar.of(inputs);
        if (calendar.closedByStore().isEmpty()) {
            return notes;
        }
        SalesGaps gaps = new SalesGaps(sales);
        long first = sales.firstDate().toEpochDay();
        for (String store : sales.storeNames()) {
            ClosedDays days = calendar.closedDays(store);
            IntStream.range(0, sales.days())
                    .filter(day -> days.contains(first + day))
                    .forEach(gaps.closed.computeIfAbsent(store, name -> new BitSet())::set);
        }
        List<Message> revised = new ArrayList<>(notes);
        revised.removeIf(note -> NOTE_KEYS.contains(note.key()));
        ImportWarnings.count(revised, "import.missingDays", gaps.missingRows(sales.days()));
        revised.addAll(gaps.notes());
        return revised;
    }

    private BitSet closedIn(String store) {
        return closed.getOrDefault(store, new BitSet());
    }

    /** Over all series, how many of so many periods have no row, although the store was not closed. */
    long missingRows(long periods) {
        return sales.products().stream()
                .flatMap(product -> product.stores().stream())
                .mapToLong(store -> periods - store.actual().size() - closedWithoutRows(store))
                .sum();
    }

    private int closedWithoutRows(StoreSales store) {
        BitSet missing = (BitSet) closedIn(store.store()).clone();
        if (!missing.isEmpty()) {
            missing.andNot(periods(store.actual(), false));
        }
        return missing.cardinality();
    }

    List<Message> notes() {
        Map<String, BitSet> rowsByStore = new LinkedHashMap<>();
        sales.products()
                .forEach(product -> product.stores().forEach(store -> {
                    trading.or(periods(store.actual(), true));
                    rowsByStore
                            .computeIfAbsent(store.store(), name -> new BitSet())
                            .or(periods(store.actual(), false));
                }));
        rowsByStore.forEach((store, rows) -> rows.or(closedIn(store)));
        List<Message> notes = new ArrayList<>();
        List<Message> stopped = rowsByStore.entrySet().stream()
                .filter(store -> stopsEarly(store.getValue()))
                .map(store -> Message.of(
                        "import.lastOn",
                        store.getKey(),
                        index.firstDay(store.getValue().length() - 1)))
                .toList();
        if (!stopped.isEmpty()) {
            notes.add(Message.of("import.stoppedEarly", Message.listOf(stopped), sales.lastDate()));
        }
        boolean alone = sales.products().size() == 1 && rowsByStore.size() == 1;
        List<Message> runs = sales.products().stream()
                .flatMap(product -> product.stores().stream()
                        .filter(store -> store.inStock().isEmpty())
                        .flatMap(store -> improbableZeroRun(product.product(), store, alone).stream()))
                .sorted(Comparator.comparingInt(Run::periods).reversed())
                .map(Run::where)
                .toList();
        if (!runs.isEmpty()) {
            notes.add(Message.of("import.zeroRuns", Message.listOf(runs)));
        }
        return notes;
    }

    /** Its final gap is long, and much longer than any earlier one. */
    private boolean stopsEarly(BitSet rows) {
        int silent = index.at((int) sales.lastDate().toEpochDay()) - (rows.length() - 1);
        int longestBefore =
                gaps(rows).stream().mapToInt(gap -> gap[1] - gap[0]).max().orElse(0);
        return silent >= (sales.cadence() == Cadence.DAILY ? 4 : 2)
                && silent > 2 * longestBefore
                && rows.cardinality() > 1;
    }

    private Optional<Run> improbableZeroRun(String product, StoreSales store, boolean alone) {
        if (store.actual().size() < MIN_PERIODS_SOLD) {
            return Optional.empty();
        }
        BitSet sold = periods(store.actual(), true);
        List<int[]> gaps = gaps(sold);
        ToIntFunction<int[]> length = gap -> {
            BitSet due = trading.get(gap[0], gap[1]);
            due.set(0, alone ? gap[1] - gap[0] : 0);
            due.andNot(closedIn(store.store()).get(gap[0], gap[1]));
            return due.cardinality();
        };
        return gaps.stream().max(Comparator.comparingInt(length)).flatMap(gap -> {
            int run = length.applyAsInt(gap);
            int otherZeros = gaps.stream().mapToInt(length).sum() - run;
            double chance = (otherZeros + 1.0) / (otherZeros + sold.cardinality() + 2);
            boolean unlikely = run >= MIN_ZERO_RUN
                    && sold.cardinality() >= MIN_PERIODS_SOLD
                    && chance <= MAX_ZERO_SHARE
                    && sold.cardinality() * Math.pow(chance, run) < SIGNIFICANCE_LEVEL;
            return unlikely
                    ? Optional.of(new Run(
                            Message.of(
                                    "import.fromTo",
                                    ImportWarnings.named(store, product),
                                    index.firstDay(gap[0]),
                                    index.firstDay(gap[1]).minusDays(1)),
                            run))
                    : Optional.empty();
        });
    }

    /** Each run of clear bits between two set ones, from its first to just past its last. */
    private static List<int[]> gaps(BitSet periods) {
        List<int[]> gaps = new ArrayList<>();
        for (int from = periods.nextClearBit(Math.max(0, periods.nextSetBit(0)));
                from < periods.length();
                from = periods.nextClearBit(periods.nextSetBit(from))) {
            gaps.add(new int[] {from, periods.nextSetBit(from)});
        }
        return gaps;
    }

    private BitSet periods(Series actual, boolean onlyWithSales) {
        BitSet periods = new BitSet();
        long first = sales.firstDate().toEpochDay();
        long last = sales.lastDate().toEpochDay();
        for (int entry = 0; entry < actual.size(); entry++) {
            if ((!onlyWithSales || actual.quantity(entry) > 0)
                    && actual.epochDay(entry) >= first
                    && actual.epochDay(entry) <= last) {
                periods.set(index.at(actual.epochDay(entry)));
            }
        }
        return periods;
    }
}
