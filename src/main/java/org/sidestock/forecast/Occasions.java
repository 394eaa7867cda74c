package org.sidestock.forecast;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.DayValues;
import org.sidestock.model.DemandCalendar;
import org.sidestock.model.History;
import org.sidestock.model.HolidayRegion;
import org.sidestock.model.SpecialDays;
import org.sidestock.text.Message;

/**
 * Numbers the occasions that have a multiplier each: the days of the month, the events by name, and each holiday with
 * the periods around it. A holiday's parent is the same position around any holiday, from which it borrows. A store's
 * short closure moves sales to the days around it as a holiday does, so it counts as one.
 */
final class Occasions {
    static final int NONE = -1;
    /** In periods after the holiday. A period that is near two holidays takes the first of these that applies. */
    private static final int[] DAILY_OFFSETS = {0, -1, 1, -2, -3, 2, -4};

    private static final int[] WEEKLY_OFFSETS = {0, -1, 1};
    private static final int MAX_SHORT_CLOSURE_DAYS = 4;
    /** The id of a closure that is not of most stores, and so is unlikely to recur on its date. */
    private static final String LOCAL_CLOSURE = "";

    enum Kind {
        DAY_OF_MONTH,
        EVENT,
        HOLIDAY,
        NEAR_HOLIDAY
    }
    /** @param label null for one that is not reported */
    record Occasion(Kind kind, int parent, @Nullable Message label) {}

    private record DayOff(String id, @Nullable Message label) {}

    private final List<Occasion> all = new ArrayList<>();
    private final Map<List<?>, Integer> indices = new HashMap<>();
    private final Periods periods;
    private final LocalDate firstDate;
    private final int[] offsets;
    /** By a store's open days, and then by period. */
    private final Map<DayValues, int[]> holidays = new LinkedHashMap<>();

    private final int[] daysOfMonth;

    Occasions(List<History> products, Timeline timeline) {
        History first = products.get(0);
        SpecialDays special = first.calendar(0).specialDays();
        periods = timeline.periods;
        firstDate = first.firstDate();
        offsets = switch (first.cadence()) {
            case DAILY -> DAILY_OFFSETS;
            case WEEKLY -> WEEKLY_OFFSETS;
            case MONTHLY -> new int[0];
        };
        daysOfMonth = new int[periods.count()];
        Arrays.setAll(
                daysOfMonth,
                period -> periods.areDays() && special.dayOfMonth(period) > 0
                        ? index(List.of(special.dayOfMonth(period)), Kind.DAY_OF_MONTH, NONE, null)
                        : NONE);
        Map<String, DemandCalendar> byStore = new LinkedHashMap<>();
        for (History history : products) {
            for (int store = 0; store < history.stores().size(); store++) {
                byStore.putIfAbsent(history.stores().get(store), history.calendar(store));
                history.calendar(store).events().keySet().forEach(this::event);
            }
        }
        if (!special.isEmpty()) {
            int[] closedStores = new int[periods.count()];
            Arrays.setAll(closedStores, day -> (int) byStore.values().stream()
                    .filter(calendar -> calendar.isClosed(day))
                    .count());
            byStore.values()
                    .forEach(calendar -> holidays.computeIfAbsent(
                            calendar.open(),
                            open -> aroundDaysOff(daysOff(calendar, day -> 2 * closedStores[day] > byStore.size()))));
        }
    }
    /** By period. */
    private @Nullable DayOff[] daysOff(DemandCalendar calendar, IntPredicate mostAreClosed) {
        @Nullable DayOff[] daysOff = new DayOff[periods.count()];
        DayValues open = calendar.open();
        for (int day = 0; day < periods.start(daysOff.length - 1); day++) {
            HolidayRegion.Holiday holiday = calendar.specialDays().holiday(day);
            if (holiday != null) {
                daysOff[periods.at(day)] = new DayOff(holiday.id(), holiday.label());
            } else if (periods.areDays() && calendar.isClosed(day) && !calendar.isWeeklyClosure(day)) {
                int run = open.runAt(day);
                if (open.end(run) - (run == 0 ? 0 : open.end(run - 1)) <= MAX_SHORT_CLOSURE_DAYS) {
                    daysOff[day] = new DayOff(
                            mostAreClosed.test(day)
                                    ? MonthDay.from(firstDate.plusDays(day)).toString()
                                    : LOCAL_CLOSURE,
                            null);
                }
            }
        }
        return daysOff;
    }

    private int[] aroundDaysOff(@Nullable DayOff[] daysOff) {
        int[] occasions = new int[daysOff.length];
        Arrays.setAll(occasions, period -> nearest(daysOff, period));
        return occasions;
    }

    private int nearest(@Nullable DayOff[] daysOff, int period) {
        for (int offset : offsets) {
            DayOff dayOff = period - offset >= 0 && period - offset < daysOff.length ? daysOff[period - offset] : null;
            if (dayOff != null) {
                // Sunday's sales are already those of a day off, so a holiday changes them in another way.
                boolean sunday = periods.areDays() && firstDate.plusDays(period).getDayOfWeek() == DayOfWeek.SUNDAY;
                Kind kind = offset == 0 ? Kind.HOLIDAY : Kind.NEAR_HOLIDAY;
                int parent = index(List.of(offset, sunday), kind, NONE, null);
                Message label = sunday || dayOff.label == null
                        ? null
                        : offset == 0
                                ? dayOff.label
                                : offset == -1 ? Message.of("forecast.before", dayOff.label) : null;
                return dayOff.id.equals(LOCAL_CLOSURE)
                        ? parent
                        : index(List.of(offset, sunday, dayOff.id), kind, parent, label);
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
    /** By period, for the calendar's store. Empty where there are no holidays to learn. */
    int[] holidays(DemandCalendar calendar) {
        return holidays.getOrDefault(calendar.open(), new int[0]);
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
