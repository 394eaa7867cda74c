package org.sidestock.tools;

import org.sidestock.ui.state.Dialogs;
import java.util.List;
import org.sidestock.text.Message;
import java.util.Optional;
import java.nio.file.Path;
import java.util.Queue;
/** Answers the file dialogs with the files that a test has lined up, and cancels when there are none. */
public final class ScriptedFiles implements Dialogs.FilePicker {
    private final Queue<Path> answers = new java.util.concurrent.ConcurrentLinkedQueue<>();

    public void answer(Path file) {
        answers.add(file);
    }

    @Override
    public Optional<Path> toOpen(Message title, List<String> patterns) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> toSave(Message title, String suggestedName) {
        return Optional.ofNullable(answers.poll());
    }
}
