package org.sidestock.io.sales;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.ParsedDate;
import org.sidestock.io.formats.Sheet;
import org.sidestock.text.Message;

/** Reads a table's dates, and infers from the whole column whether the day or the month comes first. */
final class DateReader {
    private static final int MAX_CACHED_CELLS = 20_000;
    private static final double MINUTE = 1.0 / (24 * 60);

    private final Sheet sheet;
    private final FormatVote dayFirst;
    private final boolean daylightSavingShift;
    private final boolean endsWeeks;
    private final Map<String, ParsedDate> cache = new HashMap<>();
    private final Set<Integer> fromDateCells = new HashSet<>();
    private boolean allAmbiguousDotted = true;
    private boolean anyTextPastTwelfth;
    private boolean anyMidnight;
    private boolean anyLastHour;
    private boolean anyOtherTime;
    private Cell latestCell = Cell.BLANK;
    private int latestDay = ParsedDate.NONE;

    DateReader(Table table, ValueFormats formats) {
        this.sheet = table.sheet();
        this.dayFirst = new FormatVote(formats.dayFirst());
        this.daylightSavingShift = formats.daylightSavingShift();
        this.endsWeeks = endsWeeks(table);
    }

    /** Whether the header says that the dates end their periods, and those are weeks. */
    private static boolean endsWeeks(Table table) {
        NormalizedLabel label = table.dateLabel();
        List<Cell> cells = table.firstDates();
        if (!Term.WEEK_ENDING.isIn(label)
                || cells.isEmpty()
                || Term.WEEK_ENDING.isIn(new NormalizedLabel(cells.get(0).text()))) {
            return false;
        }
        List<ParsedDate> dates = cells.stream()
                .flatMap(cell -> Stream.ofNullable(table.sheet().dateOf(cell)))
                .toList();
        boolean oneWeekday = Stream.<ToIntFunction<ParsedDate>>of(ParsedDate::dayFirst, ParsedDate::monthFirst)
                .anyMatch(order -> dates.stream()
                                .mapToInt(order)
                                .map(day -> day == ParsedDate.NONE ? day : Math.floorMod(day, 7))
                                .distinct()
                                .count()
                        == 1);
        boolean saysWeek = Term.WEEK.isIn(label)
                || Term.WEEK_ENDING.is(label)
                || String.join(" ", label.words()).contains("w e");
        return oneWeekday && (saysWeek || (table.layout().across() != Role.DATE && dates.size() > 2));
    }

    /** The epoch day, or {@link ParsedDate#NONE} if the cell is no date. A week is dated by its first day. */
    int read(Entry.At at) {
        if (!at.cell().equals(latestCell)) {
            latestCell = at.cell();
            ParsedDate date = parse(latestCell);
            latestDay = date == null
                    ? ParsedDate.NONE
                    : choose(date, at) + (hasDaylightSavingShift(latestCell) ? 1 : 0) - (endsWeeks ? 6 : 0);
        }
        return latestDay;
    }

    private @Nullable ParsedDate parse(Cell cell) {
        if (cell.kind() == Cell.Kind.DATE) {
            fromDateCells.add((int) cell.number());
        }
        if (!cell.isText()) {
            return sheet.dateOf(cell);
        }
        if (cache.size() == MAX_CACHED_CELLS) {
            cache.clear();
        }
        return cache.computeIfAbsent(cell.raw(), text -> sheet.dateOf(cell));
    }

    private boolean hasDaylightSavingShift(Cell date) {
        if (anyOtherTime) {
            return false;
        }
        double time = ParsedDate.timeOfDay(date);
        boolean lastHour = Math.abs(time - 23.0 / 24) < MINUTE / 2;
        boolean midnight = time < MINUTE / 2 || time > 1 - MINUTE / 2;
        anyMidnight |= midnight;
        anyLastHour |= lastHour;
        anyOtherTime = !lastHour && !midnight;
        return lastHour && daylightSavingShift;
    }

    private int choose(ParsedDate date, Entry.At at) {
        if (date.dayFirst() == date.monthFirst()) {
            return date.dayFirst();
        }
        if (date.isAmbiguous()) {
            dayFirst.observeAmbiguous(sheet, at);
            allAmbiguousDotted &= date.dotted();
            return dayFirst.assumed() ? date.dayFirst() : date.monthFirst();
        }
        anyTextPastTwelfth = true;
        if (!dayFirst.observe(date.monthFirst() == ParsedDate.NONE, sheet, at)) {
            throw new LocatedCell(sheet, at).refusal("import.againstDateOrder");
        }
        return Math.max(date.dayFirst(), date.monthFirst());
    }

    /** After the last row: whether the dates showed the day first; null if none showed either. */
    @Nullable
    Boolean observedDayFirst() {
        return dayFirst.observed("import.mixedDateOrder");
    }

    /**
     * The order of the ambiguous dates; null if there were none, or it had to be asked.
     *
     * @param elsewhere what the history's other tables showed
     */
    @Nullable
    Boolean dayFirst(@Nullable Boolean elsewhere, Diagnostics diagnostics) {
        LocatedCell ambiguous = dayFirst.ambiguous();
        Boolean shown = observedDayFirst();
        if (ambiguous == null) {
            return null;
        }
        if (shown != null) {
            return shown;
        }
        if (allAmbiguousDotted) {
            return true;
        }
        if (elsewhere == null) {
            diagnostics.ask(ambiguous.note("import.whichDateOrder"));
        }
        return elsewhere;
    }

    /** Midnights in one season and 23:00 in the other are all midnights. */
    boolean daylightSavingShift() {
        return anyMidnight && anyLastHour && !anyOtherTime;
    }

    List<Message> notes() {
        return Stream.of(
                        Map.entry("import.hourShort", daylightSavingShift),
                        Map.entry("import.weekEnding", endsWeeks),
                        Map.entry("import.swappedDates", SwappedDates.among(fromDateCells, anyTextPastTwelfth)))
                .filter(Map.Entry::getValue)
                .map(said -> sheet.note(Message.of(said.getKey())))
                .toList();
    }
}
