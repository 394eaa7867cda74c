package org.sidestock.ui.state;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Memoizes one value, which is computed again only when its key changes. Unlike {@link Computed}, it does so on the caller's thread. */
public final class Memo<T> {
    private List<?> key = List.of();
    private @Nullable T value;

    public T get(List<?> wanted, Supplier<T> compute) {
        if (value == null || !wanted.equals(key)) {
            value = compute.get();
            key = wanted;
        }
        return value;
    }

    /** Releases the value and its key. */
    void clear() {
        key = List.of();
        value = null;
    }
}
