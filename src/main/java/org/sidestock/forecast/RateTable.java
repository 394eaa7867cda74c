package org.sidestock.forecast;

import static org.sidestock.forecast.Forecaster.WEEK;

import org.sidestock.model.History;

/**
 * One product's forecasts from its sales, as they stood at the start of each period. Daily sales take four bytes a
 * store and day: two for the first band's rate, one for the second's, and seven a week for weekdays and dispersion.
 */
final class RateTable implements DemandForecast {
    /** A week in parts that fit a byte and divide by seven. */
    private static final int WEEK_PARTS = 252;

    private final Timeline timeline;
    private final Spread spread;
    private final int stores;
    private final int warmUpDays;
    private final int laterBands;
    private final char[] firstRates;
    private final byte[] laterRates;
    /** For each step and store: the dispersion, then the parts of the week that have passed after each of six days. */
    private final byte[] byStep;

    RateTable(History history, Timeline timeline, Spread spread) {
        this.timeline = timeline;
        this.spread = spread;
        this.stores = history.stores().size();
        this.warmUpDays = history.warmUpDays();
        this.laterBands = timeline.bandEnds.length - 1;
        this.firstRates = new char[(timeline.periods.at(timeline.days) + 1) * stores];
        this.laterRates = new byte[firstRates.length * laterBands];
        this.byStep = new byte[(timeline.steps.at(timeline.days) + 1) * stores * WEEK];
    }

    /** @param rates by band, the demand on an ordinary day */
    void setRates(int store, int period, double[] rates) {
        int at = period * stores + store;
        // The later rates are kept as multiples of the first, so it must not be nothing while they are something.
        double first = rates[0];
        for (double rate : rates) {
            first = Math.max(first, rate / Packed.LARGEST_RATIO);
        }
        firstRates[at] = Packed.ofAmount(first);
        for (int band = 1; band <= laterBands; band++) {
            laterRates[at * laterBands + band - 1] = Packed.ofRatio(rates[band] / first);
        }
    }

    void setStep(int store, int step, double[] weekdayShares, double dispersion) {
        int at = (step * stores + store) * WEEK;
        byStep[at] = Packed.ofRatio(dispersion);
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
        double before = ordinaryDaysUntil(store, step, day);
        double sum = 0;
        for (int band = 0, from = day; from < day + days; band++) {
            from = timeline.bandEnd(period, band, day + days);
            double until = ordinaryDaysUntil(store, step, from);
            sum += (until - before) * (band == 0 ? 1 : Packed.ratio(laterRates[at * laterBands + band - 1]));
            before = until;
        }
        return Packed.amount(firstRates[at]) * sum;
    }

    @Override
    public double variance(int store, int day, int days, double expected) {
        int step = timeline.steps.at(day);
        return dispersion(store, step) * spread.variance(step, days, expected);
    }

    @Override
    public int warmUpDays() {
        return warmUpDays;
    }

    /** How many times the range's variance this store's has. */
    double dispersion(int store, int step) {
        return Packed.ratio(byStep[(step * stores + store) * WEEK]);
    }

    /** How many ordinary days' demand the days from one to before the other bring, as known in a step. */
    double ordinaryDays(int store, int step, int from, int to) {
        return ordinaryDaysUntil(store, step, to) - ordinaryDaysUntil(store, step, from);
    }

    private double ordinaryDaysUntil(int store, int knownIn, int day) {
        Periods steps = timeline.steps;
        int step = steps.at(day);
        int into = day - steps.start(step);
        double[] sums = timeline.ordinaryDaysFrom(knownIn);
        double before = sums[step - knownIn];
        if (into == 0) {
            return before;
        }
        double passed = timeline.periods.areDays()
                ? Byte.toUnsignedInt(byStep[(knownIn * stores + store) * WEEK + into]) * (1.0 / WEEK_PARTS)
                : (double) into / steps.length(step);
        return before + passed * (sums[step - knownIn + 1] - before);
    }
}
