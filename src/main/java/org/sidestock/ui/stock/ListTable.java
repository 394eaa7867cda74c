package org.sidestock.ui.stock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.Column;
import org.sidestock.model.InputList;
import org.sidestock.model.Inputs;
import org.sidestock.model.ListRow;
import org.sidestock.model.NameIndex;
import org.sidestock.model.Names;
import org.sidestock.model.ProductSales;
import org.sidestock.model.StockLine;
import org.sidestock.model.StoreSales;
import org.sidestock.report.Grid;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.ProductSearch;

/**
 * A list as its table shows it: the lines that the inputs hold, the rows that are only begun, and blank rows to type
 * into. It is immutable, so that a long one can be worked out in the background.
 */
final class ListTable {
    private final InputList<?> list;
    private final Inputs inputs;
    private final List<Column> columns;
    private final int nameColumns;
    private final List<Column> required;
    private final Optional<DetailRows> details;
    private final List<ListRow> rows;
    private final int[] inSight;

    /**
     * @param nameColumns how many of the first columns say which row it is, and cannot be typed in
     * @param lacking the columns that the begun rows still lack
     */
    record Shown(Grid grid, int nameColumns, long lines, List<Message> lacking) {}

    /** The inputs with the rows that are complete, and the rows that are not. */
    record Edited(Inputs inputs, List<ListRow> begun) {}

    ListTable(InputList<?> list, Inputs inputs, List<ListRow> begun, String filter) {
        this.list = list;
        this.inputs = inputs;
        this.details = DetailRows.of(list, inputs);
        boolean oneProduct =
                details.isEmpty() && NameIndex.ofRange(inputs).names().size() == 1;
        this.columns = list.schema().columns().stream()
                .filter(column -> !oneProduct || !column.equals(Column.PRODUCT))
                .toList();
        this.nameColumns = !hasFixedRows(list) ? 0 : oneProduct ? 1 : 2;
        this.required = columns.stream()
                .filter(column -> !list.schema().optional().contains(column))
                .toList();
        List<ListRow> given = givenRows(list, inputs);
        this.rows = hasFixedRows(list)
                ? byShelf(begun, given)
                : Stream.of(details.map(own -> own.withEveryKnown(given)).orElse(given), begun, List.of(ListRow.BLANK))
                        .flatMap(List::stream)
                        .toList();
        Predicate<String> stores = ProductSearch.ofStores(filter, inputs);
        Predicate<String> products = ProductSearch.ofProducts(filter, inputs);
        this.inSight = IntStream.range(0, rows.size())
                .filter(at -> filter.isBlank()
                        || isBegun(rows.get(at))
                        || rows.get(at).equals(ListRow.BLANK)
                        || stores.test(rows.get(at).text(Column.STORE))
                        || columns.stream()
                                .anyMatch(column -> column.type() == Column.Type.TEXT
                                        && Names.key(rows.get(at).text(column)).contains(Names.key(filter)))
                        || products.test(rows.get(at).text(Column.PRODUCT)))
                .toArray();
    }

    /** Whether the list has one row for each store and product, rather than as many as the user adds. */
    static boolean hasFixedRows(InputList<?> list) {
        List<Column> key = list.schema().key();
        return list.hasUniqueKey()
                && key.equals(List.of(Column.STORE, Column.PRODUCT))
                && list.schema().required().containsAll(key);
    }

    /** A zero is shown as a blank where the two mean the same. */
    private static <T> List<ListRow> givenRows(InputList<T> list, Inputs inputs) {
        return inputs.lists().lines(list).stream()
                .map(line -> {
                    ListRow row = list.toRow(line);
                    for (Column column : list.schema().optional()) {
                        if (Objects.equals(row.cells().get(column), 0L)) {
                            ListRow blanked = row.with(column, null);
                            row = list.toLine(blanked).equals(line) ? blanked : row;
                        }
                    }
                    return row;
                })
                .toList();
    }

    private static ListRow blankRow(String store, String product) {
        return ListRow.BLANK.with(Column.STORE, store).with(Column.PRODUCT, product);
    }

