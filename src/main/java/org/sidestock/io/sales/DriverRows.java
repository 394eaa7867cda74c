package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.Series;

/** Gathers one series' event columns in the files' order. A column takes memory only once its value has changed. */
final class DriverRows {
    private static final double[] UNCHANGED = {};

    private int[] days = new int[0];
    private final List<Values> columns = new ArrayList<>(2);
    private final Values parts = new Values(0);
    private int size;

    /** One column's value in each row; NaN where it has none. */
    private final class Values {
        private double constant;
        private double[] all = UNCHANGED;

        Values(double constant) {
            this.constant = constant;
        }

        void add(double value) {
            constant = size == 0 ? value : constant;
            if (all.length == 0) {
                if (Double.compare(value, constant) == 0) {
                    return;
                }
                all = new double[days.length];
                Arrays.fill(all, constant);
            }
            all = all.length > size ? all : Arrays.copyOf(all, days.length);
            all[size] = value;
        }

        double at(int row) {
            return all.length == 0 ? constant : all[row];
        }
    }

    /** @param values by the driver's number */
    void add(int epochDay, double[] values, int part) {
        if (size == days.length) {
            days = Arrays.copyOf(days, size + size / 2 + 2);
        }
        while (columns.size() < values.length) {
            columns.add(new Values(Double.NaN));
        }
        for (int driver = 0; driver < values.length; driver++) {
            columns.get(driver).add(values[driver]);
        }
        parts.add(part);
        days[size++] = epochDay;
    }

    Map<DemandDriver, Series> build(List<DemandDriver> drivers, IntUnaryOperator toPeriod, Duplicates duplicates) {
        long[] order = new long[size];
        Arrays.setAll(order, row -> (long) toPeriod.applyAsInt(days[row]) << 32 | row);
        Arrays.sort(order);
        Map<DemandDriver, Series> built = new LinkedHashMap<>();
        for (int driver = 0; driver < columns.size(); driver++) {
            Series series = merged(
                    columns.get(driver), drivers.get(driver).kind() == DemandDriver.Kind.PRICE, order, duplicates);
            if (!series.isEmpty()) {
                built.put(drivers.get(driver), series);
            }
        }
        return built;
    }

    /** A day's rows give their mean price, and a yes if any says so. Where two files overlap, the one that ends later wins. */
    private Series merged(Values column, boolean mean, long[] order, Duplicates duplicates) {
        int[] mergedDays = new int[size];
        double[] merged = new double[size];
        int last = -1;
        int keptPart = 0;
        int rows = 0;
        for (long ordered : order) {
            double value = column.at((int) ordered);
            int day = (int) (ordered >> 32);
            int part = (int) parts.at((int) ordered);
            if (Double.isNaN(value)) {
                continue;
            }
            boolean newDay = last < 0 || mergedDays[last] != day;
            if (newDay || (part != keptPart && duplicates.later(keptPart, part) == part)) {
                last += newDay ? 1 : 0;
                mergedDays[last] = day;
                merged[last] = value;
                keptPart = part;
                rows = 1;
            } else if (part == keptPart) {
                rows++;
                merged[last] = mean ? merged[last] + (value - merged[last]) / rows : Math.max(merged[last], value);
            }
        }
        return new Series(Arrays.copyOf(mergedDays, last + 1), Arrays.copyOf(merged, last + 1));
    }
}
