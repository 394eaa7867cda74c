package org.sidestock.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What binds one store's stock of a product.
 *
 * @param capacity {@link #UNLIMITED} if none was given
 * @param shelfLife in days; 0 if it keeps
 */
public record ShelfLimits(long displayMinimum, long capacity, int shelfLife) {
    public static final long UNLIMITED = Long.MAX_VALUE / 4;
    public static final ShelfLimits NONE = new ShelfLimits(0, UNLIMITED, 0);

    /** By the {@link Names#key} of the stores that have any. */
    static Map<String, ShelfLimits> byStore(List<String> stores, ProductDetails product, List<AssortmentLine> lines) {
        Map<String, ShelfLimits> limits = new HashMap<>();
        for (String store : lines.isEmpty() && product.shelfLife() == 0 ? List.<String>of() : stores) {
            AssortmentLine line = AssortmentLine.in(store, lines);
            limits.put(
                    Names.key(store),
                    new ShelfLimits(
                            Objects.requireNonNullElse(line.displayMinimum(), 0L),
                            Objects.requireNonNullElse(line.capacity(), UNLIMITED),
                            product.shelfLife()));
        }
        limits.values().removeIf(NONE::equals);
        return Map.copyOf(limits);
    }
}
