package org.sidestock.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A memetic algorithm: an evolutionary search in which every offspring is improved by coordinate descent. It first
 * surveys each coordinate from the start, to learn which values are worth trying. Each generation then recombines and
 * mutates the best points so far, descends from each in parallel, and merges the results in a fixed order. Its budget is
 * counted in evaluations, never in time.
 */
public final class LocalSearch implements Search {
    /** The fewest evaluations that the survey takes, whatever the budget. */
    public static final int SURVEY_EVALUATIONS_PER_COORDINATE = 6;

    private static final int COORDINATES_SURVEYED_PER_STEP = 32;
    private static final int STEPS = 100;
    /** Each generation is worth sharing out among threads, yet there are enough of them for the elite to improve. */
    private static final int GENERATIONS = 500;

    private static final int MIN_OFFSPRING = 4;
    private static final int MAX_ELITE_SIZE = 40;

    /** The first niche radius: a share of the coordinates, up to a cap. */
    private static final double NICHE_RADIUS_SHARE = 0.4;

    private static final int MAX_NICHE_RADIUS = 10;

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
    private int offspring = MIN_OFFSPRING;
    private int evaluations;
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
        int evaluationsPerCoordinate = budget / bounds.size();
        this.reach = Math.max(3, Math.min(30, evaluationsPerCoordinate / 100));
        this.eliteSize = Math.max(2, Math.min(MAX_ELITE_SIZE, evaluationsPerCoordinate / 100));
        this.elite = new Elite(eliteSize);
        elite.offer(start, 0);
    }

    @Override
    public void step() {
        if (surveyed < bounds.size()) {
            survey();
        } else if (evaluations < budget) {
            int goal = Math.min(budget, evaluations + budget / STEPS);
            do {
                runGeneration();
            } while (evaluations < goal && !stopRequested.getAsBoolean());
        } else {
            polish();
            finished = true;
        }
    }

    private void survey() {
        int first = surveyed;
        surveyed = Math.min(bounds.size(), first + COORDINATES_SURVEYED_PER_STEP);
        merge(workers.map(surveyed - first, i -> {
            Descent descent = descentFrom(start.point());
            descent.improve(first + i, false);
            return descent;
        }));
    }

    private void runGeneration() {
        List<Supplier<Descent>> jobs = new ArrayList<>();
        int evaluationsBefore = evaluations;
        for (int job = 0; job < offspring; job++, descents++) {
            // The first descents fill the elite, and start far apart.
            boolean seeding = descents < eliteSize;
            int[] point = seeding ? start.point() : elite.crossover(random);
            int mutations = descents == 0 ? 0 : seeding ? Math.min(bounds.size(), eliteSize) : 1 + random.nextInt(2);
            int coordinate = random.nextInt(bounds.size());
            for (int mutation = 0; mutation < mutations; mutation++) {
                coordinate = random.nextInt(bounds.size());
                point[coordinate] = statistics.mutated(coordinate, point[coordinate], random);
            }
            int next = (coordinate + 1) % bounds.size();
            jobs.add(() -> descentFrom(point).toLocalMinimum(next, budget / MIN_OFFSPRING, stopRequested));
        }
        merge(workers.map(jobs.size(), job -> jobs.get(job).get()));
        offspring = Math.max(
                MIN_OFFSPRING,
                Math.min(2 * offspring, offspring * (budget / GENERATIONS) / (evaluations - evaluationsBefore)));
    }

    /** Where it costs little, makes sure that no change of one coordinate is better, whatever the statistics say. */
    private void polish() {
        int evaluationsPerRound =
                IntStream.range(0, bounds.size()).map(bounds::values).sum();
        Descent descent = descentFrom(elite.best().point());
        boolean gained = evaluationsPerRound <= budget / 20;
        while (gained) {
            gained = false;
            for (int coordinate = 0; coordinate < bounds.size(); coordinate++) {
                gained |= descent.improve(coordinate, true);
            }
        }
        elite.offer(descent.reached(), 0);
    }

    /** Points this close compete for one place in the elite. It starts large, to explore, and shrinks with the budget left. */
    private int nicheRadius() {
        return (int) (Math.min(MAX_NICHE_RADIUS, NICHE_RADIUS_SHARE * bounds.size())
                * Math.max(0, 1 - (double) evaluations / budget));
    }

    private Descent descentFrom(int[] point) {
        return new Descent(bounds, objective, statistics, reach, point);
    }

    private void merge(List<Descent> done) {
        for (Descent descent : done) {
            descent.scans().forEach(statistics::learn);
            elite.offer(descent.reached(), nicheRadius());
            evaluations += descent.evaluations();
        }
    }

    @Override
    public double shareDone() {
        return finished ? 1 : Math.min(0.99, (double) evaluations / budget);
    }

    @Override
    public Candidate best() {
        return elite.best();
    }
}
