package org.sidestock.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sidestock.model.Series;

/** The rows and units of each period, in one store or in the whole chain, and the periods that stand out by them. */
final class RowTotals {
    private static final int CYCLES_COMPARED = 4;
    private static final int MIN_CYCLES = 2;

    /** A period that usually sells less than this can be empty by chance. */
    private static final double UNITS_TO_BE_MISSED = 8;

    /** Gaps that begin more often than this are the normal pattern of sales. */
    private static final double MAX_GAPS_PER_PERIOD = 0.02;

    private static final double INCOMPLETE_SHARE = 0.5;
    private static final double UNITS_TO_BE_INCOMPLETE = 30;

    private static final int LONE_CYCLES_AWAY = 2;
    private static final int LONE_TIMES_OTHER_GAPS = 3;
    private static final int MAX_LONE_PERIODS = 3;
    private static final double MAX_LONE_SHARE = 0.02;

    private final PeriodIndex periods;
    private final int[] rows;
    private final double[] units;

    RowTotals(PeriodIndex periods) {
        this.periods = periods;
        this.rows = new int[periods.count()];
        this.units = new double[rows.length];
    }

    void add(Series sold) {
        for (int entry = 0; entry < sold.size(); entry++) {
            int period = periods.at(sold.epochDay(entry));
            rows[period]++;
            units[period] += Math.max(0, sold.quantity(entry));
        }
    }

    /**
     * The periods without rows where rows were due, judged by earlier periods alone. A weekly closing day is not a gap,
     * and nor is a quiet period.
     */
    BitSet gaps(int longestCycles, BitSet quiet) {
        BitSet gaps = new BitSet();
        double[] expected = units.clone();
        int begun = 0;
        int lastWithRows = -1;
        boolean inGap = false;
        for (int period = 0; period < rows.length; period++) {
            if (rows[period] > 0) {
                lastWithRows = period;
                inGap = false;
                continue;
            }
            DoubleSummaryStatistics comparable = comparable(expected, period);
            if (quiet.get(period)
                    || comparable.getCount() < MIN_CYCLES
                    || comparable.getMin() == 0
                    || comparable.getAverage() < UNITS_TO_BE_MISSED) {
                continue;
            }
            begun += inGap ? 0 : 1;
            inGap = true;
            if (begun <= 2 + MAX_GAPS_PER_PERIOD * period
                    && (period - lastWithRows - 1) / periods.cycle() < longestCycles) {
                gaps.set(period);
                expected[period] = comparable.getAverage();
            }
        }
        return gaps;
    }

    private DoubleSummaryStatistics comparable(double[] values, int period) {
        return IntStream.rangeClosed(1, CYCLES_COMPARED)
                .map(back -> period - back * periods.cycle())
                .filter(earlier -> earlier >= 0)
                .mapToDouble(earlier -> values[earlier])
                .summaryStatistics();
    }

    /** Each run of these periods. Closing days within a run do not end it. */
    List<Anomaly> runs(BitSet gaps, Anomaly.Kind kind, String store) {
        List<Anomaly> runs = new ArrayList<>();
        for (int first = gaps.nextSetBit(0); first >= 0; ) {
            int last = first;
            for (int period = first; period < rows.length && rows[period] == 0; period++) {
                last = gaps.get(period) ? period : last;
            }
            runs.add(new Anomaly(kind, store, "", periods.firstDay(first), periods.lastDay(last), 0, 0));
            first = gaps.nextSetBit(last + 1);
        }
        return runs;
    }

    Optional<Anomaly> incompleteEnd() {
        int last = rows.length - 1;
        DoubleSummaryStatistics comparable = comparable(units, last);
        return comparable.getCount() >= MIN_CYCLES
                        && comparable.getMin() >= UNITS_TO_BE_INCOMPLETE
                        && units[last] < INCOMPLETE_SHARE * comparable.getMin()
                ? Optional.of(new Anomaly(
                        Anomaly.Kind.INCOMPLETE_END,
                        "",
                        "",
                        periods.firstDay(last),
                        periods.lastDay(last),
                        units[last],
                        comparable.getMin()))
                : Optional.empty();
    }

    /** A few rows at either end, cut off from the rest by a gap that is far longer than any among the rest. */
    List<Anomaly> loneRows() {
        int[] held = IntStream.range(0, rows.length)
                .filter(period -> rows[period] > 0)
                .toArray();
        int longestWithin = IntStream.range(MAX_LONE_PERIODS + 1, held.length - MAX_LONE_PERIODS)
                .map(at -> held[at] - held[at - 1])
                .max()
                .orElse(rows.length);
        int far = Math.max(LONE_CYCLES_AWAY * periods.cycle(), LONE_TIMES_OTHER_GAPS * longestWithin);
        long few = Math.max(1, Math.round(MAX_LONE_SHARE * Arrays.stream(rows).sum()));
        List<Anomaly> lone = new ArrayList<>();
        for (int count = 1; count <= MAX_LONE_PERIODS && count < held.length; count++) {
            int end = held.length - count;
            if (held[count] - held[count - 1] > far
                    && Arrays.stream(rows, 0, held[count]).sum() <= few) {
                lone.add(lone(held[count - 1]));
            }
            if (held[end] - held[end - 1] > far
                    && Arrays.stream(rows, held[end], rows.length).sum() <= few) {
                lone.add(lone(held[end]));
            }
        }
        return lone;
    }

    private Anomaly lone(int period) {
        return new Anomaly(
                Anomaly.Kind.LONE_ROWS, "", "", periods.firstDay(period), periods.lastDay(period), units[period], 0);
    }
}
