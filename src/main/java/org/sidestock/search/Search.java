package org.sidestock.search;

/** A search that holds a usable best from the moment it is made, so it can be left at any step. */
public interface Search {
    /** From 0 to 1, which it reaches exactly when no step is left. */
    double shareDone();

    void step();

    Candidate best();

    default boolean finished() {
        return shareDone() >= 1;
    }
}
