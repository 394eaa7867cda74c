package org.sidestock.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.model.DisplayNames;
import org.sidestock.model.InputLists;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.Setting;
import org.sidestock.model.StoreDetails;
import org.sidestock.optimize.RunOptions;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.project.NamedScenario;
import org.sidestock.project.Project;
import org.sidestock.study.Comparison;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;

/** The open project, what is chosen in it, and its undo history. It is used on the JavaFX thread alone. */
public final class Workspace extends Changes {
    private final UndoHistory history = new UndoHistory();
    private final Memo<OnShow> onShow = new Memo<>();
    private final Memo<DisplayNames> names = new Memo<>();
    private @Nullable Project project;
    private @Nullable Project saved;
    private @Nullable Path file;
    private List<Path> sources = List.of();
    private ProductChoice choice = ProductChoice.NONE;

    private Place place = Place.WELCOME;
    private int opening;

    /** Adding up a range takes time, so what is on show is worked out once for each change that bears on it. */
    private record OnShow(Portfolio results, Optional<ProductResult> result) {}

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

    /** With the models that stand side by side, and no others. */
    public Optional<Portfolio> resultsOnShow() {
        return onShow().map(OnShow::results);
    }

    /** Of the chosen product or the whole range, with the models that stand side by side. */
    public Optional<ProductResult> result() {
        return onShow().flatMap(OnShow::result);
    }

    private Optional<OnShow> onShow() {
        Portfolio all = results().orElse(null);
        if (all == null) {
            onShow.clear();
            return Optional.empty();
        }
        return Optional.of(onShow.get(List.of(all, options().models(), product()), () -> {
            Portfolio results = all.only(options().models());
            return new OnShow(results, results.of(product()));
        }));
    }

    public boolean resultsAreOutOfDate() {
        return project().map(Project::resultsAreOutOfDate).orElse(false);
    }

    /** Today's list rests on the policies alone, and follows events, receipts and the assortment with no new run. */
    public boolean policiesHold() {
        return project()
                .filter(Project::policiesHold)
                .filter(open -> results().orElseThrow().options().searchesLike(open.options()))
                .isPresent();
    }

    /** Every table asks, so they are worked out only when their lists change. */
    public DisplayNames names() {
        if (project == null) {
            return DisplayNames.NONE;
        }
        InputLists lists = inputs().lists();
        return names.get(
                List.of(lists.lines(StoreDetails.LIST), lists.lines(ProductDetails.LIST)),
                () -> DisplayNames.of(inputs()));
    }

    public List<String> products() {
        return project().map(open -> open.inputs().sales().productNames()).orElse(List.of());
    }

    /** {@link Comparison#WHOLE_RANGE} while no one product of a range is chosen. */
    public String product() {
        return choice.product();
    }

    /** The product that was chosen last, for what cannot be shown or done for a whole range. */
    public String oneProduct() {
        return choice.oneProduct();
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

    /** Goes up by one for each project that is opened, so that work begun on an earlier one can be recognised. */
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
        sources = List.of();
        addSources(itsSources);
        choice = ProductChoice.onOpening(opened);
        place = opened.results() == null ? Place.SALES : opened.log().sent().isEmpty() ? Place.COMPARE : Place.TODAY;
        opening++;
        history.clear();
        changed();
    }

    /** What was written may hold more than was given, from the file's earlier project. The next save must not drop that. */
    void savedAs(Project given, Project written, Path itsFile) {
        Project open = project().orElseThrow();
        if (open.equals(given)) {
            project = written;
        } else {
            project = open.withScenarios(Stream.concat(
                            open.scenarios().stream(),
                            written.scenarios().stream()
                                    .filter(kept -> !given.scenarios().contains(kept)))
                    .toList());
        }
        saved = written;
        file = itsFile;
        changed();
    }

    /** A project that gave its lists may still be saved over. */
    void addSources(List<Path> files) {
        sources = Stream.concat(sources.stream(), files.stream().filter(each -> !ProjectFile.isProject(each)))
                .toList();
    }

    public void show(Place chosen) {
        place = chosen;
        changed();
    }

    public void choose(String chosen) {
        choice = choice.choosing(chosen);
        changed();
    }

