package org.sidestock.ui.state;

import java.util.Optional;
import org.sidestock.text.Message;

/** How much longer a job will take if it goes on as it has begun. */
final class TimeLeft {
    private static final long SECONDS_BEFORE_GUESSING = 5;
    private static final double LEAST_SHARE = 0.01;

    private TimeLeft() {}

    /** Rounded up coarsely, so that it does not flicker. Empty while it is too early to tell. */
    static Optional<Message> after(long seconds, double shareDone) {
        if (seconds < SECONDS_BEFORE_GUESSING || shareDone < LEAST_SHARE || shareDone >= 1) {
            return Optional.empty();
        }
        double left = (double) seconds * (1 - shareDone) / shareDone;
        return Optional.of(
                left <= 55
                        ? Message.of("window.secondsLeft", 5 * (int) Math.ceil(left / 5))
                        : Message.of("window.minutesLeft", Math.round(left / 60)));
    }
}
