package org.sidestock.study.today;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A line that a careful planner would question before signing, for the first reason that applies. */
public record DoubtfulLine(ListLine line, Reason reason) {
    /** A line is far above recent sales if it is more than so many weeks of them, and than twice its own horizon. */
    private static final double WEEKS_OF_SALES = 8;

    /** A handful of units is never worth a question about the forecast. */
    private static final long MIN_UNITS = 6;

    private static final double PACK_DAYS = 60;
    private static final double LARGE_SHARE_OF_LIST = 0.05;
    private static final double LARGE_TIMES_MEDIAN = 10;

    public enum Reason {
        ONE_DAY,
        FAR_ABOVE_SALES,
        LARGE_PACK,
        LARGE_VALUE
    }

    /** Of the lines that are to be sent, the most valuable first. */
    public static List<DoubtfulLine> of(Today today) {
        List<ListLine> lines = today.lines().stream()
                .filter(line -> line.units() > 0 && today.isDue(line))
                .toList();
        double[] values = lines.stream().mapToDouble(ListLine::value).sorted().toArray();
        double large = values.length == 0
                ? 0
                : Math.max(
                        LARGE_SHARE_OF_LIST * Arrays.stream(values).sum(),
                        LARGE_TIMES_MEDIAN * values[values.length / 2]);
        return lines.stream()
                .flatMap(line -> reason(line, large).map(reason -> new DoubtfulLine(line, reason)).stream())
                .sorted(Comparator.comparingDouble((DoubtfulLine each) -> -each.line.value())
                        .thenComparingLong(each -> -each.line.units()))
                .toList();
    }

    private static Optional<Reason> reason(ListLine line, double largeValue) {
        StoreProspect store = line.prospect();
        double weeks = (double) line.need().days() / Prospects.WEEK;
        long pack = line.of().costs().orderSize(1);
        if (!line.isTransfer()
                && pack > 1
                && line.units() == pack
                && (double) pack * Prospects.WEEK > PACK_DAYS * store.weeklyForecast()) {
            return Optional.of(Reason.LARGE_PACK);
        }
        if (line.units() >= MIN_UNITS
                && store.largestDay() >= MIN_UNITS
                && 2.0 * (double) store.largestDay() > store.weeklySales() * Prospects.RECENT_WEEKS) {
            return Optional.of(Reason.ONE_DAY);
        }
        if (line.units() >= Math.max(MIN_UNITS, pack + 1)
                && ((double) line.units() * line.ownShare() > store.weeklySales() * Math.max(WEEKS_OF_SALES, 2 * weeks)
                        || store.weeklyForecast() > 2 * store.weeklySales() + MIN_UNITS)) {
            return Optional.of(Reason.FAR_ABOVE_SALES);
        }
        return line.value() > largeValue ? Optional.of(Reason.LARGE_VALUE) : Optional.empty();
    }
}
