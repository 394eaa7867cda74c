package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.Row;
import org.sidestock.text.Message;

/** Rewrites a grouped export, in which a row such as "Alder (90)" heads the rows of one store and may hold their subtotal. */
final class GroupHeadings {

    /** The count of rows that follows a heading, and the "Store:" that may come before it. */
    private static final Pattern HEADING_AFFIXES = Pattern.compile("\\s*[(（]\\d+[)）]$|^[^:：\\d]{1,20}[:：]\\s*");

    private final Header header;
    /** The last column of labels, which every row of sales fills and no heading does; or the dates. */
    private final int detail;

    private final boolean dated;

    private GroupHeadings(Header header, int detail, boolean dated) {
        this.header = header;
        this.detail = detail;
        this.dated = dated;
    }

    /** The same header if the table has no headings. */
    static Header flattened(Header header) {
        Row row = header.row();
        int dates = IntStream.range(0, row.width())
                .filter(column -> header.isWrittenAsDate(row.get(column)))
                .findFirst()
                .orElse(Header.ABSENT);
        int date = dates >= 2
                ? Header.ABSENT
                : IntStream.range(0, Math.min(row.width(), Thresholds.MAX_COLUMNS_BEFORE_DATES))
                        .filter(header::holdsDates)
                        .findFirst()
                        .orElse(Header.ABSENT);
        if (header.sample().isEmpty() || (dates < 2 && date == Header.ABSENT)) {
            return header;
        }
        return date == Header.ABSENT ? flattenedBefore(header, dates) : new GroupHeadings(header, date, true).applied();
    }

    /** For a table whose dates run across, from this column on. */
    static Header flattenedBefore(Header header, int firstDate) {
        return firstDate < 2 ? header : new GroupHeadings(header, firstDate - 1, false).applied();
    }

    private Header applied() {
        Reshaping reshaping = reshaping();
        return reshaping == null ? header : header.reshaped(reshaping);
    }

    private @Nullable Reshaping reshaping() {
        List<Row> sample = header.sample();
        List<Row> firstRun = sample.stream().takeWhile(this::isHeading).toList();
        if (firstRun.isEmpty()
                || firstRun.size() > Thresholds.MAX_GROUP_LEVELS
                || firstRun.size() == sample.size()
                || !headingsSumTheirRows()) {
            return null;
        }
        List<Row> details = sample.stream()
                .filter(row -> !isHeading(row) && !Totals.isMentioned(row))
                .toList();
        Row rewritten = header.row();
        List<Integer> targets = new ArrayList<>();
        for (Row heading : firstRun) {
            int column = heading.filled().get(0);
            boolean ownColumn = !targets.contains(column)
                    && !header.row().get(column).isBlank()
                    && details.stream().allMatch(row -> row.get(column).isBlank());
            targets.add(ownColumn ? column : rewritten.width());
            rewritten = ownColumn
                    ? rewritten
                    : rewritten.with(rewritten.width(), Cell.ofText(titleOf(heading, targets.size())));
        }
        Message note = header.at(
                Message.of("import.groupHeadings", firstRun.get(0).firstValue().quoted()));
        return new Reshaping(rewritten, () -> rewriter(targets), new Diagnostics().note(note), targets);
    }

    /** "Store: Alder" says what its level holds. */
    private static String titleOf(Row heading, int level) {
        String[] parts = heading.firstValue().text().split("[:：]", 2);
        return parts.length == 2
                ? parts[0]
                : Message.of("import.heading", level).english();
    }

    /** A run of headings names the innermost levels: after "Alder, Tea" may come "Jam", and then "Birch, Tea". */
    private Reshaping.Rewriter rewriter(List<Integer> targets) {
        List<Cell> names = new ArrayList<>(Collections.nCopies(targets.size(), Cell.BLANK));
        List<Cell> run = new ArrayList<>();
        return row -> {
            if (isHeading(row)) {
                run.add(Cell.ofText(
                        HEADING_AFFIXES.matcher(row.firstValue().text()).replaceAll("")));
                return null;
            }
            for (int back = 1; back <= Math.min(run.size(), names.size()); back++) {
                names.set(names.size() - back, run.get(run.size() - back));
            }
            run.clear();
            Row named = row;
            for (int level = 0;
                    level < targets.size() && !(row.get(detail).isBlank() && Totals.isMentioned(row));
                    level++) {
                named = named.get(targets.get(level)).isBlank()
                        ? named.with(targets.get(level), names.get(level))
                        : named;
            }
            return named;
        };
    }

    /** One label, with nothing after it but numbers, and no date. A mistyped date is none: it is to be refused. */
    private boolean isHeading(Row row) {
        if (dated ? header.isDate(row.get(detail)) : !row.get(detail).isBlank()) {
            return false;
        }
        List<Integer> filled = row.filled();
        Cell label = row.get(filled.get(0));
        boolean amongQuantities = filled.get(0) > detail && header.holdsNumbers(filled.get(0));
        return !amongQuantities
                && !label.text().matches("\\d+[-/.]\\d+[-/.]\\d+")
                && !Totals.isAlone(label.text())
                && (!Totals.isMentioned(label.text()) || filled.size() == 1)
                && filled.stream().skip(1).allMatch(column -> row.get(column).isNumeric());
    }

    /** Whether each heading that has numbers has, in some column, the sum of the rows directly below it. */
    private boolean headingsSumTheirRows() {
        ColumnStatistics values = ColumnStatistics.ofDetailRows(header);
        List<Row> rows = values.rows();
        for (int at = 0; at < rows.size(); at++) {
            Row heading = rows.get(at);
            if (heading.filled().size() == 1 || !isHeading(heading)) {
                continue;
            }
            List<Row> group = rows.subList(at + 1, rows.size()).stream()
                    .takeWhile(row -> !isHeading(row))
                    .toList();
            boolean cutShort = !header.isSampleComplete() && at + 1 + group.size() == rows.size();
            boolean summed = heading.filled().stream()
                    .skip(1)
                    .anyMatch(column -> Math.abs(values.amount(heading, column)
                                    - group.stream()
                                            .mapToDouble(row -> values.amount(row, column))
                                            .sum())
                            < Thresholds.TOTAL_TOLERANCE);
            if (!summed && !cutShort && !group.isEmpty()) {
                return false;
            }
        }
        return true;
    }
}
