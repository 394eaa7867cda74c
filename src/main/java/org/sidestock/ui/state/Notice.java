package org.sidestock.ui.state;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Inputs;
import org.sidestock.text.Message;

/** What a file has just changed. It stays above the screen until the user edits, turns away or closes it, so it costs no click. */
public final class Notice extends Changes {
    private final Workspace workspace;
    private List<Message> lines = List.of();
    private @Nullable Inputs about;
    private Place place = Place.WELCOME;

    Notice(Workspace workspace) {
        this.workspace = workspace;
        workspace.onChange(() -> {
            if (about != null && (place != workspace.place() || !about.equals(workspace.inputs()))) {
                close();
            }
        });
    }

    public List<Message> lines() {
        return lines;
    }

    void show(List<Message> shown) {
        lines = List.copyOf(shown);
        about = workspace.inputs();
        place = workspace.place();
        changed();
    }

    public void close() {
        lines = List.of();
        about = null;
        changed();
    }
}
