package org.sidestock.io.lists;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.PlanDetector;
import org.sidestock.io.sales.Preview;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.FileChoices;
import org.sidestock.model.InputLists;
import org.sidestock.model.Inputs;
import org.sidestock.model.ListSchema;
import org.sidestock.model.Progress;
import org.sidestock.text.BadInputException;

/** Files that were given together, sorted into sales and lists. A project among them gives its lists. */
public record SortedFiles(List<Path> sales, List<Path> lists) {
    private static final Set<ListSchema> MAY_BE_SALES =
            Set.of(InputLists.STORES, InputLists.PRODUCTS, InputLists.SETTINGS);

    /**
     * By the user's choices, the headers, and the stores and products in their columns.
     *
     * @param open the project that the files join. Without one, the largest of the sales files gives the names.
     * @param reading what the user has settled about the sales, beyond what the project keeps
     */
    public static SortedFiles of(List<Path> files, @Nullable Inputs open, FileChoices choices, ImportChoices reading) {
        List<Path> rest = files.stream()
                .filter(file -> !ProjectFile.isProject(file)
                        && !isList(file, choices, open == null, sheets -> ListDetector.in(sheets, choices)))
                .toList();
        Optional<Inputs> named = Optional.ofNullable(open)
                .or(() -> largestSales(rest, choices))
                .map(inputs -> inputs.withFileChoices(choices));
        List<Path> sales = withoutUnread(
                rest.stream()
                        .filter(file -> named.isEmpty()
                                || !isList(file, choices, open == null, sheets -> ListDetector.in(sheets, named.get())))
                        .toList(),
                choices,
                reading);
        return new SortedFiles(
                sales, files.stream().filter(file -> !sales.contains(file)).toList());
    }

    /** A file that gives nothing to the sales can only be a list, and is refused if it is none. */
    private static List<Path> withoutUnread(List<Path> files, FileChoices choices, ImportChoices reading) {
        if (files.size() < 2) {
            return files;
        }
        try {
            ImportChoices all = reading.over(SalesChoices.recall(choices, files));
            List<String> unread =
                    all.sheets().isEmpty() ? Preview.of(files, all).unreadFiles() : List.of();
            return files.stream()
                    .filter(file -> !unread.contains(String.valueOf(file.getFileName()))
                            || sheetsOf(file).stream()
                                    .anyMatch(
                                            sheet -> new ListChoices(choices.of(sheet.layout())).is(ListChoices.SALES)))
                    .toList();
        } catch (BadInputException leftToTheImport) {
            return files;
        }
    }

    /** Reading them twice is worth it only where another file does not look like sales. */
    private static Optional<Inputs> largestSales(List<Path> files, FileChoices choices) {
        try {
            if (files.size() < 2
                    || files.stream()
                            .allMatch(file ->
                                    Preview.of(file, ImportChoices.DETECT).holdsSales())) {
                return Optional.empty();
            }
            List<Path> largest = List.of(Collections.max(
                    files, Comparator.comparingLong(file -> file.toFile().length())));
            return Optional.of(Inputs.of(
                    "",
                    SalesReading.of(largest, SalesChoices.recall(choices, largest), Progress.NONE)
                            .sales()));
        } catch (BadInputException leftToTheImport) {
            return Optional.empty();
        }
    }

    /** Whether the file holds lists and no sales. One that cannot be opened is left to the import, which says why. */
    private static boolean isList(
            Path file,
            FileChoices choices,
            boolean firstImport,
            Function<List<Sheet>, List<ListDetector.Detected>> detector) {
        try (SpreadsheetFile cells = SpreadsheetFile.open(file, null)) {
            List<ListChoices> chosen = cells.sheets().stream()
                    .map(sheet -> ListChoices.of(choices, sheet))
                    .toList();
            List<ListDetector.Detected> lists = detector.apply(cells.sheets());
            // Forecasts beside a first import are read with its sales, whose choices they may need.
            if (chosen.stream().anyMatch(own -> own.is(ListChoices.SALES))
                    || (firstImport
                            && lists.stream()
                                    .anyMatch(list -> list.isPlans() && PlanDetector.holdsForecasts(list.sheet())))) {
                return false;
            }
            return (!chosen.isEmpty()
                            && chosen.stream().allMatch(own -> own.kind().isPresent()))
                    || holdsListsAlone(file, cells.sheets(), lists);
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    private static boolean holdsListsAlone(Path file, List<Sheet> sheets, List<ListDetector.Detected> lists) {
        // Sales have dates. Where a dated sheet could be either, it is taken for sales, since the import can ask.
        List<Sheet> others = new ArrayList<>(sheets);
        lists.stream().filter(ListDetector.Detected::certain).forEach(list -> others.remove(list.sheet()));
        boolean receipts = lists.size() == others.size() && lists.stream().allMatch(SortedFiles::isBareReceipts);
        boolean undated =
                receipts || others.stream().allMatch(sheet -> ListDetector.distinctDatesInFirstRows(sheet) == 0);
        // A price or a status may also stand beside sales by month or week, which only the import can tell.
        boolean plain = others.isEmpty() && lists.stream().noneMatch(list -> MAY_BE_SALES.contains(list.kind()));
        return !lists.isEmpty()
                && undated
                && (plain || !Preview.of(file, ImportChoices.DETECT).holdsSales());
    }

    /** Dates, products and units, with no column that could be a store. */
    private static boolean isBareReceipts(ListDetector.Detected list) {
        return list.kind().equals(DcReceipt.LIST.schema())
                && HeaderRow.of(list.sheet(), list.kind().readableColumns(), KnownNames.NONE, ListChoices.DETECT)
                        .filter(header ->
                                header.columns(list.kind().readableColumns()).size()
                                        == header.row().filled().size())
                        .isPresent();
    }

    /** The sheets of a file that are not empty, before anything is known of them. */
    public static List<SheetReview> sheetsOf(Path file) {
        try (SpreadsheetFile cells = SpreadsheetFile.open(file, null)) {
            return cells.sheets().stream()
                    .filter(sheet -> !sheet.firstRows(1).isEmpty())
                    .map(sheet -> SheetReview.of(sheet, null))
                    .toList();
        }
    }
}
