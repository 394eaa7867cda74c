package org.sidestock.ui.state;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.model.Inputs;
import org.sidestock.project.Project;
import org.sidestock.text.Message;

/** Newer sales for the open project. What they would change is shown first, and nothing changes until the user agrees. */
final class Updates {
    private final Workspace workspace;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Preferences preferences;
    private final Notice notice;
    private final Consumer<IncomingFiles> startNewProject;
    private final Consumer<IncomingFiles> loadLists;

    Updates(
            Workspace workspace,
            Jobs jobs,
            Dialogs dialogs,
            Preferences preferences,
            Notice notice,
            Consumer<IncomingFiles> startNewProject,
            Consumer<IncomingFiles> loadLists) {
        this.loadLists = loadLists;
        this.workspace = workspace;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.preferences = preferences;
        this.notice = notice;
        this.startNewProject = startNewProject;
    }

    /** The import dialog comes up only if the sales cannot be read as they were last time. */
    void propose(IncomingFiles files) {
        propose(files, files.offered(preferences));
    }

    void propose(IncomingFiles files, ImportChoices choices) {
        if (files.sales().isEmpty()) {
            loadLists.accept(files);
            return;
        }
        if (jobs.isRunning(Jobs.Kind.SEARCHING)) {
            dialogs.error(Message.of("window.busy"));
            return;
        }
        if (ExportQuestion.ask(workspace, dialogs, () -> propose(files, choices))) {
            return;
        }
        Project before = workspace.project().orElseThrow();
        jobs.start(
                Jobs.Kind.READING,
                IncomingFiles.reading(files.all()),
                progress -> UpdateProposal.of(before, files, choices, progress),
                proposal -> dialogs.confirmUpdate(proposal, (answer, ticked) -> {
                    switch (answer) {
                        case UPDATE ->
                            accept(before, ticked.apply(Objects.requireNonNull(proposal.after())), files, choices);
                        case CHECK_READING -> checkReading(files, choices, null);
                        case NEW_PROJECT -> startNewProject.accept(files);
                    }
                }),
                reason -> checkReading(files, choices, reason));
    }

    private void checkReading(IncomingFiles files, ImportChoices choices, @Nullable Message problem) {
        dialogs.confirmImport(files, choices, problem, this::propose);
    }

    private void accept(Project before, Project after, IncomingFiles files, ImportChoices choices) {
        if (jobs.isRunning(Jobs.Kind.SEARCHING) || !workspace.project().equals(Optional.of(before))) {
            // What was edited or run while the files were read must not be lost.
            propose(files, choices);
            return;
        }
        new RememberedChoices(preferences, files.salesPreview()).remember(choices);
        workspace.addSources(files.all());
        workspace.update(after);
        Inputs inputs = after.inputs();
        boolean listIsReady = workspace.policiesHold() && !inputs.stock().isEmpty() && !inputs.stockIsOld();
        workspace.show(listIsReady ? Place.TODAY : Place.CHECKLIST);
        notice.show(List.of(Message.of("window.updated", inputs.sales().lastDay())));
    }
}
