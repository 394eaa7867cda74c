package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.text.Message;

/**
 * Gives a blank date, store or product the one above it, where the table shows that it means that: in a pivot, in merged
 * cells, or on the later lines of one order. Elsewhere a blank store may be a web order, and belongs to no store above.
 */
final class FillDown {

    private final Header header;
    private final Layout layout;
    private final List<Row> sample;
    private final List<Integer> kinds;
    private final List<FilledColumns> filled = new ArrayList<>();
    private final PivotSubtotals subtotals;
    private Row above;

    /** Columns that are filled together, in the rows that pass the test against the row above. */
    private record FilledColumns(List<Integer> columns, BiPredicate<Row, Row> continues) {}

    FillDown(Table table) {
        this.header = table.header();
        this.layout = table.layout();
        this.above = new Row(0, List.of());

        this.kinds = layout.otherColumns(header.row()).stream()
                .filter(column -> KindColumn.classifiesRowsInSample(header, column))
                .toList();
        this.subtotals = new PivotSubtotals(table, kinds);
        this.sample = header.sample().stream()
                .filter(row -> !subtotals.isExplicitTotal(row))
                .toList();
        Stream.of(Role.DATE, Role.STORE, Role.PRODUCT)
                .filter(role -> layout.column(role) != Header.ABSENT)
                .forEach(this::judge);
    }

    private void judge(Role role) {
        Boolean chosen = role == Role.STORE ? header.context().choices().fillDown() : null;
        List<Integer> columns = columnsOf(role);
        if (chosen != null || blanks(role) == 0) {
            if (Boolean.TRUE.equals(chosen)) {
                filled.add(new FilledColumns(columns, (before, row) -> true));
            }
            return;
        }
        Optional<Integer> order = layout.otherColumns(header.row()).stream()
                .filter(column -> holdsOrderNumbers(column, columns))
                .findFirst();
        if (order.isPresent()) {
            BiPredicate<Row, Row> sameOrder = (before, row) ->
                    !row.get(order.get()).isBlank() && before.get(order.get()).equals(row.get(order.get()));
            filled.add(new FilledColumns(columns, sameOrder));
            kinds.forEach(kind -> filled.add(new FilledColumns(List.of(kind), sameOrder)));
        } else if (isPivot(role)) {
            filled.add(new FilledColumns(columns, (before, row) -> true));
        } else {
            BitSet merged = header.sheet().rowsMergedUp(columns.get(0));
            if (!merged.isEmpty()) {
                filled.add(new FilledColumns(columns, (before, row) -> merged.get(row.number())));
            }
        }
    }

    private List<Integer> columnsOf(Role role) {
        return Stream.of(layout.column(role), layout.code(role))
                .filter(column -> column != Header.ABSENT)
                .toList();
    }

    private static boolean isBlank(Row row, List<Integer> columns) {
        return columns.stream().allMatch(column -> row.get(column).isBlank());
    }

    private long blanks(Role role) {
        List<Integer> columns = columnsOf(role);
        return sample.stream()
                .filter(row ->
                        isBlank(row, columns) && layout.entriesOf(row).stream().anyMatch(Entry::isCountable))
                .count();
    }

    /** Whether each of the column's values has one run of rows, of which only the first is labelled. */
    private boolean holdsOrderNumbers(int column, List<Integer> labels) {
        if (header.holdsDates(column) || HeaderMatcher.isCalendarPart(header.label(column))) {
            return false;
        }
        Set<Cell> seen = new HashSet<>();
        int continued = 0;
        for (int at = 0; at < sample.size(); at++) {
            Cell order = sample.get(at).get(column);
            boolean continues = at > 0 && order.equals(sample.get(at - 1).get(column));
            if (order.isBlank() || (continues ? !isBlank(sample.get(at), labels) : !seen.add(order))) {
                return false;
            }
            continued += continues && !isBlank(sample.get(at - 1), labels) ? 1 : 0;
        }
        return continued >= 2;
    }

    /** A pivot writes a label only where it changes, and has one row for each date, store and product. */
    private boolean isPivot(Role role) {
        List<Integer> columns = columnsOf(role);
        long blanks = blanks(role);
        if (blanks < 2
                || isBlank(sample.get(0), columns)
                || (double) blanks < Thresholds.BLANK_SHARE_OF_PIVOT * sample.size()) {
            return false;
        }
        if (role == Role.DATE && (double) blanks >= Thresholds.BLANK_SHARE_OF_DATES * sample.size()) {
            return true;
        }
        List<Cell> written = sample.stream()
                .map(row -> row.get(columns.get(0)))
                .filter(cell -> !cell.isBlank())
                .toList();
        List<Integer> dates = columnsOf(Role.DATE);
        boolean withDate = role != Role.DATE
                && !dates.isEmpty()
                && sample.stream().allMatch(row -> !isBlank(row, columns) || isBlank(row, dates));
        return withDate || Set.copyOf(written).size() == written.size() || hasOneRowForEach(columns.get(0));
    }

    private boolean hasOneRowForEach(int column) {
        List<Integer> key =
                Stream.concat(layout.keyColumns().stream(), kinds.stream()).toList();
        Map<Integer, Cell> latest = new HashMap<>();
        Set<List<Cell>> seen = new HashSet<>();
        for (Row row : sample) {
            boolean outerChanged = key.stream()
                    .anyMatch(other -> other >= 0
                            && other < column
                            && !row.get(other).isBlank()
                            && !row.get(other).equals(latest.get(other)));
            boolean writtenAgain = row.get(column).equals(latest.get(column)) && !outerChanged;
            key.stream().filter(other -> !row.get(other).isBlank()).forEach(other -> latest.put(other, row.get(other)));
            if (writtenAgain
                    || !seen.add(key.stream()
                            .map(other -> latest.getOrDefault(other, Cell.BLANK))
                            .toList())) {
                return false;
            }
        }
        return true;
    }

    /** Rows must come in order. */
    Row apply(Row written) {
        if (filled.isEmpty() || subtotals.isTotal(written)) {
            return written;
        }
        Row row = written;
        for (FilledColumns each : filled) {
            if (isBlank(row, each.columns()) && each.continues().test(above, row)) {
                for (int column : each.columns()) {
                    row = row.with(column, above.get(column));
                }
            }
        }
        above = row;
        return row;
    }

    /** Whether rows without a store are left out: the user said so, or they are too many to be typing errors. */
    boolean leavesOutBlankStores() {
        Boolean chosen = header.context().choices().fillDown();
        long blanks = blanks(Role.STORE);
        return chosen != null
                ? !chosen
                : blanks >= 2 && (double) blanks >= Thresholds.BLANK_SHARE_OF_NO_STORE * sample.size();
    }

    List<Message> notes() {
        return filled.stream()
                .map(each -> note(each.columns().get(0)))
                .distinct()
                .toList();
    }

    private Message note(int column) {
        Message note = Message.of("import.filledDown", Sheet.columnLetter(column));
        return column == layout.column(Role.STORE) ? note.then(Message.of("import.orLeaveOutBlanks")) : note;
    }
}
