package org.sidestock.search;

/** Tries every point, which proves the best. */
public final class Enumeration implements Search {
    private static final int STEPS = 20;
    private static final int JOBS_PER_STEP = 8;

    private final Bounds bounds;
    private final Objective objective;
    private final Workers workers;
    private final long points;
    private Candidate best;
    private int step;

    public Enumeration(Bounds bounds, Objective objective, Candidate start, Workers workers) {
        this.bounds = bounds;
        this.objective = objective;
        this.workers = workers;
        this.points = (long) bounds.points();
        this.best = start;
    }

    @Override
    public void step() {
        int firstJob = step++ * JOBS_PER_STEP;
        best = workers.map(JOBS_PER_STEP, job -> bestOfShare(firstJob + job)).stream()
                .reduce(best, Candidate::orBetter);
    }

    private Candidate bestOfShare(int job) {
        int jobs = STEPS * JOBS_PER_STEP;
        Candidate found = best;
        for (long number = points * job / jobs; number < points * (job + 1) / jobs; number++) {
            found = found.orBetter(Candidate.of(pointNumbered(number), objective));
        }
        return found;
    }

    private int[] pointNumbered(long number) {
        int[] point = new int[bounds.size()];
        long rest = number;
        for (int i = 0; i < point.length; i++) {
            point[i] = bounds.lowest(i) + (int) (rest % bounds.values(i));
            rest /= bounds.values(i);
        }
        return point;
    }

    @Override
    public double shareDone() {
        return (double) step / STEPS;
    }

    @Override
    public Candidate best() {
        return best;
    }
}
