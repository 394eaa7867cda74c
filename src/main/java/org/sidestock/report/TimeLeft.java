package org.sidestock.report;

import java.util.Optional;
import org.sidestock.text.Message;

/** How much longer a job will take, by its pace since it first reported progress. What it did before that was preparation. */
public final class TimeLeft {
    private static final double MIN_SECONDS = 5;
    private static final double MIN_SHARE = 0.03;

    /** A very long job is judged after this time, however little it has done. */
    private static final double MAX_SECONDS = 30;

    private final double firstSecond;
    private final double firstShare;

    public TimeLeft(double firstSecond, double firstShare) {
        this.firstSecond = firstSecond;
        this.firstShare = firstShare;
    }

    /** Rounded coarsely, so that it does not flicker. Empty while it is too early to tell. */
    public Optional<Message> at(double second, double shareDone) {
        double seconds = second - firstSecond;
        double done = shareDone - firstShare;
        if (seconds < MIN_SECONDS || done <= 0 || (done < MIN_SHARE && seconds < MAX_SECONDS) || shareDone >= 1) {
            return Optional.empty();
        }
        double left = seconds * (1 - shareDone) / done;
        return Optional.of(
                left <= 55
                        ? Message.of("window.secondsLeft", 5 * (int) Math.ceil(left / 5))
                        : Message.of("window.minutesLeft", Math.round(left / 60)));
    }
}
