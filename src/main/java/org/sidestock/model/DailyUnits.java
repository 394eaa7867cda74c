package org.sidestock.model;

import java.util.Arrays;
import java.util.Objects;

/**
 * Whole units by store and day. A range holds tens of millions of these and nearly all are small, so a store whose days
 * all fit in a byte takes an eighth of the room.
 */
final class DailyUnits {
    private static final int MAX_BYTE = 0xFF;

    /** Each store has a row in one of the two, and an empty one in the other. */
    private final byte[][] small;

    private final long[][] large;
    private final int days;

    private DailyUnits(byte[][] small, long[][] large, int days) {
        this.small = small;
        this.large = large;
        this.days = days;
    }

    /** A row that is too large for bytes is not copied. */
    static DailyUnits of(long[][] units) {
        byte[][] small = new byte[units.length][0];
        long[][] large = new long[units.length][0];
        for (int store = 0; store < units.length; store++) {
            long[] row = units[store];
            if (Arrays.stream(row).allMatch(day -> day >= 0 && day <= MAX_BYTE)) {
                small[store] = new byte[row.length];
                for (int day = 0; day < row.length; day++) {
                    small[store][day] = (byte) row[day];
                }
            } else {
                large[store] = row;
            }
        }
        return new DailyUnits(small, large, units[0].length);
    }

    int days() {
        return days;
    }

    long get(int store, int day) {
        byte[] row = small[store];
        return row.length > 0
                ? Byte.toUnsignedInt(row[Objects.checkIndex(day, days)])
                : large[store][Objects.checkIndex(day, days)];
    }

    /** The later days cannot be read from it. */
    DailyUnits firstDays(int count) {
        return new DailyUnits(small, large, count);
    }

    /** With another row for one store. The other rows are shared. */
    DailyUnits with(int store, long[] row) {
        DailyUnits one = of(new long[][] {row});
        DailyUnits changed = new DailyUnits(small.clone(), large.clone(), days);
        changed.small[store] = one.small[0];
        changed.large[store] = one.large[0];
        return changed;
    }
}
