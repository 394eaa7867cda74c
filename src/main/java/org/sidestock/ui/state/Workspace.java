package org.sidestock.ui.state;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.Setting;
import org.sidestock.optimize.RunOptions;
import org.sidestock.project.Project;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;

/** The open project, what is chosen in it, and its undo history. It is used on the JavaFX thread alone. */
public final class Workspace extends Changes {
    private static final int MOST_UNDO_STEPS = 200;

    private final Deque<Edit> undoable = new ArrayDeque<>();
    private final Deque<Edit> redoable = new ArrayDeque<>();
    private @Nullable Project project;
    private @Nullable Project saved;
    private @Nullable Path file;
    private List<Path> sources = List.of();
    private String product = "";
    private Place place = Place.WELCOME;
    private int opening;

    /** An edit changes one part of the project, so undoing it leaves results that were worked out since. */
    private record Edit(UnaryOperator<Project> undo, UnaryOperator<Project> redo, boolean ofResults) {}

    public Optional<Project> project() {
        return Optional.ofNullable(project);
    }

    /** There must be a project. */
    public Inputs inputs() {
        return project().orElseThrow().inputs();
    }

    /** There must be a project. */
    public RunOptions options() {
        return project().orElseThrow().options();
    }

    public Optional<Portfolio> results() {
        return project().map(Project::results);
    }

    /** Of the chosen product. */
    public Optional<ProductResult> result() {
        return results().flatMap(results -> results.of(product));
    }

    public boolean resultsAreOutOfDate() {
        return project().map(Project::resultsAreOutOfDate).orElse(false);
    }

    public List<String> products() {
        return project().map(open -> open.inputs().sales().productNames()).orElse(List.of());
    }

    public String product() {
        return product;
    }

    public Place place() {
        return place;
    }

    /** Where the project is saved, if it ever was. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** The files that were imported, which are never written over. */
    public List<Path> sources() {
        return sources;
    }

    /** Counts the projects opened, so that work begun on an earlier one can be told apart. */
    public int opening() {
        return opening;
    }

    public boolean hasUnsavedWork() {
        return project != null && !project.equals(saved);
    }

    public void open(Project opened, @Nullable Path itsFile, List<Path> itsSources, boolean isSaved) {
        project = opened;
        saved = isSaved ? opened : null;
        file = itsFile;
        sources = List.copyOf(itsSources);
        product = results()
                .map(results -> results.comparisons().get(0).product())
                .orElse(products().get(0));
        place = opened.results() == null
                ? Place.SALES
                : results().orElseThrow().products().size() > 1 ? Place.PORTFOLIO : Place.COMPARE;
        opening++;
        undoable.clear();
        redoable.clear();
        changed();
    }

    public void savedAs(Project written, Path itsFile) {
        saved = written;
        file = itsFile;
        changed();
    }

    public void addSource(Path source) {
        sources = Stream.concat(sources.stream(), Stream.of(source)).toList();
    }

    public void show(Place chosen) {
        place = chosen;
        changed();
    }

    public void choose(String chosen) {
        product = chosen;
        changed();
    }

    /** If the change refuses its input, nothing is changed. */
    public void edit(UnaryOperator<Inputs> change) {
        Inputs before = inputs();
        Inputs after = change.apply(before);
        if (!after.equals(before)) {
            perform(new Edit(open -> open.withInputs(before), open -> open.withInputs(after), false));
        }
    }

    /** For all products. Null goes back to the default. */
    public void editSetting(Setting setting, @Nullable Double value) {
        edit(inputs -> inputs.withSettings(
                value == null
                        ? inputs.settings().without(setting)
                        : inputs.settings().with(setting, value)));
    }

    public void editNetwork(UnaryOperator<Network> change) {
        edit(inputs -> inputs.withNetwork(change.apply(inputs.network())));
    }

    public void editOptions(UnaryOperator<RunOptions> change) {
        editProject(open -> open.withOptions(change.apply(open.options())));
    }

    /** One edit of the inputs, the options, the scenarios or today's choices. Results are not its to change. */
    public void editProject(UnaryOperator<Project> change) {
        Project before = project().orElseThrow();
        Project after = change.apply(before);
        Function<Project, UnaryOperator<Project>> setting = wanted -> open -> open.withInputs(wanted.inputs())
                .withOptions(wanted.options())
                .withScenarios(before.scenarios().equals(after.scenarios()) ? open.scenarios() : wanted.scenarios())
                .withToday(wanted.today());
        if (!after.equals(before)) {
            perform(new Edit(setting.apply(before), setting.apply(after), false));
        }
    }

    /** Puts the user's own policy in place of a searched one. */
    public void editResults(Portfolio after) {
        Portfolio before = results().orElseThrow();
        perform(new Edit(open -> open.withResults(before), open -> open.withResults(after), true));
    }

    /** Takes the results, and any scenario that keeps earlier ones, from a project that has had a run. */
    public void setResults(Project run) {
        undoable.removeIf(Edit::ofResults);
        redoable.removeIf(Edit::ofResults);
        apply(open -> open.withResults(run.results())
                .withScenarios(Stream.concat(open.scenarios().stream(), run.scenarios().stream())
                        .distinct()
                        .toList()));
    }

    /** Puts the results with a study in place of those that it was begun on, unless they have been replaced since. */
    public void addStudy(Portfolio studied, Portfolio withStudy) {
        if (results().filter(now -> now.products().equals(studied.products())).isPresent()) {
            setResults(project().orElseThrow().withResults(withStudy));
        }
    }

    public boolean canUndo() {
        return !undoable.isEmpty();
    }

    public boolean canRedo() {
        return !redoable.isEmpty();
    }

    public void undo() {
        if (canUndo()) {
            redoable.push(undoable.pop());
            apply(redoable.element().undo());
        }
    }

    public void redo() {
        if (canRedo()) {
            undoable.push(redoable.pop());
            apply(undoable.element().redo());
        }
    }

    private void perform(Edit edit) {
        redoable.clear();
        undoable.push(edit);
        if (undoable.size() > MOST_UNDO_STEPS) {
            undoable.removeLast();
        }
        apply(edit.redo());
    }

    private void apply(UnaryOperator<Project> change) {
        project = change.apply(project().orElseThrow());
        changed();
    }
}
