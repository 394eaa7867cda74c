package org.sidestock.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Coordinate descent. It only reads the statistics, and keeps its scans for the caller to add, so several can run in parallel. */
final class Descent {
    private final Bounds bounds;
    private final Objective objective;
    private final MoveStatistics statistics;
    private final int reach;
    private final int[] point;
    private final List<MoveStatistics.CoordinateScan> scans = new ArrayList<>();
    private Score score;
    private int evaluations = 1;

    Descent(Bounds bounds, Objective objective, MoveStatistics statistics, int reach, int[] start) {
        this.bounds = bounds;
        this.objective = objective;
        this.statistics = statistics;
        this.reach = reach;
        this.point = start;
        this.score = objective.score(start);
    }

    /** Goes round the coordinates from this one until a whole round gains nothing. */
    Descent toLocalMinimum(int first, int maxEvaluations, BooleanSupplier stopRequested) {
        int settled = 0;
        for (int coordinate = first;
                settled < point.length && evaluations < maxEvaluations && !stopRequested.getAsBoolean();
                coordinate = (coordinate + 1) % point.length) {
            settled = improve(coordinate, false) ? 1 : settled + 1;
        }
        return this;
    }

    boolean improve(int coordinate, boolean everyValue) {
        int from = point[coordinate];
        Score before = score;
        int best = from;
        List<MoveStatistics.Trial> trials = new ArrayList<>();
        for (int value = bounds.lowest(coordinate); value <= bounds.highest(coordinate); value++) {
            // The statistics are of cost, and say nothing of which values would meet a service target.
            boolean nearAndNeeded = before.violation() > 0 && Math.abs(value - from) <= reach;
            if (value != from
                    && (everyValue || nearAndNeeded || statistics.isWorthTrying(coordinate, from, value, reach))) {
                point[coordinate] = value;
                Score tried = objective.score(point);
                trials.add(new MoveStatistics.Trial(value, tried.cost() - before.cost()));
                if (tried.beats(score)) {
                    score = tried;
                    best = value;
                }
            }
        }
        point[coordinate] = best;
        evaluations += trials.size();
        scans.add(new MoveStatistics.CoordinateScan(coordinate, from, trials));
        return best != from;
    }

    Candidate reached() {
        return new Candidate(point.clone(), score);
    }

    List<MoveStatistics.CoordinateScan> scans() {
        return scans;
    }

    int evaluations() {
        return evaluations;
    }
}
