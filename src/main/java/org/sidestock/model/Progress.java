package org.sidestock.model;

import java.util.concurrent.CancellationException;

/** Lets a long task report its progress and learn that it should stop. Any thread may call it. */
public interface Progress {
    Progress NONE = new Progress() {};

    /** The share of the work done, from 0 to 1. */
    default void advance(double shareDone) {}

    default boolean stopRequested() {
        return false;
    }

    /** Whether nobody waits for the result any more, so that there is no point in keeping what a stopped search has found. */
    default boolean isAbandoned() {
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

            @Override
            public boolean isAbandoned() {
                return whole.isAbandoned();
            }
        };
    }

    /** For work whose stopped search would be of no use, so that to stop it is to abandon it. */
    default Progress allOrNothing() {
        Progress whole = this;
        return new Progress() {
            @Override
            public void advance(double shareDone) {
                whole.advance(shareDone);
            }

            @Override
            public boolean stopRequested() {
                return whole.stopRequested();
            }

            @Override
            public boolean isAbandoned() {
                return whole.stopRequested();
            }
        };
    }

    /** For the step that makes a result of what a search has found. It goes on after a stop, unless the work is abandoned. */
    default Progress finishing() {
        Progress whole = this;
        return new Progress() {
            @Override
            public void advance(double shareDone) {
                whole.advance(shareDone);
            }

            @Override
            public boolean stopRequested() {
                return whole.isAbandoned();
            }
        };
    }
}
