package org.sidestock.ui.state;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.Message;

/**
 * Something that a screen needs and that takes too long for the JavaFX thread. It is worked out in the background, again
 * only when its key changes, and a controller can keep it while its view is built again.
 */
public final class Computed<T> {
    private final Latest<T> latest;
    private List<?> key = List.of();
    private @Nullable T value;
    private @Nullable Message problem;
    private Runnable whenReady = () -> {};

    public Computed(Jobs jobs) {
        latest = new Latest<>(jobs, found -> settle(found, null), reason -> settle(null, reason));
    }

    /**
     * The value for this key; empty while it is being worked out, or if it has a {@link #problem}.
     *
     * @param ready told when work that is under way has ended, in place of any earlier asker
     */
    public Optional<T> get(List<?> wanted, Supplier<T> work, Runnable ready) {
        whenReady = ready;
        if (!wanted.equals(key)) {
            key = wanted;
            value = null;
            problem = null;
            latest.request(wanted, work);
        }
        return Optional.ofNullable(value);
    }

    public Optional<Message> problem() {
        return Optional.ofNullable(problem);
    }

    private void settle(@Nullable T found, @Nullable Message reason) {
        value = found;
        problem = reason;
        whenReady.run();
    }
}
