package org.sidestock.forecast;

import static org.sidestock.forecast.Forecaster.WEEK;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.DayValues;
import org.sidestock.model.DemandCalendar;
import org.sidestock.model.History;

/**
 * One product's forecasts from sales, as made at the start of each period. Daily sales take four bytes per store and
 * day: two for the first band's rate, one for the second's, and seven a week for the weekday shares and the dispersion.
 */
final class ForecastTable implements DemandForecast {
    /** Weekday shares are stored in these parts of a week, which fit a byte and divide by seven. */
    private static final int WEEK_PARTS = 252;

    /** How much an effect that doubles demand adds to its variance, as a share. Tuned on the groceries of docs/forecast.md. */
    private static final double EFFECT_VARIANCE = 0.5;

    private final Timeline timeline;
    private final VarianceModel varianceModel;
    private final int stores;
    private final int warmUpDays;
    private final int laterBands;
    private final char[] firstRates;
    private final byte[] laterRates;
    /** By step and store: the dispersion, then the cumulative weekday share after each of the first six days. */
    private final byte[] byStep;

    /** By store. */
    private final DayValues[] open;

    private final @Nullable SeriesEffects[] effects;
    private final CalendarExposure withCalendar;
    /** @param cachedSteps how many steps' exposure is kept for each store that has a calendar */
    ForecastTable(
            History history,
            Timeline timeline,
            VarianceModel varianceModel,
            @Nullable SeriesEffects[] effects,
            int cachedSteps) {
        this.timeline = timeline;
        this.varianceModel = varianceModel;
        this.stores = history.stores().size();
        this.warmUpDays = history.warmUpDays();
        this.laterBands = timeline.bandEnds.length - 1;
        this.firstRates = new char[(timeline.periods.at(timeline.days) + 1) * stores];
        this.laterRates = new byte[firstRates.length * laterBands];
        this.byStep = new byte[(timeline.steps.at(timeline.days) + 1) * stores * WEEK];
        this.open = history.calendars().stream().map(DemandCalendar::open).toArray(DayValues[]::new);
        this.effects = effects;
        this.withCalendar = new CalendarExposure(
                IntStream.range(0, stores).anyMatch(this::hasCalendar) ? stores : 0, cachedSteps, this::row);
    }

    /** @param rates the deseasonalised daily rate of each band */
    void setRates(int store, int period, double[] rates) {
        int at = period * stores + store;
        // Later rates are stored as ratios to the first, which must be large enough for them to be encoded.
        double first = rates[0];
        for (double rate : rates) {
            first = Math.max(first, rate / Quantizer.MAX_RATIO);
        }
        firstRates[at] = Quantizer.encodeAmount(first);
        for (int band = 1; band <= laterBands; band++) {
            laterRates[at * laterBands + band - 1] = Quantizer.encodeRatio(rates[band] / first);
        }
    }

    void setStep(int store, int step, double[] weekdayShares, double dispersion) {
        int at = (step * stores + store) * WEEK;
        byStep[at] = Quantizer.encodeRatio(dispersion);
        double passed = 0;
        for (int day = 1; day < WEEK; day++) {
            passed += weekdayShares[day - 1];
            byStep[at + day] = (byte) Math.round(passed * WEEK_PARTS);
        }
    }

    @Override
    public double expected(int store, int day, int days) {
        int period = timeline.periods.at(day);
        int step = timeline.steps.at(day);
        int at = period * stores + store;
        int start = timeline.steps.start(step);
        float[] row = hasCalendar(store) ? withCalendar.row(store, step, day + days - start).exposure : null;
        double before = row == null ? plainExposureUntil(store, step, day) : row[day - start];
        double sum = 0;
        for (int band = 0, from = day; from < day + days; band++) {
            from = timeline.bandEnd(period, band, day + days);
            double until = row == null ? plainExposureUntil(store, step, from) : row[from - start];
            sum += (until - before) * (band == 0 ? 1 : Quantizer.decodeRatio(laterRates[at * laterBands + band - 1]));
            before = until;
        }
        return Quantizer.decodeAmount(firstRates[at]) * sum;
    }

