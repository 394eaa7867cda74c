package org.sidestock.io.sales;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.sidestock.model.Series;

/** Gathers one series' quantities in the files' order, then sorts them by date and merges repeats. */
final class SeriesBuilder {
    private static final int[] NO_INTS = {};
    private static final double[] NO_DOUBLES = {};

    private int[] days = NO_INTS;
    private double[] quantities = NO_DOUBLES;
    /** Empty while every quantity is the first part's. */
    private int[] parts = NO_INTS;

    private int size;

    void add(int epochDay, double quantity, int part) {
        if (size == days.length) {
            days = Arrays.copyOf(days, size + size / 2 + 2);
            quantities = Arrays.copyOf(quantities, days.length);
        }
        if (part > 0) {
            parts = parts.length < days.length ? Arrays.copyOf(parts, days.length) : parts;
            parts[size] = part;
        }
        days[size] = epochDay;
        quantities[size++] = quantity;
    }

    private int partOf(long ordered) {
        return parts.length == 0 ? 0 : parts[(int) ordered];
    }

    Series build(Role measure, IntUnaryOperator toPeriod, Duplicates duplicates) {
        if (size == 0) {
            return Series.EMPTY;
        }
        long[] order = new long[size];
        Arrays.setAll(order, i -> (long) toPeriod.applyAsInt(days[i]) << 32 | i);
        Arrays.sort(order);
        int[] mergedDays = new int[size];
        double[] merged = new double[size];
        int count = 0;
        int keptPart = 0;
        for (int from = 0, to = 0; from < size; from = to) {
            int day = (int) (order[from] >> 32);
            int part = partOf(order[from]);
            while (to < size && order[to] >> 32 == day && partOf(order[to]) == part) {
                to++;
            }
            double quantity = merged(measure, order, from, to);
            duplicates.count(measure, part, to - from);
            if (count > 0 && mergedDays[count - 1] == day) {
                merged[count - 1] = duplicates.overlap(measure, day, keptPart, merged[count - 1], part, quantity);
                keptPart = duplicates.later(keptPart, part);
            } else {
                mergedDays[count] = day;
                merged[count++] = quantity;
                keptPart = part;
            }
        }
        return new Series(Arrays.copyOf(mergedDays, count), Arrays.copyOf(merged, count));
    }

    /**
     * Sales add up. Forecasts that are all the same count once: that is one daily forecast, written beside each of the
     * day's sales. A store ran out if any line says so.
     */
    private double merged(Role measure, long[] order, int from, int to) {
        double sum = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int at = from; at < to; at++) {
            double quantity = quantities[(int) order[at]];
            sum += quantity;
            least = Math.min(least, quantity);
            most = Math.max(most, quantity);
        }
        return measure == Role.STOCK || (measure == Role.FORECAST && least == most) ? least : sum;
    }
}
