package org.sidestock.io.sales;

import org.sidestock.io.cells.Cell;
import org.sidestock.io.cells.Row;

/** One quantity, still as cells, with the cells that say whose it is. A cell that the table lacks is absent. */
record Entry(At date, At store, At product, At quantity, boolean forecast) {
    /** A cell, by its row and column. */
    record At(Row row, int column) {
        Cell cell() {
            return row.get(column);
        }

        boolean isAbsent() {
            return column == Header.ABSENT;
        }
    }
}
