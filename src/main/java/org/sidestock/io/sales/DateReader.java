package org.sidestock.io.sales;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.Cell;
import org.sidestock.io.cells.DateText;
import org.sidestock.io.cells.Sheet;

/** Reads a table's dates, and settles from all of them whether the day or the month comes first. */
final class DateReader {
    private static final int MOST_REMEMBERED = 20_000;

    private final Sheet sheet;
    private final Convention dayFirst;
    private final Map<String, DateText> remembered = new HashMap<>();
    private final TreeSet<Integer> fromDateCells = new TreeSet<>();
    private boolean allDoubtfulDotted = true;
    private boolean anyTextPastTwelfth;
    private Cell latestCell = Cell.BLANK;
    private int latestDay = DateText.NONE;

    DateReader(Sheet sheet, @Nullable Boolean dayFirst) {
        this.sheet = sheet;
        this.dayFirst = new Convention(dayFirst);
    }

    /** The epoch day, or {@link DateText#NONE} if the cell is no date. */
    int read(Entry.At at) {
        if (!at.cell().equals(latestCell)) {
            latestCell = at.cell();
            DateText date = parse(latestCell);
            latestDay = date == null ? DateText.NONE : choose(date, at);
        }
        return latestDay;
    }

    private @Nullable DateText parse(Cell cell) {
        if (cell.kind() == Cell.Kind.DATE) {
            fromDateCells.add((int) cell.number());
        }
        if (!cell.isText()) {
            return DateText.read(cell, sheet.uses1904());
        }
        if (remembered.size() == MOST_REMEMBERED) {
            remembered.clear();
        }
        return remembered.computeIfAbsent(cell.raw(), text -> DateText.read(cell, sheet.uses1904()));
    }

    private int choose(DateText date, Entry.At at) {
        if (date.dayFirst() == date.monthFirst()) {
            return date.dayFirst();
        }
        if (date.dayFirst() != DateText.NONE && date.monthFirst() != DateText.NONE) {
            dayFirst.sawDoubtful(sheet, at);
            allDoubtfulDotted &= date.dotted();
            return dayFirst.forNow() ? date.dayFirst() : date.monthFirst();
        }
        anyTextPastTwelfth = true;
        if (!dayFirst.saw(date.monthFirst() == DateText.NONE, sheet, at)) {
            throw new Convention.Sighting(sheet, at).refusal("import.againstDateOrder");
        }
        return Math.max(date.dayFirst(), date.monthFirst());
    }

    /** After the last row: true if the doubtful dates were read right, false if they have the month first. */
    boolean readRight() {
        Boolean shown = dayFirst.shown("import.mixedDateOrder");
        Convention.Sighting doubtful = dayFirst.doubtful();
        if (doubtful != null && shown == null && !allDoubtfulDotted) {
            throw doubtful.refusal("import.whichDateOrder");
        }
        return doubtful == null || shown == null || shown;
    }

    /**
     * Excel, opening a file from another country, swaps day and month where it can and leaves the rest as text. Its date
     * cells then never pass the 12th, and lie far closer together when swapped back.
     */
    boolean dateCellsLookSwapped() {
        List<LocalDate> dates =
                fromDateCells.stream().map(day -> LocalDate.ofEpochDay(day)).toList();
        if (dates.size() < 2 || dates.stream().anyMatch(date -> date.getDayOfMonth() > 12)) {
            return false;
        }
        LongSummaryStatistics swapped = dates.stream()
                .mapToLong(date -> LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue())
                        .toEpochDay())
                .summaryStatistics();
        return anyTextPastTwelfth
                || 2 * (swapped.getMax() - swapped.getMin()) < fromDateCells.last() - fromDateCells.first();
    }
}
