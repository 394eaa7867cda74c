package org.sidestock.io.sales;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.model.Limits;
import org.sidestock.model.PlannedValues;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * Sales, with how they were read.
 *
 * @param sheets the names of those that held the sales; a text file's one sheet is named ""
 * @param columns the header that was taken for each role
 * @param rowGroups what the status, type and measure columns hold, where that decides what counts
 * @param prices by product, for those that the file gives a price or a unit cost
 * @param places where those sheets are, which tells two files' sheets of one name apart
 * @param unplaced the forecasts and plans for stores and products that have no sales here
 */
public record SalesReading(
        Sales sales,
        List<String> sheets,
        Map<Role, String> columns,
        List<String> unusedColumns,
        List<RowGroup> rowGroups,
        Map<String, Price> prices,
        List<Message> notes,
        Set<Message> places,
        List<PlannedValues> unplaced) {

    /** What a product sold for and what it cost, by unit: the mean over the units sold. */
    public record Price(@Nullable Double price, @Nullable Double unitCost) {}

    /** Sales that were read earlier, as a project holds them. */
    public static SalesReading ofSaved(Sales sales) {
        return new SalesReading(
                sales, List.of(), Map.of(), List.of(), List.of(), Map.of(), List.of(), Set.of(), List.of());
    }

    /** Several files, or a zip of them, are one history. */
    public static SalesReading of(List<Path> files, ImportChoices choices, Progress progress) {
        try (SpreadsheetFile cells = SpreadsheetFile.open(files, choices.encoding())) {
            return of(cells, choices, progress);
        }
    }

    /** Whatever must be asked is asked in one refusal, a question on each line. */
    public static SalesReading of(SpreadsheetFile file, ImportChoices choices, Progress progress) {
        TableFinder.Found found = TableFinder.find(file, choices);
        List<SourceTable> parts = found.parts();
        Diagnostics diagnostics = found.diagnostics();
        if (parts.isEmpty()) {
            diagnostics.throwQuestions();
        }
        refuseTooManyRows(file, parts);
        SourceTablesReader reader = new SourceTablesReader(parts, choices, diagnostics);
        SalesBuilder.Built built = reader.read(progress, sales -> sales.build(choices.joining() == Joining.ADD));
        if (built.conflict() != null && choices.joining() == null) {
            if (parts.stream()
                            .anyMatch(part -> part.titleNames() != null
                                    || part.table().layout().has(Role.PRODUCT))
                    || !SourceTable.areNames(titles(parts))) {
                throw new BadInputException(built.conflict());
            }
            askWhichAreStores(parts);
            return of(file, choices.withJoining(Joining.PRODUCTS), progress);
        }
        Table first = parts.get(0).table();
        return new SalesReading(
                built.sales(),
                parts.stream().map(part -> part.table().sheet().name()).toList(),
                first.headersByRole(),
                parts.stream()
                        .flatMap(part -> part.table().unusedColumns().stream())
                        .distinct()
                        .toList(),
                reader.rowGroups(),
                built.prices(),
                Stream.of(
                                found.unreadFiles().stream()
                                        .map(SalesReading::unreadNote)
                                        .toList(),
                                file.notes(),
                                joined(parts),
                                diagnostics.notes(),
                                built.notes())
                        .flatMap(List::stream)
                        .distinct()
                        .toList(),
                parts.stream().map(part -> part.table().sheet().place()).collect(Collectors.toUnmodifiableSet()),
                built.unplaced());
    }

    /** Sheets of products with a column for each store look just like sheets of stores with a column for each product. */
    private static void askWhichAreStores(List<SourceTable> parts) {
        Table table = parts.get(0).table();
        List<String> across = table.layout().quantities().stream()
                .map(quantity -> table.header().text(quantity.column()))
                .toList();
        if (table.layout().across() == Role.STORE
                && across.stream().noneMatch(HeaderMatcher::looksLikeStoreName)
                && titles(parts).stream().noneMatch(title -> Term.PRODUCT.isIn(new NormalizedLabel(title)))) {
            throw BadInputException.of("import.sheetsOrColumns", Message.listOf(titles(parts)), Message.listOf(across));
        }
    }

    /** The note on a file that came with the sales and gave nothing to them. */
    public static Message unreadNote(String fileName) {
        return Message.of("import.fileUnread", fileName);
    }

    /** Whether the sheet was read as sales. */
    public boolean holds(Sheet sheet) {
        return places.contains(sheet.place());
    }

    /** A quick count first, so that the user need not wait for the reader to reach the limit. */
    private static void refuseTooManyRows(SpreadsheetFile file, List<SourceTable> parts) {
        long titleRows = parts.stream()
                .mapToLong(part -> part.table().header().context().above().size() + 1L)
                .sum();
        if (Sheet.haveMoreRowsThan(
                Limits.SALES_ROWS + titleRows,
                parts.stream().map(part -> part.table().sheet()).distinct().toList())) {
            throw BadInputException.of("cells.at", file.name(), Message.of("import.tooManyRows", Limits.SALES_ROWS));
        }
    }

    private static List<String> titles(List<SourceTable> parts) {
        return parts.stream()
                .filter(part -> part.table().layout().has(Role.ACTUAL))
                .map(SourceTable::title)
                .distinct()
                .toList();
    }

    private static List<Message> joined(List<SourceTable> parts) {
        Role titleNames = parts.get(0).titleNames();
        if (titleNames != null) {
            return List.of(Message.of(
                    titleNames == Role.STORE ? "import.partsAreStores" : "import.partsAreProducts",
                    Message.listOf(titles(parts))));
        }
        List<Message> places = parts.stream()
                .filter(part -> part.table().layout().has(Role.ACTUAL))
                .map(part -> part.table().sheet().place())
                .distinct()
                .toList();
        return places.size() < 2
                ? List.of()
                : List.of(Message.of(
                        "import.partsJoined",
                        Message.listOf(
                                parts.get(0)
                                                .table()
                                                .sheet()
                                                .isInFileOf(parts.get(parts.size() - 1)
                                                        .table()
                                                        .sheet())
                                        ? titles(parts)
                                        : places)));
    }
}
