package org.sidestock.io.sales;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user settled instead of leaving it to detection; null or empty where they did not.
 *
 * @param columns a header or a column letter for each role. "" says that the file has no such column; for the actual,
 *     each row is then one unit
 * @param headerRow as the user sees it; 0 says that there is no header
 * @param rows by a value of a status column, alone or after its header and a colon
 * @param fillDown whether a blank store is the one above; if not, its row is left out
 * @param year of weeks, months or days that are written without one
 */
public record ImportChoices(
        List<String> sheets,
        Map<Role, String> columns,
        @Nullable Boolean dayFirst,
        @Nullable Boolean decimalComma,
        @Nullable Charset encoding,
        @Nullable Integer headerRow,
        Map<String, RowKind> rows,
        @Nullable Boolean fillDown,
        @Nullable Joining joining,
        @Nullable Integer year) {
    public static final int FIRST_YEAR = 1950;
    public static final int LAST_YEAR = 2150;
    public static final ImportChoices DETECT =
            new ImportChoices(List.of(), Map.of(), null, null, null, null, Map.of(), null, null, null);

    public ImportChoices {
        sheets = List.copyOf(sheets);
        columns = Map.copyOf(columns);
        rows = Map.copyOf(rows);
    }

    /** A column has one role, so it loses any other that it was chosen for. */
    public ImportChoices withColumn(Role role, String header) {
        Map<Role, String> chosen = new HashMap<>(columns);
        chosen.values().removeIf(other -> !header.isEmpty() && other.equals(header));
        chosen.put(role, header);
        return withColumns(chosen);
    }

    public ImportChoices withSheets(List<String> chosen) {
        return new ImportChoices(
                chosen, columns, dayFirst, decimalComma, encoding, headerRow, rows, fillDown, joining, year);
    }

    public ImportChoices withColumns(Map<Role, String> chosen) {
        return new ImportChoices(
                sheets, chosen, dayFirst, decimalComma, encoding, headerRow, rows, fillDown, joining, year);
    }

    public ImportChoices withDayFirst(@Nullable Boolean chosen) {
        return new ImportChoices(
                sheets, columns, chosen, decimalComma, encoding, headerRow, rows, fillDown, joining, year);
    }

    public ImportChoices withDecimalComma(@Nullable Boolean chosen) {
        return new ImportChoices(sheets, columns, dayFirst, chosen, encoding, headerRow, rows, fillDown, joining, year);
    }

    public ImportChoices withEncoding(@Nullable Charset chosen) {
        return new ImportChoices(
                sheets, columns, dayFirst, decimalComma, chosen, headerRow, rows, fillDown, joining, year);
    }

    public ImportChoices withHeaderRow(@Nullable Integer chosen) {
        return new ImportChoices(
                sheets, columns, dayFirst, decimalComma, encoding, chosen, rows, fillDown, joining, year);
    }

    public ImportChoices withRows(Map<String, RowKind> chosen) {
        return new ImportChoices(
                sheets, columns, dayFirst, decimalComma, encoding, headerRow, chosen, fillDown, joining, year);
    }

    public ImportChoices withFillDown(@Nullable Boolean chosen) {
        return new ImportChoices(
                sheets, columns, dayFirst, decimalComma, encoding, headerRow, rows, chosen, joining, year);
    }

    public ImportChoices withJoining(@Nullable Joining chosen) {
        return new ImportChoices(
                sheets, columns, dayFirst, decimalComma, encoding, headerRow, rows, fillDown, chosen, year);
    }

    public ImportChoices withYear(@Nullable Integer chosen) {
        return new ImportChoices(
                sheets, columns, dayFirst, decimalComma, encoding, headerRow, rows, fillDown, joining, chosen);
    }
}
