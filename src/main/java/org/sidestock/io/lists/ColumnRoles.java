package org.sidestock.io.lists;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.sales.HeaderMatcher;
import org.sidestock.model.Column;
import org.sidestock.model.FileChoices;
import org.sidestock.model.InputLists;
import org.sidestock.model.Inputs;
import org.sidestock.model.ListSchema;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** Opens the lists of one load, and says afterwards what each sheet was taken for and which of its columns were read. */
final class ColumnRoles {
    private final KnownNames known;
    private final FileChoices choices;
    private final Map<Sheet, Map<ListSchema, ListSheet>> opened = new LinkedHashMap<>();

    ColumnRoles(Inputs inputs) {
        this.known = new KnownNames(inputs.sales());
        this.choices = inputs.fileChoices();
    }

    ListSheet open(Sheet sheet, ListSchema kind) {
        List<Column> wanted = kind.equals(InputLists.PRODUCTS)
                ? ProductsSheet.WITH_SHARED
                : kind.equals(InputLists.STORES) ? StoresSheet.COLUMNS : Qualifiers.readableColumns(kind);
        ListSheet list = new ListSheet(sheet, wanted, known, ListChoices.of(choices, sheet));
        opened.computeIfAbsent(sheet, first -> new LinkedHashMap<>()).put(kind, list);
        return list;
    }

    Stream<ListSheet> tables() {
        return opened.values().stream().flatMap(lists -> lists.values().stream());
    }

    /** A stock report that holds rules too is shown as the first of its lists, with the roles of both. */
    SheetReview review(ListDetector.Detected found, boolean wasRead) {
        Sheet sheet = found.sheet();
        if (found.kind().columns().isEmpty() || sheet.firstRows(1).isEmpty()) {
            return SheetReview.of(sheet, found.kind());
        }
        Map<ListSchema, ListSheet> lists = opened.getOrDefault(sheet, Map.of());
        ListSheet list = Objects.requireNonNullElseGet(lists.get(found.kind()), () -> open(sheet, found.kind()));
        lists.values().forEach(other -> Map.copyOf(other.roles()).forEach(list.roles()::putIfAbsent));
        return list.review(found.kind(), wasRead);
    }

    /** One sentence for each list on these sheets. */
    List<Message> describe(Predicate<Sheet> wanted) {
        return opened.values().stream()
                .flatMap(lists -> lists.entrySet().stream())
                .filter(list -> wanted.test(list.getValue().sheet()))
                .map(list -> describe(list.getKey(), list.getValue()))
                .toList();
    }

    private static Message describe(ListSchema kind, ListSheet list) {
        Map<Integer, Column> roles = list.roles();
        List<Message> columns = list.headers()
                .flatMap(header -> Stream.ofNullable(roles.get(header.column())).map(role -> describe(header, role)))
                .toList();
        Stream<Message> statuses = list.statuses().groups(list.headerCells()).stream()
                .collect(Collectors.groupingBy(
                        SheetReview.StatusRows::column,
                        LinkedHashMap::new,
                        Collectors.mapping(
                                rows -> Message.of(
                                        "import.rowGroup",
                                        rows.value(),
                                        Figures.plain(rows.units()),
                                        rows.status().label()),
                                Collectors.toList())))
                .entrySet()
                .stream()
                .map(column -> Message.of("lists.rowGroups", column.getKey(), Message.allOf(column.getValue())));
        return statuses.reduce(
                Message.of("lists.readAs", list.sheet().place(), kind.label(), Message.allOf(columns)), Message::then);
    }

    private static Message describe(InputCell header, Column role) {
        return HeaderMatcher.isLabel(
                        role.label(), new NormalizedLabel(header.cell().text()))
                ? role.label()
                : Message.of("lists.role", role.label(), header.cell().quoted());
    }

    /** Notes respelled codes and unread columns, under the first list of each sheet. */
    void addNotes(Function<ListSchema, List<Message>> notesOf) {
        opened.values().forEach(lists -> {
            Map.Entry<ListSchema, ListSheet> first = lists.entrySet().iterator().next();
            List<Message> notes = new ArrayList<>();
            first.getValue().noteLeadingZeros(notes);
            Predicate<InputCell> isRead = header ->
                    lists.values().stream().anyMatch(list -> list.roles().containsKey(header.column()));
            List<InputCell> unread =
                    first.getValue().headers().filter(isRead.negate()).toList();
            if (!unread.isEmpty()) {
                notes.add(unread.get(0)
                        .note(
                                "workbook.unreadColumns",
                                unread.size(),
                                Message.listOf(quoted(unread.stream())),
                                Message.allOf(quoted(first.getValue().headers().filter(isRead)))));
            }
            notes.forEach(note -> notesOf.apply(first.getKey()).add(note));
        });
    }

    private static List<String> quoted(Stream<InputCell> headers) {
        return headers.map(header -> "“" + header.cell().quoted() + "”").toList();
    }
}
