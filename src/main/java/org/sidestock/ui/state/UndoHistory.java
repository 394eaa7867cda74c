package org.sidestock.ui.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.sidestock.project.Project;

/** The edits that can be undone and redone. It hands out each as a change to make to the project. */
final class UndoHistory {
    private static final int MOST_STEPS = 200;

    private final Deque<Edit> undoable = new ArrayDeque<>();
    private final Deque<Edit> redoable = new ArrayDeque<>();

    /** An edit changes one part of the project, so undoing it leaves results that were worked out since. */
    record Edit(UnaryOperator<Project> undo, UnaryOperator<Project> redo, boolean ofResults) {}

    void add(Edit edit) {
        redoable.clear();
        undoable.push(edit);
        if (undoable.size() > MOST_STEPS) {
            undoable.removeLast();
        }
    }

    boolean canUndo() {
        return !undoable.isEmpty();
    }

    boolean canRedo() {
        return !redoable.isEmpty();
    }

    Optional<UnaryOperator<Project>> undo() {
        return move(undoable, redoable).map(Edit::undo);
    }

    Optional<UnaryOperator<Project>> redo() {
        return move(redoable, undoable).map(Edit::redo);
    }

    /** Undone after a new run, they would bring back the results of the run before. */
    void forgetEditsOfResults() {
        undoable.removeIf(Edit::ofResults);
        redoable.removeIf(Edit::ofResults);
    }

    void clear() {
        undoable.clear();
        redoable.clear();
    }

    private static Optional<Edit> move(Deque<Edit> from, Deque<Edit> to) {
        Optional<Edit> latest = Optional.ofNullable(from.poll());
        latest.ifPresent(to::push);
        return latest;
    }
}
