package org.sidestock.io.lists;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.ParsedNumber;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.sales.Totals;
import org.sidestock.model.Column;
import org.sidestock.model.ListRow;
import org.sidestock.model.ListSchema;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** A sheet with a header row, perhaps below a title, and one record in each row under it. */
final class ListSheet {

    private final Sheet sheet;
    private final HeaderRow headerRow;
    private final Row header;
    private final KnownNames known;
    private final Map<Column, List<Integer>> indexesByColumn;
    private final List<Column> keys;
    private final Set<Boolean> decimalCommas = new HashSet<>();
    private final Map<Column, Map<String, String>> respellings = new LinkedHashMap<>();
    private final Set<Integer> skippedRows = new HashSet<>();
    private final Map<Integer, Column> roles = new HashMap<>();
    private final RowStatuses statuses;
    private boolean hasRows;

    /** A row under the header. */
    final class DataRow {
        private final Row row;

        private DataRow(Row row) {
            this.row = row;
        }

        /** Blank where the list has no such column. Of a code and a name side by side, the one that the sales know. */
        InputCell get(Column column) {
            InputCell field = asWritten(column);
            roles.putIfAbsent(field.column(), column);
            String name =
                    respellings.getOrDefault(column, Map.of()).get(field.cell().text());
            return name == null
                    ? field
                    : new InputCell(sheet, row.with(field.column(), Cell.ofText(name)), field.column(), decimalComma());
        }

        /** A look at the cell, which does not count its column as read. */
        InputCell asWritten(Column column) {
            List<Integer> candidates = indexesByColumn.getOrDefault(column, List.of(-1));
            int index = candidates.size() == 1
                    ? candidates.get(0)
                    : candidates.stream()
                            .filter(each -> isKnown(column, row.get(each)))
                            .findFirst()
                            .orElse(candidates.get(0));
            return new InputCell(sheet, row, index, decimalComma());
        }

        /** The cell under each header that names the column, such as the status of an order and that of its line. */
        List<InputCell> all(Column column) {
            return indexesByColumn.getOrDefault(column, List.of()).stream()
                    .map(index -> at(index, column))
                    .toList();
        }

        /** As {@link #asWritten}, by the index of the column. */
        InputCell peek(int index) {
            return new InputCell(sheet, row, index, decimalComma());
        }

        InputCell at(int index, Column role) {
            roles.putIfAbsent(index, role);
            return new InputCell(sheet, row, index, decimalComma());
        }

        int number() {
            return row.number();
        }

        /** The cells of these columns that are not blank, in a row of values. */
        ListRow values(List<Column> wanted) {
            Map<Column, Object> cells = new HashMap<>();
            wanted.stream()
                    .filter(column -> !isBlank(column))
                    .forEach(column -> cells.put(column, get(column).value(column)));
            return new ListRow(cells);
        }

        boolean isBlank(Column column) {
            return get(column).isBlank();
        }
    }

    ListSheet(Sheet sheet, List<Column> wanted, KnownNames known, ListChoices choices) {
        this.statuses = new RowStatuses(choices);
        this.headerRow = HeaderRow.of(sheet, wanted, known, choices).orElseThrow(() -> missing(sheet, wanted.get(0)));
        this.sheet = sheet;
        this.header = headerRow.row();
        this.known = known;
        this.indexesByColumn = headerRow.columns(wanted);
        this.keys = KnownNames.KEYS.stream().filter(this::has).toList();
        scanValues();
    }

    /** One pass to learn how decimals and codes are written, and which of several columns of names matches the sales best. */
    private void scanValues() {
        Map<Integer, Integer> matches = new HashMap<>();
        Map<Integer, Set<String>> written = new HashMap<>();
        sheet.forEachRow(row -> indexesByColumn.forEach((column, candidates) -> {
            if (row.number() <= header.number()) {
                return;
            }
            hasRows = true;
            if (keys.contains(column)) {
                for (int index : candidates) {
                    String text = row.get(index).text();
                    written.computeIfAbsent(index, first -> new HashSet<>()).add(text);
                    known.find(column, text).ifPresent(name -> matches.merge(index, 1, Integer::sum));
                }
            } else if (StringUtils.containsAny(row.get(candidates.get(0)).raw(), '.', ',')) {
                ParsedNumber number = InputCell.numberIn(row.get(candidates.get(0)));
                if (number != null && Double.isNaN(number.withPoint()) != Double.isNaN(number.withComma())) {
                    decimalCommas.add(Double.isNaN(number.withPoint()));
                }
            }
        }));
        for (Column key : keys) {
            List<Integer> candidates = Objects.requireNonNull(indexesByColumn.get(key));
            List<Integer> best = byMatches(candidates, matches);
            candidates.forEach(index -> roles.put(index, key));
            indexesByColumn.put(key, best);
            respellings.put(key, known.respellings(key, written.getOrDefault(best.get(0), Set.of())));
        }
    }

