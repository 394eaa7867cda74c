package org.sidestock.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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
    private int filledForecasts;
    private Message firstFilled = Message.verbatim("");

    DailyExpansion(Sales sales) {
        this.sales = sales;
        this.days = sales.days();
    }

    History expand(List<StoreSales> stores) {
        if ((long) stores.size() * days > Limits.STORE_DAYS) {
            throw BadInputException.of("model.tooManyStoreDays", stores.size(), days, Limits.STORE_DAYS);
        }
        List<Message> notes = new ArrayList<>();
        long[][] demand =
                stores.stream().map(store -> wholeUnits(store.actual())).toArray(long[][]::new);
        double[][] forecast = forecasts(stores, notes);
        return new History(
                        sales.firstDate(),
                        stores.stream().map(StoreSales::store).toList(),
                        demand,
                        forecast,
                        notes)
                .asRecorded(
                        sales.cadence(),
                        stores.stream().allMatch(store -> store.inStock().isEmpty())
                                ? List.of()
                                : stores.stream().map(this::ranOut).toList());
    }

    private BitSet ranOut(StoreSales store) {
        double[] inStock = spread(store.inStock(), days);
        BitSet flags = new BitSet();
        IntStream.range(0, days).filter(day -> inStock[day] == 0).forEach(flags::set);
        return flags;
    }

    /** Rounds the running total, so that no volume is lost. A day that nets below zero has no demand. */
    private long[] wholeUnits(Series actual) {
        double[] quantities = spread(actual, days);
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

    private double[][] forecasts(List<StoreSales> stores, List<Message> notes) {
        double[][] given = stores.stream()
                .map(store -> spread(store.forecast(), store.forecast().isEmpty() ? 0 : days + Limits.COVER_DAYS))
                .toArray(double[][]::new);
        List<String> lacking = IntStream.range(0, given.length)
                .filter(i -> Arrays.stream(given[i]).limit(days).allMatch(Double::isNaN))
                .mapToObj(i -> stores.get(i).store())
                .toList();
        if (!lacking.isEmpty()) {
            if (sales.hasForecast()) {
                notes.add(Message.of("model.storesWithoutForecast", Message.listOf(lacking)));
            }
            return new double[0][];
        }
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

    /** Each quantity shared evenly among its days; NaN on the days that none covers. */
    private double[] spread(Series series, int length) {
        double[] daily = new double[length];
        Arrays.fill(daily, Double.NaN);
        for (int entry = 0; entry < series.size(); entry++) {
            int first = (int) (series.epochDay(entry) - sales.firstDate().toEpochDay());
            int span = sales.cadence().daysFrom(series.date(entry));
            for (int day = Math.max(0, first); day < Math.min(length, first + span); day++) {
                daily[day] = (Double.isNaN(daily[day]) ? 0 : daily[day]) + series.quantity(entry) / span;
            }
        }
        return daily;
    }
}
