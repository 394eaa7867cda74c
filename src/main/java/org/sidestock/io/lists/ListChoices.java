package org.sidestock.io.lists;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.model.Column;
import org.sidestock.model.FileChoices;
import org.sidestock.model.InputLists;
import org.sidestock.model.ListSchema;
import org.sidestock.model.Names;
import org.sidestock.text.Message;

/** What the user settled about one sheet: what it holds, the roles of its columns, and which of its rows count. */
public record ListChoices(Map<String, String> values) {
    public static final ListChoices DETECT = new ListChoices(Map.of());

    /** Beside the ids of the lists, what a sheet can be taken for. */
    public static final String SALES = "sales";

    public static final String SKIP = "skip";

    /** No list of its own: its values join the sales. */
    static final ListSchema PLANS = ListSchema.withoutColumns("plans", Message.of("lists.plans"), Message.verbatim(""));

    private static final String KIND = "as";
    private static final String COLUMN = "column:";
    private static final String ROWS = "status:";

    static ListChoices of(FileChoices choices, Sheet sheet) {
        return choices.isEmpty() ? DETECT : new ListChoices(choices.of(layoutOf(sheet)));
    }

    /** What became of the choices that were made for a table whose headers have changed since. */
    static Optional<Message> noteOnChangedHeaders(FileChoices choices, Sheet sheet) {
        if (choices.isEmpty()) {
            return Optional.empty();
        }
        FileChoices.Layout layout = layoutOf(sheet);
        return choices.earlierVersionOf(layout)
                .map(earlier -> sheet.note(Message.of(
                        choices.of(layout).isEmpty() ? "lists.choicesDropped" : "lists.choicesCarried",
                        Message.listOf(Stream.concat(layout.headers().stream(), earlier.headers().stream())
                                .filter(header -> !(layout.headers().contains(header)
                                        && earlier.headers().contains(header)))
                                .map(header -> "“" + header + "”")
                                .toList()))));
    }

    /** The header is taken to be the first of the top rows that have the most words. */
    static FileChoices.Layout layoutOf(Sheet sheet) {
        List<String> headers = likeliestHeader(sheet).stream()
                .flatMap(row -> words(row, sheet))
                .toList();
        return new FileChoices.Layout(
                headers, new NormalizedLabel(sheet.title()).letters().replaceAll("\\d", ""));
    }

    static Optional<Row> likeliestHeader(Sheet sheet) {
        return sheet.firstRows(HeaderRow.MAX_ROWS_SCANNED).stream()
                .max(Comparator.comparingLong(row -> words(row, sheet).count()));
    }

    private static Stream<String> words(Row row, Sheet sheet) {
        return row.cells().stream()
                .filter(cell -> cell.isText() && !cell.isNumeric() && sheet.dateOf(cell) == null)
                .map(cell -> Names.key(cell.text()));
    }

    /** All that a sheet can be taken for. */
    public static List<String> kinds() {
        return Stream.of(
                        Stream.of(SALES),
                        InputLists.EMPTY.schemas().stream().map(ListSchema::id),
                        Stream.of(PLANS.id(), SKIP))
                .flatMap(ids -> ids)
                .toList();
    }

    public static Message labelOf(String kind) {
        return Stream.concat(InputLists.EMPTY.schemas().stream(), Stream.of(PLANS))
                .filter(list -> list.id().equals(kind))
                .map(ListSchema::label)
                .findFirst()
                .orElse(Message.of(kind.equals(SALES) ? "import.salesSheet" : "lists.notRead"));
    }

    /** A list's id, {@link #SALES} or {@link #SKIP}. */
    public Optional<String> kind() {
        return Optional.ofNullable(values.get(KIND));
    }

    boolean is(String kind) {
        return kind.equals(values.get(KIND));
    }

    /** The roles that were chosen for another kind of list mean nothing in this one. */
    public ListChoices withKind(String kind) {
        return (kind().isEmpty() || is(kind) ? this : DETECT).with(KIND, kind);
    }

    /** The id of the header's role, or "" if it is not to be read. Null where that is left to detection. */
    @Nullable
    String roleOf(String header) {
        return values.get(COLUMN + Names.key(header));
    }

    /** A role has one column, so any other header that was chosen for it is left to detection again. */
    public ListChoices withRole(String header, @Nullable Column role) {
        Map<String, String> others = new HashMap<>(values);
        others.entrySet()
                .removeIf(entry -> role != null
                        && entry.getKey().startsWith(COLUMN)
                        && entry.getValue().equals(role.id()));
        return new ListChoices(others).with(COLUMN + Names.key(header), role == null ? "" : role.id());
    }

    Optional<RowStatus> statusOf(String value) {
        return Arrays.stream(RowStatus.values())
                .filter(status -> status.id().equals(values.get(ROWS + Names.key(value))))
                .findFirst();
    }

    public ListChoices withStatus(String value, RowStatus status) {
        return with(ROWS + Names.key(value), status.id());
    }

    private ListChoices with(String name, String value) {
        Map<String, String> changed = new HashMap<>(values);
        changed.put(name, value);
        return new ListChoices(changed);
    }
}
