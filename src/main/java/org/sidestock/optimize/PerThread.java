package org.sidestock.optimize;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** One value for each thread that asks. Unlike a thread-local's, the values are freed along with this object. */
public final class PerThread<T> {
    private final Map<Thread, T> values = new ConcurrentHashMap<>();
    private final Supplier<T> maker;

    public PerThread(Supplier<T> maker) {
        this.maker = maker;
    }

    public T get() {
        T value = values.get(Thread.currentThread());
        return value != null ? value : values.computeIfAbsent(Thread.currentThread(), thread -> maker.get());
    }
}
