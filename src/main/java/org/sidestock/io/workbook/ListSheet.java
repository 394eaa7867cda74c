package org.sidestock.io.workbook;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sidestock.io.cells.Label;
import org.sidestock.io.cells.Row;
import org.sidestock.io.cells.Sheet;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** A sheet with a header row, perhaps below a title, and one thing in each row under it. */
final class ListSheet {
    private static final int HEADER_CANDIDATES = 30;

    private final Sheet sheet;
    private final Row header;
    private final Map<Heading, Integer> columns = new HashMap<>();

    /** The first heading is the key, which the sheet must have. Columns under no known heading are noted. */
    ListSheet(Sheet sheet, List<Heading> headings, List<Message> notes) {
        this.sheet = sheet;
        this.header = sheet.firstRows(HEADER_CANDIDATES).stream()
                .filter(row -> has(row, headings.get(0)))
                .max(Comparator.comparingLong(row ->
                        headings.stream().filter(heading -> has(row, heading)).count()))
                .orElseThrow(() -> missing(sheet, headings.get(0)));
        for (int column : header.filled()) {
            Field field = new Field(sheet, header, column);
            Label label = new Label(field.cell().text());
            Optional<Heading> known = headings.stream()
                    .filter(heading -> heading.matches().test(label))
                    .findFirst();
            if (known.isEmpty() || columns.putIfAbsent(known.get(), column) != null) {
                notes.add(field.note(
                        "workbook.unknownColumn",
                        field.cell().quoted(),
                        Message.allOf(headings.stream().map(Heading::label).toList())));
            }
        }
    }

    private static boolean has(Row row, Heading heading) {
        return row.cells().stream().anyMatch(cell -> heading.matches().test(new Label(cell.text())));
    }

    private static BadInputException missing(Sheet sheet, Heading heading) {
        return sheet.refusal(Message.of("workbook.missingColumn", heading.label()));
    }

    void require(Heading heading) {
        if (!columns.containsKey(heading)) {
            throw missing(sheet, heading);
        }
    }

    /** Rows with values but no key are refused; rows with nothing under a known heading are passed over. */
    void forEach(Heading key, Consumer<Function<Heading, Field>> reader) {
        sheet.forEachRow(row -> {
            Function<Heading, Field> fields = heading -> new Field(sheet, row, columns.getOrDefault(heading, -1));
            if (row.number() <= header.number()
                    || columns.values().stream()
                            .allMatch(column -> row.get(column).isBlank())) {
                return;
            }
            if (fields.apply(key).isBlank()) {
                throw fields.apply(key).refusal("workbook.blankKey", key.label());
            }
            reader.accept(fields);
        });
    }
}
