package org.sidestock.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.text.Message;

/**
 * A sheet of the input workbook other than the sales.
 *
 * @param id names it in a saved project; {@code sheet.ID} is the key of its other sheet names under {@code terms/}
 * @param description its paragraph in the template
 * @param columns empty for the distance matrix and the settings, which are not tables of rows
 * @param key the columns that say what a row is about
 * @param optional the columns that may be blank or absent
 * @param alternates further columns that are read where a file has them, and never written
 */
public record ListSchema(
        String id,
        Message label,
        Message description,
        List<Column> columns,
        List<Column> key,
        Set<Column> optional,
        List<Column> alternates) {

    public static ListSchema withoutColumns(String id, Message label, Message description) {
        return new ListSchema(id, label, description, List.of(), List.of(), Set.of(), List.of());
    }

    public List<Column> required() {
        return columns.stream().filter(column -> !optional.contains(column)).toList();
    }

    public List<Column> valueColumns() {
        return columns.stream().filter(column -> !key.contains(column)).toList();
    }

    public List<Column> readableColumns() {
        return Stream.concat(columns.stream(), alternates.stream()).toList();
    }

    /** "North / Tea" */
    public String describeKey(ListRow row) {
        return row.values(key).stream()
                .map(Object::toString)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" / "));
    }
}
