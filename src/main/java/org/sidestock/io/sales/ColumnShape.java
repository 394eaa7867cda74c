package org.sidestock.io.sales;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.io.formats.Row;

/** What one column's values show it to be, whatever its header: years, identifiers, a flag, or part of a list beside the table. */
record ColumnShape(Header header, int column) {
    private double[] numbers() {
        return header.details().stream()
                .mapToDouble(row -> header.number(row.get(column)))
                .filter(Double::isFinite)
                .toArray();
    }

    /** A year that is not known may be written as 0. */
    boolean holdsYears() {
        double[] years = Arrays.stream(numbers()).filter(value -> value != 0).toArray();
        return years.length > 0
                && Arrays.stream(years)
                        .allMatch(value ->
                                value % 1 == 0 && value >= Thresholds.FIRST_YEAR && value <= Thresholds.LAST_YEAR);
    }

    /** Both ones and zeros, and nothing else. */
    boolean isFlag() {
        return Arrays.equals(Arrays.stream(numbers()).distinct().sorted().toArray(), new double[] {0, 1});
    }

    /** Serial numbers, which never fall, or long numbers of one length that never repeat. */
    boolean holdsIdentifiers() {
        double[] numbers = numbers();
        if (numbers.length < Thresholds.MIN_ROWS_FOR_SHAPE
                || Arrays.stream(numbers).anyMatch(value -> value % 1 != 0)) {
            return false;
        }
        long distinct = Arrays.stream(numbers).distinct().count();
        boolean serial = distinct >= Thresholds.MIN_ROWS_FOR_SHAPE
                && IntStream.range(1, numbers.length).allMatch(at -> numbers[at] >= numbers[at - 1]);
        return serial
                || (distinct == numbers.length
                        && Arrays.stream(numbers)
                                .allMatch(value -> value >= Thresholds.MIN_IDENTIFIER
                                        && (int) Math.log10(value) == (int) Math.log10(numbers[0])));
    }

    /** Whether it is blank below the table's first rows. */
    boolean endsEarly() {
        List<Row> rows = header.details();
        return rows.size() >= Thresholds.MIN_ROWS_FOR_SHAPE
                && rows.stream()
                        .skip((long) (Thresholds.MAX_SHARE_OF_SIDE_LIST * rows.size()))
                        .allMatch(row -> row.get(column).isBlank());
    }

    /** Whether an empty column separates it from the table, and all that lies beyond that column ends early. */
    boolean isInSideList() {
        int first = header.row().filled().stream().findFirst().orElse(0);
        return IntStream.range(first, column)
                .filter(gap -> header.row().get(gap).isBlank() && header.isEmpty(gap))
                .anyMatch(gap -> !header.isEmpty(column)
                        && IntStream.range(gap + 1, header.row().width())
                                .allMatch(beyond -> new ColumnShape(header, beyond).endsEarly()));
    }

    /** Whether its numbers are written with decimals or a currency sign, or are too large or too round for units. */
    boolean looksLikeMoney() {
        return header.mostly(column, cell -> {
            double value = Math.abs(header.number(cell));
            return (cell.text().matches(".*([.,]\\d\\d?|\\p{Sc}.*)")
                            && !cell.text().matches("\\d+[.,]0"))
                    || value >= Thresholds.MIN_TAKINGS
                    || (value > 0 && value % Thresholds.ROUND_TAKINGS == 0);
        });
    }
}
