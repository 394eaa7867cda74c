package org.sidestock.study;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.HolidayRegion;
import org.sidestock.text.Message;

/** A run of days that are not ordinary ones, as a chart marks it. Both ends are included. */
public record MarkedDays(Kind kind, Message name, LocalDate from, LocalDate to) {
    public enum Kind {
        HOLIDAY,
        /** Its effect is learned. */
        EVENT,
        ADJUSTMENT,
        CLOSED,
        IGNORED
    }

    public static MarkedDays of(CalendarEvent event) {
        Kind kind = switch (event.effect().kind()) {
            case LEARNED -> Kind.EVENT;
            case ADJUSTMENT -> Kind.ADJUSTMENT;
            case CLOSED -> Kind.CLOSED;
            case IGNORE -> Kind.IGNORED;
        };
        return new MarkedDays(
                kind,
                kind == Kind.ADJUSTMENT
                        ? Message.verbatim(
                                event.name() + " " + event.effect().label().english())
                        : Message.verbatim(event.name()),
                event.from(),
                event.to());
    }

    /** A holiday of several days is one run. */
    public static List<MarkedDays> holidays(HolidayRegion region, LocalDate first, LocalDate last) {
        return joined(region.holidays(first, last).stream()
                .map(day -> new MarkedDays(Kind.HOLIDAY, day.label(), day.date(), day.date()))
                .toList());
    }

    /** By date, with those of one kind and name that touch or overlap made one. */
    static List<MarkedDays> joined(Collection<MarkedDays> runs) {
        List<MarkedDays> joined = new ArrayList<>();
        Map<List<?>, Integer> latest = new HashMap<>();
        for (MarkedDays run :
                runs.stream().sorted(Comparator.comparing(MarkedDays::from)).toList()) {
            List<?> key = List.of(run.kind, run.name);
            Integer at = latest.get(key);
            if (at == null || joined.get(at).to.plusDays(1).isBefore(run.from)) {
                latest.put(key, joined.size());
                joined.add(run);
            } else if (run.to.isAfter(joined.get(at).to)) {
                joined.set(at, new MarkedDays(run.kind, run.name, joined.get(at).from, run.to));
            }
        }
        return joined;
    }

    public boolean overlaps(LocalDate first, LocalDate last) {
        return !from.isAfter(last) && !to.isBefore(first);
    }
}