    /** If the change refuses its input, nothing is changed. */
    public void edit(UnaryOperator<Inputs> change) {
        editProject(open -> open.withInputs(change.apply(open.inputs())));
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

    /** Current rules are offered as a model only where the planner has listed some. */
    public List<Model> modelsOffered() {
        return Models.ALL.stream()
                .filter(model -> !model.isGiven() || !inputs().currentRules().isEmpty())
                .toList();
    }

    /** Those of the offered models that are run and stand side by side. */
    public List<Model> modelsChosen() {
        return modelsOffered().stream().filter(options().models()::contains).toList();
    }

    public void includeModel(Model model, boolean included) {
        editOptions(options -> options.withModels(Models.ALL.stream()
                .filter(each -> each.equals(model) ? included : options.models().contains(each))
                .toList()));
    }

    /** One edit of the inputs, the options, the scenarios or today's choices. It must not change the results. */
    public void editProject(UnaryOperator<Project> change) {
        Project before = project().orElseThrow();
        Project after = change.apply(before);
        if (!after.equals(before)) {
            perform(EditStep.between(before, after, place), after);
        }
    }

    /** Newer sales with their results, as one edit. Undo and Redo each bring back the results that were last there. */
    void update(Project after) {
        perform(new EditStep(Message.of("window.step.update"), place, Place.SALES, true), after);
    }

    /** Puts the user's own policy in place of a searched one. */
    public void editResults(Portfolio after) {
        perform(
                new EditStep(Message.of("window.step.policy"), place, Place.COMPARE, true),
                project().orElseThrow().withResults(after));
    }

    /**
     * Takes the results, and any scenario that keeps earlier ones, from a project that has had a run. If its inputs were
     * undone meanwhile, the results that Undo brought back stay, and Redo brings the run's.
     */
    public void setResults(Project run) {
        List<NamedScenario> added = run.scenarios().stream()
                .filter(each -> !project().orElseThrow().scenarios().contains(each))
                .toList();
        UnaryOperator<Project> withRun = open -> open.withResults(run.results())
                .withScenarios(Stream.concat(open.scenarios().stream(), added.stream())
                        .distinct()
                        .toList());
        history.offerRun(withRun);
        Project before = project().orElseThrow();
        Optional<String> loss = before.currentResults()
                .filter(held -> !held.typedModels().isEmpty())
                .map(held -> "window.step.runOverTyped")
                .or(() -> Optional.ofNullable(before.results())
                        .filter(held -> !held.wasStopped()
                                && Objects.requireNonNull(run.results()).wasStopped())
                        .map(held -> "window.step.stoppedRun"));
        if (loss.isPresent() && withRun.apply(before).currentResults().isPresent()) {
            // No edit may lie between the two, so only a step of its own can bring the earlier policy back.
            perform(new EditStep(Message.of(loss.get()), place, Place.COMPARE, true), withRun.apply(before));
            return;
        }
        apply(open -> {
            Project after = withRun.apply(open);
            return after.resultsAreOutOfDate() && open.currentResults().isPresent() ? open : after;
        });
    }

    /** Puts the results with a study in place of those that it was begun on, here and in the undo history. It is no undo step. */
    public void addStudy(Portfolio studied, Portfolio withStudy) {
        UnaryOperator<Project> add = open -> {
            Portfolio held = open.results();
            return held != null
                            && held.comparisons().equals(studied.comparisons())
                            && held.inputs().runsLike(studied.inputs())
                    ? open.withResults(held.withStudiesAdded(studied, withStudy))
                    : open;
        };
        history.offerStudy(add);
        apply(add);
    }

    /** It is no undo step, since the file or the paper cannot be taken back. */
    public void recordExport(Today list) {
        apply(open -> open.withExported(list));
    }

    public boolean canUndo() {
        return nextUndo().isPresent();
    }

    public boolean canRedo() {
        return nextRedo().isPresent();
    }

    /** The name of the step that Undo would take back. */
    public Optional<Message> nextUndo() {
        return history.nextUndo().map(EditStep::name);
    }

    public Optional<Message> nextRedo() {
        return history.nextRedo().map(EditStep::name);
    }

    /** Turns to the screen that shows the change, unless the step was made on the one in view. */
    public void undo() {
        project().flatMap(history::undo).ifPresent(this::showMove);
    }

    public void redo() {
        project().flatMap(history::redo).ifPresent(this::showMove);
    }

    private void showMove(UndoHistory.Move move) {
        if (place != move.step().madeOn()) {
            place = move.step().showsOn();
        }
        apply(open -> move.project());
    }

    private void perform(EditStep step, Project after) {
        history.add(step, project().orElseThrow(), after);
        apply(open -> after);
    }

    private void apply(UnaryOperator<Project> change) {
        project = change.apply(project().orElseThrow());
        choice = choice.among(products());
        changed();
    }
}
