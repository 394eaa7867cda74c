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
        Refusals refusals) {

    public static Session of(Path home, Preferences preferences, Dialogs dialogs) {
        Workspace workspace = new Workspace();
        Jobs jobs = new Jobs(dialogs::error);
        Recovery recovery = new Recovery(home, workspace);
        Refusals refusals = new Refusals(workspace, dialogs);
        Documents documents = new Documents(workspace, jobs, dialogs, preferences, recovery, refusals);
        return new Session(
                workspace,
                jobs,
                dialogs,
                preferences,
                recovery,
                documents,
                new Runner(workspace, jobs, dialogs, refusals),
                new ScreenMemory(workspace),
                refusals);
    }
}
