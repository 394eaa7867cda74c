package org.sidestock.io.lists;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.model.FileChoices;
import org.sidestock.text.Message;

/** Keeps the choices for a sales file among a project's {@link FileChoices}, under each of its sheets' layouts. The headers are read in the detected encoding, since a chosen one is known only once they have been recognised. */
public final class SalesChoices {
    private static final String PREFIX = "sales:";

    private SalesChoices() {}

    /** Choices for sheets that these files do not have were made for other files. */
    public static ImportChoices recall(FileChoices kept, List<Path> files) {
        if (kept.isEmpty()) {
            return ImportChoices.DETECT;
        }
        try (SpreadsheetFile cells = SpreadsheetFile.open(files, null)) {
            List<String> titles = cells.sheets().stream().map(Sheet::title).toList();
            return cells.sheets().stream()
                    .map(sheet -> ofSales(kept.of(ListChoices.layoutOf(sheet))))
                    .filter(choices -> !choices.equals(ImportChoices.DETECT) && titles.containsAll(choices.sheets()))
                    .findFirst()
                    .orElse(ImportChoices.DETECT);
        }
    }

    static List<Message> notesOnChangedHeaders(FileChoices kept, List<Path> files, SalesReading reading) {
        if (kept.isEmpty()) {
            return List.of();
        }
        try (SpreadsheetFile cells = SpreadsheetFile.open(files, null)) {
            return cells.sheets().stream()
                    .filter(reading::holds)
                    .flatMap(sheet -> ListChoices.noteOnChangedHeaders(kept, sheet).stream())
                    .toList();
        }
    }

    private static ImportChoices ofSales(Map<String, String> values) {
        return ImportChoices.fromText(values.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(PREFIX))
                .collect(Collectors.toMap(entry -> entry.getKey().substring(PREFIX.length()), Map.Entry::getValue)));
    }

    public static FileChoices remember(
            FileChoices kept, List<Path> files, SalesReading reading, ImportChoices choices) {
        if (kept.isEmpty() && choices.toText().isEmpty()) {
            return kept;
        }
        FileChoices all = kept;
        try (SpreadsheetFile cells = SpreadsheetFile.open(files, null)) {
            for (Sheet sheet : cells.sheets().stream().filter(reading::holds).toList()) {
                FileChoices.Layout layout = ListChoices.layoutOf(sheet);
                Map<String, String> values = new HashMap<>(all.of(layout));
                values.keySet().removeIf(name -> name.startsWith(PREFIX));
                choices.toText().forEach((name, value) -> values.put(PREFIX + name, value));
                all = all.with(layout, values);
            }
        }
        return all;
    }
}