    /** A second column is kept only if it matches too: Location may be the store in one export, and its town in another. */
    private static List<Integer> byMatches(List<Integer> candidates, Map<Integer, Integer> matches) {
        List<Integer> matching = candidates.stream()
                .filter(matches::containsKey)
                .sorted(Comparator.comparing(index -> -matches.getOrDefault(index, 0)))
                .toList();
        return matching.isEmpty() ? candidates.subList(0, 1) : matching;
    }

    private boolean isKnown(Column column, Cell cell) {
        return known.findExactly(column, cell.text()).isPresent()
                || respellings.getOrDefault(column, Map.of()).containsKey(cell.text());
    }

    private @Nullable Boolean decimalComma() {
        return decimalCommas.size() == 1 ? decimalCommas.contains(true) : null;
    }

    private static BadInputException missing(Sheet sheet, Column column) {
        return sheet.refusal(Message.of("workbook.missingColumn", column.label()));
    }

    boolean has(Column column) {
        return indexesByColumn.containsKey(column);
    }

    /** The header's own cell. */
    InputCell header(Column column) {
        return new DataRow(header).asWritten(column);
    }

    Sheet sheet() {
        return sheet;
    }

    KnownNames known() {
        return known;
    }

    Row headerCells() {
        return header;
    }

    RowStatuses statuses() {
        return statuses;
    }

    /** Where the reading was cut short, the roles are those that the headers were matched to. */
    SheetReview review(ListSchema kind, boolean wasRead) {
        Map<Integer, Column> shown = new HashMap<>(roles());
        if (!wasRead) {
            indexesByColumn.forEach((column, found) -> shown.putIfAbsent(found.get(0), column));
        }
        return SheetReview.of(sheet, kind, header, shown, statuses.groups(header));
    }

    boolean hasRoute() {
        return headerRow.hasRoute();
    }

    /** What each column was read as so far, by its index. Without rows, what it would have been read as. */
    Map<Integer, Column> roles() {
        if (!hasRows) {
            indexesByColumn.forEach((column, found) -> roles.put(found.get(0), column));
        }
        return roles;
    }

    /** For a column that matters by being there. */
    void countAsRead(Column column) {
        indexesByColumn.getOrDefault(column, List.of()).forEach(index -> roles.put(index, column));
    }

    /** Whether any cell of the column is like this. */
    boolean holds(Column column, Predicate<InputCell> test) {
        Set<Boolean> answers = new HashSet<>();
        if (has(column)) {
            forEach(line -> answers.add(answers.contains(true) || test.test(line.asWritten(column))));
        }
        return answers.contains(true);
    }

    /** The note on codes that match only when their leading zeros are ignored. */
    void noteLeadingZeros(List<Message> notes) {
        respellings.forEach((key, names) -> known.leadingZerosNote(key, names)
                .ifPresent(note ->
                        notes.add(sheet.note(header.number(), header(key).column(), note))));
    }

    void skip(DataRow line) {
        skippedRows.add(line.number());
    }

    Stream<InputCell> headers() {
        return header.filled().stream().map(index -> new InputCell(sheet, header, index));
    }

    ListSheet require(Column... wanted) {
        for (Column column : wanted) {
            if (!has(column)) {
                throw missing(sheet, column);
            }
        }
        return this;
    }

    /** The first of two columns that the list has. */
    Column either(Column preferred, Column other) {
        if (!has(preferred) && !has(other)) {
            throw missing(sheet, preferred);
        }
        return has(preferred) ? preferred : other;
    }

    /** Skips totals, a repeated header, a footer, and rows that are blank in every known column. */
    void forEach(Consumer<DataRow> reader) {
        List<Integer> read = indexesByColumn.entrySet().stream()
                .flatMap(found -> found.getValue().stream().limit(keys.contains(found.getKey()) ? Long.MAX_VALUE : 1))
                .toList();
        sheet.forEachRow(row -> {
            boolean skipped = row.number() <= header.number()
                    || skippedRows.contains(row.number())
                    || read.stream().allMatch(index -> row.get(index).isBlank())
                    || row.cells().equals(header.cells())
                    || isAnnotation(row);
            if (!skipped) {
                reader.accept(new DataRow(row));
            }
        });
    }

    private boolean isAnnotation(Row row) {
        DataRow line = new DataRow(row);
        if (!keys.isEmpty()
                && keys.stream()
                        .allMatch(key -> isKnown(key, line.asWritten(key).cell()))) {
            return false;
        }
        List<Cell> unknown = row.cells().stream()
                .filter(cell -> cell.isText() && keys.stream().noneMatch(key -> isKnown(key, cell)))
                .toList();
        boolean footer = row.filled().size() == 1
                && unknown.size() == 1
                && header.filled().size() > 2;
        return footer || unknown.stream().limit(2).anyMatch(cell -> Totals.isAlone(cell.raw()));
    }
}
