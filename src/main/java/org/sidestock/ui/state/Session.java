package org.sidestock.ui.state;

import java.nio.file.Path;

/** All the state of one window, which outlives its controls when the language or the look changes. */
public record Session(
        Workspace workspace,
        Jobs jobs,
        Dialogs dialogs,
        Preferences preferences,
        Recovery recovery,
        Documents documents,
        Runner runner,
        ScreenMemory memory,
        Refusals refusals,
        Imports imports,
        Notice notice) {

    public static Session of(Path home, Preferences preferences, Dialogs dialogs) {
        Workspace workspace = new Workspace();
        Jobs jobs = new Jobs(dialogs::error);
        Recovery recovery = new Recovery(home, workspace);
        Refusals refusals = new Refusals(workspace, dialogs);
        Documents documents = new Documents(workspace, jobs, dialogs, preferences, recovery, refusals);
        ScreenMemory memory = new ScreenMemory(workspace);
        Notice notice = new Notice(workspace);
        return new Session(
                workspace,
                jobs,
                dialogs,
                preferences,
                recovery,
                documents,
                new Runner(workspace, jobs, dialogs, refusals),
                memory,
                refusals,
                new Imports(workspace, jobs, dialogs, preferences, documents, memory, notice),
                notice);
    }
}
