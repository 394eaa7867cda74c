package org.sidestock.ui.state;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.Joining;
import org.sidestock.io.sales.Preview;
import org.sidestock.io.sales.Role;
import org.sidestock.io.sales.RowKind;

/** What the user settled in the import dialog, kept by the file's headers, so that next week's export is read as this week's was. */
final class RememberedChoices {
    private final Preferences preferences;
    private final Preview detected;

    /** The preview is of the file as detection alone reads it. */
    RememberedChoices(Preferences preferences, Preview detected) {
        this.preferences = preferences;
        this.detected = detected;
    }

    /** Choices for sheets that this file does not have were made for another file. A year holds for one file only. */
    ImportChoices recall() {
        List<String> sheets = get("sheets").map(text -> text.lines().toList()).orElse(List.of());
        if (detected.headers().isEmpty() || !detected.sheets().containsAll(sheets)) {
            return ImportChoices.DETECT;
        }
        Map<Role, String> columns = new EnumMap<>(Role.class);
        Arrays.stream(Role.values()).forEach(role -> get(role.id()).ifPresent(header -> columns.put(role, header)));
        Map<String, RowKind> rows = new HashMap<>();
        Arrays.stream(RowKind.values())
                .forEach(kind -> get("rows-" + kind.id()).stream()
                        .flatMap(String::lines)
                        .forEach(value -> rows.put(value, kind)));
        return ImportChoices.DETECT
                .withSheets(sheets)
                .withColumns(columns)
                .withRows(rows)
                .withDayFirst(get("day-first").map(Boolean::valueOf).orElse(null))
                .withDecimalComma(get("decimal-comma").map(Boolean::valueOf).orElse(null))
                .withFillDown(get("fill-down").map(Boolean::valueOf).orElse(null))
                .withHeaderRow(get("header-row")
                        .filter(text -> text.matches("\\d{1,9}"))
                        .map(Integer::valueOf)
                        .orElse(null))
                .withEncoding(get("encoding")
                        .map(name -> Charset.availableCharsets().get(name))
                        .orElse(null))
                .withJoining(Arrays.stream(Joining.values())
                        .filter(each -> get("joining").equals(Optional.of(each.id())))
                        .findFirst()
                        .orElse(null));
    }

    void remember(ImportChoices choices) {
        Map<String, @Nullable Object> values = new HashMap<>();
        Arrays.stream(Role.values())
                .forEach(role -> values.put(role.id(), choices.columns().get(role)));
        for (RowKind kind : RowKind.values()) {
            values.put(
                    "rows-" + kind.id(),
                    lines(choices.rows().keySet().stream()
                            .filter(value -> choices.rows().get(value) == kind)));
        }
        values.put("sheets", lines(choices.sheets().stream()));
        values.put("day-first", choices.dayFirst());
        values.put("decimal-comma", choices.decimalComma());
        values.put("fill-down", choices.fillDown());
        values.put("header-row", choices.headerRow());
        values.put("encoding", choices.encoding());
        values.put(
                "joining",
                Optional.ofNullable(choices.joining()).map(Joining::id).orElse(null));
        preferences.setAll(prefix(), values);
    }

    private static @Nullable String lines(Stream<String> texts) {
        return texts.reduce((one, other) -> one + "\n" + other).orElse(null);
    }

    private Optional<String> get(String name) {
        return preferences.get(prefix() + name);
    }

    private String prefix() {
        return "columns."
                + UUID.nameUUIDFromBytes(String.join("\n", detected.headers()).getBytes(StandardCharsets.UTF_8)) + ".";
    }
}