    @Override
    public double variance(int store, int day, int days, double expected) {
        return laterVariance(store, day, day, day + days, expected);
    }

    @Override
    public double laterVariance(int store, int day, int from, int to, double expected) {
        int step = timeline.steps.at(day);
        return dispersion(store, step)
                * widening(store, step, from, to)
                * varianceModel.variance(step, to - from, expected);
    }
    /** How much the learned effects of the days in [from, to) multiply their variance. */
    double widening(int store, int step, int from, int to) {
        if (effects[store] == null) {
            return 1;
        }
        int start = timeline.steps.start(step);
        CalendarExposure.Row row = withCalendar.row(store, step, to - start);
        double exposure = row.exposure[to - start] - row.exposure[from - start];
        return exposure > 0
                ? 1 + EFFECT_VARIANCE * (row.uncertain[to - start] - row.uncertain[from - start]) / exposure
                : 1;
    }

    @Override
    public int warmUpDays() {
        return warmUpDays;
    }

    /** This series' error variance as a multiple of the range's. */
    double dispersion(int store, int step) {
        return Quantizer.decodeRatio(byStep[(step * stores + store) * WEEK]);
    }

    /** The days in [from, to), each weighted by its weekday, its season and its calendar as known in {@code step}. */
    double exposure(int store, int step, int from, int to) {
        return exposureUntil(store, step, to) - exposureUntil(store, step, from);
    }

    /** The same as if the store were open and had no events. */
    double plainExposure(int store, int step, int from, int to) {
        return plainExposureUntil(store, step, to) - plainExposureUntil(store, step, from);
    }

    boolean hasCalendar(int store) {
        return effects[store] != null || !open[store].isConstant();
    }

    private double exposureUntil(int store, int knownIn, int day) {
        if (!hasCalendar(store)) {
            return plainExposureUntil(store, knownIn, day);
        }
        int days = day - timeline.steps.start(knownIn);
        return withCalendar.row(store, knownIn, days).exposure[days];
    }

    private CalendarExposure.Row row(int store, int step, int days) {
        int start = timeline.steps.start(step);
        int first = timeline.periods.at(start);
        SeriesEffects own = effects[store];
        double[] multipliers = own == null
                ? new double[0]
                : own.multipliers(step, first, timeline.periods.at(start + days - 1) - first + 1);
        float[] exposure = new float[days + 1];
        float[] uncertain = new float[own == null ? 0 : days + 1];
        double before = 0;
        double sum = 0;
        for (int i = 0, run = open[store].runAt(start); i < days; i++) {
            run += open[store].end(run) <= start + i ? 1 : 0;
            double until = plainExposureUntil(store, step, start + i + 1);
            double units = (until - before) * open[store].value(run);
            if (own != null) {
                double multiplier = multipliers[timeline.periods.at(start + i) - first];
                units *= multiplier;
                uncertain[i + 1] =
                        uncertain[i] + (float) (units * 2 * Math.abs(multiplier - 1) / Math.max(1, multiplier));
            }
            sum += units;
            exposure[i + 1] = (float) sum;
            before = until;
        }
        return new CalendarExposure.Row(step, exposure, uncertain);
    }

    private double plainExposureUntil(int store, int knownIn, int day) {
        Periods steps = timeline.steps;
        int step = steps.at(day);
        int into = day - steps.start(step);
        double[] sums = timeline.cumulativeExposureFrom(knownIn);
        double before = sums[step - knownIn];
        if (into == 0) {
            return before;
        }
        double passed = timeline.periods.areDays()
                ? Byte.toUnsignedInt(byStep[(knownIn * stores + store) * WEEK + into]) * (1.0 / WEEK_PARTS)
                : (double) into / steps.length(step);
        return before + passed * (sums[step - knownIn + 1] - before);
    }

    /** The deseasonalised daily rate that was expected of a period at its start. */
    double firstRate(int store, int period) {
        return Quantizer.decodeAmount(firstRates[period * stores + store]);
    }
}
