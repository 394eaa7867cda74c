package org.sidestock.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.Message;

/**
 * The one declaration of a list whose lines are of type {@code T}. Reading, writing, saving, comparing and editing all
 * follow from it.
 *
 * @param hasUniqueKey whether two lines with the same key are an error
 * @param affectsRun whether a change to it puts a run's results out of date, and so is part of a scenario
 * @param runColumns in a list that does not affect a run as a whole, the columns that put results out of date
 * @param hasOwnSheet false where its columns stand on the sheet of Stores or Products
 */
public record InputList<T>(
        ListSchema schema,
        Map<Column, Function<T, @Nullable Object>> getters,
        Function<ListRow, T> constructor,
        boolean hasUniqueKey,
        boolean affectsRun,
        List<Column> runColumns,
        boolean hasOwnSheet,
        Message tabTitle,
        Message tabHelp) {

    /** Starts a declaration. {@link ListSchema} describes the arguments. */
    public static <T> Builder<T> declare(String id, Message label, Message description) {
        return new Builder<>(id, label, description);
    }

    public ListRow toRow(T line) {
        Map<Column, Object> cells = new HashMap<>();
        getters.forEach((column, getter) -> {
            Object value = getter.apply(line);
            if (value != null && !value.equals("")) {
                cells.put(column, value);
            }
        });
        return new ListRow(cells);
    }

    /** The line's own constructor refuses bad values. */
    public T toLine(ListRow row) {
        return constructor.apply(row);
    }

    public List<ListRow> toRows(List<T> lines) {
        return lines.stream().map(this::toRow).toList();
    }

    /** Collects a declaration. Columns are written and shown in the order in which they are added. */
    public static final class Builder<T> {
        private final String id;
        private final Message label;
        private final Message description;
        private final Map<Column, Function<T, @Nullable Object>> getters = new LinkedHashMap<>();
        private List<Column> key = List.of();
        private Set<Column> optional = Set.of();
        private List<Column> alternates = List.of();
        private boolean unique;
        private boolean affectsRun;
        private boolean hasOwnSheet = true;
        private List<Column> runColumns = List.of();
        private Message tabTitle;
        private Message tabHelp;

        private Builder(String id, Message label, Message description) {
            this.id = id;
            this.label = label;
            this.description = description;
            this.tabTitle = label;
            this.tabHelp = description;
        }

        public Builder<T> column(Column column, Function<T, @Nullable Object> getter) {
            getters.put(column, getter);
            return this;
        }

        public Builder<T> key(Column... columns) {
            key = List.of(columns);
            return this;
        }

        public Builder<T> uniqueKey(Column... columns) {
            unique = true;
            return key(columns);
        }

        public Builder<T> optional(Column... columns) {
            optional = Set.of(columns);
            return this;
        }

        public Builder<T> alternates(Column... columns) {
            alternates = List.of(columns);
            return this;
        }

        public Builder<T> affectsRun() {
            affectsRun = true;
            return this;
        }

        /** See {@link InputList#runColumns}. */
        public Builder<T> runsBy(Column... columns) {
            runColumns = List.of(columns);
            return this;
        }

        public Builder<T> onSheetOfAnother() {
            hasOwnSheet = false;
            return this;
        }

        /** Its words in the window, where they differ from those in the workbook. */
        public Builder<T> tab(Message title, Message help) {
            tabTitle = title;
            tabHelp = help;
            return this;
        }

        public InputList<T> build(Function<ListRow, T> constructor) {
            ListSchema schema =
                    new ListSchema(id, label, description, List.copyOf(getters.keySet()), key, optional, alternates);
            return new InputList<>(
                    schema,
                    Map.copyOf(getters),
                    constructor,
                    unique,
                    affectsRun,
                    runColumns,
                    hasOwnSheet,
                    tabTitle,
                    tabHelp);
        }
    }
}
