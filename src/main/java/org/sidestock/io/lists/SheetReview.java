package org.sidestock.io.lists;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.model.Column;
import org.sidestock.model.FileChoices;
import org.sidestock.model.InputLists;
import org.sidestock.model.Inputs;
import org.sidestock.model.Interval;
import org.sidestock.model.ListRow;
import org.sidestock.model.ListSchema;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.text.Message;

/**
 * What one sheet was taken for and how it was read, for the user to check or change.
 *
 * @param kind null if it holds no list that is known
 * @param headers one for each column; "" for a column without one
 * @param roles by the column's index
 */
public record SheetReview(
        String fileName,
        String sheetName,
        FileChoices.Layout layout,
        @Nullable ListSchema kind,
        List<String> headers,
        List<List<String>> firstRows,
        Map<Integer, Column> roles,
        List<StatusRows> statuses) {
    private static final int ROWS_SHOWN = 30;
    private static final Set<String> NOTES_ON_TOTALS = Set.of(
            "lists.expired", "lists.alreadyReceived", "lists.reservedUnits", "lists.notAvailable", "lists.converted");

    /** The rows that have one value in a status column, with their quantities as written. */
    public record StatusRows(String column, String value, double units, RowStatus status) {}

    /** Of a sheet that has no roles: the distance matrix, the settings, or no list at all. */
    static SheetReview of(Sheet sheet, @Nullable ListSchema kind) {
        return of(sheet, kind, ListChoices.likeliestHeader(sheet).orElse(new Row(0, List.of())), Map.of(), List.of());
    }

    static SheetReview of(
            Sheet sheet, @Nullable ListSchema kind, Row header, Map<Integer, Column> roles, List<StatusRows> statuses) {
        Function<Row, List<String>> texts = row -> IntStream.range(0, header.width())
                .mapToObj(column -> row.get(column).quoted())
                .toList();
        return new SheetReview(
                sheet.fileName(),
                sheet.name(),
                ListChoices.layoutOf(sheet),
                kind,
                header.cells().stream().map(Cell::text).toList(),
                sheet.firstRows(HeaderRow.MAX_ROWS_SCANNED + ROWS_SHOWN).stream()
                        .filter(row -> row.number() > header.number())
                        .limit(ROWS_SHOWN)
                        .map(texts)
                        .toList(),
                Map.copyOf(roles),
                statuses);
    }

    /** The sheet's name, or a text file's. */
    public String title() {
        return sheetName.isEmpty() ? fileName : sheetName;
    }

    /** The roles that its columns can have. */
    public List<Column> offeredRoles() {
        return kind == null ? List.of() : rolesOf(kind);
    }

    public static List<Column> rolesOf(ListSchema kind) {
        return kind.equals(InputLists.DISTANCES)
                ? DistancePairs.COLUMNS
                : Stream.concat(kind.readableColumns().stream(), Qualifiers.readableColumns(kind).stream())
                        .distinct()
                        .toList();
    }

    /** The lines of its kind that these inputs have, and the sum of each column of units. */
    public Optional<Message> totals(Inputs loaded) {
        if (InputLists.PRODUCTS.equals(kind)) {
            List<Settings> own = loaded.sales().productNames().stream()
                    .map(loaded::overridesOf)
                    .toList();
            return Optional.of(Message.of(
                    "lists.totalPriced",
                    own.size(),
                    own.stream()
                            .filter(each -> each.given().containsKey(Setting.PRICE))
                            .count(),
                    own.stream()
                            .filter(each -> each.given().containsKey(Setting.UNIT_COST))
                            .count()));
        }
        return loaded.lists().declared().stream()
                .filter(list -> list.schema().equals(kind))
                .findFirst()
                .map(list -> {
                    List<ListRow> rows = loaded.lists().rows(list);
                    Stream<Message> sums = list.schema().columns().stream()
                            .filter(column -> column.range().equals(Interval.UNITS))
                            .map(column -> Message.of(
                                    "lists.total",
                                    column.label(),
                                    rows.stream()
                                            .mapToLong(row -> row.whole(column))
                                            .sum()));
                    return Message.allOf(Stream.concat(Stream.of(Message.of("lists.totalLines", rows.size())), sums)
                            .toList());
                });
    }

    /** Whether the note says why the totals differ from the quantities as written, for a reason other than a status. */
    public static boolean explainsTotals(Message note) {
        return NOTES_ON_TOTALS.contains(note.key())
                || note.values().stream().anyMatch(value -> value instanceof Message part && explainsTotals(part));
    }

    /** Those of these inputs' import notes that are about its kind of list. */
    public List<Message> notes(Inputs loaded) {
        return loaded.importNotes().stream()
                .filter(note -> kind != null && NoteTags.isAbout(kind, note))
                .toList();
    }

    /** The choices, with this sheet's own changed. */
    public FileChoices chosen(FileChoices choices, UnaryOperator<ListChoices> change) {
        return choices.with(
                layout, change.apply(new ListChoices(choices.of(layout))).values());
    }
}
