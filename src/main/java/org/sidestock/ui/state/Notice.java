package org.sidestock.ui.state;

import java.util.List;
import org.sidestock.text.Message;

/** What a file has just changed. It stays above the screen until the user undoes it, turns away or closes it, so it costs no click. */
public final class Notice extends Changes {
    private final Workspace workspace;
    private List<Message> lines = List.of();
    private int opening;
    private Place place = Place.WELCOME;

    Notice(Workspace workspace) {
        this.workspace = workspace;
        workspace.onChange(() -> {
            if (!lines.isEmpty()
                    && (place != workspace.place() || opening != workspace.opening() || workspace.canRedo())) {
                close();
            }
        });
    }

    public List<Message> lines() {
        return lines;
    }

    void show(List<Message> shown) {
        lines = List.copyOf(shown);
        opening = workspace.opening();
        place = workspace.place();
        changed();
    }

    public void close() {
        lines = List.of();

        changed();
    }
}
