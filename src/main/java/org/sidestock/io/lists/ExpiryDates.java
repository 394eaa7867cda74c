package org.sidestock.io.lists;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sidestock.io.formats.ParsedDate;
import org.sidestock.model.Limits;

/** A stock report's expiry dates. Unlike a list's other dates they may lie years ahead, or be no date at all. */
final class ExpiryDates {
    private final long lastDay;
    private final boolean mayBeDayFirst;
    private final boolean mayBeMonthFirst;

    ExpiryDates(ListSheet list, LocalDate lastDay) {
        this.lastDay = lastDay.toEpochDay();
        this.mayBeDayFirst = !holds(list, date -> date.dayFirst() == ParsedDate.NONE);
        this.mayBeMonthFirst = !holds(list, date -> date.monthFirst() == ParsedDate.NONE || date.dotted());
    }

    private static boolean holds(ListSheet list, Predicate<ParsedDate> test) {
        return list.holds(Qualifiers.EXPIRY, cell -> parse(cell).filter(test).isPresent());
    }

    private static Optional<ParsedDate> parse(InputCell field) {
        return Optional.ofNullable(field.sheet().dateOf(field.cell()));
    }

    /** Whether it is on or before the last day of sales. Empty for no date, or for a placeholder such as 1900-01-01. */
    Optional<Boolean> hasPassed(InputCell field) {
        List<Boolean> readings = parse(field).stream()
                .flatMap(date -> Stream.of(
                        mayBeDayFirst || !mayBeMonthFirst ? date.dayFirst() : ParsedDate.NONE,
                        mayBeMonthFirst || !mayBeDayFirst ? date.monthFirst() : ParsedDate.NONE))
                .filter(day -> day != ParsedDate.NONE && day > lastDay - Limits.DAYS)
                .map(day -> day <= lastDay)
                .distinct()
                .toList();
        if (readings.size() > 1) {
            throw field.refusal("workbook.whichDateOrder", field.cell().quoted());
        }
        return readings.stream().findFirst();
    }
}
