package org.sidestock.model;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Quantities by date, as a file gave them: only the dates it named, in order, each once. */
public final class Series {
    public static final Series EMPTY = new Series(new int[0], new double[0]);

    private final int[] epochDays;

    /** Just one, if it is the same on every date. */
    private final double[] quantities;

    /** The days are {@link LocalDate#toEpochDay} values, rising. */
    public Series(int[] epochDays, double[] quantities) {
        if (epochDays.length != quantities.length) {
            throw new IllegalArgumentException(epochDays.length + " dates for " + quantities.length + " quantities");
        }
        for (int i = 0; i < epochDays.length; i++) {
            if ((i > 0 && epochDays[i] <= epochDays[i - 1]) || !Double.isFinite(quantities[i])) {
                throw new IllegalArgumentException("entry " + i + " is out of order or not a number");
            }
        }
        this.epochDays = epochDays.clone();
        boolean constant = quantities.length > 1 && Arrays.stream(quantities).allMatch(each -> each == quantities[0]);
        this.quantities = constant ? new double[] {quantities[0]} : quantities.clone();
    }

    private Series(Series dates, Series values) {
        this.epochDays = dates.epochDays;
        this.quantities = values.quantities;
    }

    /** The same series, which shares the other's dates in memory if it has just those. */
    public Series sharingDatesWith(Series other) {
        return hasDatesOf(other) ? new Series(other, this) : this;
    }

    public boolean hasDatesOf(Series other) {
        return Arrays.equals(epochDays, other.epochDays);
    }

    public boolean isConstant() {
        return quantities.length == 1;
    }

    public int size() {
        return epochDays.length;
    }

    public boolean isEmpty() {
        return epochDays.length == 0;
    }

    public int epochDay(int entry) {
        return epochDays[entry];
    }

    public LocalDate date(int entry) {
        return LocalDate.ofEpochDay(epochDays[entry]);
    }

    public double quantity(int entry) {
        return quantities[isConstant() ? 0 : entry];
    }

    public double total() {
        return IntStream.range(0, size()).mapToDouble(this::quantity).sum();
    }

    /** With the epoch days that pass the test taken from the newer series, as are any days that this one does not name. */
    Series replaced(IntPredicate replaces, Series newer) {
        int[] days = new int[size() + newer.size()];
        double[] values = new double[days.length];
        int count = 0;
        for (int own = 0, other = 0; own < size() || other < newer.size(); ) {
            int day = Math.min(
                    own < size() ? epochDays[own] : Integer.MAX_VALUE,
                    other < newer.size() ? newer.epochDays[other] : Integer.MAX_VALUE);
            boolean isOwn = own < size() && epochDays[own] == day;
            boolean isNewer = other < newer.size() && newer.epochDays[other] == day;
            boolean kept = isOwn && !replaces.test(day);
            if (kept || isNewer) {
                days[count] = day;
                values[count++] = kept ? quantity(own) : newer.quantity(other);
            }
            own += isOwn ? 1 : 0;
            other += isNewer ? 1 : 0;
        }
        return new Series(Arrays.copyOf(days, count), Arrays.copyOf(values, count));
    }

    /** With the newer series' quantities on the days that it names. */
    Series overlaidWith(Series newer) {
        return isEmpty() ? newer : newer.isEmpty() ? this : newer.replaced(day -> false, this);
    }

    /** Without the entries after this date. */
    public Series until(LocalDate last) {
        int count = size();
        while (count > 0 && epochDays[count - 1] > last.toEpochDay()) {
            count--;
        }
        return count == size()
                ? this
                : new Series(
                        Arrays.copyOf(epochDays, count),
                        IntStream.range(0, count).mapToDouble(this::quantity).toArray());
    }

    /** Zero on a day that it does not name. */
    public double on(int epochDay) {
        int entry = Arrays.binarySearch(epochDays, epochDay);
        return entry < 0 ? 0 : quantity(entry);
    }

    public static Series of(SortedMap<Integer, Double> byEpochDay) {
        return new Series(
                byEpochDay.keySet().stream().mapToInt(Integer::intValue).toArray(),
                byEpochDay.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series that
                && Arrays.equals(epochDays, that.epochDays)
                && Arrays.equals(quantities, that.quantities);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(epochDays) + Arrays.hashCode(quantities);
    }
}
