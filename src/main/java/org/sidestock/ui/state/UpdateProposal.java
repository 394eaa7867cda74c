package org.sidestock.ui.state;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.io.lists.NewerSales;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.model.Progress;
import org.sidestock.project.Project;
import org.sidestock.project.ProjectUpdate;
import org.sidestock.project.Succession;
import org.sidestock.report.RankedNotes;
import org.sidestock.report.SendingWords;
import org.sidestock.report.UpdateWords;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * What newer sales, and any lists that came with them, would change in the open project.
 *
 * @param doubts why it may be the wrong file, or cannot be used
 * @param notes what was odd in the new sales
 * @param settlement what a count that came with them does to the open orders
 * @param after null if the update cannot be made
 */
public record UpdateProposal(
        String files,
        List<Message> doubts,
        List<Message> changes,
        List<Message> notes,
        List<Message> settlement,
        List<Succession> successions,
        @Nullable Project after) {
    /** What the user may answer, besides Cancel. */
    public enum Answer {
        UPDATE,
        CHECK_READING,
        NEW_PROJECT
    }

    /** It belongs in the background. It refuses sales that cannot be read; any other fault is among the doubts. */
    static UpdateProposal of(Project project, IncomingFiles files, ImportChoices choices, Progress progress) {
        SalesReading newer = SalesReading.of(files.sales(), choices, progress.part(0, 0.5));
        String name = SpreadsheetFile.nameOf(files.all());
        List<Message> notes = new ArrayList<>(newer.notes());
        if (files.salesPreview().sheets().size() > files.salesPreview().read().size()) {
            notes.add(Message.of("window.otherSheetsLeft"));
        }
        ProjectUpdate update;
        try {
            update = NewerSales.update(
                    project.withInputs(project.inputs().withFileChoices(files.chosen())),
                    files.sales(),
                    newer,
                    choices);
        } catch (BadInputException e) {
            return new UpdateProposal(name, List.of(e.reason()), List.of(), notes, List.of(), List.of(), null);
        }
        notes.removeAll(newer.notes());
        notes.addAll(0, NewerSales.notesOf(update));
        progress.advance(0.9);
        IncomingFiles.Loaded lists = files.loadListsInto(update.after().inputs(), null);
        progress.throwIfStopped();
        Project after = update.after().withInputs(lists.inputs());
        List<Message> changes = UpdateWords.changes(update.withAfter(after));
        return new UpdateProposal(
                name,
                Stream.concat(UpdateWords.doubts(update.change()).stream(), lists.leftOut().stream())
                        .toList(),
                Stream.concat(changes.stream(), lists.changes().stream()).toList(),
                RankedNotes.of(notes).all(),
                settlement(project, after),
                Succession.suggestedBy(update.change(), after.inputs()),
                after);
    }

    /** Nothing unless a count came between the two. */
    static List<Message> settlement(Project before, Project after) {
        boolean same = before.log().settled().equals(after.log().settled())
                && before.log().replacedUnits() == after.log().replacedUnits();
        return same ? List.of() : SendingWords.settlement(after.log());
    }
}
