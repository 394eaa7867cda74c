package org.sidestock.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cost of the best policy after each step of a search, kept as the steps at which the cost or the stage changed. */
public record Convergence(List<Change> changes, int steps) {
    public static final Convergence NONE = new Convergence(List.of(), 0);

    public record Change(int step, double cost, Stage stage) {}

    public Convergence {
        changes = List.copyOf(changes);
    }

    /** With one more step. */
    public Convergence then(double cost, Stage stage) {
        if (steps > 0 && latest().cost() == cost && latest().stage() == stage) {
            return new Convergence(changes, steps + 1);
        }
        return new Convergence(
                Stream.concat(changes.stream(), Stream.of(new Change(steps, cost, stage)))
                        .toList(),
                steps + 1);
    }

    /** The cost and stage at the last step. There must have been one. */
    public Change latest() {
        return changes.get(changes.size() - 1);
    }

    /** One for each step. */
    public List<Double> costs() {
        List<Double> costs = new ArrayList<>();
        for (int i = 0; i < changes.size(); i++) {
            int until = i + 1 < changes.size() ? changes.get(i + 1).step() : steps;
            costs.addAll(
                    Collections.nCopies(until - costs.size(), changes.get(i).cost()));
        }
        return costs;
    }

    /** The first step of each stage. */
    public List<Change> stageStarts() {
        return IntStream.range(0, changes.size())
                .filter(i ->
                        i == 0 || changes.get(i).stage() != changes.get(i - 1).stage())
                .mapToObj(changes::get)
                .toList();
    }

    /** The step after which the cost never changed again. */
    public int settledAt() {
        int at = changes.size() - 1;
        while (at > 0 && changes.get(at - 1).cost() == changes.get(at).cost()) {
            at--;
        }
        return at < 0 ? 0 : changes.get(at).step();
    }
}
