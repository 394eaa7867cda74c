package org.sidestock.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.sidestock.model.Cadence;
import org.sidestock.model.History;
import org.sidestock.model.Limits;

/** Divides the history and the forecast horizon after it into days, weeks or months. Days and periods count from 0. */
final class Periods {

    private static final int PADDING_DAYS = 100;
    private static final double DAYS_IN_A_YEAR = 365.25;

    private final Cadence cadence;
    private final int[] starts;
    private final int[] periodOfDay;

    private Periods(History history, Cadence cadence) {
        this.cadence = cadence;
        int days = history.days() + Limits.HORIZON_DAYS + PADDING_DAYS;
        LocalDate first = history.firstDate();
        this.starts = IntStream.iterate(0, day -> day < days, day -> day + cadence.daysFrom(first.plusDays(day)))
                .toArray();
        this.periodOfDay = new int[days];
        for (int period = 0; period < starts.length; period++) {
            Arrays.fill(periodOfDay, starts[period], period + 1 < starts.length ? starts[period + 1] : days, period);
        }
    }

    /** The periods that the file gave its sales in. */
    static Periods recorded(History history) {
        return new Periods(history, history.cadence());
    }

    /** The periods that have a seasonal index each: weeks, or months for monthly sales. */
    static Periods seasonal(History history) {
        return new Periods(history, history.cadence() == Cadence.MONTHLY ? Cadence.MONTHLY : Cadence.WEEKLY);
    }

    boolean areDays() {
        return cadence == Cadence.DAILY;
    }

    /** The period that holds the day, which is also how many have ended before it. */
    int at(int day) {
        return periodOfDay[day];
    }

    int start(int period) {
        return starts[period];
    }

    int length(int period) {
        return starts[period + 1] - starts[period];
    }

    double meanLength() {
        return switch (cadence) {
            case DAILY -> 1;
            case WEEKLY -> 7;
            case MONTHLY -> DAYS_IN_A_YEAR / 12;
        };
    }

    /** The number of periods in {@code years}, rounded. */
    int inYears(double years) {
        return (int) Math.round(exactlyInYears(years));
    }

    double exactlyInYears(double years) {
        return years * DAYS_IN_A_YEAR / meanLength();
    }

    /** The discount factor per period that gives this half-life. */
    double decay(double halfLifeDays) {
        return Math.pow(0.5, meanLength() / halfLifeDays);
    }

    /**
     * The horizon is split into bands, each forecast at its own rate. These are their ends, in periods ahead. The last
     * band's rate also applies beyond its end.
     */
    int[] bandEnds() {
        return switch (cadence) {
            case DAILY -> new int[] {4, 14};
            case WEEKLY -> new int[] {1, 2, 3, 6};
            case MONTHLY -> new int[] {1, 3};
        };
    }

    long sold(History history, int store, int period) {
        long units = 0;
        for (int day = starts[period]; day < starts[period + 1]; day++) {
            units += history.sold(store, day);
        }
        return units;
    }

    boolean ranOut(History history, int store, int period) {
        for (int day = starts[period]; day < starts[period + 1]; day++) {
            if (history.ranOut(store, day)) {
                return true;
            }
        }
        return false;
    }

    int count() {
        return starts.length;
    }
}
