package org.sidestock.model;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A row of a list, as the values of its columns. A blank cell has no entry. */
public record ListRow(Map<Column, Object> cells) {
    public static final ListRow BLANK = new ListRow(Map.of());

    /** Null or an empty text blanks the cell. */
    public ListRow with(Column column, @Nullable Object value) {
        Map<Column, Object> changed = new HashMap<>(cells);
        changed.compute(column, (same, before) -> "".equals(value) ? null : value);
        return new ListRow(changed);
    }

    /** This row, with the cells that the other fills in place of its own. */
    public ListRow overriddenBy(ListRow other) {
        Map<Column, Object> both = new HashMap<>(cells);
        both.putAll(other.cells);
        return new ListRow(both);
    }

    public boolean has(Column column) {
        return cells.containsKey(column);
    }

    /** The values of these columns, with "" for a blank. */
    public List<Object> values(List<Column> columns) {
        return columns.stream().map(column -> cells.getOrDefault(column, "")).toList();
    }

    /** As {@link #values}, with words in the reader's language. */
    public List<Object> displayed(List<Column> columns) {
        return columns.stream()
                .map(column -> Optional.ofNullable(cells.get(column))
                        .map(column::displayed)
                        .orElse(""))
                .toList();
    }

    /** Empty for a blank. */
    public String text(Column column) {
        return (String) cells.getOrDefault(column, "");
    }

    /** Zero for a blank. */
    public long whole(Column column) {
        return ((Number) cells.getOrDefault(column, 0)).longValue();
    }

    /** Null for a blank, 1 for yes and 0 for no. */
    public @Nullable Double number(Column column) {
        Object value = cells.get(column);
        if (value instanceof Boolean yes) {
            return yes ? 1.0 : 0.0;
        }
        return value == null ? null : ((Number) value).doubleValue();
    }

    public LocalDate date(Column column) {
        return (LocalDate) Objects.requireNonNull(cells.get(column));
    }
}
