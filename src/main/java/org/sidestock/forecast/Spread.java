package org.sidestock.forecast;

/**
 * The variance of a forecast's error, learnt from past errors over the whole range. Its terms are the chance of who
 * comes in, swings that pass with the period, and errors in the rate, which last and so grow with the horizon.
 */
final class Spread {
    private static final double COUNTING = 0.8;
    private static final double LUMPS = 0.2;
    private static final double SWINGS = 0.02;
    private static final double THIN_RATE = 0.1;
    private static final double WRONG_RATE = 0.005;
    private static final double DRIFT = 0.015;
    /** How many times its first value a term may well turn out to be. */
    private static final double LEEWAY = 2;
    /** One freak day must not set the safety stock for a year. In variances. */
    private static final double LARGEST_SQUARE = 10;

    private static final double MOST_OUTCOMES = 300;
    private static final double HALF_LIFE_DAYS = 60;
    /** Errors are measured up to about this horizon, and are taken to stay in proportion beyond it. */
    private static final double DRIFT_DAYS = 42;

    private final Blend blend;
    private final double periodDays;
    private final double memory;
    private final double[][] weightsByStep;
    private final double[] terms = new double[6];

    Spread(Timeline timeline) {
        double[] start = {COUNTING, LUMPS, SWINGS, THIN_RATE, WRONG_RATE, DRIFT};
        double[] leeway = new double[start.length];
        for (int i = 0; i < start.length; i++) {
            leeway[i] = LEEWAY * start[i];
        }
        this.blend = new Blend(start, leeway);
        this.periodDays = timeline.periods.usualLength();
        this.memory = timeline.steps.memory(HALF_LIFE_DAYS);
        this.weightsByStep = new double[timeline.steps.at(timeline.days) + 1][];
    }

    /** Sales by week or month are spread evenly, so a part of a period errs in proportion to the whole. */
    double variance(int step, double days, double expected) {
        if (days <= 0) {
            return 0;
        }
        double[] weights = weightsByStep[step];
        double periods = Math.max(1, days / periodDays);
        double part = Math.min(1, days / periodDays);
        double mean = expected / part;
        double perPeriod = mean / periods;
        double drift = Math.min(1, days / DRIFT_DAYS);
        return part
                * part
                * mean
                * (weights[0]
                        + weights[1] * Math.sqrt(perPeriod)
                        + weights[2] * perPeriod
                        + weights[3] * periods * periodDays / 7
                        + mean * (weights[4] + weights[5] * drift));
    }

    /** How much one squared error says of the variance: little where a sale is rare. */
    static double information(double expected, double variance) {
        return 1 / (2 + 2 * variance / (expected * expected));
    }

    /** The square of an ordinary error: the variance, or for a rare sale, that of one sale's size. */
    static double ordinarySquare(double expected, double variance) {
        double saleSize = expected > 0 ? variance / expected : 0;
        return Math.max(Math.max(1, variance), saleSize * saleSize);
    }

    static double capped(double square, double expected, double variance) {
        return Math.min(square, LARGEST_SQUARE * ordinarySquare(expected, variance));
    }

    /** What has been learnt so far holds for the whole of the step. */
    void fix(int step) {
        weightsByStep[step] = blend.weights();
    }

    /** @param dispersion how many times the range's variance this store's product was thought to have */
    void add(int days, double expected, double dispersion, double squaredError) {
        double perPeriod = expected / Math.max(1, days / periodDays);
        terms[0] = expected;
        terms[1] = expected * Math.sqrt(perPeriod);
        terms[2] = expected * perPeriod;
        terms[3] = expected * days / 7;
        terms[4] = expected * expected;
        terms[5] = terms[4] * Math.min(1, days / DRIFT_DAYS);
        double variance = Math.max(0.1 * expected, blend.of(terms));
        blend.add(
                terms,
                capped(squaredError / dispersion, expected, variance),
                variance * variance / information(expected, variance),
                1);
    }

    /** @param worth the weight left to earlier errors, beyond their usual fading */
    void learn(double worth) {
        blend.learn(memory * worth, MOST_OUTCOMES);
    }
}
