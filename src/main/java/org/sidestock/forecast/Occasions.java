package org.sidestock.forecast;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.History;
import org.sidestock.model.HolidayRegion;
import org.sidestock.model.SpecialDays;
import org.sidestock.text.Message;

/**
 * Numbers the occasions that have a multiplier each: the days of the month, the events by name, and each holiday with
 * the periods around it. A holiday's parent is the same position around any holiday, from which it borrows.
 */
final class Occasions {
    static final int NONE = -1;
    private static final int DAYS_IN_A_MONTH = 31;
    /** In periods after the holiday. A period that is near two holidays takes the first of these that applies. */
    private static final int[] DAILY_OFFSETS = {0, -1, 1, -2, -3, 2};

    private static final int[] WEEKLY_OFFSETS = {0, -1, 1};

    enum Kind {
        DAY_OF_MONTH,
        EVENT,
        HOLIDAY,
        NEAR_HOLIDAY
    }
    /** @param label null for one that is not reported */
    record Occasion(Kind kind, int parent, @Nullable Message label) {}

    private final List<Occasion> all = new ArrayList<>();
    private final Map<List<?>, Integer> indices = new HashMap<>();
    /** By period. */
    private final int[] holidays;

    private final int[] daysOfMonth;

    Occasions(List<History> products, Timeline timeline) {
        History first = products.get(0);
        SpecialDays special = first.calendar(0).specialDays();
        Periods periods = timeline.periods;
        holidays = new int[periods.count()];
        daysOfMonth = new int[holidays.length];
        int[] offsets = switch (first.cadence()) {
            case DAILY -> DAILY_OFFSETS;
            case WEEKLY -> WEEKLY_OFFSETS;
            case MONTHLY -> new int[0];
        };
        for (int period = 0; period < holidays.length; period++) {
            int day = periods.areDays() ? special.dayOfMonth(period) : 0;
            daysOfMonth[period] =
                    day < 1 || day > DAYS_IN_A_MONTH ? NONE : index(List.of(day), Kind.DAY_OF_MONTH, NONE, null);
            // Sunday's sales are already those of a day off, so a holiday changes them in another way.
            boolean sunday =
                    periods.areDays() && first.firstDate().plusDays(period).getDayOfWeek() == DayOfWeek.SUNDAY;
            holidays[period] = special.isEmpty() ? NONE : nearestHoliday(special, periods, period, offsets, sunday);
        }
        products.stream()
                .flatMap(history -> history.calendars().stream())
                .flatMap(calendar -> calendar.events().keySet().stream())
                .distinct()
                .forEach(this::event);
    }

    private int nearestHoliday(SpecialDays special, Periods periods, int period, int[] offsets, boolean sunday) {
        for (int offset : offsets) {
            int other = period - offset;
            if (other < 0 || other + 1 >= periods.count()) {
                continue;
            }
            for (int day = periods.start(other); day < periods.start(other + 1); day++) {
                HolidayRegion.Holiday holiday = special.holiday(day);
                if (holiday != null) {
                    Kind kind = offset == 0 ? Kind.HOLIDAY : Kind.NEAR_HOLIDAY;
                    int parent = index(List.of(offset, sunday), kind, NONE, null);
                    Message label = sunday
                            ? null
                            : offset == 0
                                    ? holiday.label()
                                    : offset == -1 ? Message.of("forecast.before", holiday.label()) : null;
                    return index(List.of(offset, sunday, holiday.id()), kind, parent, label);
                }
            }
        }
        return NONE;
    }

    private int index(List<?> key, Kind kind, int parent, @Nullable Message label) {
        return indices.computeIfAbsent(key, added -> {
            all.add(new Occasion(kind, parent, label));
            return all.size() - 1;
        });
    }

    int event(String name) {
        return index(List.of(name), Kind.EVENT, NONE, Message.verbatim(name));
    }

    int holiday(int period) {
        return holidays[period];
    }

    int dayOfMonth(int period) {
        return daysOfMonth[period];
    }
    /** A parent comes before its children. */
    Occasion get(int index) {
        return all.get(index);
    }

    int size() {
        return all.size();
    }
}
