package org.sidestock.io.sales;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.Cell;
import org.sidestock.io.cells.CellFile;
import org.sidestock.io.cells.Sheet;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * The first rows of a file and what an import would make of them, for the user to check or change.
 *
 * @param headers one for each column; a column without one goes by its letter
 * @param problem what the user must settle before the import can go ahead
 */
public record Preview(
        List<String> sheets,
        String sheet,
        List<String> headers,
        List<List<String>> rows,
        Map<Role, String> columns,
        @Nullable Message layout,
        @Nullable Message problem) {
    private static final int ROWS = 30;
    private static final int COLUMNS = 60;

    /** Refuses only a file that cannot be opened at all. */
    public static Preview of(Path path, ImportChoices choices) {
        return of(List.of(path), choices);
    }

    /** False for a file that is something else, such as a price list. */
    public boolean holdsSales() {
        return layout != null;
    }

    public static Preview of(List<Path> paths, ImportChoices choices) {
        try (CellFile file = CellFile.open(paths, choices.encoding())) {
            TableFinder finder = new TableFinder(file, choices);
            TableFinder.Finding found = finder.likeliest().get(0);
            Header header = found.header();
            Table table = found.table();
            return new Preview(
                    file.sheets().stream().map(Sheet::name).toList(),
                    found.sheet().name(),
                    header == null ? List.of() : names(header),
                    header == null ? List.of() : firstRows(header),
                    table != null ? headersByRole(table) : header != null ? undisputed(header) : Map.of(),
                    table == null ? null : table.layout().label(),
                    problem(finder));
        }
    }

    private static @Nullable Message problem(TableFinder finder) {
        try {
            finder.tables();
            return null;
        } catch (BadInputException e) {
            return e.reason();
        }
    }

    static Map<Role, String> headersByRole(Table table) {
        Map<Role, String> headers = new EnumMap<>(Role.class);
        table.layout().columns().forEach((role, column) -> headers.put(role, name(table.header(), column)));
        return headers;
    }

    private static Map<Role, String> undisputed(Header header) {
        Map<Role, String> headers = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            List<Integer> found = header.candidates(role, header.row().filled());
            if (found.size() == 1) {
                headers.put(role, name(header, found.get(0)));
            }
        }
        return headers;
    }

    private static List<String> names(Header header) {
        return IntStream.range(0, width(header))
                .mapToObj(column -> name(header, column))
                .toList();
    }

    /** A header that is blank or written twice cannot name its column, but its letter can. */
    private static String name(Header header, int column) {
        Cell cell = header.row().get(column);
        boolean unique = !cell.isBlank() && Collections.frequency(header.row().cells(), cell) == 1;
        return unique ? cell.text() : Sheet.columnLetter(column);
    }

    private static List<List<String>> firstRows(Header header) {
        return header.sample().stream()
                .limit(ROWS)
                .map(row -> IntStream.range(0, width(header))
                        .mapToObj(column -> row.get(column).quoted())
                        .toList())
                .toList();
    }

    private static int width(Header header) {
        return Math.min(COLUMNS, header.row().width());
    }
}
