package org.sidestock.ui.state;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.AtomicFile;
import org.sidestock.io.Checksum;
import org.sidestock.io.export.ResultWorkbook;
import org.sidestock.io.lists.InputWriter;
import org.sidestock.io.lists.Sample;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.optimize.RunOptions;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.project.Project;
import org.sidestock.study.today.Today;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Opening, saving and exporting. The open project is replaced only once its successor has been read whole. */
public final class Documents {
    /** The refusals to save that the user may overrule, and the question for each. */
    private static final Map<String, String> REPLACE_QUESTIONS =
            Map.of("file.changed", "window.changedOnDisk", "project.notOverwritten", "window.unreadableOnDisk");

    /** The samples that are there to show why transfers pay. */
    private static final Set<Sample> ON_BASIC_MODELS = Set.of(Sample.SIX_STORES, Sample.TEACHING);

    private final Workspace workspace;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Preferences preferences;
    private final Recovery recovery;
    private final Refusals refusals;
    private int sampleOpening = -1;

    /** Of the open project's file, when it was last read or written here. */
    private Checksum checksum = Checksum.EMPTY;

    private record Stored(Checksum checksum, Project project) {}

    Documents(
            Workspace workspace,
            Jobs jobs,
            Dialogs dialogs,
            Preferences preferences,
            Recovery recovery,
            Refusals refusals) {
        this.workspace = workspace;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.preferences = preferences;
        this.recovery = recovery;
        this.refusals = refusals;
    }

    public void openProject(Path file) {
        read(file, progress -> new Stored(ProjectFile.checksum(file), ProjectFile.read(file)), stored -> {
            preferences.addRecent(file);
            preferences.rememberFolderOf(file);
            checksum = stored.checksum();
            workspace.open(stored.project(), file, List.of(), true);
        });
    }

    public void open(Sample sample) {
        read(
                Path.of(sample.fileName()),
                progress -> Project.of(sample.read())
                        .withOptions(
                                ON_BASIC_MODELS.contains(sample)
                                        ? RunOptions.DEFAULTS.withModels(Models.BASIC)
                                        : RunOptions.DEFAULTS),
                project -> {
                    workspace.open(project, null, List.of(), true);
                    sampleOpening = workspace.opening();
                });
    }

    /** Whether the open project is the user's own, rather than a sample. */
    boolean ownProjectIsOpen() {
        return workspace.project().isPresent()
                && (sampleOpening != workspace.opening() || workspace.file().isPresent());
    }

    public void restore(Path copy) {
        read(copy, progress -> ProjectFile.read(copy), project -> {
            workspace.open(project, null, List.of(), false);
            recovery.adopt(copy);
        });
    }

    private <T> void read(Path file, Function<Progress, T> reader, Consumer<T> opener) {
        jobs.start(Jobs.Kind.READING, reading(file), reader, read -> replaceProject(() -> opener.accept(read)));
    }

    private static Message reading(Path file) {
        return Message.of("window.reading", file.getFileName());
    }

    /** Asks first about unsaved work. */
    void replaceProject(Runnable replace) {
        // Left in its field, a number would be handed to the next project as the field loses the focus.
        refusals.finishTyping();
        afterSettlingUnsavedWork(() -> {
            jobs.abandonSearches();
            replace.run();
        });
    }

    /** A file that is being written is finished first. */
    public void close(Runnable closeWindow) {
        if (jobs.isRunning(Jobs.Kind.WRITING)) {
            jobs.say(Message.of("window.busy"));
            return;
        }
        replaceProject(() -> {
            recovery.close();
            closeWindow.run();
        });
    }

    private void afterSettlingUnsavedWork(Runnable next) {
        if (workspace.hasUnsavedWork()) {
            dialogs.ask(
                    "window.unsavedTitle",
                    Message.of("window.unsaved"),
                    "window.save",
                    () -> save(workspace.file(), next),
                    "window.dontSave",
                    next);
        } else {
            next.run();
        }
    }

    public void save() {
        save(workspace.file(), () -> {});
    }

    public void saveAs() {
        save(Optional.empty(), () -> {});
    }

    private void save(Optional<Path> known, Runnable next) {
        if (refusals.blocksWork()) {
            return;
        }
        known.or(() -> pick("window.saveAs", baseName() + ProjectFile.EXTENSION))
                .ifPresent(file -> save(file, false, next));
    }

