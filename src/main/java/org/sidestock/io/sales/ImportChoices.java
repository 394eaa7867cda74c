package org.sidestock.io.sales;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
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
 * @param events the headers of further event columns. With "" among them, none is detected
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
        @Nullable Integer year,
        List<String> events) {
    public static final int FIRST_YEAR = 1950;
    public static final int LAST_YEAR = 2150;
    public static final ImportChoices DETECT =
            new ImportChoices(List.of(), Map.of(), null, null, null, null, Map.of(), null, null, null, List.of());

    public ImportChoices {
        sheets = List.copyOf(sheets);
        columns = Map.copyOf(columns);
        rows = Map.copyOf(rows);
        events = events.stream().distinct().toList();
    }

    /** As projects and the preferences keep them. A year holds for one file only, so it is left out. */
    public Map<String, String> toText() {
        Map<String, String> values = new TreeMap<>();
        columns.forEach((role, header) -> values.put(role.id(), header));
        new TreeMap<>(rows).forEach((value, kind) -> values.merge("rows-" + kind.id(), value, ImportChoices::lines));
        sheets.forEach(sheet -> values.merge("sheets", sheet, ImportChoices::lines));
        events.forEach(header -> values.merge("events", header + "\n", String::concat));
        BiConsumer<String, @Nullable Object> put =
                (name, value) -> values.compute(name, (same, none) -> Objects.toString(value, null));
        put.accept("day-first", dayFirst);
        put.accept("decimal-comma", decimalComma);
        put.accept("fill-down", fillDown);
        put.accept("header-row", headerRow);
        put.accept("encoding", encoding);
        put.accept("joining", joining == null ? null : joining.id());
        return values;
    }

    private static String lines(String one, String other) {
        return one + "\n" + other;
    }

    /** The reverse of {@link #toText}. What cannot be understood is left to detection. */
    public static ImportChoices fromText(Map<String, String> values) {
        Function<String, Optional<String>> get = name -> Optional.ofNullable(values.get(name));
        Map<Role, String> columns = new EnumMap<>(Role.class);
        Arrays.stream(Role.values())
                .forEach(role -> get.apply(role.id()).ifPresent(header -> columns.put(role, header)));
        Map<String, RowKind> rows = new HashMap<>();
        Arrays.stream(RowKind.values())
                .forEach(kind ->
                        values.getOrDefault("rows-" + kind.id(), "").lines().forEach(value -> rows.put(value, kind)));
        return new ImportChoices(
                values.getOrDefault("sheets", "").lines().toList(),
                columns,
                get.apply("day-first").map(Boolean::valueOf).orElse(null),
                get.apply("decimal-comma").map(Boolean::valueOf).orElse(null),
                get.apply("encoding")
                        .map(name -> Charset.availableCharsets().get(name))
                        .orElse(null),
                get.apply("header-row")
                        .filter(text -> text.matches("\\d{1,9}"))
                        .map(Integer::valueOf)
                        .orElse(null),
                rows,
                get.apply("fill-down").map(Boolean::valueOf).orElse(null),
                Arrays.stream(Joining.values())
                        .filter(each -> each.id().equals(values.get("joining")))
                        .findFirst()
                        .orElse(null),
                null,
                values.getOrDefault("events", "").lines().toList());
    }

    /** These choices, and the earlier ones wherever these are silent. */
    public ImportChoices over(ImportChoices earlier) {
        Map<String, String> values = earlier.toText();
        values.putAll(toText());
        Map<String, RowKind> allRows = new HashMap<>(earlier.rows);
        allRows.putAll(rows);
        ImportChoices both = fromText(values)
                .withRows(allRows)
                .withYear(year)
                .withColumns(earlier.columns)
                .withEvents(
                        events.contains("")
                                ? events
                                : Stream.concat(earlier.events.stream(), events.stream())
                                        .toList());
        for (Map.Entry<Role, String> chosen : columns.entrySet()) {
            both = both.withColumn(chosen.getKey(), chosen.getValue());
        }
        return both;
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
                chosen, columns, dayFirst, decimalComma, encoding, headerRow, rows, fillDown, joining, year, events);
    }

    public ImportChoices withColumns(Map<Role, String> chosen) {
        return new ImportChoices(
                sheets, chosen, dayFirst, decimalComma, encoding, headerRow, rows, fillDown, joining, year, events);
    }

    public ImportChoices withDayFirst(@Nullable Boolean chosen) {
        return new ImportChoices(
                sheets, columns, chosen, decimalComma, encoding, headerRow, rows, fillDown, joining, year, events);
    }

    public ImportChoices withDecimalComma(@Nullable Boolean chosen) {
        return new ImportChoices(
                sheets, columns, dayFirst, chosen, encoding, headerRow, rows, fillDown, joining, year, events);
    }

    public ImportChoices withEncoding(@Nullable Charset chosen) {
        return new ImportChoices(
                sheets, columns, dayFirst, decimalComma, chosen, headerRow, rows, fillDown, joining, year, events);
    }

    public ImportChoices withHeaderRow(@Nullable Integer chosen) {
        return new ImportChoices(
                sheets, columns, dayFirst, decimalComma, encoding, chosen, rows, fillDown, joining, year, events);
    }

    public ImportChoices withRows(Map<String, RowKind> chosen) {
        return new ImportChoices(
                sheets, columns, dayFirst, decimalComma, encoding, headerRow, chosen, fillDown, joining, year, events);
    }

    public ImportChoices withFillDown(@Nullable Boolean chosen) {
        return new ImportChoices(
                sheets, columns, dayFirst, decimalComma, encoding, headerRow, rows, chosen, joining, year, events);
    }

    public ImportChoices withJoining(@Nullable Joining chosen) {
        return new ImportChoices(
                sheets, columns, dayFirst, decimalComma, encoding, headerRow, rows, fillDown, chosen, year, events);
    }

    public ImportChoices withYear(@Nullable Integer chosen) {
        return new ImportChoices(
                sheets, columns, dayFirst, decimalComma, encoding, headerRow, rows, fillDown, joining, chosen, events);
    }

    public ImportChoices withEvents(List<String> chosen) {
        return new ImportChoices(
                sheets, columns, dayFirst, decimalComma, encoding, headerRow, rows, fillDown, joining, year, chosen);
    }
}
