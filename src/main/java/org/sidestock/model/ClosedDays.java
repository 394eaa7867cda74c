package org.sidestock.model;

import java.util.BitSet;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The days on which one store is closed. Days are {@link LocalDate#toEpochDay} values. */
public final class ClosedDays {
    public static final ClosedDays NONE = new ClosedDays(Weekdays.NONE, new TreeSet<>());

    private static final int WEEK = 7;

    /** Bit i is set if it is closed on the epoch days that leave i when divided by seven. */
    private final int weekly;

    private final int firstDate;

    /** From {@link #firstDate} on. */
    private final BitSet dates = new BitSet();

    ClosedDays(Weekdays weekly, NavigableSet<Integer> epochDays) {
        this.weekly = weekly.maskFrom(0);
        this.firstDate = epochDays.isEmpty() ? 0 : epochDays.first();
        epochDays.forEach(day -> dates.set(day - firstDate));
    }

    public boolean isEmpty() {
        return weekly == 0 && dates.isEmpty();
    }

    public boolean contains(long epochDay) {
        return (epochDay >= firstDate && dates.get((int) (epochDay - firstDate)))
                || ((weekly >> Math.floorMod(epochDay, WEEK)) & 1) == 1;
    }

    /** 0 on a day when it is open. */
    public int daysUntilOpen(long epochDay) {
        int days = 0;
        while (contains(epochDay + days)) {
            days++;
        }
        return days;
    }

    /** The most days in a row. */
    public int longestRun() {
        int longest = 0;
        for (long day = (long) firstDate - WEEK; day < (long) firstDate + dates.length() + WEEK; day++) {
            int run = daysUntilOpen(day);
            longest = Math.max(longest, run);
            day += run;
        }
        return longest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ClosedDays that
                && weekly == that.weekly
                && firstDate == that.firstDate
                && dates.equals(that.dates);
    }

    @Override
    public int hashCode() {
        return Objects.hash(weekly, firstDate, dates);
    }
}
