package org.sidestock.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Shakes a good point and descends again, many times over. It first surveys each coordinate from the start, to learn
 * which values are worth trying. It then breeds: each brood crosses and shakes the best points so far, descends from
 * each on any thread, and is taken in in a fixed order. Its length is counted in tries, never in time.
 */
public final class LocalSearch implements Search {
    /** The least that the survey takes, whatever the budget. */
    public static final int SURVEY_TRIES_PER_COORDINATE = 6;

    private static final int COORDINATES_SURVEYED_PER_STEP = 32;
    private static final int STEPS = 100;
    /** Each brood is worth sharing out among threads, yet there are enough of them for the elite to improve. */
    private static final int BROODS = 500;

    private static final int SMALLEST_BROOD = 4;
    private static final int LARGEST_ELITE = 40;
    private static final double SHARE_KEPT_APART = 0.4;
    private static final int MOST_KEPT_APART = 10;

    private final Bounds bounds;
    private final Objective objective;
    private final int budget;
    private final Workers workers;
    private final BooleanSupplier stopRequested;
    private final SplittableRandom random;
    private final MoveStatistics statistics;
    private final Candidate start;
    private final int eliteSize;
    private final Elite elite;
    private final int reach;
    private int surveyed;
    private int descents;
    private int brood = SMALLEST_BROOD;
    private int tries;
    private boolean finished;

    public LocalSearch(
            Bounds bounds,
            Objective objective,
            Candidate start,
            int budget,
            long seed,
            Workers workers,
            BooleanSupplier stopRequested) {
        this.bounds = bounds;
        this.objective = objective;
        this.budget = budget;
        this.workers = workers;
        this.stopRequested = stopRequested;
        this.random = new SplittableRandom(seed);
        this.statistics = new MoveStatistics(bounds);
        this.start = start;
        int triesPerCoordinate = budget / bounds.size();
        this.reach = Math.max(3, Math.min(30, triesPerCoordinate / 100));
        this.eliteSize = Math.max(2, Math.min(LARGEST_ELITE, triesPerCoordinate / 100));
        this.elite = new Elite(eliteSize);
        elite.offer(start, 0);
    }

    @Override
    public void step() {
        if (surveyed < bounds.size()) {
            survey();
        } else if (tries < budget) {
            int goal = Math.min(budget, tries + budget / STEPS);
            do {
                shakeAndDescend();
            } while (tries < goal && !stopRequested.getAsBoolean());
        } else {
            polish();
            finished = true;
        }
    }

    private void survey() {
        int first = surveyed;
        surveyed = Math.min(bounds.size(), first + COORDINATES_SURVEYED_PER_STEP);
        takeIn(workers.map(surveyed - first, i -> {
            Descent descent = descentFrom(start.point());
            descent.improve(first + i, false);
            return descent;
        }));
    }

    private void shakeAndDescend() {
        List<Supplier<Descent>> jobs = new ArrayList<>();
        int triesBefore = tries;
        for (int job = 0; job < brood; job++, descents++) {
            // The first descents fill the elite, and start far apart.
            boolean founding = descents < eliteSize;
            int[] point = founding ? start.point() : elite.crossed(random);
            int shakes = descents == 0 ? 0 : founding ? Math.min(bounds.size(), eliteSize) : 1 + random.nextInt(2);
            int coordinate = random.nextInt(bounds.size());
            for (int shake = 0; shake < shakes; shake++) {
                coordinate = random.nextInt(bounds.size());
                point[coordinate] = statistics.shaken(coordinate, point[coordinate], random);
            }
            int next = (coordinate + 1) % bounds.size();
            jobs.add(() -> descentFrom(point).toTheBottom(next, budget / SMALLEST_BROOD, stopRequested));
        }
        takeIn(workers.map(jobs.size(), job -> jobs.get(job).get()));
        brood = Math.max(SMALLEST_BROOD, Math.min(2 * brood, brood * (budget / BROODS) / (tries - triesBefore)));
    }

    /** Where it costs little, makes sure that no change of one coordinate is better, whatever the statistics say. */
    private void polish() {
        int triesPerRound =
                IntStream.range(0, bounds.size()).map(bounds::values).sum();
        Descent descent = descentFrom(elite.best().point());
        boolean gained = triesPerRound <= budget / 20;
        while (gained) {
            gained = false;
            for (int coordinate = 0; coordinate < bounds.size(); coordinate++) {
                gained |= descent.improve(coordinate, true);
            }
        }
        elite.offer(descent.reached(), 0);
    }

    /** The elite is held far apart at first, to explore, and let closer as the budget runs out. */
    private int alikeWithin() {
        return (int) (Math.min(MOST_KEPT_APART, SHARE_KEPT_APART * bounds.size())
                * Math.max(0, 1 - (double) tries / budget));
    }

    private Descent descentFrom(int[] point) {
        return new Descent(bounds, objective, statistics, reach, point);
    }

    private void takeIn(List<Descent> done) {
        for (Descent descent : done) {
            descent.lines().forEach(statistics::learn);
            elite.offer(descent.reached(), alikeWithin());
            tries += descent.tries();
        }
    }

    @Override
    public double shareDone() {
        return finished ? 1 : Math.min(0.99, (double) tries / budget);
    }

    @Override
    public Candidate best() {
        return elite.best();
    }
}
