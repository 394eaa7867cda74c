package org.sidestock.model;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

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
        return reportingTo(shareDone -> advance(from + shareDone * (to - from)));
    }

    /** It is stopped and abandoned with this work, and gives its share done to the listener instead. */
    default Progress reportingTo(DoubleConsumer listener) {
        return of(listener, this::stopRequested, this::isAbandoned);
    }

    /** For work whose stopped search would be of no use, so that to stop it is to abandon it. */
    default Progress allOrNothing() {
        return of(this::advance, this::stopRequested, this::stopRequested);
    }

    /** For the step that makes a result of what a search has found. It goes on after a stop, unless the work is abandoned. */
    default Progress finishing() {
        return of(this::advance, this::isAbandoned, () -> false);
    }

    private static Progress of(DoubleConsumer listener, BooleanSupplier stopped, BooleanSupplier abandoned) {
        return new Progress() {
            @Override
            public void advance(double shareDone) {
                listener.accept(shareDone);
            }

            @Override
            public boolean stopRequested() {
                return stopped.getAsBoolean();
            }

            @Override
            public boolean isAbandoned() {
                return abandoned.getAsBoolean();
            }
        };
    }
}
