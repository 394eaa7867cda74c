package org.sidestock.model;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The holidays and the days of the month, which all stores and products share. Days count from the first of the history. */
public final class SpecialDays {
    public static final SpecialDays NONE = new SpecialDays(Map.of(), new byte[0]);
    private final Map<Integer, HolidayRegion.Holiday> holidays;
    private final byte[] daysOfMonth;

    private SpecialDays(Map<Integer, HolidayRegion.Holiday> holidays, byte[] daysOfMonth) {
        this.holidays = holidays;
        this.daysOfMonth = daysOfMonth;
    }

    static SpecialDays of(HolidayRegion region, LocalDate first, int days) {
        Map<Integer, HolidayRegion.Holiday> holidays = new HashMap<>();
        region.holidays(first, first.plusDays(days - 1L))
                .forEach(
                        holiday -> holidays.putIfAbsent((int) ChronoUnit.DAYS.between(first, holiday.date()), holiday));
        byte[] daysOfMonth = new byte[days];
        for (int day = 0; day < days; day++) {
            LocalDate date = first.plusDays(day);
            daysOfMonth[day] =
                    (byte) (date.getDayOfMonth() + (date.getDayOfMonth() > 20 ? 31 - date.lengthOfMonth() : 0));
        }
        return new SpecialDays(holidays, daysOfMonth);
    }

    public boolean isEmpty() {
        return daysOfMonth.length == 0;
    }

    public HolidayRegion.@Nullable Holiday holiday(int day) {
        return holidays.get(day);
    }
    /** Days after the 20th count back from the month's end, so its last day is always 31. It is 0 for a day that is not known. */
    public int dayOfMonth(int day) {
        return day < daysOfMonth.length ? daysOfMonth[day] : 0;
    }

    SpecialDays resampled(int[] source) {
        if (isEmpty()) {
            return this;
        }
        Map<Integer, HolidayRegion.Holiday> moved = new HashMap<>();
        byte[] movedDays = new byte[source.length];
        for (int day = 0; day < source.length; day++) {
            HolidayRegion.Holiday holiday = holiday(source[day]);
            if (holiday != null) {
                moved.put(day, holiday);
            }
            movedDays[day] = (byte) dayOfMonth(source[day]);
        }
        return new SpecialDays(moved, movedDays);
    }
}
