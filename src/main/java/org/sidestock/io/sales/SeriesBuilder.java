package org.sidestock.io.sales;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.sidestock.model.Series;

/** Gathers one series' quantities in the file's order, then sorts them by date and merges repeats. */
final class SeriesBuilder {
    private int[] days = new int[0];
    private double[] quantities = new double[0];
    private int size;

    void add(int epochDay, double quantity) {
        if (size == days.length) {
            days = Arrays.copyOf(days, size + size / 2 + 2);
            quantities = Arrays.copyOf(quantities, days.length);
        }
        days[size] = epochDay;
        quantities[size++] = quantity;
    }

    int size() {
        return size;
    }

    /**
     * Repeats add up. With {@code identicalOnce}, a day whose repeats are all the same counts once: that is one daily
     * forecast, written beside each of the day's sales.
     */
    Series build(boolean identicalOnce, IntUnaryOperator dayShift) {
        long[] order = new long[size];
        Arrays.setAll(order, i -> (long) dayShift.applyAsInt(days[i]) << 32 | i);
        Arrays.sort(order);
        int[] mergedDays = new int[size];
        double[] merged = new double[size];
        int count = 0;
        for (int from = 0, to = 0; from < size; from = to) {
            double first = quantities[(int) order[from]];
            double sum = 0;
            boolean identical = true;
            for (; to < size && order[to] >> 32 == order[from] >> 32; to++) {
                sum += quantities[(int) order[to]];
                identical &= quantities[(int) order[to]] == first;
            }
            mergedDays[count] = (int) (order[from] >> 32);
            merged[count++] = identicalOnce && identical ? first : sum;
        }
        return count == 0 ? Series.EMPTY : new Series(Arrays.copyOf(mergedDays, count), Arrays.copyOf(merged, count));
    }
}
