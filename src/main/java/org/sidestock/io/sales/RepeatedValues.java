package org.sidestock.io.sales;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.Sheet;
import org.sidestock.text.Message;

/** Reads a column whose few values repeat, such as yes and no. Each value is parsed once, and unreadable cells are counted. */
final class RepeatedValues {
    private static final int MAX_CACHED_CELLS = 10_000;
    private final Map<Cell, Double> cache = new HashMap<>();
    private @Nullable LocatedCell firstUnreadable;
    private int unreadable;

    /** @param parser gives NaN for a cell that it cannot read */
    double read(Sheet sheet, Entry.At at, Function<Cell, Double> parser) {
        if (cache.size() == MAX_CACHED_CELLS) {
            cache.clear();
        }
        double value = cache.computeIfAbsent(at.cell(), parser);
        if (Double.isNaN(value) && unreadable++ == 0) {
            firstUnreadable = new LocatedCell(sheet, at);
        }
        return value;
    }

    /** The note on the unreadable cells, if there were any. Its values are the first such cell, these, and their count. */
    List<Message> notes(String key, Object... more) {
        Object[] values =
                Stream.concat(Arrays.stream(more), Stream.of(unreadable)).toArray();
        return firstUnreadable == null ? List.of() : List.of(firstUnreadable.note(key, values));
    }
}
