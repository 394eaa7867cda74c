package org.sidestock.ui.kit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.Names;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Finds the cells of a table that a pasted block belongs in: by the names in its rows, or else from the cursor on. */
final class PastedBlock {
    private final GridTable table;
    private final GridEditor editor;
    private final List<List<String>> block;

    PastedBlock(GridTable table, GridEditor editor, List<List<String>> block) {
        this.table = table;
        this.editor = editor;
        this.block = block;
    }

    List<GridTable.Entry> entries(int top, int left) {
        int names = editor.nameColumns();
        if (names > 0 && block.get(0).size() > names) {
            Map<List<String>, GridTable.Row> byName = new HashMap<>();
            table.getItems()
                    .forEach(line -> byName.put(key(line.cells().stream().map(table.texts()::of), names), line));
            table.getItems()
                    .forEach(line -> byName.put(
                            key(
                                    line.cells().stream()
                                            .map(cell -> cell instanceof NamedCell named
                                                    ? named.code()
                                                    : table.texts().of(cell)),
                                    names),
                            line));
            boolean headed = isHeaded();
            // A name may be a number, so with the cursor among the values a block that starts with one is values.
            boolean named = left < names || block.get(0).get(0).chars().anyMatch(Character::isLetter);
            if (headed || (named && block.stream().anyMatch(row -> byName.containsKey(key(row.stream(), names))))) {
                return byName(byName, names, headed, left);
            }
        }
        List<List<String>> rows = editor.grows() && isHeaded() ? block.subList(1, block.size()) : block;
        CellBlocks.checkFits(
                block,
                editor.grows() ? block.size() : table.rowCount() - top,
                table.headers().size() - left);
        int[] columns = IntStream.range(0, block.get(0).size())
                .map(at ->
                        rows.size() < block.size() ? columnHeaded(block.get(0).get(at)) : left + at)
                .toArray();
        List<GridTable.Entry> entries = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            for (int at = 0; at < columns.length; at++) {
                if (top + row < table.rowCount()) {
                    add(
                            entries,
                            table.getItems().get(top + row),
                            columns[at],
                            rows.get(row).get(at));
                } else {
                    entries.add(new GridTable.Entry(
                            top + row, columns[at], rows.get(row).get(at)));
                }
            }
        }
        return entries;
    }

    private boolean isHeaded() {
        return table.headers().stream()
                .anyMatch(header -> Names.same(header, block.get(0).get(0)));
    }

    private List<GridTable.Entry> byName(Map<List<String>, GridTable.Row> lines, int names, boolean headed, int left) {
        int first = Math.max(names, left);
        if (!headed) {
            CellBlocks.checkFits(block, block.size(), names + table.headers().size() - first);
        }
        int[] columns = IntStream.range(names, block.get(0).size())
                .map(at -> headed ? columnHeaded(block.get(0).get(at)) : first + at - names)
                .toArray();
        List<GridTable.Entry> entries = new ArrayList<>();
        for (List<String> row : block.subList(headed ? 1 : 0, block.size())) {
            GridTable.Row line = lines.get(key(row.stream(), names));
            if (line == null) {
                throw BadInputException.of("window.unknownRow", Message.allOf(row.subList(0, names)));
            }
            for (int at = 0; at < columns.length; at++) {
                add(entries, line, columns[at], row.get(names + at));
            }
        }
        return entries;
    }

    private int columnHeaded(String header) {
        List<String> headers = table.headers();
        return IntStream.range(0, headers.size())
                .filter(column -> Names.same(header, headers.get(column)))
                .findFirst()
                .orElseThrow(
                        () -> BadInputException.of("window.unknownColumn", header, Names.nearest(header, headers)));
    }

    private void add(List<GridTable.Entry> entries, GridTable.Row line, int column, String text) {
        Object shown = line.cells().get(column);
        boolean unchanged = Names.same(text, table.texts().of(shown));
        if (!editor.canEdit(line, column) && !unchanged) {
            throw BadInputException.of(
                    "window.notEditable",
                    table.texts().of(line.cells().get(0)),
                    table.headers().get(column));
        }
        // A table that is copied out and pasted back must not turn its defaults into given values.
        boolean sameDefault = unchanged
                && shown instanceof GridTable.Placeholder
                && block.get(0).size() == table.headers().size();
        if (editor.canEdit(line, column) && !sameDefault) {
            entries.add(new GridTable.Entry(line.index(), column, text));
        }
    }

    private static List<String> key(Stream<String> cells, int names) {
        return cells.limit(names).map(CellBlocks::nameKey).toList();
    }
}
