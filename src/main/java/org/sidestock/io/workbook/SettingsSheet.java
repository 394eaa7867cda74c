package org.sidestock.io.workbook;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.Label;
import org.sidestock.io.cells.NumberText;
import org.sidestock.io.cells.Row;
import org.sidestock.io.cells.Sheet;
import org.sidestock.model.Interval;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.text.Message;

/** Reads the Settings sheet: a label and a value in each row. */
final class SettingsSheet {
    private final Map<Setting, Heading> headings = headings();
    private final Map<Heading, Field> values = new HashMap<>();

    SettingsSheet(@Nullable Sheet sheet, List<Message> notes) {
        List<Heading> known = Stream.concat(
                        headings.values().stream(), Stream.of(Heading.CURRENCY, Heading.LEAD_TIME, Heading.WALK_AWAY))
                .toList();
        if (sheet != null) {
            sheet.forEachRow(row -> take(new Field(sheet, row, row.filled().get(0)), known, notes));
        }
    }

    static Map<Setting, Heading> headings() {
        Map<Setting, Heading> headings = new EnumMap<>(Setting.class);
        Arrays.stream(Setting.values()).forEach(setting -> headings.put(setting, Heading.of(setting)));
        return headings;
    }

    private void take(Field first, List<Heading> known, List<Message> notes) {
        Row row = first.row();
        for (int column : row.filled()) {
            Label label = new Label(row.get(column).text());
            Optional<Heading> heading =
                    known.stream().filter(each -> each.matches().test(label)).findFirst();
            if (heading.isPresent()) {
                Field value = new Field(first.sheet(), row, column + 1);
                Field earlier = value.isBlank() ? null : values.put(heading.get(), value);
                if (earlier != null && !earlier.cell().equals(value.cell())) {
                    throw value.refusal("workbook.listedTwice", heading.get().label());
                }
                return;
            }
        }
        if (row.filled().size() > 1 && row.cells().stream().anyMatch(cell -> NumberText.read(cell.text()) != null)) {
            List<String> labels = known.stream()
                    .flatMap(each ->
                            Stream.of(each.label().english(), each.label().chinese()))
                    .toList();
            notes.add(first.note(
                    "workbook.unknownSetting",
                    first.cell().quoted(),
                    Names.nearest(first.cell().quoted(), labels)));
        }
    }

    Settings settings() {
        return settingsFrom(headings, values::get);
    }

    static Settings settingsFrom(Map<Setting, Heading> headings, Function<Heading, ? extends @Nullable Field> fields) {
        Map<Setting, Double> given = new EnumMap<>(Setting.class);
        headings.forEach((setting, heading) -> {
            Field field = fields.apply(heading);
            if (field != null && !field.isBlank()) {
                given.put(setting, field.number(setting.range(), heading::label));
            }
        });
        return new Settings(given);
    }

    String currency() {
        Field field = values.get(Heading.CURRENCY);
        return field == null ? "" : field.name();
    }

    /** A lead time or walk-away share on this sheet holds for every store that has none of its own. */
    Network completing(Network network) {
        Double leadTime = number(Heading.LEAD_TIME, Interval.DAYS);
        Double walkAway = number(Heading.WALK_AWAY, Interval.SHARE);
        return network.withEveryStore(store -> leadTime != null && store.givenLeadTime() == null
                        ? store.withLeadTime(leadTime.intValue())
                        : store)
                .withEveryStore(
                        store -> store.givenWalkAwayShare() == null ? store.withWalkAwayShare(walkAway) : store);
    }

    private @Nullable Double number(Heading heading, Interval range) {
        Field field = values.get(heading);
        return field == null ? null : field.numberIfGiven(range, heading);
    }
}
