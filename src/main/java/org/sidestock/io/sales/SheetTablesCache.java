package org.sidestock.io.sales;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.io.sales.SheetSearch.SearchMode;
import org.sidestock.text.Message;

/** What each sheet of a file holds. A sheet is searched only when it is asked about, and its first rows are read once. */
final class SheetTablesCache {
    private final SpreadsheetFile file;
    private final ImportChoices choices;
    private final Map<Sheet, SheetSample> samples = new HashMap<>();
    private final Map<Sheet, SheetTables> bySheet = new LinkedHashMap<>();
    private SearchMode mode;

    SheetTablesCache(SpreadsheetFile file, ImportChoices choices) {
        this.file = file;
        this.choices = choices;
        this.mode = !choices.sheets().isEmpty() || file.sheets().size() == 1
                ? SearchMode.HOLDS_SALES
                : SearchMode.MAY_BE_OTHER;
    }

    SearchMode mode() {
        return mode;
    }

    /** Forgets what was found by headers, and from now on lets the columns' values tell. */
    void detectByValues() {
        mode = SearchMode.BY_VALUES;
        bySheet.clear();
    }

    SheetTables of(Sheet sheet) {
        return bySheet.computeIfAbsent(sheet, each -> search(each, choices, mode));
    }

    /** Of the sheets that were asked about. */
    List<SheetTables> searched() {
        return List.copyOf(bySheet.values());
    }

    /** A search under other choices, which is not kept. */
    SheetTables search(Sheet sheet, ImportChoices with, SearchMode how) {
        SheetSample top = samples.computeIfAbsent(
                sheet, each -> SheetSample.of(each, file.sheets().size()));
        return new SheetSearch(top, with, how).find();
    }

    /** Their sheets, as a message names them. */
    Message names(List<SheetTables> found) {
        return Message.listOf(found.stream()
                .map(SheetTables::sheet)
                .map(sheet -> sheet.isHidden()
                        ? Message.of("import.hiddenSheet", sheet.name())
                        : file.sheets().stream().allMatch(sheet::isInFileOf)
                                ? Message.verbatim(sheet.title())
                                : sheet.place())
                .toList());
    }
}
