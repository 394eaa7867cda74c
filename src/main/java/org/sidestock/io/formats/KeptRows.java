package org.sidestock.io.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * A sheet's rows from the top, as far as they have been read. Detection looks at the top rows many times, and a list is
 * gone through once for each check, so they are kept while the open file's allowance of memory lasts.
 */
final class KeptRows {
    /** For all the sheets of an open file: about 60 MB. */
    static final long MAX_CELLS = 800_000;

    private final AtomicLong cellsLeft;
    private final List<Row> rows = new ArrayList<>();
    private boolean full;
    private boolean complete;

    KeptRows(AtomicLong cellsLeft) {
        this.cellsLeft = cellsLeft;
    }

    List<Row> rows() {
        return rows;
    }

    /** Whether the sheet has no further rows. */
    boolean isComplete() {
        return complete;
    }

    /** For a new pass from the top: it keeps the rows that it has not seen yet, and hands each on. */
    Consumer<Row> keeping(Consumer<Row> reader) {
        int[] seen = {0};
        return row -> {
            if (!full && seen[0]++ == rows.size()) {
                keep(row);
            }
            reader.accept(row);
        };
    }

    private void keep(Row row) {
        full = cellsLeft.addAndGet(-row.width()) < 0;
        if (full) {
            // A sheet that does not fit has to be read again anyway, so it leaves the room to others.
            cellsLeft.addAndGet(
                    row.width() + rows.stream().mapToLong(Row::width).sum());
            rows.clear();
        } else {
            rows.add(row);
        }
    }

    /** Call after a pass that reached the end of the sheet. */
    void endOfSheet() {
        complete = !full;
    }
}
