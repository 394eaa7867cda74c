package org.sidestock.search;

import java.util.function.Supplier;

/** A search of one step, for a point that is worked out directly. */
public final class DirectSearch implements Search {
    private final Supplier<Candidate> finder;
    private Candidate best;
    private boolean done;

    public DirectSearch(Candidate start, Supplier<Candidate> finder) {
        this.best = start;
        this.finder = finder;
    }

    @Override
    public void step() {
        best = best.orBetter(finder.get());
        done = true;
    }

    @Override
    public double shareDone() {
        return done ? 1 : 0;
    }

    @Override
    public Candidate best() {
        return best;
    }
}
