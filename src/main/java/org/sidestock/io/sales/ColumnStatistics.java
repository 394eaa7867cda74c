package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.Row;

/** Statistics of the values in a table's columns, independent of their headers. */
record ColumnStatistics(Header header, List<Row> rows) {
    private static final int MAX_ROWS_ADDED = 20_000;

    private static final double HALF_CENT = 0.005;

    ColumnStatistics(Header header) {
        this(header, header.sample());
    }

    /** Without the rows that only sum others. */
    static ColumnStatistics ofDetailRows(Header header) {
        return new ColumnStatistics(header, header.details());
    }

    /** A long file may be sorted by product, and show a second one only far down. This reads it all for its first days' rows. */
    ColumnStatistics withCompleteFirstDays(int date) {
        if (header.isSampleComplete() || date == Header.ABSENT || rows.isEmpty()) {
            return this;
        }
        Set<Cell> days = rows.stream()
                .map(row -> row.get(date))
                .distinct()
                .limit(Thresholds.SAMPLE_DAYS)
                .collect(Collectors.toSet());
        List<Row> more = new ArrayList<>();
        header.forEachRow(row -> {
            if (more.size() < MAX_ROWS_ADDED && days.contains(row.get(date))) {
                more.add(row);
            }
        });
        return new ColumnStatistics(header, more);
    }

    /** How many different values the columns have together. An absent column has one. */
    int distinct(Integer... columns) {
        return distinct(List.of(columns));
    }

    int distinct(List<Integer> columns) {
        return (int) rows.stream().map(row -> key(row, columns)).distinct().count();
    }

    private static List<Cell> key(Row row, List<Integer> columns) {
        Cell[] cells = new Cell[columns.size()];
        Arrays.setAll(cells, at -> row.get(columns.get(at)));
        return Arrays.asList(cells);
    }

