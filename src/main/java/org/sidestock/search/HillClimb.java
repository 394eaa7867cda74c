package org.sidestock.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Goes round groups of moves, taking the best move of each group, until a whole round gains nothing. */
public final class HillClimb implements Search {
    private final Bounds bounds;
    private final Objective objective;
    private final List<List<Consumer<int[]>>> groups;
    private final int mostSteps;
    private final Workers workers;
    private Candidate best;
    private int steps;
    private int stepsWithoutGain;

    /** @param groups of moves, each of which changes the array that it is given; the result is clamped to the bounds */
    public HillClimb(
            Bounds bounds,
            Objective objective,
            Candidate start,
            List<List<Consumer<int[]>>> groups,
            int mostSteps,
            Workers workers) {
        this.bounds = bounds;
        this.objective = objective;
        this.groups = groups;
        this.mostSteps = mostSteps;
        this.workers = workers;
        this.best = start;
    }

    @Override
    public void step() {
        List<Consumer<int[]>> moves = groups.get(steps++ % groups.size());
        Candidate before = best;
        best = workers.map(moves.size(), move -> after(moves.get(move))).stream()
                .reduce(best, Candidate::orBetter);
        stepsWithoutGain = best.score().beats(before.score()) ? 0 : stepsWithoutGain + 1;
    }

    private Candidate after(Consumer<int[]> move) {
        int[] point = best.point();
        move.accept(point);
        Arrays.setAll(point, i -> bounds.clamp(i, point[i]));
        return new Candidate(point, objective.score(point));
    }

    @Override
    public double shareDone() {
        return stepsWithoutGain >= groups.size() ? 1 : (double) steps / mostSteps;
    }

    @Override
    public Candidate best() {
        return best;
    }
}
