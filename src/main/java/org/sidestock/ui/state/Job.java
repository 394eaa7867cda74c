package org.sidestock.ui.state;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Progress;
import org.sidestock.report.TimeLeft;
import org.sidestock.text.Message;

/** Work that the user sees in the status bar and can stop. */
public final class Job implements Progress {
    /** A second Stop that comes sooner is part of a double click. */
    private static final double SECONDS_BETWEEN_STOPS = 1;

    private final Jobs.Kind kind;
    private final Message label;
    private volatile @Nullable TimeLeft pace;
    private volatile double shareDone = -1;
    private volatile boolean stopRequested;
    private volatile boolean abandoned;
    private volatile boolean stoppedTwice;
    private double stoppedAt;
    private Runnable whenStopped = () -> {};

    Job(Jobs.Kind kind, Message label) {
        this.kind = kind;
        this.label = label;
    }

    boolean is(Jobs.Kind wanted) {
        return kind == wanted;
    }

    /** Whether its result is still wanted. */
    boolean isAwaited() {
        return !abandoned;
    }

    void whenStopped(Runnable action) {
        whenStopped = action;
    }

    public Message label() {
        return label;
    }

    /** Negative until the work first says. */
    public double shareDone() {
        return shareDone;
    }

    public Optional<Message> timeLeft() {
        return Optional.ofNullable(pace).flatMap(known -> known.at(secondsNow(), shareDone));
    }

    private static double secondsNow() {
        return System.nanoTime() / 1e9;
    }

    @Override
    public void advance(double share) {
        shareDone = share;
        if (pace == null && share > 0) {
            pace = new TimeLeft(secondsNow(), share);
        }
    }

    @Override
    public boolean stopRequested() {
        return stopRequested;
    }

    @Override
    public boolean isAbandoned() {
        return abandoned || stoppedTwice;
    }

    /** Whether it is still making a result of what it found, which another Stop would discard. */
    public boolean isFinishing() {
        return stopRequested && kind == Jobs.Kind.SEARCHING && !stoppedTwice;
    }

    void stop() {
        if (stopRequested) {
            stoppedTwice |= secondsNow() - stoppedAt > SECONDS_BETWEEN_STOPS;
        } else {
            stoppedAt = secondsNow();
            stopRequested = true;
            whenStopped.run();
        }
    }

    void abandon() {
        stopRequested = true;
        abandoned = true;
    }
}
