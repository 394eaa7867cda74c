package org.sidestock.io.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Small conversions between values and their saved forms. */
final class Saved {
    private Saved() {}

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

    static <T, S> List<S> each(List<T> items, Function<T, S> change) {
        return items.stream().map(change).toList();
    }

    static <T, S> @Nullable S ifGiven(@Nullable T item, Function<T, S> change) {
        return item == null ? null : change.apply(item);
    }
}
