package org.sidestock.io.lists;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.model.FileChoices;
import org.sidestock.model.Inputs;
import org.sidestock.model.ListSchema;
import org.sidestock.model.Progress;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * Loads the lists of {@link InputLists} from files of their own. A file is recognised by its headers, may be a saved
 * project, and replaces only what it holds.
 */
public final class ListFiles {
    private ListFiles() {}

    /**
     * Inputs with lists merged into them.
     *
     * @param changes what is different now, or that nothing is, and then how each file was read
     * @param notes what was odd in the lists; these are among the inputs' import notes too
     */
    public record Loaded(Inputs inputs, List<Message> changes, List<Message> notes) {}

    /** Where two files give the same thing, the later one wins. If any is refused, nothing is changed. */
    public static Loaded load(Inputs inputs, List<Path> files) {
        return load(inputs, files, null);
    }

    /** The reviewer is shown each sheet, even if the load is refused. A second review of a sheet replaces the first. */
    public static Loaded load(Inputs inputs, List<Path> files, @Nullable Consumer<SheetReview> reviewer) {
        ListLoader loader = new ListLoader(inputs, reviewer);
        add(loader, files);
        return loader.finish(inputs);
    }

    /** Whether an import note is about a list alone, and so still holds when the sales are replaced. */
    public static boolean isAboutAList(Message note) {
        return NoteTags.isTagged(note)
                && !StockCountBuilder.isAboutTheDate((Message) note.values().get(1));
    }

    /** Files of cells that follow one another are read together, so that their order does not matter. */
    static void add(ListLoader loader, List<Path> files) {
        List<Path> together = new ArrayList<>();
        for (Path file : files) {
            if (ProjectFile.isProject(file)) {
                addSheets(loader, together);
                together.clear();
                loader.add(ProjectFile.read(file).inputs(), String.valueOf(file.getFileName()));
            } else {
                together.add(file);
            }
        }
        addSheets(loader, together);
    }

    /** Whether any of the files has a list of this kind. A project has them all. */
    static boolean hold(List<Path> files, ListSchema kind, FileChoices choices) {
        if (files.stream().anyMatch(ProjectFile::isProject)) {
            return true;
        }
        try (SpreadsheetFile cells = SpreadsheetFile.open(files, null)) {
            return ListDetector.in(cells.sheets(), choices).stream()
                    .anyMatch(list -> list.kind().equals(kind));
        }
    }

    private static void addSheets(ListLoader loader, List<Path> files) {
        if (files.isEmpty()) {
            return;
        }
        try (SpreadsheetFile cells = SpreadsheetFile.open(files, null)) {
            List<ListDetector.Detected> lists = new ArrayList<>();
            Set<Sheet> standalone = new HashSet<>();
            Map<String, List<Sheet>> byFile = cells.sheets().stream()
                    .collect(Collectors.groupingBy(Sheet::fileName, LinkedHashMap::new, Collectors.toList()));
            loader.offer(cells.sheets());
            byFile.forEach((name, sheets) -> {
                List<ListDetector.Detected> found = preferUnambiguous(ListDetector.in(sheets, loader.inputs()));
                if (found.isEmpty()
                        && sheets.stream()
                                .noneMatch(
                                        sheet -> ListChoices.of(loader.inputs().fileChoices(), sheet)
                                                .is(ListChoices.SKIP))) {
                    loader.addPrices(pricesInSales(files, name).orElseThrow(() -> noList(name, sheets)));
                }
                lists.addAll(found);
                if (holdsOneList(found)) {
                    standalone.addAll(sheets);
                }
            });
            loader.add(lists, standalone::contains);
        } catch (OutOfMemoryError e) {
            throw new BadInputException(
                    Message.of("workbook.outOfMemory", files.get(0).getFileName()), e);
        }
    }

    /** Of one kind or on one sheet, beside any plans. */
    private static boolean holdsOneList(List<ListDetector.Detected> found) {
        List<ListDetector.Detected> lists =
                found.stream().filter(list -> !list.isPlans()).toList();
        return lists.stream()
                .allMatch(list -> list.kind().equals(lists.get(0).kind())
                        || list.sheet().equals(lists.get(0).sheet()));
    }

    /** Headers that could be those of sales count only where the file has no unambiguous list. */
    private static List<ListDetector.Detected> preferUnambiguous(List<ListDetector.Detected> found) {
        List<Sheet> plain = found.stream()
                .filter(list -> list.isUnambiguous() && !list.isPlans())
                .map(ListDetector.Detected::sheet)
                .toList();
        return found.stream()
                .filter(list -> plain.isEmpty() || list.isPlans() || plain.contains(list.sheet()))
                .toList();
    }

    /** Sales with a column of prices or unit costs serve as a price list. */
    private static Optional<Map<String, Settings>> pricesInSales(List<Path> files, String fileName) {
        List<Path> named = files.stream()
                .filter(file -> String.valueOf(file.getFileName()).equals(fileName))
                .toList();
        if (named.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Settings> given = new LinkedHashMap<>();
        try {
            SalesReading.of(named, ImportChoices.DETECT, Progress.NONE).prices().forEach((product, found) -> {
                Settings own = found.price() == null
                        ? Settings.DEFAULTS
                        : Settings.DEFAULTS.with(Setting.PRICE, found.price());
                given.put(product, found.unitCost() == null ? own : own.with(Setting.UNIT_COST, found.unitCost()));
            });
        } catch (BadInputException notSalesEither) {
            return Optional.empty();
        }
        return given.isEmpty() ? Optional.empty() : Optional.of(given);
    }

    private static BadInputException noList(String fileName, List<Sheet> sheets) {
        List<String> first = sheets.stream()
                .flatMap(sheet -> sheet.firstRows(HeaderRow.MAX_ROWS_SCANNED).stream())
                .filter(row -> row.filled().size() > 1)
                .limit(1)
                .flatMap(row ->
                        row.filled().stream().map(column -> row.get(column).quoted()))
                .toList();
        return BadInputException.of("workbook.noList", fileName, Message.listOf(first));
    }
}
