package org.sidestock.ui.optimize;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sidestock.optimize.Convergence;
import org.sidestock.policy.Model;
import org.sidestock.policy.Policy;
import org.sidestock.report.Verdict;
import org.sidestock.study.Comparison;
import org.sidestock.study.ProductResult;
import org.sidestock.text.Message;
import org.sidestock.ui.state.Runner;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Shown;
import org.sidestock.ui.state.Workspace;

/** Gives each model's curve, from the run under way or else from the results. */
final class OptimizeController {
    private static final double CENT = 0.01;

    private final Workspace workspace;
    private final Runner runner;

    /** @param state the stage that it is in, or how it ended */
    record Curve(Policy policy, Convergence convergence, double cost, Message state, boolean ended) {

        /** A search that was still gaining when its tries ran out did not settle. */
        Message progress() {
            int lastStep = convergence.steps() - 1;
            int lastGain = convergence.settledAt();
            return Message.of(
                    !ended ? "optimize.lastGain" : lastGain < lastStep ? "optimize.settled" : "optimize.ended",
                    lastGain,
                    lastStep);
        }

        private boolean rises() {
            double[] costs = DoubleStream.concat(
                            convergence.changes().stream().mapToDouble(Convergence.Change::cost), DoubleStream.of(cost))
                    .toArray();
            return IntStream.range(1, costs.length).anyMatch(i -> costs[i] > costs[i - 1] + CENT);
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
                        new Curve(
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
                            new Curve(
                                    result.policy(),
                                    result.convergence(),
                                    result.totalCost(),
                                    result.origin().label(),
                                    true))));
        }
        curves.keySet().retainAll(models(results));
        return curves;
    }

    /** How to read the curves. Why one can rise is told only where one does. */
    static Message legend(Collection<Curve> curves) {
        Message lines = Message.of("optimize.legend");
        return curves.stream().anyMatch(Curve::rises) ? lines.then(Message.of("optimize.rises")) : lines;
    }

    Message headline(Optional<Shown> results) {
        if (isRunning()) {
            return Message.of(isOfRange() ? "optimize.runningRange" : "optimize.running");
        }
        return results.map(shown -> Verdict.headline(shown.answer()))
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
