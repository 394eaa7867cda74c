package org.sidestock.io.sales;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.CellFile;
import org.sidestock.io.cells.Sheet;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.text.Message;

/**
 * Sales, with how they were read.
 *
 * @param sheets those that held the sales; a text file's one sheet is named ""
 * @param columns the header that was taken for each role
 */
public record SalesReading(Sales sales, List<String> sheets, Map<Role, String> columns, List<Message> notes) {

    /** What a product sold for and what it cost, by unit, where the sales file says. */
    public record Price(@Nullable Double price, @Nullable Double unitCost) {}

    /** Several files, or a zip of them, are one history. */
    public static SalesReading of(List<Path> files, ImportChoices choices, Progress progress) {
        try (CellFile cells = CellFile.open(files, choices.encoding())) {
            return of(cells, choices, progress);
        }
    }

    /** Whether the sheet was read as sales. */
    public boolean holds(Sheet sheet) {
        return sheets.contains(sheet.name());
    }

    public static SalesReading of(CellFile file, ImportChoices choices, Progress progress) {
        TableFinder finder = new TableFinder(file, choices);
        List<Table> tables = finder.tables();
        Table actuals = tables.get(0);
        List<Message> notes = new ArrayList<>(file.notes());
        notes.addAll(finder.notes(actuals));
        Sales sales = read(tables, new ArrayList<>(Collections.nCopies(tables.size(), choices)), notes, progress);
        return new SalesReading(
                sales,
                tables.stream().map(table -> table.sheet().name()).toList(),
                Preview.headersByRole(actuals),
                notes.stream().distinct().toList());
    }

    /** Starts again, with the choice made, whenever a table turns out to write its dates or decimals the other way. */
    private static Sales read(List<Table> tables, List<ImportChoices> choices, List<Message> notes, Progress progress) {
        SalesBuilder sales = new SalesBuilder();
        List<Message> ofThisReading = new ArrayList<>();
        for (int i = 0; i < tables.size(); i++) {
            Progress part = progress.part((double) i / tables.size(), (i + 1.0) / tables.size());
            TableReader reader = new TableReader(tables.get(i), choices.get(i), sales, part);
            ImportChoices needed = reader.read(notes);
            if (!needed.equals(choices.set(i, needed))) {
                sales = null;
                break;
            }
            ofThisReading.addAll(reader.notes());
        }
        if (sales == null) {
            return read(tables, choices, notes, progress);
        }
        notes.addAll(ofThisReading);
        return sales.build(tables.get(0).sheet(), notes);
    }
}
