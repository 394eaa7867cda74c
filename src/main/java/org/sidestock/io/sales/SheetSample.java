package org.sidestock.io.sales;

import java.util.List;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;

/**
 * The first rows of a sheet, by which its table is found and its columns are judged.
 *
 * @param complete whether the sheet has no more
 */
record SheetSample(Sheet sheet, List<Row> rows, boolean complete) {
    private static final int MIN_ROWS = 130;
    private static final int MAX_ROWS = 5_000;
    private static final int MAX_CELLS_PER_SHEET = 100_000;
    private static final int MAX_CELLS_IN_ALL = 1_000_000;

    static SheetSample of(Sheet sheet, int sheets) {
        int maxCells = Math.min(MAX_CELLS_PER_SHEET, MAX_CELLS_IN_ALL / sheets);
        int[] cells = {0};
        boolean[] cut = {false};
        List<Row> rows = sheet.firstRows(read -> {
            cells[0] += read.isEmpty() ? 0 : read.get(read.size() - 1).width();
            cut[0] = read.size() == MAX_ROWS || (read.size() >= MIN_ROWS && cells[0] >= maxCells);
            return cut[0];
        });
        return new SheetSample(sheet, rows, !cut[0]);
    }
}
