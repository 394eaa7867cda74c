package org.sidestock.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Interval;
import org.sidestock.model.Model;
import org.sidestock.model.Policy;
import org.sidestock.model.Scenario;
import org.sidestock.search.Bounds;
import org.sidestock.search.Candidate;
import org.sidestock.search.Search;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Outcome;
import org.sidestock.simulation.Simulator;

/** One model's search, as a row of stages that each start from the best of the one before. */
abstract class ModelSearch {
    final Horizon horizon;
    final Model model;
    final Bounds bounds;
    final Targets targets;

    private final List<Phase> phases = new ArrayList<>();
    private int phase;
    private @Nullable Search search;
    private Convergence convergence = Convergence.NONE;

    /** @param weight its rough share of the time, for the progress bar */
    private record Phase(Stage stage, double weight, Supplier<Search> start) {}

    ModelSearch(Horizon horizon, Model model) {
        this.horizon = horizon;
        this.model = model;
        this.bounds = bounds(horizon, model);
        this.targets = new Targets(horizon);
    }

    static Bounds bounds(Horizon horizon, Model model) {
        Scenario scenario = horizon.scenario();
        List<Interval> ranges = model.levers().stream()
                .flatMap(lever ->
                        scenario.network().stores().stream().map(store -> lever.range(store, scenario.settings())))
                .toList();
        return new Bounds(
                ranges.stream().mapToInt(range -> (int) range.lowest()).toArray(),
                ranges.stream().mapToInt(range -> (int) range.highest()).toArray());
    }

    final void then(Stage stage, double weight, Supplier<Search> start) {
        phases.add(new Phase(stage, weight, start));
    }

    /** What the candidate costs on the real history. */
    abstract double realCost(Candidate candidate);

    abstract boolean provesOptimal(Outcome outcome);

    ModelResult.@Nullable OrderingAlone orderingAlone() {
        return null;
    }

    final Candidate best() {
        return Objects.requireNonNull(search).best();
    }

    final SearchStep step() {
        if (search == null) {
            search = phases.get(0).start().get();
        } else {
            if (search.finished()) {
                search = phases.get(++phase).start().get();
            }
            search.step();
        }
        convergence = convergence.then(realCost(best()), phases.get(phase).stage());
        return new SearchStep(horizon.scenario().product(), Policy.of(model, best().point()), convergence, finished());
    }

    /** Of a search that has not finished. */
    final Stage nextStage() {
        return phases.get(search != null && search.finished() ? phase + 1 : phase)
                .stage();
    }

    final boolean finished() {
        return search != null && search.finished() && phase == phases.size() - 1;
    }

    final double weight() {
        return phases.stream().mapToDouble(Phase::weight).sum();
    }

    final double weightDone() {
        double current = search == null ? 0 : phases.get(phase).weight() * search.shareDone();
        return current
                + phases.subList(0, phase).stream().mapToDouble(Phase::weight).sum();
    }

    final ModelResult result(boolean stopped) {
        Outcome outcome = new Simulator(horizon, model).outcome(Policy.of(model, best().point()));
        return new ModelResult(
                outcome,
                stopped
                        ? ModelResult.Origin.STOPPED
                        : provesOptimal(outcome) ? ModelResult.Origin.PROVEN : ModelResult.Origin.SEARCHED,
                convergence,
                targets.missedBy(outcome),
                orderingAlone());
    }
}
