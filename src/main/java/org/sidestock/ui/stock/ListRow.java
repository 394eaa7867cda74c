package org.sidestock.ui.stock;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row of a list as it stands in its table, where cells may still be blank. */
record ListRow(Map<ListColumn, Object> cells) {
    static final ListRow BLANK = new ListRow(Map.of());

    static ListRow of(List<ListColumn> columns, Object... values) {
        Map<ListColumn, Object> cells = new EnumMap<>(ListColumn.class);
        for (int at = 0; at < values.length; at++) {
            if (!(columns.get(at).isOptional() && ((Number) values[at]).longValue() == 0)) {
                cells.put(columns.get(at), values[at]);
            }
        }
        return new ListRow(cells);
    }

    /** Null blanks the cell. */
    ListRow with(ListColumn column, @Nullable Object value) {
        Map<ListColumn, Object> changed = new HashMap<>(cells);
        changed.compute(column, (same, before) -> value);
        return new ListRow(changed);
    }

    boolean has(ListColumn column) {
        return cells.containsKey(column);
    }

    String name(ListColumn column) {
        return (String) cells.getOrDefault(column, "");
    }

    long number(ListColumn column) {
        return ((Number) cells.getOrDefault(column, 0)).longValue();
    }

    LocalDate date(ListColumn column) {
        return (LocalDate) Objects.requireNonNull(cells.get(column));
    }
}
