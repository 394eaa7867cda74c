package org.sidestock.io.lists;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.sidestock.model.Column;
import org.sidestock.model.InputList;
import org.sidestock.model.InputLists;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lifecycle;
import org.sidestock.model.Lineage;
import org.sidestock.model.ListRow;
import org.sidestock.model.NameIndex;
import org.sidestock.model.Names;
import org.sidestock.model.ProductStatus;
import org.sidestock.model.Sales;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Reads the columns of Products or Stores that a list of details holds. A blank leaves a cell as it was. */
final class DetailsReader {
    private final InputList<?> list;
    private final Column key;
    private final ListSheet table;
    private final Inputs inputs;
    private final List<Message> notes;
    private final List<ListRow> rows = new ArrayList<>();
    private final Map<String, ListSheet.DataRow> lines = new HashMap<>();
    private final List<InputCell> otherStatuses = new ArrayList<>();

    private DetailsReader(InputList<?> list, ListSheet table, Inputs inputs, List<Message> notes) {
        this.list = list;
        this.key = list.schema().key().get(0);
        this.table = table;
        this.inputs = inputs;
        this.notes = notes;
    }

    /** Without Name, which may head the key itself, and is found by {@link NameColumnsOfLists}. */
    static List<Column> columns(InputList<?> list) {
        return list.schema().valueColumns().stream()
                .filter(column -> !column.equals(Column.NAME))
                .toList();
    }

    static Inputs read(InputList<?> list, ListSheet table, Inputs inputs, List<Message> notes) {
        return columns(list).stream().anyMatch(table::has)
                ? new DetailsReader(list, table, inputs, notes).read()
                : inputs;
    }

    private Inputs read() {
        Sales sales = inputs.sales();
        ListDates dates = new ListDates(
                table,
                List.of(Lifecycle.FROM, Lifecycle.UNTIL),
                sales,
                sales.firstDate(),
                sales.lastDay().plusDays(ListDates.MAX_DAYS_AHEAD),
                notes);
        NameIndex names = key.equals(Column.STORE) ? NameIndex.ofStores(sales) : NameIndex.ofProducts(sales);
        table.forEach(line -> readRow(line, names, dates));
        otherStatuses.stream()
                .findFirst()
                .ifPresent(first -> notes.add(first.note(
                        "assortment.otherStatuses",
                        first.cell().quoted(),
                        otherStatuses.size(),
                        ProductStatus.labels())));
        InputLists lists = inputs.lists().withCells(list, rows);
        Lineage lineage = key.equals(Column.STORE) ? Lineage.ofStores(lists) : Lineage.ofProducts(lists);
        lineage.fault(names::names)
                .ifPresent(fault -> Optional.ofNullable(lines.get(Names.key(fault.name())))
                        .ifPresent(line -> line.get(fault.column()).checked(() -> {
                            throw new BadInputException(fault.reason());
                        })));
        return inputs.withLists(lists);
    }

    private void readRow(ListSheet.DataRow line, NameIndex names, ListDates dates) {
        UnaryOperator<String> known = written ->
                table.known().find(key, written).or(() -> names.find(written)).orElse(written);
        ListRow row = ListRow.BLANK.with(key, known.apply(line.get(key).name()));
        for (Column column : columns(list)) {
            InputCell field = line.get(column);
            if (field.isBlank()) {
                continue;
            }
            if (column.type() == Column.Type.STATUS
                    && ProductStatus.find(field.name()).isEmpty()) {
                otherStatuses.add(field);
                continue;
            }
            row = row.with(
                    column,
                    switch (column.type()) {
                        case DATE -> dates.unlessFarOff(line, column);
                        case STORE, PRODUCT -> known.apply(field.name());
                        // ERP systems write a shelf life of 0 for goods that keep.
                        case NUMBER -> field.number(true) == 0 ? null : field.value(column);
                        default -> field.value(column);
                    });
        }
        ListRow whole = row;
        line.get(row.has(Lifecycle.UNTIL) ? Lifecycle.UNTIL : key).checked(() -> list.toLine(whole));
        lines.put(Names.key(row.text(key)), line);
        rows.add(row);
    }
}
