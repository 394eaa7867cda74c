package org.sidestock.ui.state;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lineage;
import org.sidestock.model.NameIndex;
import org.sidestock.model.Network;
import org.sidestock.optimize.Execution;
import org.sidestock.optimize.RunOptions;
import org.sidestock.optimize.SearchStep;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.project.Project;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;
import org.sidestock.text.Message;

/** Runs the comparison in the background, and keeps its latest steps for the live curves. */
public final class Runner {
    /** The pause after each round at the slowest pace. */
    private static final int LONGEST_PAUSE_MILLIS = 250;

    private final Workspace workspace;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Refusals refusals;
    private volatile Map<Model, SearchStep> live = new ConcurrentHashMap<>();
    private volatile double slowness;
    private @Nullable RunOptions running;

    Runner(Workspace workspace, Jobs jobs, Dialogs dialogs, Refusals refusals) {
        this.workspace = workspace;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.refusals = refusals;
        jobs.onChange(() -> running = jobs.isRunning(Jobs.Kind.SEARCHING) ? running : null);
    }

    public boolean canRun() {
        return workspace.project().isPresent() && !jobs.isRunning(Jobs.Kind.SEARCHING);
    }

    /** Without the stores that have yet to sell: no run has them, and Today gives them the distances of their Like. */
    public static Network networkToRun(Inputs inputs) {
        Lineage lineage = Lineage.ofStores(inputs.lists());
        if (lineage.borrowers().isEmpty()) {
            return inputs.network();
        }
        NameIndex selling = NameIndex.ofStores(inputs.sales());
        return inputs.network()
                .withEveryStore(store -> lineage.of(store.name()).borrows() && !selling.contains(store.name())
                        ? store.withIncluded(false)
                        : store);
    }

    public boolean lacksDistances() {
        Network network = networkToRun(workspace.inputs());
        return network.assumedKm() == null && network.unknownPairs() > 0;
    }

    /** The options of the comparison that is under way, if one is. */
    public Optional<RunOptions> running() {
        return Optional.ofNullable(running);
    }

    /** Each model's latest step, for the product or the whole range that is being run. */
    public Map<Model, SearchStep> live() {
        return Map.copyOf(live);
    }

    /** From 0, full speed, to 1. It only adds pauses, so it never changes the result. */
    public double slowness() {
        return slowness;
    }

    public void setSlowness(double share) {
        slowness = share;
    }

    /** To watch is to turn to the curves; otherwise the screen in view stays, and is brought up to date. On Today it runs for the list alone. */
    public void runAll(boolean watch) {
        if (workspace.place() == Place.TODAY) {
            runForToday(watch);
        } else {
            run(workspace.products(), watch, false);
        }
    }

    /** Fits only the model that Today follows, with no hold-out test, and then shows the list. */
    public void runForToday(boolean watch) {
        run(workspace.products(), watch, true);
    }

    private Model followed(Project project) {
        return Optional.ofNullable(project.today().model())
                .or(() -> workspace.results().map(any -> project.todaysModel()))
                .filter(workspace.modelsOffered()::contains)
                .orElse(Models.RECOMMENDED);
    }

    public void runChosenProduct() {
        workspace.choose(workspace.oneProduct());
        run(List.of(workspace.oneProduct()), true, false);
    }

    private void run(List<String> products, boolean watch, boolean forToday) {
        if (!canRun() || refusals.blocksWork()) {
            return;
        }
        Project project = workspace.project().orElseThrow();
        Inputs inputs = project.inputs();
        if (lacksDistances()) {
            workspace.show(Place.CHECKLIST);
            dialogs.error(Message.of("checklist.distancesNeeded"));
            return;
        }

        Map<Model, SearchStep> steps = new ConcurrentHashMap<>();

        if (watch) {
            if (products.size() > 1) {
                workspace.choose(Comparison.WHOLE_RANGE);
            }
            workspace.show(Place.OPTIMIZE);
        }
        jobs.abandon(Jobs.Kind.TESTING);
        live = steps;
        RunOptions options = forToday ? project.options().withModels(List.of(followed(project))) : project.options();
        running = options;
        jobs.study(
                products.size() == 1
                        ? Message.of("cli.searching")
                        : Message.of("window.searchingProducts", products.size()),
                execution -> {
                    ProductRange range = ProductRange.of(inputs, products);
                    Execution followed =
                            new Execution(execution.workers(), execution.progress(), round -> follow(round, steps));
                    Portfolio found = forToday
                            ? Portfolio.searchForList(range, options, followed)
                            : Portfolio.search(range, options, followed);
                    Project run = project.withRun(found);
                    return new Finished(
                            run.withScenarios(run.scenarios().stream()
                                    .filter(added -> !project.scenarios().contains(added))
                                    .toList()),
                            found,
                            execution.progress().stopRequested());
                },
                finished -> finish(finished, forToday));
    }

    private record Finished(Project run, Portfolio found, boolean stopRequested) {}

    private void follow(List<SearchStep> round, Map<Model, SearchStep> steps) {
        round.forEach(step -> steps.put(step.policy().model(), step));
        LockSupport.parkNanos((long) (slowness * slowness * LONGEST_PAUSE_MILLIS * 1e6));
    }

    private void finish(Finished finished, boolean forToday) {
        running = null;
        OptionalInt testedBefore = workspace.results().stream()
                .flatMap(results -> results.products().stream())
                .flatMap(product -> Stream.ofNullable(product.holdOut()))
                .mapToInt(test -> test.heldOut().days())
                .findFirst();
        workspace.setResults(finished.run());
        jobs.say(Message.of(finished.found().wasStopped() ? "study.stoppedEarly" : "window.done"));
        if (forToday && workspace.place() == Place.OPTIMIZE) {
            workspace.show(Place.TODAY);
        } else if (finished.found().isRange() && workspace.place() == Place.OPTIMIZE) {
            workspace.show(Place.COMPARE);
        }
        if (!forToday && !finished.stopRequested()) {
            test(workspace.results().orElseThrow(), testedBefore);
        }
    }

    /** Follows a run with the hold-out test: on as many days as last time, or else on the usual ones if there are enough. */
    private void test(Portfolio results, OptionalInt testedBefore) {
        OptionalInt days = testedBefore.isPresent() ? testedBefore : HoldOut.usualDays(results);
        boolean tested = results.products().stream()
                .filter(product -> product.comparison() != null)
                .allMatch(product ->
                        product.testOfEveryModel().filter(HoldOut::carriedOn).isPresent());
        if (days.isPresent() && !tested && results.fits().size() > 1) {
            jobs.study(
                    Jobs.Kind.TESTING,
                    Message.of("confidence.testing"),
                    execution -> results.tested(days.getAsInt(), execution),
                    after -> workspace.addStudy(results, after));
        }
    }
}
