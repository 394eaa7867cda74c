package org.sidestock.forecast;

import org.jspecify.annotations.Nullable;
import org.sidestock.model.DayValues;
import org.sidestock.model.DemandCalendar;

/** One series' multipliers: the product of its columns' effect and those of the period's occasions. */
final class SeriesEffects {
    private static final double MAX_LOG_EFFECT = 4;
    /** A period whose effect has this relative variance counts half in the series' rate. */
    private static final double HALVING_UNCERTAINTY = 0.03;
    /** A known effect still varies from one time to the next, by this variance for each squared unit of its logarithm. */
    private static final double EFFECT_VARIANCE = 0.06;
    /** Residuals are winsorised, so that one odd sale does not set an effect. */
    private static final double MAX_DEVIATIONS = 3;
    /** Effects have heavier tails than their variance says. */
    private static final double TAIL_FACTOR = 60;

    private static final double MIN_MULTIPLIER = 1e-3;
    private final RangeEffects range;
    private final ColumnRegression.@Nullable Series columns;
    private final OccasionRatios product;
    private final OccasionRatios store;
    private final Periods periods;
    private final int[] holidays;
    private final int[] events;
    private final DayValues[] eventDays;

    SeriesEffects(
            RangeEffects range,
            DemandCalendar calendar,
            ColumnRegression.@Nullable Series columns,
            OccasionRatios product,
            OccasionRatios store) {
        this.range = range;
        this.columns = columns;
        this.product = product;
        this.store = store;
        this.periods = range.timeline.periods;
        this.holidays = range.occasions.holidays(calendar);
        this.events = calendar.events().keySet().stream()
                .mapToInt(range.occasions::event)
                .toArray();
        this.eventDays = calendar.events().values().toArray(DayValues[]::new);
    }
    /** Of consecutive periods, as known in a step. */
    double[] multipliers(int step, int first, int count) {
        double[] multipliers = columns == null ? new double[count] : columns.logEffects(step, first, count);
        for (int i = 0; i < count; i++) {
            multipliers[i] = multipliers[i] == 0
                    ? 1
                    : Math.exp(Math.max(-MAX_LOG_EFFECT, Math.min(MAX_LOG_EFFECT, multipliers[i])));
            for (int slot = 0; slot < slots(); slot++) {
                multipliers[i] *= multiplier(step, first + i, slot);
            }
        }
        return multipliers;
    }
    /** A period's occasions are its holiday, its day of the month, and then the series' events. */
    private int slots() {
        return 2 + events.length;
    }

    private int occasion(int period, int slot) {
        if (slot == 0) {
            return holidays.length == 0 ? Occasions.NONE : holidays[period];
        }
        return slot == 1 ? range.occasions.dayOfMonth(period) : events[slot - 2];
    }
    /** The part of the period that the occasion covers. */
    private double share(int period, int slot) {
        return slot >= 2
                ? eventDays[slot - 2].mean(periods.start(period), periods.start(period + 1))
                : occasion(period, slot) == Occasions.NONE ? 0 : 1;
    }

    private double multiplier(int step, int period, int slot) {
        double share = share(period, slot);
        if (share == 0) {
            return 1;
        }
        int occasion = occasion(period, slot);
        double whole = range.ofRange.multiplier(step, occasion)
                * store.multiplier(step, occasion)
                * (slot == 1 ? 1 : product.multiplier(step, occasion));
        return 1 + share * (Math.max(MIN_MULTIPLIER, whole) - 1);
    }

    private double uncertainty(int period, int slot) {
        double share = share(period, slot);
        return share == 0 ? 0 : share * share * range.ofRange.uncertainty(occasion(period, slot));
    }
    /**
     * Learns from a period's demand, and returns the period's weight in the series' rate. That is small while its effects
     * are unknown, so that a first promotion does not raise the baseline.
     *
     * @param multiplier of all its effects
     * @param expected with them, or 0 while there is no rate to compare with
     * @param noise the relative variance of the period's demand without them
     */
    double observe(int step, int period, double demand, double multiplier, double expected, double noise) {
        double[] terms = columns == null ? new double[0] : columns.termsOf(period);
        double ofColumns = columns == null ? 0 : columns.uncertainty(terms);
        double ofOccasions = 0;
        for (int slot = 0; slot < slots(); slot++) {
            ofOccasions += uncertainty(period, slot);
        }
        double log = Math.log(multiplier);
        double variation = EFFECT_VARIANCE * log * log;
        if (expected > 0) {
            for (int slot = 0; slot < slots(); slot++) {
                double share = share(period, slot);
                if (share > 0) {
                    double own = multiplier(step, period, slot);
                    double others = Math.log(multiplier / own);
                    double most = own * (1 + limit(noise / multiplier, uncertainty(period, slot)));
                    double ratio = Math.max(0, 1 + (Math.min(most, demand * own / expected) - 1) / share);
                    double weight = share
                            * share
                            / (noise
                                    + EFFECT_VARIANCE * others * others
                                    + ofColumns
                                    + ofOccasions
                                    - uncertainty(period, slot));
                    observe(occasion(period, slot), ratio, weight, slot != 1);
                }
            }
            if (columns != null) {
                columns.observe(
                        period,
                        terms,
                        residual(demand, expected, noise / multiplier, limit(noise, ofColumns + variation)),
                        1 / (noise + variation + ofOccasions));
            }
        }
        double weight = 1 / (1 + (ofColumns + ofOccasions + variation) / HALVING_UNCERTAINTY);
        if (columns != null) {
            columns.updateMeans(period, terms, weight);
        }
        return weight;
    }

    private void observe(int occasion, double ratio, double weight, boolean byProduct) {
        range.ofRange.observe(occasion, ratio, weight);
        store.observe(occasion, ratio, weight);
        if (byProduct) {
            product.observe(occasion, ratio, weight);
        }
    }
    /** The log of demand over its forecast. For small counts it tends to their relative difference, as in Poisson regression. */
    private static double residual(double demand, double expected, double noise, double limit) {
        double offset = expected * noise + 1;
        return Math.max(
                -limit,
                Math.min(limit, Math.log((demand + offset) / (expected + offset)) * (expected + offset) / expected));
    }

    /** The largest relative error that is learned from. For a slow seller it allows a few sales of the usual size. */
    private static double limit(double noise, double uncertainty) {
        return MAX_DEVIATIONS * Math.max(noise, Math.sqrt(noise + TAIL_FACTOR * uncertainty));
    }
}
