package org.sidestock.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.text.Figures;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/**
 * A small table of results, defined once for the workbook, the terminal and the window. A cell is a text, a
 * message, a date, a number or a {@link Value}.
 *
 * @param totals a last row that sums up the others, or nothing
 */
public record Grid(List<?> header, List<List<?>> rows, List<?> totals) {
    public Grid(List<?> header, Stream<? extends List<?>> rows) {
        this(header, rows.<List<?>>map(row -> row).toList(), List.of());
    }

    public Grid withTotals(List<?> row) {
        return new Grid(header, rows, row);
    }

    /** Without these columns, for a narrow place. */
    public Grid without(Integer... columns) {
        UnaryOperator<List<?>> narrowed = row -> IntStream.range(0, row.size())
                .filter(i -> !List.of(columns).contains(i))
                .mapToObj(row::get)
                .toList();
        return new Grid(narrowed.apply(header), rows.stream().map(narrowed).toList(), narrowed.apply(totals));
    }

    /** One row, of cells and of streams or lists of cells. */
    public static List<Object> cells(Object... parts) {
        return Arrays.stream(parts)
                .<Object>flatMap(part -> part instanceof Stream<?> many
                        ? many
                        : part instanceof List<?> list ? list.stream() : Stream.of(part))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** A cell as a person reads it. */
    public static String text(Object cell, Language language) {
        if (cell instanceof Value value) {
            return switch (value.format()) {
                case MONEY -> Figures.money(value.number());
                case DECIMAL -> Figures.decimal(value.number(), 1);
                case PERCENT -> Figures.percent(value.number());
                case CHANGE -> Figures.signedPercent(value.number());
                default -> Figures.plain(value.number());
            };
        }
        if (cell instanceof Number number) {
            return Figures.plain(number.doubleValue());
        }
        return cell instanceof Message message ? message.in(language) : cell.toString();
    }

    public static boolean isNumber(Object cell) {
        return cell instanceof Value || cell instanceof Number;
    }

    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> isNumber(row.get(column)));
    }

    /** Whether the column's total is the sum of its rows. That of rates or means is not, nor is a total over other rows. */
    public boolean totalIsSum(int column) {
        Object total = totals.get(column);
        double sum = rows.stream()
                .map(row -> row.get(column))
                .filter(Grid::isNumber)
                .mapToDouble(cell -> Value.of(cell).number())
                .sum();
        return !rows.isEmpty()
                && isNumber(total)
                && Value.of(total).addsUp()
                && Math.abs(Value.of(total).number() - sum) < 0.005;
    }
}
