package org.sidestock.ui.kit;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sidestock.model.Column;
import org.sidestock.model.DisplayNames;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.text.Message;

/** A cell for a store or product that the sales know by its code. It reads as the name that a list gives it. */
record NamedCell(String code, String name) {
    private static final Set<Message> OF_STORES =
            Set.copyOf(List.of(Grids.STORE, Column.STORE.label(), Message.of("grid.from"), Message.of("grid.to")));
    private static final Set<Message> OF_PRODUCTS = Set.copyOf(List.of(Grids.PRODUCT, Column.PRODUCT.label()));

    /** With such cells in the columns whose headers say that they hold stores or products. */
    static Grid in(Grid grid, DisplayNames names) {
        List<Map<String, String>> byColumn = grid.header().stream()
                .map(header -> OF_STORES.contains(header)
                        ? names.stores()
                        : OF_PRODUCTS.contains(header) ? names.products() : Map.<String, String>of())
                .toList();
        return byColumn.stream().allMatch(Map::isEmpty)
                ? grid
                : new Grid(
                                grid.header(),
                                grid.rows().stream()
                                        .map(row -> IntStream.range(0, row.size())
                                                .mapToObj(column -> named(row.get(column), byColumn.get(column)))
                                                .toList()))
                        .withTotals(grid.totals());
    }

    private static Object named(Object cell, Map<String, String> names) {
        if (names.isEmpty()) {
            return cell;
        }
        String code = cell.toString();
        String name = names.get(code);
        return name != null && (cell instanceof String || cell.equals(Message.verbatim(code)))
                ? new NamedCell(code, name)
                : cell;
    }

    @Override
    public String toString() {
        return name;
    }
}