    /** A row for each store and product that has sales, and then for any other that the list names. */
    private List<ListRow> byShelf(List<ListRow> begun, List<ListRow> given) {
        Map<String, String> keys = new HashMap<>();
        UnaryOperator<String> key = name -> keys.computeIfAbsent(name, Names::key);
        Function<ListRow, List<String>> shelf = row ->
                List.of(key.apply(row.text(Column.STORE)), nameColumns == 1 ? "" : key.apply(row.text(Column.PRODUCT)));
        Map<List<String>, ListRow> shelves = new LinkedHashMap<>();
        for (ProductSales product : inputs.sales().products()) {
            for (StoreSales store : product.stores()) {
                ListRow blank = blankRow(store.store(), product.product());
                shelves.put(shelf.apply(blank), blank);
            }
        }
        if (list.equals(StockLine.LIST)) {
            // The DC can be counted too, where it is not bottomless.
            inputs.dcStock().stream()
                    .map(receipt -> blankRow(inputs.network().dcName(), receipt.product()))
                    .forEach(blank -> shelves.putIfAbsent(shelf.apply(blank), blank));
        }
        begun.forEach(row -> shelves.put(shelf.apply(row), row));
        List<ListRow> repeated = new ArrayList<>();
        for (ListRow row : given) {
            ListRow earlier = shelves.put(shelf.apply(row), row);
            if (earlier != null && isComplete(earlier)) {
                repeated.add(earlier);
            }
        }
        return Stream.concat(shelves.values().stream(), repeated.stream()).toList();
    }

    Shown shown() {
        List<Message> lacking = rows.stream()
                .filter(this::isBegun)
                .flatMap(row -> Stream.concat(
                        required.stream().filter(column -> !row.has(column)),
                        details
                                .filter(own -> own.lacksSource(row))
                                .map(own -> own.sources().get(0))
                                .stream()))
                .distinct()
                .map(Column::label)
                .toList();
        return new Shown(
                grid(),
                nameColumns,
                rows.stream()
                        .filter(row -> isComplete(row)
                                && (details.isEmpty() || row.cells().size() > 1))
                        .count(),
                lacking);
    }

    private Grid grid() {
        return new Grid(
                columns.stream().map(Column::label).toList(),
                Arrays.stream(inSight).mapToObj(at -> rows.get(at).displayed(columns)));
    }

    private boolean isComplete(ListRow row) {
        return row.cells().keySet().containsAll(required)
                && hasEntries(row)
                && details.filter(own -> own.lacksSource(row)).isEmpty();
    }

    private boolean isBegun(ListRow row) {
        return !isComplete(row) && hasEntries(row);
    }

    private boolean hasEntries(ListRow row) {
        return !Collections.disjoint(row.cells().keySet(), columns.subList(nameColumns, columns.size()));
    }

    private void checkUnique(List<ListRow> complete) {
        Set<List<Object>> keys = new HashSet<>();
        for (ListRow row : complete) {
            if (!keys.add(row.values(list.schema().key()))) {
                throw BadInputException.of("workbook.listedTwice", list.schema().describeKey(row));
            }
        }
    }

    private Function<String, Object> parser(Column column) {
        return details.filter(own -> own.key().equals(column))
                .<Function<String, Object>>map(own -> own::name)
                .orElseGet(() -> CellParser.of(column, inputs));
    }

    /** Entries past the last row make new rows. */
    Edited edited(List<GridTable.Entry> entries) {
        Map<Column, Function<String, Object>> readers = new HashMap<>();
        List<ListRow> changed = new ArrayList<>(rows);
        for (GridTable.Entry entry : entries) {
            int at = entry.row() < inSight.length ? inSight[entry.row()] : rows.size() + entry.row() - inSight.length;
            changed.addAll(Collections.nCopies(Math.max(0, at + 1 - changed.size()), ListRow.BLANK));
            Column column = columns.get(entry.column());
            Function<String, Object> reader = readers.computeIfAbsent(column, this::parser);
            changed.set(
                    at,
                    changed.get(at)
                            .with(column, Names.tidy(entry.text()).isEmpty() ? null : reader.apply(entry.text())));
        }
        for (int at = 0; !hasFixedRows(list) && at < rows.size(); at++) {
            // Begun rows stand last, so this one would move from under the cursor, and the next entry go to another.
            if (isComplete(rows.get(at)) && isBegun(changed.get(at))) {
                throw BadInputException.of("stock.partlyBlank");
            }
        }
        List<ListRow> complete = changed.stream().filter(this::isComplete).toList();
        if (list.hasUniqueKey() && !hasFixedRows(list)) {
            checkUnique(complete);
        }
        return new Edited(
                details.map(own -> own.withRows(inputs, complete))
                        .orElseGet(() -> inputs.withLists(inputs.lists().withRows(list, complete))),
                changed.stream().filter(this::isBegun).toList());
    }
}