    /** Unless the user has agreed to replace it, a file that has changed or holds no project is left as it is. */
    private void save(Path file, boolean replace, Runnable next) {
        Project project = workspace.project().orElseThrow();
        int opening = workspace.opening();
        boolean own = workspace.file().equals(Optional.of(file));
        Checksum expected = replace ? null : checksum;
        write(
                file,
                progress -> own || replace
                        ? new Stored(ProjectFile.write(file, expected, project), project)
                        : saveOver(file, project),
                written -> {
                    preferences.addRecent(file);
                    if (opening == workspace.opening()) {
                        checksum = written.checksum();
                        workspace.savedAs(project, written.project(), file);
                    }
                    next.run();
                },
                reason -> {
                    String question = REPLACE_QUESTIONS.get(reason.key());
                    if (question == null || opening != workspace.opening()) {
                        dialogs.error(reason);
                    } else {
                        dialogs.ask(
                                "window.replaceTitle",
                                Message.of(question, file.getFileName()),
                                "window.saveAs",
                                () -> save(Optional.empty(), next),
                                "window.replace",
                                () -> save(file, true, next));
                    }
                });
    }

    /** Saving over another project keeps its scenarios, and its results that still hold. */
    private static Stored saveOver(Path file, Project project) {
        Checksum beforeReading = ProjectFile.checksum(file);
        Project merged = ProjectFile.existing(file).map(project::savedOver).orElse(project);
        return new Stored(ProjectFile.write(file, beforeReading, merged), merged);
    }

    /** With the models that stand side by side, so that the workbook advises what the screens do. */
    public void exportResults() {
        Project project = workspace.project().orElseThrow();
        Project onShow = project.withResults(workspace.resultsOnShow().orElseThrow());
        export(
                "window.exportResults",
                baseName() + "-results.xlsx",
                (file, progress) -> ResultWorkbook.write(
                        file, onShow, todayIfCounted(project, progress.part(0, 0)), preferences.language(), progress));
    }

    /** Null if its model is not on show, or the count is missing or old, which Today itself explains. */
    private static @Nullable Today todayIfCounted(Project project, Progress progress) {
        try {
            Model followed = project.todaysModel();
            return project.inputs().stock().isEmpty()
                            || !project.options().models().contains(followed)
                    ? null
                    : project.planToday(followed, progress);
        } catch (BadInputException e) {
            return null;
        }
    }

    public void exportInputs() {
        Inputs inputs = workspace.inputs();
        export(
                "window.exportInputs",
                baseName() + "-inputs.xlsx",
                (file, progress) -> InputWriter.write(file, inputs, preferences.language(), List.of(), progress));
    }

    public void exportTemplate() {
        export(
                "window.template",
                "sidestock-template.xlsx",
                (file, progress) -> InputWriter.writeTemplate(file, preferences.language()));
    }

    /** Asks where, and writes there in the background. */
    public void export(String titleKey, String suggestedName, BiConsumer<Path, Progress> writer) {
        export(titleKey, suggestedName, writer, () -> {});
    }

    /** The same, with something to do once the file is written. */
    public void export(String titleKey, String suggestedName, BiConsumer<Path, Progress> writer, Runnable done) {
        if (refusals.blocksWork()) {
            return;
        }
        pick(titleKey, suggestedName)
                .ifPresent(file -> write(
                        file,
                        progress -> {
                            writer.accept(file, progress);
                            return file;
                        },
                        written -> done.run(),
                        dialogs::error));
    }

    /** As {@link #export}, for a writer that may write other files than the one picked, and says which. */
    public void exportFiles(String titleKey, String suggestedName, Function<Path, Message> writer, Runnable done) {
        if (!refusals.blocksWork()) {
            pick(titleKey, suggestedName)
                    .ifPresent(file -> write(
                            file,
                            progress -> writer.apply(file),
                            said -> {
                                jobs.say(said);
                                done.run();
                            },
                            dialogs::error));
        }
    }

    /** Some systems' dialogs do not add the extension. They have not asked about the longer name, so it must be free. */
    private Optional<Path> pick(String titleKey, String suggestedName) {
        String extension = suggestedName.substring(suggestedName.lastIndexOf('.'));
        return dialogs.files().toSave(Message.of(titleKey), suggestedName).map(file -> {
            Path extended = file.resolveSibling(file.getFileName() + extension);
            return String.valueOf(file.getFileName()).contains(".") || !Files.notExists(extended) ? file : extended;
        });
    }

    private <T> void write(Path file, Function<Progress, T> writer, Consumer<T> next, Consumer<Message> failed) {
        List<Path> sources = workspace.sources();
        jobs.start(
                Jobs.Kind.WRITING,
                Message.of("window.writing", file.getFileName()),
                progress -> {
                    AtomicFile.refuseOverwriting(file, sources);
                    return writer.apply(progress);
                },
                written -> {
                    jobs.say(Message.of("cli.written", file));
                    next.accept(written);
                },
                failed);
    }

    /** The project's name, or else its sales file's, without the extension. */
    public String baseName() {
        return workspace
                .file()
                .map(file -> String.valueOf(file.getFileName()))
                .orElse(workspace.inputs().source())
                .replaceFirst("\\.[^.]*$", "");
    }
}
