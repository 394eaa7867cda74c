package org.sidestock.ui.optimize;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sidestock.optimize.Convergence;
import org.sidestock.optimize.RunOptions;
import org.sidestock.policy.Model;
import org.sidestock.policy.Policy;
import org.sidestock.report.Verdict;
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

    /** @param state the stage that it is in, or how it ended */
    record Curve(Policy policy, Convergence convergence, double cost, Message state, boolean settled) {}

    OptimizeController(Session session) {
        this.workspace = session.workspace();
        this.runner = session.runner();
    }

    boolean isRunning() {
        return runner.running().isPresent();
    }

    List<Model> models() {
        return offered().stream()
                .filter(model ->
                        !model.isGiven() || !workspace.inputs().currentRules().isEmpty())
                .toList();
    }

    private List<Model> offered() {
        return runner.running()
                .map(RunOptions::models)
                .or(() -> Shown.in(workspace).map(shown -> shown.comparison().models()))
                .orElse(workspace.options().models());
    }

    Map<Model, Curve> curves() {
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
            Shown.in(workspace)
                    .ifPresent(shown -> shown.comparison()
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
        return curves;
    }

    Message headline() {
        if (isRunning()) {
            return Message.of("optimize.running");
        }
        return Shown.in(workspace)
                .map(shown -> Verdict.of(shown.comparison(), shown.currency()))
                .or(() -> workspace
                        .result()
                        .map(ProductResult::failure)
                        .map(reason -> Message.of("study.notRun", reason)))
                .orElse(Message.of("optimize.ready"));
    }
}
