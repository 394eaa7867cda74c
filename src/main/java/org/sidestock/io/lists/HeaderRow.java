package org.sidestock.io.lists;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.sales.HeaderMatcher;
import org.sidestock.io.sales.Term;
import org.sidestock.model.Column;

/** A row that may be a list's header, read once so that it can be matched against many columns. */
final class HeaderRow {
    /** How far down a sheet its header is looked for. */
    static final int MAX_ROWS_SCANNED = 30;

    private final Row row;
    private final List<HeaderMatcher.HeaderText> texts;
    private final Map<Column, List<Integer>> keysByValues;

    /** The id of the role that the user chose, by the column's index. */
    private final Map<Integer, String> chosen;

    HeaderRow(Row row) {
        this(row, ListChoices.DETECT);
    }

    HeaderRow(Row row, ListChoices choices) {
        this(row, row.cells().stream().map(HeaderMatcher.HeaderText::of).toList(), Map.of(), new HashMap<>());
        row.filled()
                .forEach(index -> chosen.compute(
                        index, (same, none) -> choices.roleOf(row.get(index).text())));
    }

    private HeaderRow(
            Row row,
            List<HeaderMatcher.HeaderText> texts,
            Map<Column, List<Integer>> keysByValues,
            Map<Integer, String> chosen) {
        this.row = row;
        this.texts = texts;
        this.keysByValues = keysByValues;
        this.chosen = chosen;
    }

    /** The first of the sheet's top rows that has the most of these columns. */
    static Optional<HeaderRow> of(Sheet sheet, List<Column> wanted, KnownNames known, ListChoices choices) {
        List<Row> rows = sheet.firstRows(MAX_ROWS_SCANNED);
        return rows.stream()
                .map(new KeyColumnFinder(sheet, rows, known, choices)::header)
                .max(Comparator.comparingInt(header -> header.columns(wanted).size()));
    }

    /** The same header, in which these columns and no others are the store or the product. */
    HeaderRow withKeys(Map<Column, List<Integer>> found) {
        return new HeaderRow(row, texts, found, chosen);
    }

    Row row() {
        return row;
    }

    /** Whether the user has said what the column is. */
    boolean isChosen(int index) {
        return chosen.containsKey(index);
    }

    private int score(Column column, int index) {
        if (chosen.containsKey(index) || chosen.containsValue(column.id())) {
            return column.id().equals(chosen.get(index)) ? Integer.MAX_VALUE : HeaderMatcher.NO_MATCH;
        }
        List<Integer> found = keysByValues.get(column);
        if (found != null) {
            return found.contains(index) ? Integer.MAX_VALUE : HeaderMatcher.NO_MATCH;
        }
        return HeaderMatcher.score(column, texts.get(index));
    }

    /** Whether the header at this index is one of the column's usual names. */
    boolean names(Column column, int index) {
        return score(column, index) >= HeaderMatcher.EXACT;
    }

    boolean names(Column column) {
        return row.filled().stream().anyMatch(index -> names(column, index));
    }

    /** Loose synonyms count too. */
    boolean has(Column column) {
        return row.filled().stream().anyMatch(index -> has(column, index));
    }

    boolean has(Column column, int index) {
        return score(column, index) != HeaderMatcher.NO_MATCH;
    }

    /** Whether it has an origin and a destination. */
    boolean hasRoute() {
        return has(DistancePairs.FROM) && has(DistancePairs.TO);
    }

    Stream<NormalizedLabel> labels() {
        return texts.stream().map(HeaderMatcher.HeaderText::whole);
    }

    /** Assigns each header to the column that it matches best. A column's indexes are sorted from the best match down. */
    Map<Column, List<Integer>> columns(List<Column> wanted) {
        Map<Column, List<Integer>> columns = new HashMap<>();
        for (int index : row.filled()) {
            wanted.stream()
                    .filter(column -> has(column, index))
                    .max(Comparator.comparing(column -> score(column, index)))
                    .ifPresent(column -> columns.computeIfAbsent(column, first -> new ArrayList<>())
                            .add(index));
        }
        // Of "Order" and "Qty", the first may well be the order's number.
        columns.forEach((column, found) -> found.sort(Comparator.<Integer>comparingInt(index -> -score(column, index))
                .thenComparing(
                        index -> !Term.QUANTITY_WORD.isIn(texts.get(index).whole()))));
        return columns;
    }
}
