package org.sidestock.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Turns sparse sales into a {@link History}: spread over days, rounded to whole units, with forecast gaps filled. */
final class DailyExpansion {
    private static final int WEEK = 7;
    private static final double ROUNDING_NOISE = 1e-6;

    private final Sales sales;
    private final int days;
    private final boolean anyForecast;
    private int filledForecasts;
    private Message firstFilled = Message.verbatim("");

    /** @param anyForecast whether any product of the sales has a forecast */
    DailyExpansion(Sales sales, boolean anyForecast) {
        this.anyForecast = anyForecast;
        this.sales = sales;
        this.days = sales.days();
    }

    History expand(List<StoreSales> stores, List<DemandCalendar> calendars) {
        if ((long) stores.size() * days > Limits.STORE_DAYS) {
            throw BadInputException.of("model.tooManyStoreDays", stores.size(), days, Limits.STORE_DAYS);
        }
        List<Message> notes = new ArrayList<>();
        long[][] demand = new long[stores.size()][];
        Arrays.setAll(
                demand,
                i -> wholeUnits(
                        spread(stores.get(i).actual(), days, calendars.get(i).open())));
        noteClosedSales(stores, calendars, notes);
        double[][] given = new double[stores.size()][];
        Arrays.setAll(
                given,
                i -> spread(
                        stores.get(i).forecast(),
                        stores.get(i).forecast().isEmpty() ? 0 : days + Limits.COVER_DAYS,
                        calendars.get(i).open()));
        boolean whole = IntStream.range(0, given.length).allMatch(i -> coversThePast(given[i], demand[i]));
        double[][] forecast = whole ? withoutGaps(given, stores, notes) : new double[0][];
        List<DemandCalendar> known = whole ? calendars : withPartialForecast(given, stores, calendars, notes);
        return new History(
                        sales.firstDate(),
                        stores.stream().map(StoreSales::store).toList(),
                        demand,
                        forecast,
                        notes)
                .withCalendars(known)
                .asRecorded(
                        sales.cadence(),
                        stores.stream().allMatch(store -> store.inStock().isEmpty())
                                ? List.of()
                                : IntStream.range(0, stores.size())
                                        .mapToObj(i -> ranOut(stores.get(i), calendars.get(i)))
                                        .toList());
    }

    private BitSet ranOut(StoreSales store, DemandCalendar calendar) {
        double[] inStock = spread(store.inStock(), days, DayValues.ONE);
        BitSet flags = new BitSet();
        IntStream.range(0, days)
                .filter(day -> inStock[day] == 0 && !calendar.isClosed(day))
                .forEach(flags::set);
        return flags;
    }

    /** Rounds the running total, so that no volume is lost. A day that nets below zero has no demand. */
    private long[] wholeUnits(double[] quantities) {
        long[] units = new long[days];
        double carried = 0;
        for (int day = 0; day < days; day++) {
            if (quantities[day] > Limits.UNITS_IN_A_DAY) {
                throw BadInputException.of(
                        "model.tooManyUnits", sales.firstDate().plusDays(day), Limits.UNITS_IN_A_DAY);
            }
            carried += quantities[day] > 0 ? quantities[day] : 0;
            units[day] = Math.max(0, Math.round(carried + ROUNDING_NOISE));
            carried -= (double) units[day];
        }
        return units;
    }

    private void noteClosedSales(List<StoreSales> stores, List<DemandCalendar> calendars, List<Message> notes) {
        for (int i = 0; i < stores.size(); i++) {
            Series sold = stores.get(i).actual();
            DayValues open = calendars.get(i).open();
            for (int entry = 0; !open.isConstant() && entry < sold.size(); entry++) {
                int first = (int) (sold.epochDay(entry) - sales.firstDate().toEpochDay());
                if (sold.quantity(entry) > 0
                        && open.mean(first, first + sales.cadence().daysFrom(sold.date(entry))) == 0) {
                    notes.add(
                            Message.of("history.soldWhileClosed", stores.get(i).store(), sold.date(entry)));
                    return;
                }
            }
        }
    }
    /** Whether a store's forecast has a past to be judged by: its dates span at least half of the days with a sale. */
    private boolean coversThePast(double[] given, long[] demand) {
        IntSummaryStatistics held = IntStream.range(0, Math.min(days, given.length))
                .filter(day -> !Double.isNaN(given[day]))
                .summaryStatistics();
        return held.getCount() > 0
                && IntStream.range(0, days)
                                .filter(day -> demand[day] > 0)
                                .map(day -> day < held.getMin() || day > held.getMax() ? -1 : 1)
                                .sum()
                        >= 0;
    }

