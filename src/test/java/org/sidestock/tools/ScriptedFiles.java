package org.sidestock.tools;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.sidestock.text.Message;
import org.sidestock.ui.state.Dialogs;

/** Answers the file dialogs with the files that a test has lined up, and cancels when there are none. */
public final class ScriptedFiles implements Dialogs.FilePicker {
    private final Queue<List<Path>> answers = new ConcurrentLinkedQueue<>();

    public void answer(Path... files) {
        answers.add(List.of(files));
    }

    @Override
    public List<Path> toOpen(Message title, List<String> patterns) {
        return Objects.requireNonNullElse(answers.poll(), List.of());
    }

    @Override
    public Optional<Path> toSave(Message title, String suggestedName) {
        return Optional.ofNullable(answers.poll()).map(files -> files.get(0));
    }
}
