package org.sidestock.io.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the value that a saved id stands for. */
final class Ids {
    private Ids() {}

    static <T> T find(List<T> values, Function<T, @Nullable String> idOf, String id) {
        return values.stream()
                .filter(value -> id.equals(idOf.apply(value)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown id " + id));
    }

    /** The same entries in the same order, with other keys and values. */
    static <K, V, L, W> Map<L, W> mapped(Map<K, V> map, Function<K, L> key, Function<V, W> value) {
        Map<L, W> mapped = new LinkedHashMap<>();
        map.forEach((k, v) -> mapped.put(key.apply(k), value.apply(v)));
        return mapped;
    }
}
