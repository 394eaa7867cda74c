package org.sidestock.io.sales;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.text.Message;

/**
 * The first rows of a file and what an import would make of them, for the user to check or change.
 *
 * @param sheets the titles of all sheets and text files
 * @param read the titles of those that would be read as sales
 * @param headerRow 0 if there is none
 * @param headers one for each column; a column without one goes by its letter
 * @param unreadFiles the names of the files that would give nothing to the sales
 * @param rowsInDoubt the kinds of row about which the user must decide
 * @param holdsSales false for a file that is something else, such as a price list
 * @param hasText whether any of it is a text file, whose encoding may be chosen
 * @param problem what the first rows show that the user must settle
 */
public record Preview(
        List<String> sheets,
        List<String> read,
        int headerRow,
        List<String> headers,
        List<List<String>> rows,
        Map<Role, String> columns,
        List<String> unusedColumns,
        List<String> eventColumns,
        List<String> unreadFiles,
        List<RowGroup> rowsInDoubt,
        boolean holdsSales,
        boolean hasText,
        @Nullable Message layout,
        @Nullable Message problem) {
    private static final int ROWS = 30;
    private static final int COLUMNS = 60;

    public static Preview of(Path path, ImportChoices choices) {
        return of(List.of(path), choices);
    }

    /** Refuses only a file that cannot be opened at all. */
    public static Preview of(List<Path> paths, ImportChoices choices) {
        try (SpreadsheetFile file = SpreadsheetFile.open(paths, choices.encoding())) {
            TableFinder.Found found = TableFinder.find(file, choices);
            Header header = found.header();
            Table table = found.parts().isEmpty() ? null : found.parts().get(0).table();
            return new Preview(
                    file.sheets().stream().map(Sheet::title).distinct().toList(),
                    found.parts().stream()
                            .filter(part -> part.table().layout().has(Role.ACTUAL))
                            .map(part -> part.table().sheet().title())
                            .distinct()
                            .toList(),
                    header == null ? 0 : header.row().number(),
                    header == null
                            ? List.of()
                            : columns(header).mapToObj(header::name).toList(),
                    header == null ? List.of() : firstRows(header),
                    table != null ? table.headersByRole() : header != null ? undisputed(header) : Map.of(),
                    table == null ? List.of() : table.unusedColumns(),
                    table == null ? List.of() : table.eventColumns(),
                    found.unreadFiles(),
                    table == null ? List.of() : new RowKinds(table).inDoubt(),
                    table != null && isSales(table),
                    file.sheets().stream().anyMatch(sheet -> sheet.name().isEmpty()),
                    table == null ? null : table.layout().label(),
                    found.diagnostics().allQuestions());
        }
    }

    /** A stock report or a list of stores may have a column of dates, but each store or product has only one. */
    private static boolean isSales(Table table) {
        if (SheetRanking.indicatesSales(table) && table.layout().column(Role.ACTUAL) != Header.ABSENT) {
            return true;
        }
        ColumnStatistics values = new ColumnStatistics(table.header());
        boolean onceEach = table.layout().across() != Role.DATE
                && table.layout().has(Role.STORE)
                && values.distinct(
                                table.layout().column(Role.STORE),
                                table.layout().column(Role.PRODUCT))
                        == values.rows().size();
        boolean ambiguous = !table.guessed().isEmpty()
                || (table.layout().across() == null && table.layout().column(Role.ACTUAL) == Header.ABSENT);
        return !SheetRanking.mentionsList(table.sheet())
                && !(ambiguous && (onceEach || table.layout().has(Role.STOCK)));
    }

    private static Map<Role, String> undisputed(Header header) {
        Map<Role, String> headers = new EnumMap<>(Role.class);
        ColumnPicker picker = new ColumnPicker(header, header.row().filled());
        for (Role role : Role.values()) {
            List<Integer> found = picker.candidates(role);
            if (found.size() == 1) {
                headers.put(role, header.name(found.get(0)));
            }
        }
        return headers;
    }

    private static List<List<String>> firstRows(Header header) {
        return header.sample().stream()
                .limit(ROWS)
                .map(row -> columns(header)
                        .mapToObj(column -> row.get(column).quoted())
                        .toList())
                .toList();
    }

    /** The first ones, and of a wide table the last few, where a pivot's levels are put. */
    private static IntStream columns(Header header) {
        int width = header.row().width();
        return IntStream.range(0, width).filter(column -> column < COLUMNS || column >= width - 3);
    }
}
