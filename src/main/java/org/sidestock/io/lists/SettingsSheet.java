package org.sidestock.io.lists;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.ParsedNumber;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.sales.HeaderMatcher;
import org.sidestock.model.Column;
import org.sidestock.model.Distances;
import org.sidestock.model.Inputs;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.Store;
import org.sidestock.model.StoreList;
import org.sidestock.model.TextSetting;
import org.sidestock.model.Weekdays;
import org.sidestock.text.Message;

/** Reads the Settings sheet: a label and a value in each row. */
final class SettingsSheet {

    static final Column ASSUMED_KM = Column.number("assumedKm", Message.of("workbook.assumedKm"), Distances.RANGE);

    private static final List<Column> COLUMNS = Stream.of(
                    Arrays.stream(Setting.values()).map(Column::of),
                    Arrays.stream(TextSetting.values()).map(TextSetting::column),
                    Stream.of(StoreList.LEAD_TIME, StoreList.WALK_AWAY, StoreList.DELIVERY_DAYS, ASSUMED_KM))
            .flatMap(columns -> columns)
            .toList();

    private static final Set<Column> WRITTEN_IN_WORDS =
            Set.of(Column.of(Setting.RUNNING_WALK_AWAY), TextSetting.TRANSFERS_ON.column());

    private final Map<Column, InputCell> values = new HashMap<>();
    /** Until a header says otherwise, a value stands right beside its label. */
    private @Nullable Integer valueColumn;

    SettingsSheet(Sheet sheet, List<Message> notes) {
        sheet.forEachRow(row -> readRow(sheet, row, notes));
    }

    /** Whether the row is the header Setting and Value, or has a setting's label with a value beside it. */
    static boolean holdsSetting(HeaderRow row) {
        if (row.labels().anyMatch(SettingsSheet::isValueHeader)
                && row.labels().anyMatch(label -> HeaderMatcher.isLabel(Message.of("workbook.setting"), label))) {
            return true;
        }
        return row.row().filled().stream().anyMatch(column -> {
            Cell value = row.row().get(column + 1);
            return settingAt(row, column)
                    .filter(setting -> value.kind() == Cell.Kind.NUMBER
                            || InputCell.numberIn(value) != null
                            || (WRITTEN_IN_WORDS.contains(setting) && !value.isBlank()))
                    .isPresent();
        });
    }

    private static boolean isValueHeader(NormalizedLabel label) {
        return HeaderMatcher.isLabel(Message.of("workbook.value"), label);
    }

    /** A header such as Cost or Value is no setting, so loose spellings do not count here. */
    private static Optional<Column> settingAt(HeaderRow row, int column) {
        return COLUMNS.stream().filter(setting -> row.names(setting, column)).findFirst();
    }

    private void readRow(Sheet sheet, Row row, List<Message> notes) {
        HeaderRow labels = new HeaderRow(row);
        for (int column : row.filled()) {
            Optional<Column> setting = settingAt(labels, column);
            if (setting.isPresent()) {
                InputCell value = new InputCell(
                        sheet, row, valueColumn == null || valueColumn == column ? column + 1 : valueColumn);
                InputCell earlier = value.isBlank() ? null : values.put(setting.get(), value);
                if (earlier != null && !earlier.cell().equals(value.cell())) {
                    throw value.refusal("workbook.listedTwice", setting.get().label());
                }
                return;
            }
        }
        boolean hasValue = valueColumn != null && !row.get(valueColumn).isBlank();
        if (values.isEmpty()) {
            row.filled().stream()
                    .filter(column ->
                            isValueHeader(new NormalizedLabel(row.get(column).text())))
                    .findFirst()
                    .ifPresent(column -> valueColumn = column);
        }
        if (row.filled().size() > 1
                && (hasValue || row.cells().stream().anyMatch(cell -> ParsedNumber.read(cell.text()) != null))) {
            InputCell first = new InputCell(sheet, row, row.filled().get(0));
            List<String> known = COLUMNS.stream()
                    .flatMap(each ->
                            Stream.of(each.label().english(), each.label().chinese()))
                    .toList();
            String label = first.cell().quoted();
            notes.add(first.note("workbook.unknownSetting", label, Names.nearest(label, known)));
        }
    }

    /** A blank leaves a setting as it was. */
    Inputs applyTo(Inputs inputs) {
        Settings settings = inputs.settings();
        for (Setting setting : Setting.values()) {
            InputCell field = values.get(Column.of(setting));
            settings = field == null ? settings : settings.with(setting, field.valueOf(setting));
        }
        Inputs changed = inputs.withSettings(settings);
        for (TextSetting setting : TextSetting.values()) {
            InputCell field = values.get(setting.column());
            if (field != null) {
                Inputs before = changed;
                String text = field.name();
                changed = field.checked(() -> setting.applied(before, text));
            }
        }
        return changed;
    }

    /** A lead time, walk-away share or delivery days on this sheet hold for every store that has none of its own. */
    Network applyTo(Network network) {
        Double assumedKm = number(ASSUMED_KM);
        Double leadTime = number(StoreList.LEAD_TIME);
        Double walkAway = number(StoreList.WALK_AWAY);
        InputCell days = values.get(StoreList.DELIVERY_DAYS);
        return network.withAssumedKm(assumedKm == null ? network.assumedKm() : assumedKm)
                .withEveryStore(store -> days != null && store.deliveryDays().isEmpty()
                        ? days.checked(() -> store.withDeliveryDays(
                                Weekdays.parse(days.cell().text())))
                        : store)
                .withEveryStore(store -> leadTime != null && store.givenLeadTime() == null
                        ? store.withLeadTime(leadTime.intValue())
                        : store)
                .withEveryStore(
                        store -> store.givenWalkAwayShare() == null ? store.withWalkAwayShare(walkAway) : store);
    }

    /** The note on stores whose own lead time or walk-away share differs from the one on this sheet. */
    Stream<Message> overruled(Network network) {
        return Stream.concat(
                overruled(network, StoreList.LEAD_TIME, Store::leadTime),
                overruled(network, StoreList.WALK_AWAY, Store::walkAwayShare));
    }

    private Stream<Message> overruled(Network network, Column setting, ToDoubleFunction<Store> own) {
        Double value = number(setting);
        List<String> stores = network.stores().stream()
                .filter(store -> value != null && own.applyAsDouble(store) != value)
                .map(Store::name)
                .toList();
        return stores.isEmpty()
                ? Stream.empty()
                : Stream.of(Message.of("workbook.ownValueStays", setting.label(), Message.listOf(stores)));
    }

    private @Nullable Double number(Column setting) {
        InputCell field = values.get(setting);
        return field == null ? null : field.number(setting.range(), setting::label);
    }
}
