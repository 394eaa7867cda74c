package org.sidestock.ui.optimize;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.sidestock.optimize.Convergence;
import org.sidestock.optimize.Origin;
import org.sidestock.policy.Model;
import org.sidestock.policy.Policy;
import org.sidestock.study.Comparison;
import org.sidestock.study.ModelResult;
import org.sidestock.study.ProductResult;
import org.sidestock.text.Message;
import org.sidestock.ui.state.Runner;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;
import org.sidestock.ui.state.Workspace;

/** Gives each model's curve, from the run under way or else from the results. */
final class OptimizeController {

    private final Workspace workspace;
    private final Runner runner;
    private Optional<Model> alone = Optional.empty();

    /**
     * @param convergence as it is drawn; without steps for a level line
     * @param state the stage that it is in, or how it ended
     */
    record Curve(Policy policy, Convergence convergence, double cost, Message state, boolean ended) {
        static Curve of(Policy policy, Convergence recorded, double cost, Message state, boolean ended) {
            return new Curve(policy, recorded.curve(policy.model(), cost), cost, state, ended);
        }

        boolean isLevel() {
            return convergence.steps() == 0;
        }

        /** A fit that is drawn as a level has no best cost until it ends. */
        boolean hasCost() {
            return ended || !isLevel();
        }

        /** A search that was still gaining when its tries ran out did not settle. */
        Message progress() {
            int lastStep = convergence.steps() - 1;
            int lastGain = convergence.settledAt();
            return Message.of(
                    !ended ? "optimize.lastGain" : lastGain < lastStep ? "optimize.settled" : "optimize.ended",
                    lastGain,
                    lastStep);
        }
    }

    OptimizeController(Session session) {
        this.workspace = session.workspace();
        this.runner = session.runner();
    }

    boolean isRunning() {
        return runner.running().isPresent();
    }

    /** Those on show of the run under way, of the results, or else of the next run. */
    List<Model> models(Optional<Shown> shown) {
        if (!isRunning() && shown.isPresent()) {
            return shown.get().comparison().models();
        }
        return workspace.modelsOffered().stream()
                .filter(runner.running().orElse(workspace.options()).models()::contains)
                .toList();
    }

    Map<Model, Curve> curves(Optional<Shown> results) {
        Map<Model, Curve> curves = new TreeMap<>(Model.ORDER);
        if (isRunning()) {
            runner.live().forEach((model, step) -> {
                Convergence.Change latest = step.convergence().latest();
                curves.put(
                        model,
                        Curve.of(
                                step.policy(),
                                step.convergence(),
                                latest.cost(),
                                step.last()
                                        ? Message.of("window.done")
                                        : latest.stage().label(),
                                step.last()));
            });
        } else {
            results.ifPresent(shown -> shown.comparison()
                    .results()
                    .forEach(result -> curves.put(
                            result.model(),
                            Curve.of(result.policy(), result.convergence(), result.totalCost(), state(result), true))));
        }
        curves.keySet().retainAll(models(results));
        return curves;
    }

    /** A fit that did not seek the lowest cost of these days is not called the best found. */
    private static Message state(ModelResult result) {
        return result.origin() == Origin.SEARCHED && result.model().fitting() == Model.Fitting.WHOLE_RANGE
                ? Message.of("optimize.fitted")
                : result.origin().label();
    }

    /** The one model whose curve is drawn, if the user chose one that is among these. */
    Optional<Model> alone(Collection<Model> models) {
        return alone.filter(models::contains);
    }

    void showAlone(Optional<Model> model) {
        alone = model;
    }

    /** How to read the lines that are drawn. Compare may show other days, so it says which these are. */
    static Message legend(Collection<Curve> curves) {
        Message legend = Message.of("optimize.allDays");
        if (curves.stream().anyMatch(curve -> curve.convergence().stageStarts().size() > 1)) {
            legend = legend.then(Message.of("optimize.secondStage"));
        }
        return curves.stream()
                .map(curve -> curve.policy().model())
                .filter(model -> model.fitting() == Model.Fitting.WHOLE_RANGE)
                .map(model -> Message.of("optimize.level", model.label()))
                .reduce(legend, Message::then);
    }

    /** While a range is searched, its products may be sampled, or costed apart from the trucks that they share. */
    boolean showsEstimates() {
        return isRunning() && isOfRange();
    }

    /** It gives no verdict, which is Compare's. */
    Message headline(Optional<Shown> results) {
        if (isRunning()) {
            return Message.of(isOfRange() ? "optimize.runningRange" : "optimize.running");
        }
        return results.map(
                        shown -> Message.of(shown.comparison().wasStopped() ? "optimize.stopped" : "optimize.finished"))
                .or(() -> workspace
                        .result()
                        .map(ProductResult::failure)
                        .map(reason -> Message.of("study.notRun", reason)))
                .orElse(Message.of("optimize.ready"));
    }

    private boolean isOfRange() {
        return workspace.product().equals(Comparison.WHOLE_RANGE);
    }
}
