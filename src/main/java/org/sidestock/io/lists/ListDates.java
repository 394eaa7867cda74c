package org.sidestock.io.lists;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.ParsedDate;
import org.sidestock.model.Column;
import org.sidestock.model.Limits;
import org.sidestock.model.Sales;
import org.sidestock.text.Message;

/** Reads a list's column of dates, which should lie near the days of the sales. */
final class ListDates {
    /** A date further ahead than this is taken for a mistyped year. */
    static final int MAX_DAYS_AHEAD = 2 * Limits.COVER_DAYS;

    private final Sales sales;
    private final LocalDate expectedUntil;
    private final Map<Cell, ParsedDate> read = new HashMap<>();
    private final boolean dayFirst;
    private @Nullable InputCell ambiguous;

    /** The columns all write the day and the month in one order. Where either would do, the one that fits the expected span is taken. */
    ListDates(
            ListSheet list,
            List<Column> columns,
            Sales sales,
            LocalDate expectedFrom,
            LocalDate expectedUntil,
            List<Message> notes) {
        this.expectedUntil = expectedUntil;

        this.sales = sales;
        list.forEach(line -> columns.forEach(column -> parse(line.get(column))));
        this.dayFirst = ambiguous == null || resolveDayMonthOrder(ambiguous, expectedFrom, notes);
    }

    private void parse(InputCell field) {
        if (field.isBlank() || read.containsKey(field.cell())) {
            return;
        }
        ParsedDate date = field.sheet().dateOf(field.cell());
        if (date == null) {
            throw field.refusal("workbook.notADate", field.cell().quoted());
        }
        read.put(field.cell(), date);
        if (ambiguous == null && date.isAmbiguous() && !date.dotted()) {
            ambiguous = field;
        }
    }

    private boolean resolveDayMonthOrder(InputCell example, LocalDate expectedFrom, List<Message> notes) {
        boolean canBeDayFirst = read.values().stream().allMatch(date -> date.dayFirst() != ParsedDate.NONE);
        boolean canBeMonthFirst = read.values().stream().allMatch(date -> date.monthFirst() != ParsedDate.NONE);
        if (canBeDayFirst != canBeMonthFirst) {
            return canBeDayFirst;
        }
        long strayDayFirst = daysOutside(ParsedDate::dayFirst, expectedFrom);
        long strayMonthFirst = daysOutside(ParsedDate::monthFirst, expectedFrom);
        if (!canBeDayFirst || strayDayFirst == strayMonthFirst) {
            throw example.refusal("workbook.whichDateOrder", example.cell().quoted());
        }
        boolean first = strayDayFirst < strayMonthFirst;
        notes.add(example.note("workbook.dateOrderAssumed", example.cell().quoted(), date(example, first)));
        return first;
    }

    private long daysOutside(ToIntFunction<ParsedDate> reading, LocalDate from) {
        return read.values().stream()
                .mapToLong(reading::applyAsInt)
                .map(day -> Math.max(0, Math.max(from.toEpochDay() - day, day - expectedUntil.toEpochDay())))
                .sum();
    }

    private LocalDate date(InputCell field, boolean withDayFirst) {
        ParsedDate date = Objects.requireNonNull(read.get(field.cell()));
        boolean first = date.monthFirst() == ParsedDate.NONE || date.dotted() || withDayFirst;
        return LocalDate.ofEpochDay(first && date.dayFirst() != ParsedDate.NONE ? date.dayFirst() : date.monthFirst());
    }

    LocalDate of(ListSheet.DataRow line, Column column) {
        InputCell field = line.get(column).filled(column);
        LocalDate date = unlessFarOff(line, column);
        if (date == null) {
            throw field.refusal("workbook.misdated", date(field, dayFirst), sales.firstDate(), sales.lastDay());
        }
        return date;
    }

    /** Null for one such as 9999-12-31, which ERP systems write for "no end". The cell must not be blank. */
    @Nullable
    LocalDate unlessFarOff(ListSheet.DataRow line, Column column) {
        LocalDate date = date(line.get(column), dayFirst);
        return date.isAfter(sales.lastDay().plusDays(MAX_DAYS_AHEAD))
                        || date.isBefore(sales.firstDate().minusDays(Limits.DAYS))
                ? null
                : date;
    }
}
