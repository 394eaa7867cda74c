package org.sidestock.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A value for every day, kept as runs of equal values. Days count from the first of the history. */
public final class DayValues {
    public static final DayValues ZERO = constant(0);
    public static final DayValues ONE = constant(1);
    /** Not a number on every day. */
    public static final DayValues MISSING = constant(Double.NaN);
    /** Each run's exclusive end. The last run has none. */
    private final int[] ends;

    private final double[] values;

    private DayValues(int[] ends, double[] values) {
        this.ends = ends;
        this.values = values;
    }

    private static DayValues constant(double value) {
        return new DayValues(new int[] {Integer.MAX_VALUE}, new double[] {value});
    }
    /** The function is asked for each of the first days, in order. All later days have the value {@code afterwards}. */
    public static DayValues of(int days, IntToDoubleFunction value, double afterwards) {
        int[] ends = new int[days + 1];
        double[] values = new double[days + 1];
        int last = -1;
        for (int day = 0; day <= days; day++) {
            double next = day < days ? value.applyAsDouble(day) : afterwards;
            if (last < 0 || Double.compare(next, values[last]) != 0) {
                values[++last] = next;
            }
            ends[last] = day < days ? day + 1 : Integer.MAX_VALUE;
        }
        return new DayValues(Arrays.copyOf(ends, last + 1), Arrays.copyOf(values, last + 1));
    }

    public boolean isConstant() {
        return ends.length == 1;
    }

    public double on(int day) {
        return values[runAt(day)];
    }

    public int runAt(int day) {
        if (day < ends[0]) {
            return 0;
        }
        int found = Arrays.binarySearch(ends, day);
        return found < 0 ? -found - 1 : found + 1;
    }
    /** The first day after the run. */
    public int end(int run) {
        return ends[run];
    }

    public double value(int run) {
        return values[run];
    }
    /** Over the days in [from, to). */
    public double mean(int from, int to) {
        double sum = 0;
        for (int run = runAt(from), day = from; day < to; day = ends[run++]) {
            sum += values[run] * (Math.min(to, ends[run]) - day);
        }
        return sum / (to - from);
    }
    /** @param source for each day, the day that it is taken from */
    DayValues resampled(int[] source) {
        return isConstant() ? this : of(source.length, day -> on(source[day]), values[values.length - 1]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DayValues that && Arrays.equals(ends, that.ends) && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ends);
    }
}