    /** The most rows that agree in all these columns. */
    long largestGroup(Integer... columns) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> key(row, List.of(columns)), Collectors.counting()))
                .values()
                .stream()
                .max(Long::compare)
                .orElse(0L);
    }

    /** Whether values repeat often, as names do and receipt numbers do not. */
    boolean recurs(int column) {
        return 2 * distinct(column) <= rows.size();
    }

    ColumnStatistics where(Predicate<Row> test) {
        return new ColumnStatistics(header, rows.stream().filter(test).toList());
    }

    /** With each blank in these columns taken from the row above, as in a pivot table or an order's later lines. */
    ColumnStatistics filledDown(int... columns) {
        List<Row> filled = new ArrayList<>();
        for (Row written : rows) {
            Row row = written;
            for (int column : columns) {
                boolean blank = column != Header.ABSENT && row.get(column).isBlank() && !filled.isEmpty();
                row = blank ? row.with(column, filled.get(filled.size() - 1).get(column)) : row;
            }
            filled.add(row);
        }
        return new ColumnStatistics(header, filled);
    }

    ColumnStatistics filledIn(int one, int other) {
        return where(row -> !row.get(one).isBlank() && !row.get(other).isBlank());
    }

    boolean oneToOne(int one, int other) {
        ColumnStatistics both = filledIn(one, other);
        int pairs = both.distinct(one, other);
        return pairs > 0 && pairs == both.distinct(one) && pairs == both.distinct(other);
    }

    /** Nearly one to one: a product may have been renamed, or have the name of another. */
    boolean isNearlyOneToOne(int code, int name) {
        ColumnStatistics both = filledIn(code, name);
        return !both.rows.isEmpty() && both.distinct(code, name) <= Thresholds.MAX_NAMES_PER_CODE * both.distinct(code);
    }

    /** Whether two columns agree in every row of the table, which may take a pass over it. */
    boolean areIdentical(int one, int other, UnaryOperator<Cell> meaning) {
        Predicate<Row> agrees = row -> row.get(one).equals(row.get(other))
                || meaning.apply(row.get(one)).equals(meaning.apply(row.get(other)));
        boolean[] same = {rows.stream().allMatch(agrees)};
        if (same[0] && !header.isSampleComplete()) {
            header.forEachRow(row -> same[0] &= agrees.test(row));
        }
        return same[0];
    }

    boolean isWhole(int column) {
        return header.holdsNumbers(column) && numbers(column).allMatch(value -> value == Math.rint(value));
    }

    private DoubleStream numbers(int column) {
        return rows.stream().mapToDouble(row -> header.number(row.get(column))).filter(Double::isFinite);
    }

    double sum(int column) {
        return numbers(column).sum();
    }

    /** Whether one column is the other times a few prices. */
    boolean isQuantityTimesPrice(int takings, int units) {
        long prices = rows.stream()
                .mapToDouble(row -> header.number(row.get(takings)) / header.number(row.get(units)))
                .filter(Double::isFinite)
                .mapToLong(price -> Math.round(100 * price))
                .distinct()
                .count();
        return distinct(units) >= Thresholds.MIN_DISTINCT_UNITS
                && 2 * prices <= distinct(takings)
                && sum(takings) > sum(units);
    }

    /**
     * Whether a column is a level that carries over: from each row of a series to its next, it usually falls by what was sold.
     *
     * @param soldEarlier true for an opening level, which falls by the earlier row's sales
     */
    boolean isRunningBalance(int level, int sold, List<Integer> series, boolean soldEarlier) {
        return usuallyHolds(
                series,
                (before, row) -> number(soldEarlier ? before : row, sold) > 0,
                (before, row) ->
                        Math.abs(number(before, level) - number(row, level) - number(soldEarlier ? before : row, sold))
                                < 1e-6);
    }

    /** Whether a column usually moves by another's amount, up or down, from each row of a series to its next. */
    boolean isRunningTotal(int total, int amount, List<Integer> series) {
        return usuallyHolds(
                series,
                (before, row) -> number(row, amount) > 0,
                (before, row) -> Math.abs(Math.abs(number(row, total) - number(before, total)) - number(row, amount))
                        < HALF_CENT);
    }

    /** Stricter than {@link #isQuantityTimesPrice}, which a count of customers can pass: the price is exact, or steady. */
    boolean isTakingsOf(int takings, int units, List<Integer> series) {
        ToDoubleFunction<Row> price = row -> Math.rint(100 * number(row, takings) / number(row, units)) / 100;
        List<Row> several = rows.stream().filter(row -> number(row, units) > 1).toList();
        long exact = several.stream()
                .filter(row ->
                        Math.abs(price.applyAsDouble(row) * number(row, units) - number(row, takings)) < HALF_CENT)
                .count();
        return isQuantityTimesPrice(takings, units)
                && (2 * exact > several.size()
                        || usuallyHolds(
                                series,
                                (before, row) -> number(before, units) > 0 && number(row, units) > 0,
                                (before, row) ->
                                        Math.abs(price.applyAsDouble(before) - price.applyAsDouble(row)) < HALF_CENT));
    }

    /** Whether most of the steps that count, each from a row of a series to its next, pass the test. */
    private boolean usuallyHolds(List<Integer> series, BiPredicate<Row, Row> counts, BiPredicate<Row, Row> test) {
        Map<List<Cell>, Row> latest = new HashMap<>();
        int steps = 0;
        int passed = 0;
        for (Row row : rows) {
            Row before = latest.put(key(row, series), row);
            if (before != null && counts.test(before, row)) {
                steps++;
                passed += test.test(before, row) ? 1 : 0;
            }
        }
        return steps >= Thresholds.MIN_STEPS && 2 * passed > steps;
    }

    private double number(Row row, int column) {
        return header.number(row.get(column));
    }

    /** Whether the column holds the sum of a run of columns beside it, in every row. */
    boolean sumsNeighbours(int column) {
        return rows.stream().allMatch(row -> sumsNeighbours(row, column));
    }

    private boolean sumsNeighbours(Row row, int column) {
        double total = amount(row, column);
        for (int step : new int[] {-1, 1}) {
            double sum = 0;
            for (int other = column + step; other >= 0 && other < row.width(); other += step) {
                // An earlier subtotal in the run would count its stores twice.
                sum += Math.abs(amount(row, other) - sum) < 1e-6 && sum > 0 && 2 * sum > total ? 0 : amount(row, other);
                if (Math.abs(sum - total) < 1e-6) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A weighted checksum of the row's numbers. Each column has its own weight, so equal checksums mean equal cells. */
    double checksum(Row row, IntStream columns) {
        return columns.mapToDouble(column -> amount(row, column) * (2 + Math.sin(column)))
                .sum();
    }

    static boolean checksumsAgree(double one, double other) {
        return Math.abs(one - other) <= 1e-9 * Math.max(1, Math.abs(other));
    }

    /** 0 for a cell that is not a number. */
    double amount(Row row, int column) {
        double number = header.number(row.get(column));
        return Double.isNaN(number) ? 0 : number;
    }
}
