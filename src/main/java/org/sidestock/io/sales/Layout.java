package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Row;
import org.sidestock.text.Message;

/**
 * Where a table's rows hold what. To read another layout, write what detects it and list that in {@link SheetSearch}.
 *
 * @param across the role that runs along the top, or null if each role has a column
 * @param top the row that names the dates, stores or products across
 * @param quantities the columns of quantities, in order. One that is absent makes each row one unit
 * @param columns those that hold one role in every row
 * @param codes the columns of the stores' and the products' codes, where they have names too
 */
record Layout(
        @Nullable Role across,
        Row top,
        List<Quantity> quantities,
        Map<Role, Integer> columns,
        Map<Role, Integer> codes) {
    record Quantity(int column, Role measure) {}

    /** Its name, for the user. */
    Message label() {
        return Message.of(
                across == null
                        ? "import.layout.rows"
                        : switch (across) {
                            case DATE -> "import.layout.datesAcross";
                            case STORE -> "import.layout.storesAcross";
                            default -> "import.layout.productsAcross";
                        });
    }

    int column(Role role) {
        return columns.getOrDefault(role, Header.ABSENT);
    }

    int code(Role role) {
        return codes.getOrDefault(role, Header.ABSENT);
    }

    /** The columns of the date, the store and the product, which together identify a row. Any may be absent. */
    List<Integer> keyColumns() {
        return List.of(column(Role.DATE), column(Role.STORE), column(Role.PRODUCT));
    }

    boolean has(Role role) {
        return role == across
                || columns.containsKey(role)
                || quantities.stream().anyMatch(quantity -> quantity.measure() == role);
    }

    /** The quantities that a row below the header holds. */
    List<Entry> entriesOf(Row row) {
        List<Entry> entries = new ArrayList<>(quantities.size());
        for (Quantity quantity : quantities) {
            if (quantity.column() == Header.ABSENT
                    || !row.get(quantity.column()).isBlank()) {
                entries.add(new Entry(new Entry.At(row, quantity.column()), quantity.measure()));
            }
        }
        return entries;
    }

    /** The cell with an entry's date, store or product. */
    Entry.At at(Role role, Entry entry) {
        return role == across
                ? new Entry.At(top, entry.quantity().column())
                : new Entry.At(entry.quantity().row(), column(role));
    }

    /** The header's columns that hold neither a role, a code nor quantities. */
    List<Integer> otherColumns(Row header) {
        Set<Integer> used = new HashSet<>(columns.values());
        used.addAll(codes.values());
        quantities.forEach(quantity -> used.add(quantity.column()));
        return header.filled().stream().filter(column -> !used.contains(column)).toList();
    }
}
