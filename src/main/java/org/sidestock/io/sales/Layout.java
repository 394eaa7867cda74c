package org.sidestock.io.sales;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.sidestock.io.cells.Row;
import org.sidestock.text.Message;

/** One way of laying sales out in a table. To add one, implement this and list it in {@link TableFinder}. */
interface Layout {
    /** Its name, for the user. */
    Message label();

    /** The columns that hold one role in every row. */
    Map<Role, Integer> columns();

    boolean hasActuals();

    boolean hasForecasts();

    /** Hands over each quantity in a row below the header. */
    void unfold(Row row, Consumer<Entry> entries);

    /** What was assumed about the table. */
    default List<Message> notes() {
        return List.of();
    }

    default int column(Role role) {
        return columns().getOrDefault(role, Header.ABSENT);
    }

    /** Leaves out the roles whose column is absent. */
    static Map<Role, Integer> present(Map<Role, Integer> columns) {
        Map<Role, Integer> present = new EnumMap<>(Role.class);
        present.putAll(columns);
        present.values().removeIf(column -> column == Header.ABSENT);
        return present;
    }
}