    private List<DemandCalendar> withPartialForecast(
            double[][] given, List<StoreSales> stores, List<DemandCalendar> calendars, List<Message> notes) {
        List<DemandCalendar> changed = new ArrayList<>(calendars);
        List<String> covered = new ArrayList<>();
        IntSummaryStatistics dates = new IntSummaryStatistics();
        for (int i = 0; i < given.length; i++) {
            double[] own = given[i];
            int[] held = IntStream.range(0, own.length)
                    .filter(day -> !Double.isNaN(own[day]))
                    .toArray();
            if (held.length > 0) {
                Arrays.stream(held).forEach(dates);
                covered.add(stores.get(i).store());
                changed.set(
                        i, calendars.get(i).withGivenForecast(DayValues.of(own.length, day -> own[day], Double.NaN)));
            }
        }
        if (!covered.isEmpty()) {
            notes.add(Message.of(
                    "history.partialForecast",
                    Message.listOf(covered),
                    sales.firstDate().plusDays(dates.getMin()),
                    sales.firstDate().plusDays(dates.getMax())));
        } else if (anyForecast) {
            notes.add(Message.of(
                    "model.storesWithoutForecast",
                    Message.listOf(stores.stream().map(StoreSales::store).toList())));
        }
        return changed;
    }

    private double[][] withoutGaps(double[][] given, List<StoreSales> stores, List<Message> notes) {
        Arrays.setAll(given, i -> withoutGaps(given[i], stores.get(i).store()));
        if (filledForecasts > 0) {
            notes.add(Message.of("model.filledForecasts", filledForecasts, firstFilled));
        }
        return given;
    }

    private double[] withoutGaps(double[] given, String store) {
        int length = given.length;
        while (length > days && Double.isNaN(given[length - 1])) {
            length--;
        }
        double[] filled = Arrays.copyOf(given, length);
        for (int day = 0; day < length; day++) {
            if (Double.isNaN(given[day])) {
                filled[day] = standIn(given, day);
                if (filledForecasts++ == 0) {
                    firstFilled = Message.of(
                            "model.storeOnDate", store, sales.firstDate().plusDays(day));
                }
            }
        }
        return filled;
    }

    /** The nearest forecast for the same weekday, the earlier first; failing that, for any day. */
    private static double standIn(double[] given, int day) {
        for (int stride : new int[] {WEEK, 1}) {
            for (int away = stride; away < given.length; away += stride) {
                if (day >= away && !Double.isNaN(given[day - away])) {
                    return given[day - away];
                }
                if (day + away < given.length && !Double.isNaN(given[day + away])) {
                    return given[day + away];
                }
            }
        }
        throw new IllegalStateException("a forecast with no value");
    }

    /** Each quantity shared evenly among its open days; NaN on the days that none covers. */
    private double[] spread(Series series, int length, DayValues open) {
        double[] daily = new double[length];
        Arrays.fill(daily, Double.NaN);
        for (int entry = 0; entry < series.size(); entry++) {
            int first = (int) (series.epochDay(entry) - sales.firstDate().toEpochDay());
            int span = sales.cadence().daysFrom(series.date(entry));
            double openDays = Math.rint(span * open.mean(first, first + span));
            for (int day = Math.max(0, first); day < Math.min(length, first + span); day++) {
                daily[day] = (Double.isNaN(daily[day]) ? 0 : daily[day])
                        + (open.on(day) == 0 ? 0 : series.quantity(entry) / openDays);
            }
        }
        return daily;
    }
}
