package org.sidestock.io.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A row with at least one value. Its number counts from 1, as the user sees it; columns count from 0. */
public record Row(int number, List<Cell> cells, boolean hidden) {
    public Row(int number, List<Cell> cells) {
        this(number, cells, false);
    }

    /** The same row with another value in one column, which may lie past its end. */
    public Row with(int column, Cell cell) {
        List<Cell> changed = new ArrayList<>(cells);
        changed.addAll(Collections.nCopies(Math.max(0, column + 1 - width()), Cell.BLANK));
        changed.set(column, cell);
        return new Row(number, changed, hidden);
    }

    /** Blank for a column that the row does not reach, or a negative one. */
    public Cell get(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    public int width() {
        return cells.size();
    }

    /** The leftmost cell that holds a value. */
    public Cell firstValue() {
        return get(filled().get(0));
    }

    /** The columns that hold a value. */
    public List<Integer> filled() {
        List<Integer> filled = new ArrayList<>(width());
        for (int column = 0; column < width(); column++) {
            if (!get(column).isBlank()) {
                filled.add(column);
            }
        }
        return filled;
    }
}
