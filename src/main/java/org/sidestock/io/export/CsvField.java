package org.sidestock.io.export;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Language;

/**
 * One column of a layout.
 *
 * @param column null for a constant column
 * @param header if blank, the column's id
 * @param text of a constant column. A column's id in braces stands for its value: {@code {to}/Stock}.
 * @param everyRow whether it is repeated even where a truck's own fields are on its first row only
 */
public record CsvField(@Nullable CsvColumn column, String header, String text, boolean everyRow) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([A-Za-z]+)}");

    public CsvField {
        if (column == null && header.isBlank()) {
            throw BadInputException.of("layout.noHeader");
        }
        header = column != null && header.isBlank() ? column.id() : header.strip();
        // Refuses a placeholder that names no column.
        PLACEHOLDER.matcher(text).results().forEach(found -> CsvColumn.withId(found.group(1)));
    }

    public static CsvField of(CsvColumn column, String header) {
        return new CsvField(column, header, "", false);
    }

    public static CsvField constant(String header, String text) {
        return new CsvField(null, header, text, false);
    }

    CsvField onEveryRow() {
        return new CsvField(column, header, text, true);
    }
    /** Those whose values it shows. */
    Stream<CsvColumn> columns() {
        return column != null
                ? Stream.of(column)
                : PLACEHOLDER.matcher(text).results().map(found -> CsvColumn.withId(found.group(1)));
    }

    boolean isTrucksOwn() {
        return !everyRow && columns().allMatch(CsvColumn::isTrucksOwn);
    }

    String cell(CsvColumn.Row row, CsvFormat format, Language language) {
        if (column == null) {
            return TodayCsv.asText(PLACEHOLDER
                    .matcher(text)
                    .replaceAll(found -> Matcher.quoteReplacement(
                            format.text(CsvColumn.withId(found.group(1)).of(row), language))));
        }
        Object value = column.of(row);
        String written = format.text(value, language);
        return value instanceof Number ? written : TodayCsv.asText(written);
    }
}
