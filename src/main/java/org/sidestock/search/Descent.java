package org.sidestock.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Changes one coordinate at a time to its best value. It only reads the experience, and lists what it has to add. */
final class Descent {
    private final Bounds bounds;
    private final Objective objective;
    private final Experience experience;
    private final int reach;
    private final int[] point;
    private final List<Experience.Line> lines = new ArrayList<>();
    private Score score;
    private int tries = 1;

    Descent(Bounds bounds, Objective objective, Experience experience, int reach, int[] start) {
        this.bounds = bounds;
        this.objective = objective;
        this.experience = experience;
        this.reach = reach;
        this.point = start;
        this.score = objective.score(start);
    }

    /** Goes round the coordinates from this one until a whole round gains nothing. */
    Descent toTheBottom(int first, int mostTries, BooleanSupplier stopRequested) {
        int settled = 0;
        for (int coordinate = first;
                settled < point.length && tries < mostTries && !stopRequested.getAsBoolean();
                coordinate = (coordinate + 1) % point.length) {
            settled = improve(coordinate, false) ? 1 : settled + 1;
        }
        return this;
    }

    boolean improve(int coordinate, boolean everyValue) {
        int from = point[coordinate];
        Score before = score;
        int best = from;
        List<Experience.Trial> trials = new ArrayList<>();
        for (int value = bounds.lowest(coordinate); value <= bounds.highest(coordinate); value++) {
            // Experience is of cost, and says nothing of which values would meet a service target.
            boolean nearAndNeeded = before.violation() > 0 && Math.abs(value - from) <= reach;
            if (value != from
                    && (everyValue || nearAndNeeded || experience.isWorthTrying(coordinate, from, value, reach))) {
                point[coordinate] = value;
                Score tried = objective.score(point);
                trials.add(new Experience.Trial(value, tried.cost() - before.cost()));
                if (tried.beats(score)) {
                    score = tried;
                    best = value;
                }
            }
        }
        point[coordinate] = best;
        tries += trials.size();
        lines.add(new Experience.Line(coordinate, from, trials));
        return best != from;
    }

    Candidate reached() {
        return new Candidate(point.clone(), score);
    }

    List<Experience.Line> lines() {
        return lines;
    }

    int tries() {
        return tries;
    }
}
