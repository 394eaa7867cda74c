package org.sidestock.io.lists;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.model.Inputs;
import org.sidestock.project.Project;
import org.sidestock.project.ProjectUpdate;
import org.sidestock.text.Message;

/** Brings sales that were read from files into a project. */
public final class NewerSales {
    private NewerSales() {}

    /** The project takes the last file's name. Notes on its lists stay, and those on its old sales go. */
    public static ProjectUpdate update(Project project, List<Path> files, SalesReading newer, ImportChoices choices) {
        Inputs inputs = project.inputs();
        List<Message> notes = Stream.concat(
                        inputs.importNotes().stream().filter(ListFiles::isAboutAList), newer.notes().stream())
                .toList();
        return ProjectUpdate.of(
                project.withInputs(
                        inputs.withFileChoices(SalesChoices.remember(inputs.fileChoices(), files, newer, choices))),
                String.valueOf(files.get(files.size() - 1).getFileName()),
                newer.sales(),
                notes);
    }
}
