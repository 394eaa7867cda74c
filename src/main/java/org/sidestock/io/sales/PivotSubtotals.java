package org.sidestock.io.sales;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sidestock.io.formats.Row;
import org.sidestock.model.Names;

/**
 * Tells subtotals from names such as "Colgate Total" in a table whose labels are filled down, where both kinds of row
 * have blanks. A subtotal lacks a label that every sale has, names the group above it, or holds that group's sum.
 */
final class PivotSubtotals {
    private static final int AFTER_TOTAL = -1;

    private final Header header;
    private final Layout layout;
    private final List<Integer> labels;
    private final List<Integer> alwaysWritten;

    /** The sum so far at which each open group began: by the column of its label, or after the latest total. */
    private final Map<Integer, Double> groupStarts = new HashMap<>();

    private final Map<Integer, String> groupNames = new HashMap<>();
    private double sum;

    /** @param kinds the columns that say what kind of row each is */
    PivotSubtotals(Table table, List<Integer> kinds) {
        this.header = table.header();
        this.layout = table.layout();
        this.labels = Stream.concat(layout.keyColumns().stream(), kinds.stream())
                .filter(column -> column != Header.ABSENT)
                .toList();
        List<Row> sales =
                header.details().stream().filter(row -> row.filled().size() > 1).toList();
        this.alwaysWritten = labels.stream()
                .filter(column ->
                        sales.stream().noneMatch(row -> row.get(column).isBlank()))
                .toList();
    }

    /** Whether the row alone shows it to be a total. */
    boolean isExplicitTotal(Row row) {
        return Totals.isMentioned(row)
                && (alwaysWritten.isEmpty()
                        || alwaysWritten.stream()
                                .anyMatch(column -> row.get(column).isBlank())
                        || (isDated() && !header.isDate(row.get(layout.column(Role.DATE))))
                        || row.cells().stream().anyMatch(cell -> Totals.isAlone(cell.raw())));
    }

    /** Whether every sale has a date of its own, which no subtotal has. */
    private boolean isDated() {
        return alwaysWritten.contains(layout.column(Role.DATE));
    }

    /** Rows must come in order. */
    boolean isTotal(Row row) {
        if (isDated() || alwaysWritten.isEmpty()) {
            return isExplicitTotal(row);
        }
        double checksum = new ColumnStatistics(header)
                .checksum(row, layout.quantities().stream().mapToInt(Layout.Quantity::column));
        if (isExplicitTotal(row) || (Totals.isMentioned(row) && (namesAGroup(row) || sumsAGroup(row, checksum)))) {
            groupStarts.put(AFTER_TOTAL, sum);
            return true;
        }
        for (int column : labels) {
            if (!alwaysWritten.contains(column) && !row.get(column).isBlank()) {
                groupStarts.put(column, sum);
                groupNames.put(column, Names.key(row.get(column).text()));
            }
        }
        sum += checksum;
        return false;
    }

    private boolean namesAGroup(Row row) {
        return row.cells().stream()
                .flatMap(cell -> Totals.subject(cell.raw()).stream())
                .map(Names::key)
                .anyMatch(groupNames::containsValue);
    }

    private boolean sumsAGroup(Row row, double checksum) {
        return labels.stream().anyMatch(column -> row.get(column).isBlank())
                && Stream.concat(Stream.of(0.0), groupStarts.values().stream())
                        .anyMatch(start -> ColumnStatistics.checksumsAgree(start + checksum, sum));
    }
}
