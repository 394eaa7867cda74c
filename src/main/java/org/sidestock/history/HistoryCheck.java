package org.sidestock.history;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.History;
import org.sidestock.model.Inputs;
import org.sidestock.model.Names;
import org.sidestock.model.Sales;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * The anomalies in some sales, and the history that the plan's forecast learns from in their place. A freak sale or a gap
 * is judged by the days before it, so leaving it out gives the forecast no look ahead.
 */
public final class HistoryCheck {
    public static final HistoryCheck NONE = new HistoryCheck(List.of(), Set.of());

    /** A store that is silent for more weeks than this has closed, and its forecast should fall. */
    private static final int MAX_STORE_GAP_WEEKS = 4;

    private static final int WEEKS_AVERAGED = 4;
    private static final int MAX_NOTES = 8;

    private final List<Anomaly> found;
    private final List<Anomaly> doubted;
    private final Map<String, List<Anomaly>> freaksByProduct;
    private final List<Anomaly> missing;

    private HistoryCheck(List<Anomaly> found, Set<LocalDate> realDates) {
        this.found = found;
        this.doubted =
                found.stream().filter(each -> !realDates.contains(each.first())).toList();
        this.freaksByProduct = doubted.stream()
                .filter(each -> each.kind() == Anomaly.Kind.FREAK_SALE)
                .collect(Collectors.groupingBy(Anomaly::product));
        this.missing = doubted.stream()
                .filter(each -> each.kind() != Anomaly.Kind.FREAK_SALE && each.kind() != Anomaly.Kind.LONE_ROWS)
                .toList();
    }

    /** What the inputs' closed days, holidays and events explain is no anomaly. */
    public static HistoryCheck of(Inputs inputs) {
        Sales sales = inputs.sales();
        PeriodIndex periods = new PeriodIndex(sales);
        KnownCauses causes = new KnownCauses(inputs, periods);
        RowTotals chain = new RowTotals(periods);
        Map<String, RowTotals> stores = new LinkedHashMap<>();
        sales.series().forEach(store -> {
            chain.add(store.actual());
            stores.computeIfAbsent(store.store(), name -> new RowTotals(periods))
                    .add(store.actual());
        });
        List<Anomaly> found = new ArrayList<>(chain.loneRows());
        FreakSales.of(sales, periods).stream()
                .filter(freak -> !causes.explains(freak))
                .forEach(found::add);
        List<BitSet> quiet = stores.keySet().stream().map(causes::quietPeriods).toList();
        BitSet allQuiet = new BitSet();
        allQuiet.set(0, periods.count());
        quiet.forEach(allQuiet::and);
        if (quiet.stream().noneMatch(store -> store.get(periods.count() - 1))) {
            chain.incompleteEnd().ifPresent(found::add);
        }
        BitSet chainGaps = chain.gaps(periods.count(), allQuiet);
        found.addAll(chain.runs(chainGaps, Anomaly.Kind.CHAIN_GAP, ""));
        stores.forEach((name, store) -> {
            BitSet gaps = store.gaps(MAX_STORE_GAP_WEEKS, causes.quietPeriods(name));
            gaps.andNot(chainGaps);
            found.addAll(store.runs(gaps, Anomaly.Kind.STORE_GAP, name));
        });
        found.sort(Comparator.comparing(Anomaly::kind).thenComparing(Anomaly::first, Comparator.reverseOrder()));
        return new HistoryCheck(List.copyOf(found), inputs.realDates());
    }

    /** With those that the user says are real. By kind, and then the latest first. */
    public List<Anomaly> anomalies() {
        return found;
    }

    /** Those that the user has not said are real. */
    public List<Anomaly> doubted() {
        return doubted;
    }

    /** The first few of each kind by date, and what is done about them. */
    public static List<Message> notes(List<Anomaly> anomalies) {
        List<Message> notes = new ArrayList<>();
        for (Anomaly.Kind kind : Anomaly.Kind.values()) {
            List<Message> all = anomalies.stream()
                    .filter(each -> each.kind() == kind)
                    .map(Anomaly::description)
                    .toList();
            Stream<Message> more = all.size() > MAX_NOTES
                    ? Stream.of(Message.of("history.odd.more", all.size() - MAX_NOTES))
                    : Stream.empty();
            Stream.concat(all.stream().limit(MAX_NOTES), more)
                    .reduce(Message::then)
                    .map(said -> said.then(Message.of(
                            kind == Anomaly.Kind.LONE_ROWS ? "history.odd.loneAdvice" : "history.odd.notLearned")))
                    .ifPresent(notes::add);
        }
        return notes;
    }

    /** Lone rows move the start of the history, or today's date, and no forecast can make up for that. */
    public void refuseLoneRows() {
        notes(doubted.stream()
                        .filter(each -> each.kind() == Anomaly.Kind.LONE_ROWS)
                        .toList())
                .stream()
                .findFirst()
                .ifPresent(note -> {
                    throw new BadInputException(note);
                });
    }

    /** The product's history with each freak sale cut to the usual, and each missing day filled from the weeks before. */
    public History learnable(String product, History history) {
        List<Anomaly> freaks = freaksByProduct.getOrDefault(product, List.of());
        History cleaned = history;
        for (int store = 0; store < history.stores().size() && !(freaks.isEmpty() && missing.isEmpty()); store++) {
            String name = history.stores().get(store);
            List<Anomaly> own = Stream.concat(freaks.stream(), missing.stream())
                    .filter(each -> each.store().isEmpty() || Names.same(each.store(), name))
                    .sorted(Comparator.comparing(Anomaly::first))
                    .toList();
            if (!own.isEmpty()) {
                cleaned = cleaned.withSales(store, cleaned(history, store, own));
            }
        }
        return cleaned;
    }

    private static long[] cleaned(History history, int store, List<Anomaly> anomalies) {
        double[] units = IntStream.range(0, history.days())
                .mapToDouble(day -> (double) history.sold(store, day))
                .toArray();
        for (Anomaly anomaly : anomalies) {
            int from = (int) ChronoUnit.DAYS.between(history.firstDate(), anomaly.first());
            int to = (int) ChronoUnit.DAYS.between(history.firstDate(), anomaly.last()) + 1;
            for (int day = from; day < Math.min(to, units.length); day++) {
                if (history.calendar(store).isClosed(day)) {
                    continue;
                }
                units[day] = anomaly.kind() == Anomaly.Kind.FREAK_SALE
                        ? anomaly.usual() / (to - from)
                        : Math.max(units[day], weekdayMean(units, day));
            }
        }
        // Rounding the running total keeps a slow seller's fractions.
        long[] whole = new long[units.length];
        double carried = 0;
        for (int day = 0; day < units.length; day++) {
            whole[day] = Math.max(0, Math.round(carried + units[day]));
            carried += units[day] - (double) whole[day];
        }
        return whole;
    }

    private static double weekdayMean(double[] units, int day) {
        return IntStream.rangeClosed(1, WEEKS_AVERAGED)
                .map(back -> day - back * PeriodIndex.WEEK)
                .filter(earlier -> earlier >= 0)
                .mapToDouble(earlier -> units[earlier])
                .average()
                .orElse(0);
    }
}
