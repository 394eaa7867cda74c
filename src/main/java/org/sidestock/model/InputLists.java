package org.sidestock.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.text.Message;

/** The lines of every declared list, in the order of the workbook's sheets. A list that was not given is empty. */
public record InputLists(Map<InputList<?>, List<?>> linesByList) {
    /** A new list is added here. */
    public static final List<InputList<?>> ALL = List.of(
            StockLine.LIST,
            OpenOrder.LIST,
            DcReceipt.LIST,
            CurrentRule.LIST,
            CalendarEvent.LIST,
            AssortmentLine.LIST,
            ProductDetails.LIST,
            StoreDetails.LIST);

    /** The sheets whose contents {@link Network} and {@link Settings} hold. */
    public static final ListSchema DISTANCES = ListSchema.withoutColumns(
            "distances", Message.of("workbook.distances"), Message.of("workbook.about.distances"));

    public static final ListSchema STORES = StoreList.LIST.schema();
    public static final ListSchema SETTINGS = ListSchema.withoutColumns(
            "settings", Message.of("workbook.settings"), Message.of("workbook.about.settings"));
    public static final ListSchema PRODUCTS = ProductList.LIST.schema();

    public static final InputLists EMPTY = empty(ALL);

    public InputLists {
        linesByList = Collections.unmodifiableMap(linesByList);
    }

    public static InputLists empty(List<InputList<?>> declared) {
        Map<InputList<?>, List<?>> linesByList = new LinkedHashMap<>();
        declared.forEach(list -> linesByList.put(list, List.of()));
        return new InputLists(linesByList);
    }

    public List<InputList<?>> declared() {
        return List.copyOf(linesByList.keySet());
    }

    /** Every sheet that an input workbook has beside the sales. */
    public List<ListSchema> schemas() {
        return Stream.concat(
                        Stream.of(DISTANCES, STORES, SETTINGS, PRODUCTS),
                        declared().stream().filter(InputList::hasOwnSheet).map(InputList::schema))
                .toList();
    }

    @SuppressWarnings("unchecked") // Only with() stores lines, and it takes those of the list's own type.
    public <T> List<T> lines(InputList<T> list) {
        return (List<T>) linesByList.getOrDefault(list, List.of());
    }

    public <T> List<ListRow> rows(InputList<T> list) {
        return list.toRows(lines(list));
    }

    public <T> InputLists with(InputList<T> list, List<T> lines) {
        Map<InputList<?>, List<?>> changed = new LinkedHashMap<>(linesByList);
        changed.put(list, List.copyOf(lines));
        return new InputLists(changed);
    }

    public <T> InputLists withRows(InputList<T> list, List<ListRow> rows) {
        return with(list, rows.stream().map(list::toLine).toList());
    }

    /** These lists, with those that affect a run taken from the others. */
    public InputLists withRunListsOf(InputLists others) {
        Map<InputList<?>, List<?>> changed = new LinkedHashMap<>(linesByList);
        changed.replaceAll((list, lines) -> list.affectsRun() ? others.lines(list) : lines);
        return new InputLists(changed);
    }

    /** With these rows' cells in place of those of the rows that have their keys. Rows that hold nothing but a key are left out. */
    public InputLists withCells(InputList<?> list, List<ListRow> given) {
        Map<String, ListRow> byKey = new LinkedHashMap<>();
        Stream.concat(rows(list).stream(), given.stream())
                .forEach(row -> byKey.merge(Names.key(list.schema().describeKey(row)), row, ListRow::overriddenBy));
        return withRows(list, List.copyOf(byKey.values())).withoutBareKeys(list);
    }

    private <T> InputLists withoutBareKeys(InputList<T> list) {
        return with(
                list,
                lines(list).stream()
                        .filter(line -> list.schema().valueColumns().stream().anyMatch(list.toRow(line)::has))
                        .toList());
    }

    public InputLists withStoreRenamed(String oldName, String newName) {
        return withStoresRenamed(name -> Names.same(name, oldName) ? newName : name);
    }

    InputLists withStoresRenamed(UnaryOperator<String> newName) {
        UnaryOperator<ListRow> rename = row -> {
            ListRow changed = row;
            for (Column column : row.cells().keySet()) {
                if (column.type() == Column.Type.STORE
                        && !newName.apply(row.text(column)).equals(row.text(column))) {
                    changed = changed.with(column, newName.apply(row.text(column)));
                }
            }
            return changed;
        };
        InputLists renamed = this;
        for (InputList<?> list : declared()) {
            renamed = renamed.withRows(list, rows(list).stream().map(rename).toList());
        }
        return renamed;
    }

    /** The lists whose lines are not the same in the others. */
    public List<InputList<?>> differingFrom(InputLists others) {
        return Stream.concat(declared().stream(), others.declared().stream())
                .distinct()
                .filter(list -> !lines(list).equals(others.lines(list)))
                .toList();
    }

    public boolean runsLike(InputLists others) {
        return differingFrom(others).stream()
                .noneMatch(list -> list.affectsRun() || !runCells(list).equals(others.runCells(list)));
    }

    private Set<List<Object>> runCells(InputList<?> list) {
        List<Column> columns = Stream.concat(list.schema().key().stream(), list.runColumns().stream())
                .toList();
        return list.runColumns().isEmpty()
                ? Set.of()
                : rows(list).stream()
                        .filter(row -> list.runColumns().stream().anyMatch(row::has))
                        .map(row -> row.values(columns))
                        .collect(Collectors.toSet());
    }
}
