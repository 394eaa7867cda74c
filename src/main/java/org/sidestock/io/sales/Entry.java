package org.sidestock.io.sales;

import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.Row;

/**
 * One quantity, still as a cell. Its {@link Layout} locates the cells with its date, store and product.
 *
 * @param measure the actual, the forecast or the stock
 */
record Entry(At quantity, Role measure) {
    /** Whether it holds a number, or stands for one unit because the table has no column of quantities. */
    boolean isCountable() {
        return quantity.isAbsent() || quantity.cell().isNumeric();
    }

    /** A cell, by its row and column. A cell that the table lacks is absent. */
    record At(Row row, int column) {
        Cell cell() {
            return row.get(column);
        }

        boolean isAbsent() {
            return column == Header.ABSENT;
        }
    }
}
