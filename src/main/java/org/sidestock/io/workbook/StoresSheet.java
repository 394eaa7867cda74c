package org.sidestock.io.workbook;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.Label;
import org.sidestock.io.cells.Sheet;
import org.sidestock.model.Coordinates;
import org.sidestock.model.Interval;
import org.sidestock.model.Names;
import org.sidestock.model.Setting;
import org.sidestock.model.Store;
import org.sidestock.text.Message;

/** Reads each store's lead time, walk-away share, target and coordinates. */
final class StoresSheet {
    private static final Heading TARGET = Heading.of(Setting.TARGET_FILL_RATE);
    static final List<Heading> HEADINGS = List.of(
            Heading.STORE,
            Heading.LEAD_TIME,
            Heading.WALK_AWAY,
            Heading.LATITUDE,
            Heading.LONGITUDE,
            TARGET,
            Heading.INCLUDED);

    private static final Set<String> NO = Label.spellings("no n false 0 否 不");
    private static final Set<String> YES = Label.spellings("yes y true 1 是");

    /** A row of the sheet, which may be the DC's. */
    record Line(Field name, Store store) {}

    private StoresSheet() {}

    static List<Line> read(Sheet sheet, List<Message> notes) {

        Map<String, Line> lines = new LinkedHashMap<>();
        new ListSheet(sheet, HEADINGS, notes).forEach(Heading.STORE, fields -> {
            Field name = fields.apply(Heading.STORE);
            boolean dc = NetworkReader.soundsLikeDc(name.name());
            Field leadTimeField = fields.apply(Heading.LEAD_TIME);
            // A DC has no lead time, and some people write that as 0.
            Double leadTime = dc && leadTimeField.cell().text().equals("0")
                    ? null
                    : leadTimeField.numberIfGiven(Interval.DAYS, Heading.LEAD_TIME);
            Store store = new Store(
                    name.name(),
                    leadTime == null ? null : leadTime.intValue(),
                    fields.apply(Heading.WALK_AWAY).numberIfGiven(Interval.SHARE, Heading.WALK_AWAY),
                    fields.apply(TARGET).numberIfGiven(Interval.SHARE, TARGET),
                    coordinates(fields.apply(Heading.LATITUDE), fields.apply(Heading.LONGITUDE)),
                    included(fields.apply(Heading.INCLUDED)));
            if (lines.put(Names.key(store.name()), new Line(name, store)) != null) {
                throw name.refusal("workbook.listedTwice", store.name());
            }
        });
        return List.copyOf(lines.values());
    }

    private static @Nullable Coordinates coordinates(Field latitude, Field longitude) {
        if (latitude.isBlank() && longitude.isBlank()) {
            return null;
        }
        if (latitude.isBlank() || longitude.isBlank()) {
            throw (latitude.isBlank() ? longitude : latitude).refusal("workbook.halfCoordinates");
        }
        return new Coordinates(
                latitude.number(Coordinates.LATITUDES, Heading.LATITUDE::label),
                longitude.number(Coordinates.LONGITUDES, Heading.LONGITUDE::label));
    }

    private static boolean included(Field field) {
        Label answer = new Label(field.cell().text());
        if (!field.isBlank() && !answer.is(NO) && !answer.is(YES)) {
            throw field.refusal("workbook.yesOrNo", field.cell().quoted());
        }
        return !answer.is(NO);
    }
}
