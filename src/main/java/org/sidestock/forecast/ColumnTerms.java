package org.sidestock.forecast;

import java.util.Comparator;
import java.util.List;
import org.sidestock.model.DayValues;
import org.sidestock.model.DemandCalendar;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.History;

/**
 * The regressors that the price and flag columns give. Each column has its value, which for a price is the discount. The
 * first few also have its rise and its fall against the periods just before, since a promotion sells most at its start
 * and may leave a dip. Two more terms let flags interact with each other and with the discount.
 */
final class ColumnTerms {
    private static final int MAX_COLUMNS_WITH_CHANGES = 4;
    /** The weights of the periods just before, the latest first. */
    private static final double[] LAG_WEIGHTS = {0.45, 0.25, 0.18, 0.12};
    /** A discount of 30% counts as about one flag, so that all terms can share their priors. */
    static final double DISCOUNT_SCALE = 3;

    final List<DemandDriver> columns;
    final int size;
    private final int withChanges;
    private final Periods periods;

    ColumnTerms(List<History> products, Periods periods) {
        this.columns = products.stream()
                .flatMap(history -> history.calendars().stream())
                .flatMap(calendar -> calendar.columns().keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(DemandDriver::kind))
                .toList();
        this.periods = periods;
        this.withChanges = Math.min(MAX_COLUMNS_WITH_CHANGES, columns.size());
        this.size = columns.size() + 2 * withChanges + (columns.size() > 1 ? 2 : 0);
    }
    /** The index of a column's rise, which its fall follows, or -1 if it has none. */
    int rise(int column) {
        return column < withChanges ? columns.size() + 2 * column : -1;
    }
    /** A series' columns in the order of {@link #columns}. */
    DayValues[] valuesOf(DemandCalendar calendar) {
        return columns.stream()
                .map(column -> calendar.columns().getOrDefault(column, DayValues.ZERO))
                .toArray(DayValues[]::new);
    }
    /** The terms of consecutive periods, one period after another. */
    double[] of(DayValues[] values, int first, int count) {
        int lags = LAG_WEIGHTS.length;
        double[] terms = new double[count * size];
        double[] flags = new double[count];
        double[] discounts = new double[count];
        double[] own = new double[lags + count];
        for (int column = 0; column < values.length; column++) {
            boolean price = columns.get(column).kind() == DemandDriver.Kind.PRICE;
            read(values[column], first - lags, price ? -DISCOUNT_SCALE : 1, own);
            for (int i = 0; i < count; i++) {
                double value = own[lags + i];
                terms[i * size + column] = value;
                (price ? discounts : flags)[i] += value;
                if (column < withChanges) {
                    double change = value;
                    for (int lag = 0; lag < lags; lag++) {
                        change -= LAG_WEIGHTS[lag] * own[lags + i - 1 - lag];
                    }
                    terms[i * size + rise(column) + (change > 0 ? 0 : 1)] = Math.abs(change);
                }
            }
        }
        for (int i = 0; values.length > 1 && i < count; i++) {
            terms[(i + 1) * size - 2] = Math.max(0, flags[i] - 1);
            terms[(i + 1) * size - 1] = Math.min(1, flags[i]) * discounts[i];
        }
        return terms;
    }

    private void read(DayValues values, int first, double scale, double[] byPeriod) {
        int run = values.runAt(periods.start(Math.max(0, first)));
        for (int i = 0; i < byPeriod.length; i++) {
            int day = periods.start(Math.max(0, first + i));
            while (values.end(run) <= day) {
                run++;
            }
            byPeriod[i] = scale * values.value(run);
        }
    }
}
