package org.sidestock.model;

import java.util.concurrent.CancellationException;

/** How long work says how far it is, and learns that it should stop. Both may be called from any thread. */
public interface Progress {
    Progress NONE = new Progress() {};

    /** The share of the work done, from 0 to 1. */
    default void advance(double shareDone) {}

    default boolean stopRequested() {
        return false;
    }

    /** For work that has nothing to keep when it is stopped. */
    default void throwIfStopped() {
        if (stopRequested()) {
            throw new CancellationException();
        }
    }

    /** The progress of a step that takes this work from one share to another. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void advance(double shareDone) {
                whole.advance(from + shareDone * (to - from));
            }

            @Override
            public boolean stopRequested() {
                return whole.stopRequested();
            }
        };
    }
}
