package org.sidestock.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sidestock.search.ItemizedObjective.Itemized;

/**
 * Moves many coordinates at once, where there are too many to try in turn. In a round, some of them each try their
 * nearby values side by side, and each takes the one at which its own part of the score was best. That ignores what it
 * does to the others, so the outcome is kept only if the total is better, and after a failure fewer move.
 */
public final class SimultaneousSearch implements Search {
    private static final int REACH = 4;
    private static final int VALUES = 2 * REACH + 1;

    /** One for each value, and one for the combined move. */
    private static final int EVALUATIONS_PER_ROUND = VALUES + 1;

    /** Of the coordinates, in a round. */
    private static final double MAX_SHARE = 0.3;

    private static final double MIN_SHARE = 0.05;
    private static final double SHARE_RATIO = 1.4;

    private final Bounds bounds;
    private final ItemizedObjective objective;
    private final int rounds;
    private final SplittableRandom random;
    private final Workers workers;
    private Candidate best;
    private double share = MAX_SHARE;
    private int round;
    private boolean shifting = true;

    public SimultaneousSearch(
            Bounds bounds, ItemizedObjective objective, Candidate start, int evaluations, long seed, Workers workers) {
        this.bounds = bounds;
        this.objective = objective;
        this.rounds = Math.max(1, evaluations / EVALUATIONS_PER_ROUND);
        this.random = new SplittableRandom(seed);
        this.workers = workers;
        this.best = start;
    }

    @Override
    public void step() {
        round++;
        if (shifting && best.score().violation() > 0) {
            shifting = keepIfBetter(bestShift());
        } else if (keepIfBetter(costed(combinedBestMoves()))) {
            share = Math.min(MAX_SHARE, share * SHARE_RATIO);
        } else {
            share = Math.max(MIN_SHARE, share / SHARE_RATIO);
        }
    }

    /** No coordinate's own part shows a target that they miss together, so for that they all move alike. */
    private Candidate bestShift() {
        return workers.map(VALUES, value -> costed(moved(coordinate -> value - REACH))).stream()
                .reduce(best, Candidate::orBetter);
    }

    private int[] combinedBestMoves() {
        boolean[] moving = new boolean[bounds.size()];
        IntStream.range(0, moving.length).forEach(i -> moving[i] = random.nextDouble() < share);
        // Each goes through its values from another one, so that no try has them all high or all low.
        int[] firstValue = random.ints(moving.length, 0, VALUES).toArray();
        List<Itemized> tries = workers.map(
                VALUES, turn -> objective.score(moved(i -> moving[i] ? (firstValue[i] + turn) % VALUES - REACH : 0)));
        return moved(i -> moving[i] ? bestChange(tries, i, firstValue[i]) : 0);
    }

    /** None, unless another is better. */
    private static int bestChange(List<Itemized> tries, int coordinate, int firstValue) {
        List<Score> byValue = IntStream.range(0, VALUES)
                .mapToObj(value -> tries.get(Math.floorMod(value - firstValue, VALUES))
                        .byCoordinate()
                        .get(coordinate))
                .toList();
        return IntStream.range(0, VALUES)
                        .reduce(
                                REACH,
                                (chosen, value) -> byValue.get(value).beats(byValue.get(chosen)) ? value : chosen)
                - REACH;
    }

    private int[] moved(IntUnaryOperator change) {
        int[] point = best.point();
        Arrays.setAll(point, i -> bounds.clamp(i, point[i] + change.applyAsInt(i)));
        return point;
    }

    private Candidate costed(int[] point) {
        return new Candidate(point, objective.score(point).total());
    }

    private boolean keepIfBetter(Candidate candidate) {
        boolean better = candidate.score().beats(best.score());
        best = better ? candidate : best;
        return better;
    }

    @Override
    public double shareDone() {
        return (double) round / rounds;
    }

    @Override
    public Candidate best() {
        return best;
    }
}
