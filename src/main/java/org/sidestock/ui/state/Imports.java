package org.sidestock.ui.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.lists.InputFile;
import org.sidestock.io.lists.ListFiles;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.model.FileChoices;
import org.sidestock.model.Inputs;
import org.sidestock.project.Project;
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
    private final Updates updates;

    private record Imported(IncomingFiles.Loaded loaded, PricesInSales prices) {}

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
        this.updates = new Updates(workspace, jobs, dialogs, preferences, notice, this::startProject, this::loadLists);
    }

    public void chooseAndOpen() {
        choose("window.open", this::open);
    }

    public void chooseLists() {
        choose(
                "window.loadLists",
                files -> reviewLists(new IncomingFiles(
                        List.of(),
                        files,
                        null,
                        workspace.inputs().fileChoices(),
                        ImportChoices.DETECT,
                        workspace.inputs())));
    }

    public void chooseUpdate() {
        choose("window.updateSales", files -> sort(files, updates::propose));
    }

    private void choose(String titleKey, Consumer<List<Path>> chosen) {
        List<Path> files = dialogs.files().toOpen(Message.of(titleKey), PATTERNS);
        if (!files.isEmpty()) {
            chosen.accept(files);
        }
    }

    /** Sales start a new project. Lists alone go into the open one. */
    public void open(List<Path> files) {
        open(files, this::startProject);
    }

    /** Sales that are dropped on the user's own project are most likely its next export. */
    public void drop(List<Path> files) {
        open(files, documents.ownProjectIsOpen() ? updates::propose : this::startProject);
    }

    private void open(List<Path> files, Consumer<IncomingFiles> withSales) {
        if (files.isEmpty()) {
            dialogs.error(Message.of("window.noFilesDropped"));
            return;
        }
        preferences.rememberFolderOf(files.get(0));
        if (files.size() == 1 && ProjectFile.isProject(files.get(0))) {
            documents.openProject(files.get(0));
        } else {
            sort(files, withSales);
        }
    }

    private void sort(List<Path> files, Consumer<IncomingFiles> withSales) {
        Inputs open = workspace.project().map(Project::inputs).orElse(null);
        jobs.start(
                Jobs.Kind.READING,
                IncomingFiles.reading(files),
                progress -> {
                    IncomingFiles sorted =
                            IncomingFiles.of(files, open, open == null ? FileChoices.NONE : open.fileChoices());
                    progress.throwIfStopped();
                    return sorted;
                },
                sorted -> {
                    if (!sorted.sales().isEmpty()) {
                        withSales.accept(sorted);
                    } else if (open != null) {
                        reviewLists(sorted);
                    } else {
                        dialogs.error(Message.of(
                                "workbook.listWithoutSales", files.get(0).getFileName()));
                    }
                });
    }

    private void startProject(IncomingFiles files) {
        confirmImport(files.joining(null), files.offered(preferences), null);
    }

    private void reviewLists(IncomingFiles lists) {
        dialogs.confirmImport(lists, ImportChoices.DETECT, null, (files, choices) -> {
            if (files.sales().isEmpty()) {
                loadLists(files);
            } else {
                updates.propose(files, choices);
            }
        });
    }

    private void confirmImport(IncomingFiles given, ImportChoices offered, @Nullable Message problem) {
        dialogs.confirmImport(given, offered, problem, (files, choices) -> {
            if (files.sales().isEmpty()) {
                loadLists(files);
            } else {
                importSales(files, choices);
            }
        });
    }

    private void importSales(IncomingFiles files, ImportChoices choices) {
        jobs.start(
                Jobs.Kind.READING,
                IncomingFiles.reading(files.all()),
                progress -> {
                    InputFile.Inspection read =
                            InputFile.inspect(files.sales(), List.of(), choices, files.chosen(), null, progress);
                    IncomingFiles.Loaded loaded = files.loadListsInto(read.orThrow(), null);
                    progress.throwIfStopped();
                    return new Imported(loaded, new PricesInSales(read.reading().prices()));
                },
                imported -> {
                    new RememberedChoices(preferences, files.salesPreview()).remember(choices);
                    documents.replaceProject(() -> show(files, imported));
                },
                reason -> confirmImport(files, choices, reason));
    }

    private void show(IncomingFiles files, Imported imported) {
        workspace.open(Project.of(imported.loaded().inputs()), null, files.all(), true);
        imported.prices().offer(memory);
        workspace.show(Place.CHECKLIST);
        notice.show(imported.loaded().changes());
        imported.loaded().leftOut().stream().reduce(Message::then).ifPresent(dialogs::error);
    }

    /** They replace only what they hold, as one edit that can be undone. */
    private void loadLists(IncomingFiles incoming) {
        List<Path> files = incoming.lists();
        Inputs before = workspace.inputs();
        int opening = workspace.opening();
        jobs.start(
                Jobs.Kind.READING,
                IncomingFiles.reading(files),
                progress -> {
                    ListFiles.Loaded loaded = ListFiles.load(before.withFileChoices(incoming.chosen()), files);
                    progress.throwIfStopped();
                    return loaded;
                },
                loaded -> {
                    if (opening != workspace.opening()) {
                        return;
                    }
                    if (!workspace.inputs().equals(before)) {
                        // What was edited while the files were read must not be lost.
                        loadLists(incoming);
                    } else if (Objects.equals(
                                    before.stockDate(), loaded.inputs().stockDate())
                            || !ExportQuestion.ask(workspace, dialogs, () -> loadLists(incoming))) {
                        accept(files, loaded);
                    }
                });
    }

    private void accept(List<Path> files, ListFiles.Loaded loaded) {
        Project before = workspace.project().orElseThrow();
        workspace.addSources(files);
        workspace.edit(inputs -> loaded.inputs());
        Project after = workspace.project().orElseThrow();
        List<Message> lines = new ArrayList<>(UpdateProposal.settlement(before, after));
        if (!lines.isEmpty() && !after.log().settled().isEmpty()) {
            lines.set(0, lines.get(0).then(Message.of("today.lateWhere")));
        }
        lines.addAll(IncomingFiles.told(loaded));
        notice.show(lines);
    }
}
