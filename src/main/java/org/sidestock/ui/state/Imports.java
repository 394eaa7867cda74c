package org.sidestock.ui.state;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.CellFile;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.Preview;
import org.sidestock.io.workbook.InputFile;
import org.sidestock.io.workbook.ListFiles;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.project.Project;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Whatever files the user chooses or drops: a project, sales, lists, or several of those at once. */
public final class Imports {
    private static final List<String> PATTERNS = List.of(
            "*" + ProjectFile.EXTENSION, "*.xlsx", "*.xlsm", "*.xls", "*.xlsb", "*.csv", "*.txt", "*.tsv", "*.zip");

    private final Workspace workspace;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Preferences preferences;
    private final Documents documents;
    private final ScreenMemory memory;
    private final Notice notice;

    /** @param preview of the sales; null if there are none */
    private record Batch(
            List<Path> sales, List<Path> lists, @Nullable Preview preview) {
        /** A project among other files gives its lists. */
        static Batch of(List<Path> files) {
            List<Path> lists = files.stream()
                    .filter(file -> ProjectFile.isProject(file) || ListFiles.isList(file))
                    .toList();
            List<Path> sales =
                    files.stream().filter(file -> !lists.contains(file)).toList();
            return new Batch(sales, lists, sales.isEmpty() ? null : Preview.of(sales, ImportChoices.DETECT));
        }

        List<Path> files() {
            return Stream.concat(sales.stream(), lists.stream()).toList();
        }
    }

    /** @param refused why each list that was left out could not be read */
    private record Imported(Inputs inputs, PricesInSales prices, List<Message> changes, List<Message> refused) {}

    Imports(
            Workspace workspace,
            Jobs jobs,
            Dialogs dialogs,
            Preferences preferences,
            Documents documents,
            ScreenMemory memory,
            Notice notice) {
        this.workspace = workspace;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.preferences = preferences;
        this.documents = documents;
        this.memory = memory;
        this.notice = notice;
    }

    public void chooseAndOpen() {
        choose("window.open", this::open);
    }

    public void chooseLists() {
        choose("window.loadLists", this::loadLists);
    }

    public void chooseUpdate() {
        chooseAndOpen();
    }

    private void choose(String titleKey, Consumer<List<Path>> chosen) {
        List<Path> files = dialogs.files().toOpen(Message.of(titleKey), PATTERNS);
        if (!files.isEmpty()) {
            chosen.accept(files);
        }
    }

    /** Sales start a new project. Lists alone go into the open one. */
    public void open(List<Path> files) {
        if (files.size() == 1 && ProjectFile.isProject(files.get(0))) {
            documents.openProject(files.get(0));
            return;
        }
        jobs.start(Jobs.Kind.READING, reading(files), progress -> Batch.of(files), batch -> {
            Preview preview = batch.preview();
            if (preview != null) {
                confirmImport(batch, preview, preferences.choicesFor(preview.headers()), null);
            } else if (workspace.project().isPresent()) {
                loadLists(files);
            } else {
                dialogs.error(
                        Message.of("workbook.listWithoutSales", files.get(0).getFileName()));
            }
        });
    }

    private void confirmImport(Batch batch, Preview preview, ImportChoices offered, @Nullable Message problem) {
        dialogs.confirmImport(
                batch.sales(),
                offered,
                preview,
                problem,
                choices -> jobs.start(
                        Jobs.Kind.READING,
                        reading(batch.files()),
                        progress -> Map.entry(
                                read(batch, choices, progress),
                                Preview.of(batch.sales(), choices).headers()),
                        read -> {
                            preferences.rememberChoices(read.getValue(), choices);
                            documents.replaceProject(() -> start(batch, read.getKey()));
                        },
                        reason -> confirmImport(batch, preview, choices, reason)));
    }

    /** A list that cannot be read does not hold up the sales, or the other lists. */
    private static Imported read(Batch batch, ImportChoices choices, Progress progress) {
        InputFile.Inspection inspection = InputFile.inspect(batch.sales(), List.of(), choices, null, progress);
        Inputs inputs = inspection.orThrow();
        List<Message> changes = new ArrayList<>();
        List<Message> refused = new ArrayList<>();
        Deque<List<Path>> tries = new ArrayDeque<>(batch.lists().isEmpty() ? List.of() : List.of(batch.lists()));
        while (!tries.isEmpty()) {
            progress.throwIfStopped();
            List<Path> lists = tries.pop();
            try {
                ListFiles.Loaded loaded = ListFiles.load(inputs, lists);
                inputs = loaded.inputs();
                changes.addAll(told(loaded));
            } catch (BadInputException e) {
                if (lists.size() == 1) {
                    refused.add(Message.of("window.listLeftOut", lists.get(0).getFileName(), e.reason()));
                } else {
                    lists.forEach(list -> tries.add(List.of(list)));
                }
            }
        }
        return new Imported(inputs, new PricesInSales(Map.of()), changes, refused);
    }

    private void start(Batch batch, Imported imported) {
        workspace.open(Project.of(imported.inputs()), null, batch.files(), true);
        imported.prices().offer(memory);
        workspace.show(Place.CHECKLIST);
        notice.show(imported.changes());
        imported.refused().stream().reduce(Message::then).ifPresent(dialogs::error);
    }

    /** They replace only what they hold, as one edit that can be undone. */
    private void loadLists(List<Path> files) {
        Inputs before = workspace.inputs();
        int opening = workspace.opening();
        jobs.start(
                Jobs.Kind.READING,
                reading(files),
                progress -> {
                    ListFiles.Loaded loaded = ListFiles.load(before, files);
                    progress.throwIfStopped();
                    return loaded;
                },
                loaded -> {
                    if (opening != workspace.opening()) {
                        return;
                    }
                    if (workspace.inputs().equals(before)) {
                        files.stream()
                                .filter(file -> !ProjectFile.isProject(file))
                                .forEach(workspace::addSource);
                        workspace.edit(inputs -> loaded.inputs());
                        notice.show(told(loaded));
                    } else {
                        // What was edited while the files were read must not be lost.
                        loadLists(files);
                    }
                });
    }

    private static List<Message> told(ListFiles.Loaded loaded) {
        return Stream.concat(loaded.changes().stream(), loaded.notes().stream()).toList();
    }

    private static Message reading(List<Path> files) {
        return Message.of("window.reading", CellFile.nameOf(files));
    }
}
