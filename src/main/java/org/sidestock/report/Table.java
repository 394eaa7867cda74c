package org.sidestock.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sidestock.study.Saving;
import org.sidestock.text.Message;

/** Builds a {@link Grid} column by column, so that a label and its cells come and go together. */
final class Table<T> {
    private final List<T> rows;
    private final List<Object> header = new ArrayList<>();
    private final List<Function<T, Object>> columns = new ArrayList<>();

    private Table(List<T> rows) {
        this.rows = rows;
    }

    static <T> Table<T> of(List<T> rows) {
        return new Table<>(rows);
    }

    Table<T> column(Object label, Function<T, Object> cell) {
        return column(true, label, cell);
    }

    Table<T> column(boolean wanted, Object label, Function<T, Object> cell) {
        if (wanted) {
            header.add(label);
            columns.add(cell);
        }
        return this;
    }

    /** Two columns: the amount and its share. */
    Table<T> saving(boolean wanted, Message amount, Message share, Function<T, Optional<Saving>> saving) {
        return column(
                        wanted,
                        amount,
                        row -> Grids.savingCells(saving.apply(row)).get(0))
                .column(wanted, share, row -> Grids.share(saving.apply(row)));
    }

    /** The cells of something that need not be among the rows, such as their sum. */
    List<Object> cells(T row) {
        return columns.stream().map(column -> column.apply(row)).toList();
    }

    Grid grid() {
        return new Grid(header, rows.stream().map(this::cells));
    }

    /** With the sum of each of these columns under it. */
    Grid withSums(Message... summed) {
        Grid grid = grid();
        List<Object> totals = new ArrayList<>(Collections.nCopies(header.size(), ""));
        totals.set(0, Grids.TOTAL);
        for (Message label : summed) {
            int column = header.indexOf(label);
            grid.rows().stream()
                    .map(row -> Value.of(row.get(column)))
                    .reduce(Value::plus)
                    .ifPresent(sum -> totals.set(column, sum));
        }
        return grid.withTotals(totals);
    }
}
