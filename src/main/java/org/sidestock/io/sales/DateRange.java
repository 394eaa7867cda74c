package org.sidestock.io.sales;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.ParsedDate;
import org.sidestock.model.Cadence;
import org.sidestock.model.Limits;
import org.sidestock.model.Sales;
import org.sidestock.text.Message;

/** The dates that a file names, each with the first cell that named it: their span, their frequency and the warnings about them. */
final class DateRange {

    private final Map<Integer, LocatedCell> actualDays = new HashMap<>();
    private final Map<Integer, LocatedCell> forecastDays = new HashMap<>();

    private final Map<Integer, LocatedCell> planDays = new HashMap<>();
    private int latestPlan = ParsedDate.NONE;

    /** The day last asked about, of actuals and of forecasts: rows mostly come in order of date. */
    private final int[] latest = {ParsedDate.NONE, ParsedDate.NONE};

    /** Far more dates than the limit allows will be refused anyway, so there is no need to keep them all. */
    boolean isNew(Role measure, int epochDay) {
        Map<Integer, LocatedCell> days = measure == Role.FORECAST ? forecastDays : actualDays;
        int slot = measure == Role.FORECAST ? 1 : 0;
        if (measure == Role.STOCK || latest[slot] == epochDay) {
            return false;
        }
        latest[slot] = epochDay;
        return !days.containsKey(epochDay) && days.size() < 10 * Limits.DAYS;
    }

    void add(Role measure, int epochDay, LocatedCell where) {
        (measure == Role.FORECAST ? forecastDays : actualDays).put(epochDay, where);
    }

    boolean isNewPlan(int epochDay) {
        boolean repeated = latestPlan == epochDay;
        latestPlan = epochDay;
        return !repeated && !planDays.containsKey(epochDay) && planDays.size() < 10 * Limits.DAYS;
    }

    /** A date with a value in an event column. */
    void addPlan(int epochDay, LocatedCell where) {
        planDays.put(epochDay, where);
    }

    void addAll(DateRange other) {
        other.planDays.forEach(planDays::putIfAbsent);
        other.actualDays.forEach(actualDays::putIfAbsent);
        other.forecastDays.forEach(forecastDays::putIfAbsent);
    }

    boolean isEmpty() {
        return actualDays.isEmpty();
    }

    /** Refuses a span over the limit by naming the date that lies farthest out, and warns of a long gap. */
    void check(List<Message> notes) {
        checkSpan(actualDays, Limits.DAYS);
        Map<Integer, LocatedCell> all = new HashMap<>(forecastDays);
        all.putAll(planDays);
        all.putAll(actualDays);
        checkSpan(all, Limits.DAYS + Limits.COVER_DAYS);
        int[] days = sorted(actualDays);
        for (int i = 1; i < days.length; i++) {
            if (days[i] - days[i - 1] > Thresholds.LONG_GAP_DAYS) {
                int odd = i <= days.length / 2 ? days[i - 1] : days[i];
                notes.add(Objects.requireNonNull(actualDays.get(odd)).note("import.longGap", days[i] - days[i - 1]));
                return;
            }
        }
    }

    /** Refuses a forecast or a plan that is so far from the sales that its year must be mistyped. */
    void checkNear(Sales sales) {
        long first = sales.firstDate().toEpochDay() - Limits.DAYS;
        long last = sales.lastDay().toEpochDay() + 2L * Limits.COVER_DAYS;
        Stream.of(forecastDays, planDays)
                .flatMap(days -> days.entrySet().stream())
                .filter(day -> day.getKey() < first || day.getKey() > last)
                .findFirst()
                .ifPresent(day -> {
                    throw day.getValue().refusal("workbook.misdated", sales.firstDate(), sales.lastDay());
                });
    }

    private static void checkSpan(Map<Integer, LocatedCell> dates, int limit) {
        int[] days = sorted(dates);
        int first = days[0];
        int last = days[days.length - 1];
        int middle = days[(days.length - 1) / 2];
        if (last - first >= limit) {
            throw Objects.requireNonNull(dates.get(middle - first > last - middle ? first : last))
                    .refusal("import.dateFarOut", LocalDate.ofEpochDay(first), LocalDate.ofEpochDay(last), Limits.DAYS);
        }
    }

    Cadence cadence() {
        return cadenceOf(sorted(actualDays));
    }

    /** Null where there are too few forecasts to tell. A month's forecast may stand on the first row that the month has. */
    @Nullable
    Cadence forecastCadence() {
        int[] days = sorted(forecastDays);
        List<YearMonth> months = Arrays.stream(days)
                .mapToObj(day -> YearMonth.from(LocalDate.ofEpochDay(day)))
                .toList();
        boolean oneAMonth = days.length > 2
                && IntStream.range(1, days.length)
                        .allMatch(at -> months.get(at).equals(months.get(at - 1).plusMonths(1)));
        return days.length < 2 ? null : oneAMonth ? Cadence.MONTHLY : cadenceOf(days);
    }

    private static Cadence cadenceOf(int[] days) {
        int[] gaps =
                IntStream.range(1, days.length).map(i -> days[i] - days[i - 1]).toArray();
        if (gaps.length == 0) {
            return Cadence.DAILY;
        }
        if (usually(gaps, gap -> gap == 7)
                || (Arrays.stream(gaps).allMatch(gap -> gap % 7 == 0)
                        && Arrays.stream(gaps).anyMatch(gap -> gap == 7))) {
            return Cadence.WEEKLY;
        }
        // Two dates may be a month apart by chance, unless they begin or end their months.
        boolean telling = gaps.length > 1
                || Arrays.stream(days)
                        .mapToObj(LocalDate::ofEpochDay)
                        .allMatch(date ->
                                date.getDayOfMonth() == 1 || date.plusDays(1).getDayOfMonth() == 1);
        return telling && usually(gaps, gap -> gap >= 28 && gap <= 31) ? Cadence.MONTHLY : Cadence.DAILY;
    }

    private static boolean usually(int[] gaps, IntPredicate test) {
        return Arrays.stream(gaps).filter(test).count() >= Thresholds.MIN_SHARE_OF_REGULAR_GAPS * gaps.length;
    }

    int distinctDates() {
        return actualDays.size();
    }

    int first() {
        return Collections.min(actualDays.keySet());
    }

    int last() {
        return Collections.max(actualDays.keySet());
    }

    private static int[] sorted(Map<Integer, ?> days) {
        return days.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    }
}
