package org.sidestock.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Progress;
import org.sidestock.text.Message;

/**
 * Something that a screen needs and that takes too long for the JavaFX thread. It is worked out in the background, again
 * only when its key changes, and a controller can keep it while its view is built again.
 */
public final class Computed<T> {
    private final Jobs jobs;
    private List<?> key = List.of();
    private @Nullable T value;
    private @Nullable Message problem;
    private Runnable whenReady = () -> {};
    private Runnable drop = () -> {};
    private boolean stopped;

    public Computed(Jobs jobs) {
        this.jobs = jobs;
    }

    /**
     * The value for this key; empty while it is being worked out, or if it has a {@link #problem} or {@link #wasStopped}.
     *
     * @param ready told when work that is under way has ended, in place of any earlier asker
     */
    public Optional<T> get(List<?> wanted, Function<Progress, T> work, Runnable ready) {
        whenReady = ready;
        if (!wanted.equals(key)) {
            key = wanted;
            value = null;
            problem = null;
            stopped = false;
            drop.run();
            drop = jobs.calculate(work, found -> settle(found, null), reason -> settle(null, reason), () -> {
                stopped = true;
                whenReady.run();
            });
        }
        return Optional.ofNullable(value);
    }

    public Optional<Message> problem() {
        return Optional.ofNullable(problem);
    }

    public boolean wasStopped() {
        return stopped;
    }

    /** After a stop, lets the next {@link #get} start the work again. */
    public void resume() {
        if (stopped) {
            key = List.of();
            stopped = false;
        }
    }

    private void settle(@Nullable T found, @Nullable Message reason) {
        value = found;
        problem = reason;
        whenReady.run();
    }
}
