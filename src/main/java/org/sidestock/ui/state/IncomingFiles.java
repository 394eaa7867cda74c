package org.sidestock.ui.state;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.io.lists.ListFiles;
import org.sidestock.io.lists.SalesChoices;
import org.sidestock.io.lists.SheetReview;
import org.sidestock.io.lists.SortedFiles;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.Preview;
import org.sidestock.model.FileChoices;
import org.sidestock.model.Inputs;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * Files that were chosen or dropped together, sorted into sales and lists.
 *
 * @param preview of the sales, as detection alone reads them; null if there are none
 * @param chosen the project's earlier choices, and those made for these files so far
 * @param recalled those of the earlier choices that are for these sales
 * @param joined the inputs of the project that the files join; null where they start a new one
 */
public record IncomingFiles(
        List<Path> sales,
        List<Path> lists,
        @Nullable Preview preview,
        FileChoices chosen,
        ImportChoices recalled,
        @Nullable Inputs joined) {

    /** Inputs with the lists that could be read, and why each of the others could not. */
    public record Loaded(Inputs inputs, List<Message> changes, Map<Path, Message> refused) {
        List<Message> leftOut() {
            return refused.values().stream()
                    .map(reason -> Message.of("window.listLeftOut", reason))
                    .toList();
        }
    }

    /** It opens each file, so it belongs in the background. */
    public static IncomingFiles of(List<Path> files, @Nullable Inputs open, FileChoices chosen) {
        SortedFiles sorted = SortedFiles.of(files, open, chosen, ImportChoices.DETECT);
        return sorted.sales().isEmpty()
                ? new IncomingFiles(List.of(), files, null, chosen, ImportChoices.DETECT, open)
                : new IncomingFiles(
                        sorted.sales(),
                        sorted.lists(),
                        Preview.of(sorted.sales(), ImportChoices.DETECT),
                        chosen,
                        SalesChoices.recall(chosen, sorted.sales()),
                        open);
    }

    public IncomingFiles with(FileChoices changed) {
        return new IncomingFiles(sales, lists, preview, changed, recalled, joined);
    }

    IncomingFiles joining(@Nullable Inputs project) {
        return new IncomingFiles(sales, lists, preview, chosen, recalled, project);
    }

    static Message reading(List<Path> files) {
        return Message.of("window.reading", SpreadsheetFile.nameOf(files));
    }

    static List<Message> told(ListFiles.Loaded loaded) {
        return Stream.concat(loaded.changes().stream(), loaded.notes().stream()).toList();
    }

    public List<Path> all() {
        return Stream.concat(sales.stream(), lists.stream()).toList();
    }

    /** There must be sales. */
    public Preview salesPreview() {
        return Objects.requireNonNull(preview);
    }

    /** The project's choices for these sales, or else those that the window remembers. */
    ImportChoices offered(Preferences preferences) {
        return preview == null || !recalled.equals(ImportChoices.DETECT)
                ? recalled
                : new RememberedChoices(preferences, preview).recall();
    }

    /** A list that cannot be read holds up neither the sales nor the other lists. */
    public Loaded loadListsInto(Inputs given, @Nullable Consumer<SheetReview> reviewer) {
        Inputs inputs = given;
        List<Message> changes = new ArrayList<>();
        Map<Path, Message> refused = new LinkedHashMap<>();
        Deque<List<Path>> tries = new ArrayDeque<>(lists.isEmpty() ? List.of() : List.of(lists));
        while (!tries.isEmpty()) {
            List<Path> files = tries.pop();
            try {
                ListFiles.Loaded loaded = ListFiles.load(inputs, files, reviewer);
                inputs = loaded.inputs();
                changes.addAll(told(loaded));
            } catch (BadInputException e) {
                if (files.size() == 1) {
                    refused.put(files.get(0), naming(files.get(0), e.reason()));
                } else {
                    files.forEach(file -> tries.add(List.of(file)));
                }
            }
        }
        return new Loaded(inputs, changes, refused);
    }

    /** Most reasons name their file already. */
    private static Message naming(Path file, Message reason) {
        String name = String.valueOf(file.getFileName());
        return reason.english().contains(name) ? reason : Message.of("explain.ofStore", name, reason);
    }
}
