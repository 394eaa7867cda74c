package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.ParsedDate;
import org.sidestock.io.formats.Row;

/** Which of a sheet's first rows are worth trying as a table's header. Rows go by their index. */
final class HeaderCandidates {

    private final List<Row> rows;

    HeaderCandidates(List<Row> rows) {
        this.rows = rows;
    }

    /** The rows at the top, until the numbers begin. */
    List<Integer> first() {
        List<Integer> candidates = new ArrayList<>();
        int dataRows = 0;
        for (int at = 0;
                at < Math.min(Thresholds.MAX_TITLE_ROWS, rows.size()) && dataRows < Thresholds.MAX_DATA_ROWS_SCANNED;
                at++) {
            if (rows.get(at).filled().size() >= 2) {
                candidates.add(at);
                dataRows = isData(rows.get(at)) ? dataRows + 1 : 0;
            }
        }
        return candidates;
    }

    /** Farther down, only rows that plainly are headers. */
    List<Integer> later(int from) {
        return IntStream.range(from, rows.size() - 1)
                .filter(at -> rows.get(at).cells().stream()
                        .noneMatch(cell -> cell.isNumeric() && PeriodLabel.read(cell) == null))
                .limit(20L * Thresholds.MAX_LATER_HEADERS)
                .filter(at -> rolesNamed(rows.get(at)) >= 2 || periodsNamed(rows.get(at)) >= 3 || beginsDatedBlock(at))
                .limit(Thresholds.MAX_LATER_HEADERS)
                .boxed()
                .toList();
    }

    /** Words in any language, wider than the row above, over a row with a date and a number. */
    private boolean beginsDatedBlock(int at) {
        Row below = rows.get(at + 1);
        int width = rows.get(at).filled().size();
        return at > 0
                && width >= 3
                && width > rows.get(at - 1).filled().size()
                && width >= below.filled().size()
                && periodsNamed(rows.get(at)) == 0
                && periodsNamed(below) > 0
                && isData(below);
    }

    /** A row of group names, or of details about the export, is skipped in favour of the real header below it. */
    boolean yieldsToRowBelow(int at) {
        int named = rolesNamed(rows.get(at));
        return rows.subList(at + 1, Math.min(rows.size(), at + 4)).stream()
                .anyMatch(row ->
                        rolesNamed(row) >= 2 && rolesNamed(row) > named && (!isData(row) || periodsNamed(row) >= 2));
    }

    static boolean isData(Row row) {
        return row.cells().stream().filter(Cell::isNumeric).limit(2).count() == 2
                || (row.cells().stream().anyMatch(Cell::isNumeric)
                        && row.filled().size() > 2);
    }

    static int rolesFound(Header header) {
        ColumnPicker picker = new ColumnPicker(header, header.row().filled());
        return (int) Arrays.stream(Role.values())
                .filter(role -> !picker.candidates(role).isEmpty())
                .filter(role -> role != Role.DATE || !isData(header.row()))
                .count();
    }

    private static int rolesNamed(Row row) {
        List<NormalizedLabel> labels = row.cells().stream()
                .filter(Cell::isText)
                .limit(Thresholds.SAMPLE_HEADER_CELLS)
                .map(cell -> new NormalizedLabel(cell.raw()))
                .toList();
        return (int) Arrays.stream(Role.values())
                .filter(role -> labels.stream().anyMatch(label -> HeaderMatcher.names(role, label)))
                .count();
    }

    private static long periodsNamed(Row row) {
        return row.cells().stream()
                .limit(Thresholds.SAMPLE_HEADER_CELLS)
                .filter(cell ->
                        (ParsedDate.read(cell, false) != null && !cell.isNumeric()) || PeriodLabel.read(cell) != null)
                .count();
    }
}
