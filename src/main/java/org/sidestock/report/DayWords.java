package org.sidestock.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.sidestock.model.Weekdays;
import org.sidestock.study.MarkedDays;
import org.sidestock.text.Message;

/** Dates as a planner reads them, with the weekday, and the names and colours of marked days. */
public final class DayWords {
    private DayWords() {}
    /** "Mon 2025-05-26" */
    public static Message day(LocalDate date) {
        return Message.of("planner.day", Weekdays.label(date.getDayOfWeek()), date);
    }
    /** Both ends are included. */
    public static Message span(LocalDate first, LocalDate last) {
        return first.equals(last) ? day(first) : Message.of("planner.span", day(first), day(last));
    }

    public static Message marked(MarkedDays days) {
        return Message.of("planner.marked", days.name(), span(days.from(), days.to()));
    }

    public static Message label(MarkedDays.Kind kind) {
        return Message.of(
                switch (kind) {
                    case HOLIDAY -> "planner.kind.holiday";
                    case EVENT -> "calendar.event";
                    case ADJUSTMENT -> "planner.kind.adjusted";
                    case CLOSED -> "planner.kind.closed";
                    case IGNORED -> "planner.kind.ignored";
                });
    }
    /** From Okabe and Ito's palette, which colour-blind readers can tell apart. */
    public static int rgb(MarkedDays.Kind kind) {
        return switch (kind) {
            case HOLIDAY -> 0xCC79A7;
            case EVENT -> 0xE69F00;
            case ADJUSTMENT -> 0x009E73;
            case CLOSED -> 0xD55E00;
            case IGNORED -> 0x8B949E;
        };
    }

    /** "05-26 Mon", for a narrow column of near dates. */
    public static Message shortDay(LocalDate date) {
        return Message.of(
                "planner.shortDay",
                date.format(DateTimeFormatter.ofPattern("MM-dd", Locale.ROOT)),
                Weekdays.label(date.getDayOfWeek()));
    }
}
