package org.sidestock.io.lists;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.model.FileChoices;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Reads a planner's files into {@link Inputs}: the sales, the lists on sheets beside them, and lists in files of their own. */
public final class InputFile {
    private InputFile() {}

    /**
     * How the sales were read, and the inputs. If a list could not be read, the reason, and the sales alone.
     *
     * @param changes what the lists in files of their own changed
     */
    public record Inspection(
            SalesReading reading, Inputs inputs, @Nullable BadInputException fault, List<Message> changes) {
        public Inspection(SalesReading reading, Inputs inputs, @Nullable BadInputException fault) {
            this(reading, inputs, fault, List.of());
        }

        public Inputs orThrow() {
            if (fault != null) {
                throw fault;
            }
            return inputs;
        }
    }

    public static Inputs read(Path file) {
        return inspect(List.of(file), List.of(), ImportChoices.DETECT, FileChoices.NONE, null, Progress.NONE)
                .orThrow();
    }

    /**
     * Reads everything that was given.
     *
     * @param files the sales, as one history; any that is a list is read as one
     * @param assumedKm stands in for distances that no list gives
     */
    public static Inspection inspect(
            List<Path> files,
            List<Path> lists,
            ImportChoices choices,
            FileChoices chosen,
            @Nullable Double assumedKm,
            Progress progress) {
        SortedFiles sorted =
                files.size() == 1 ? new SortedFiles(files, List.of()) : SortedFiles.of(files, null, chosen, choices);
        List<Path> salesFiles = sorted.sales();
        List<Path> listFiles =
                Stream.concat(sorted.lists().stream(), lists.stream()).toList();
        if (salesFiles.isEmpty()) {
            throw BadInputException.of("workbook.listWithoutSales", files.get(0).getFileName());
        }
        try (SpreadsheetFile cells = SpreadsheetFile.open(salesFiles, choices.encoding())) {
            SalesReading reading = readSales(cells, salesFiles, choices, progress);
            Inputs sales = salesAlone(cells, reading, SalesChoices.remember(chosen, salesFiles, reading, choices));
            return withLists(
                    reading, sales.withNetwork(sales.network().withAssumedKm(assumedKm)), cells, listFiles, null);
        } catch (OutOfMemoryError e) {
            throw new BadInputException(
                    Message.of("workbook.outOfMemory", files.get(0).getFileName()), e);
        }
    }

    /** Sales that were read already, with the lists on the sheets beside them, which the reviewer is shown. */
    public static Inspection review(
            SalesReading reading, List<Path> files, FileChoices chosen, Consumer<SheetReview> reviewer) {
        try (SpreadsheetFile cells = SpreadsheetFile.open(files, null)) {
            return withLists(reading, salesAlone(cells, reading, chosen), cells, List.of(), reviewer);
        }
    }

    private static Inputs salesAlone(SpreadsheetFile cells, SalesReading reading, FileChoices chosen) {
        return Inputs.of(cells.name(), reading.sales())
                .withImportNotes(reading.notes())
                .withFileChoices(chosen);
    }

    private static SalesReading readSales(
            SpreadsheetFile cells, List<Path> files, ImportChoices choices, Progress progress) {
        try {
            return SalesReading.of(cells, choices, progress);
        } catch (BadInputException e) {
            if (files.size() == 1
                    && cells.sheets().size() == 1
                    && choices.columns().isEmpty()
                    && ListDetector.in(cells.sheets(), FileChoices.NONE).stream()
                            .anyMatch(list -> list.certain() && !list.isPlans())) {
                throw new BadInputException(Message.of("workbook.listWithoutSales", cells.name()), e);
            }
            throw e;
        }
    }

    private static Inspection withLists(
            SalesReading reading,
            Inputs sales,
            SpreadsheetFile cells,
            List<Path> files,
            @Nullable Consumer<SheetReview> reviewer) {
        try {
            return load(
                    reading,
                    sales,
                    cells.sheets().stream()
                            .filter(sheet -> !reading.holds(sheet))
                            .toList(),
                    files,
                    reviewer);
        } catch (BadInputException fault) {
            return new Inspection(reading, sales, fault);
        }
    }

    private static Inspection load(
            SalesReading reading,
            Inputs sales,
            List<Sheet> others,
            List<Path> files,
            @Nullable Consumer<SheetReview> reviewer) {
        List<Message> notes = new ArrayList<>(sales.importNotes());
        List<ListDetector.Detected> own = ListDetector.in(others, sales).stream()
                .filter(ListDetector.Detected::isUnambiguous)
                .filter(list -> isWanted(list, sales, files, notes))
                .toList();
        own.forEach(list -> notes.remove(SalesReading.unreadNote(list.sheet().fileName())));
        ListLoader loader = new ListLoader(sales.withImportNotes(notes), reviewer);
        loader.offer(others);
        loader.add(own, sheet -> false);
        Inputs before = loader.inputs();
        ListFiles.add(loader, files);
        ListFiles.Loaded loaded = loader.finish(before);
        Inputs inputs = loaded.inputs();
        Double assumedKm = sales.network().assumedKm();
        return new Inspection(
                reading,
                assumedKm == null ? inputs : inputs.withNetwork(inputs.network().withAssumedKm(assumedKm)),
                null,
                files.isEmpty() ? List.of() : loaded.changes());
    }

    /** A bad sheet does not hold up the sales beside it if it only looks like a list, or if a file takes its place. */
    private static boolean isWanted(ListDetector.Detected list, Inputs sales, List<Path> files, List<Message> notes) {
        if (list.isPlans() || (list.named() && files.isEmpty())) {
            return true;
        }
        try {
            new ListLoader(sales).add(List.of(list), sheet -> !list.named());
        } catch (BadInputException e) {
            if (list.named() && !ListFiles.hold(files, list.kind(), sales.fileChoices())) {
                return true;
            }
            notes.add(Message.of("workbook.notReadAs", list.kind().label(), e.reason()));
            return false;
        }
        if (!list.named()) {
            notes.add(Message.of(
                    "workbook.readAs", list.sheet().place(), list.kind().label()));
        }
        return true;
    }
}
