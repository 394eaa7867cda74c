package org.sidestock.ui.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.model.Names;
import org.sidestock.project.NamedScenario;
import org.sidestock.project.Project;

/**
 * The steps that can be undone and redone, each with a snapshot of the project on its other side. A run or a study is no
 * step: its results stay with the inputs that gave them, in the open project or in a snapshot.
 */
final class UndoHistory {
    private static final int MAX_STEPS = 200;

    private final Deque<Entry> undoable = new ArrayDeque<>();
    private final Deque<Entry> redoable = new ArrayDeque<>();

    /** A step that was undone or redone, and the project after that. */
    record Move(EditStep step, Project project) {}

    /**
     * @param scenariosOnThisSide their keys, which tell the step's own from those that a run or a save added since
     * @param changesLog otherwise the open project's log stays, with any export since
     */
    private record Entry(EditStep step, Project snapshot, Set<String> scenariosOnThisSide, boolean changesLog) {
        Entry with(Project changed) {
            return new Entry(step, changed, scenariosOnThisSide, changesLog);
        }

        Project restoredOver(Project open) {
            Set<String> inSnapshot = scenarioKeys(snapshot);
            Stream<NamedScenario> addedSince = open.scenarios().stream()
                    .filter(each -> !scenariosOnThisSide.contains(Names.key(each.name()))
                            && !inSnapshot.contains(Names.key(each.name())));
            return withBestResults(open)
                    .withLog((changesLog ? snapshot : open).log())
                    .withScenarios(Stream.concat(snapshot.scenarios().stream(), addedSince)
                            .toList());
        }

        /** The open project's results are the later ones, so they stay if they hold, or if the snapshot has none. */
        private Project withBestResults(Project open) {
            if (step.replacesResults()) {
                return snapshot;
            }
            Project keepingResults = snapshot.withResults(open.results());
            return snapshot.results() == null || keepingResults.currentResults().isPresent()
                    ? keepingResults
                    : snapshot;
        }
    }

    void add(EditStep step, Project before, Project after) {
        redoable.clear();
        undoable.push(new Entry(step, before, scenarioKeys(after), !before.log().equals(after.log())));
        if (undoable.size() > MAX_STEPS) {
            undoable.removeLast();
        }
    }

    Optional<EditStep> nextUndo() {
        return Optional.ofNullable(undoable.peek()).map(Entry::step);
    }

    Optional<EditStep> nextRedo() {
        return Optional.ofNullable(redoable.peek()).map(Entry::step);
    }

    Optional<Move> undo(Project open) {
        return move(undoable, redoable, open);
    }

    Optional<Move> redo(Project open) {
        return move(redoable, undoable, open);
    }

    /** A run may end after an edit or an undo, so each snapshot that it holds for takes it. */
    void offerRun(UnaryOperator<Project> withRun) {
        replaceEntries(entry -> entry.step().replacesResults()
                ? entry
                : Optional.of(withRun.apply(entry.snapshot()))
                        .filter(run -> run.currentResults().isPresent())
                        .map(entry::with)
                        .orElse(entry));
    }

    /** The change must leave a snapshot alone unless it holds the results that were studied. */
    void offerStudy(UnaryOperator<Project> withStudy) {
        replaceEntries(entry -> entry.with(withStudy.apply(entry.snapshot())));
    }

    private void replaceEntries(UnaryOperator<Entry> change) {
        for (Deque<Entry> entries : List.of(undoable, redoable)) {
            List<Entry> changed = entries.stream().map(change).toList();
            entries.clear();
            entries.addAll(changed);
        }
    }

    void clear() {
        undoable.clear();
        redoable.clear();
    }

    private static Optional<Move> move(Deque<Entry> from, Deque<Entry> to, Project open) {
        Entry entry = from.poll();
        if (entry == null) {
            return Optional.empty();
        }
        Project restored = entry.restoredOver(open);
        to.push(new Entry(entry.step(), open, scenarioKeys(restored), entry.changesLog()));
        return Optional.of(new Move(entry.step(), restored));
    }

    private static Set<String> scenarioKeys(Project project) {
        return project.scenarios().stream().map(each -> Names.key(each.name())).collect(Collectors.toSet());
    }
}
