package org.sidestock.io.lists;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.PlanReading;
import org.sidestock.io.sales.SalesGaps;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.model.Inputs;
import org.sidestock.model.PlannedValues;
import org.sidestock.project.Project;
import org.sidestock.project.ProjectUpdate;
import org.sidestock.text.Message;

/** Brings sales that were read from files into a project. */
public final class NewerSales {
    private static final Set<String> MISSING_ROWS = Set.of("import.missingDays", "import.missingPeriods");

    private NewerSales() {}

    /** The project takes the last file's name. Notes on its lists stay, and those on its old sales go. */
    public static ProjectUpdate update(Project project, List<Path> files, SalesReading newer, ImportChoices choices) {
        Inputs inputs = project.inputs();
        // A store that has a plan and sold nothing lately is still in the project.
        PlannedValues.Applied planned = PlannedValues.apply(newer.unplaced(), inputs.sales());
        List<Message> superseded = PlanReading.unmatchedNote(newer.unplaced());
        // The days between a stray row and the rest keep their sales, so they do not count as zero.
        boolean hasStrays = inputs.sales().strayUnitsIn(newer.sales()) > 0;
        List<Message> notes = Stream.of(
                        inputs.importNotes().stream().filter(ListFiles::isAboutAList),
                        SalesChoices.notesOnChangedHeaders(inputs.fileChoices(), files, newer).stream(),
                        SalesGaps.withoutClosedDays(newer.notes(), newer.sales(), inputs).stream()
                                .filter(note -> !superseded.contains(note))
                                .filter(note -> !hasStrays || !MISSING_ROWS.contains(note.key())),
                        PlanReading.unmatchedNote(planned.unmatched()).stream())
                .flatMap(some -> some)
                .toList();
        return ProjectUpdate.of(
                project.withInputs(inputs.withSales(inputs.source(), planned.sales())
                        .withFileChoices(SalesChoices.remember(inputs.fileChoices(), files, newer, choices))),
                String.valueOf(files.get(files.size() - 1).getFileName()),
                newer.sales(),
                notes);
    }

    /** The notes that reading the newer sales gave. */
    public static List<Message> notesOf(ProjectUpdate update) {
        return update.after().inputs().importNotes().stream()
                .filter(note -> !ListFiles.isAboutAList(note))
                .toList();
    }

    /** An update takes the sales alone. These are the notes on the lists that stand beside them, one for each file that has any. */
    public static List<Message> notesOnListsBeside(List<Path> files, SalesReading newer, Inputs inputs) {
        try (SpreadsheetFile cells = SpreadsheetFile.open(files, null)) {
            List<Sheet> others =
                    cells.sheets().stream().filter(sheet -> !newer.holds(sheet)).toList();
            return ListDetector.in(others, inputs).stream()
                    .filter(ListDetector.Detected::isUnambiguous)
                    .collect(Collectors.groupingBy(
                            list -> list.sheet().fileName(),
                            LinkedHashMap::new,
                            Collectors.mapping(list -> list.kind().label(), Collectors.toList())))
                    .entrySet()
                    .stream()
                    .map(file -> Message.of(
                            "lists.leftBesideSales",
                            file.getKey(),
                            Message.allOf(file.getValue().stream().distinct().toList())))
                    .toList();
        }
    }
}
