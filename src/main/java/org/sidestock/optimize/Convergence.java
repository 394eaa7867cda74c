package org.sidestock.optimize;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.policy.Model;
import org.sidestock.text.Figures;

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

    /**
     * The curve to draw: the best cost so far, which never rises and ends at the cost given. It has no steps for a model
     * that is not searched for the lowest cost of these days, which is drawn as a level line.
     *
     * <p>A cost below a later one is left out, since its policy missed a target or it was an estimate for shared trucks.
     * The curve may therefore begin after the first step.
     */
    public Convergence curve(Model model, double finalCost) {
        if (steps == 0 || model.fitting() != Model.Fitting.COVER_DAYS) {
            return NONE;
        }
        boolean exact = Math.abs(latest().cost() - finalCost) < Figures.HALF_A_CENT;
        Deque<Change> kept = new ArrayDeque<>();
        kept.push(new Change(exact ? latest().step() : steps - 1, finalCost, latest().stage()));
        for (int i = changes.size() - 1; i >= 0; i--) {
            Change change = changes.get(i);
            Change next = kept.getFirst();
            if (change.step() < next.step() && change.cost() > next.cost() - Figures.HALF_A_CENT) {
                // Costs that differ only by rounding are made equal, so that the difference is not taken for a gain.
                double cost = change.cost() < next.cost() + Figures.HALF_A_CENT ? next.cost() : change.cost();
                kept.push(new Change(change.step(), cost, change.stage()));
            }
        }
        return new Convergence(List.copyOf(kept), steps);
    }

    /** One for each step. Steps before the first change take its cost. */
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
