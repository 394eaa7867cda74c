package org.sidestock.forecast;

import java.util.Arrays;

/** One shelf's guesses at the start of one period, kept until their days have passed and can teach the blends. */
final class Trial {
    /** An outcome counts as at most so many standard deviations from its forecast. */
    private static final double FURTHEST_OUTCOME = 4;

    private static final double LEAST_VARIANCE = 0.05;

    private final ProductLearner product;
    private final Shelf shelf;
    private final int period;
    private final double place;
    private final double[][] guesses;
    private final double[][] fileGuesses;
    private final double demandBefore;
    private final double doubtBefore;
    private double demandBeforeBand;
    private int band;

    /** Both sets of guesses are by band. Without a forecast in the file, it has none. */
    Trial(ProductLearner product, Shelf shelf, int period, double place, double[][] guesses, double[][] fileGuesses) {
        this.product = product;
        this.shelf = shelf;
        this.period = period;
        this.place = place;
        this.guesses = copy(guesses);
        this.fileGuesses = copy(fileGuesses);
        this.demandBefore = shelf.demandSoFar;
        this.doubtBefore = shelf.doubtSoFar;
        this.demandBeforeBand = demandBefore;
    }

    private static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }

    /** Teaches what the periods before {@code now} have settled. True when there is no more to come. */
    boolean settle(int now, Timeline timeline, Blends[] blends) {
        if (!shelf.listed) {
            return true;
        }
        boolean bandEnded = now - period == timeline.bandEnds[band];
        if (bandEnded || now - period == 1) {
            teachSpread(timeline, timeline.periods.start(now));
        }
        if (bandEnded) {
            teachBlends(timeline, blends[band]);
            demandBeforeBand = shelf.demandSoFar;
            band++;
        }
        return band == blends.length;
    }

    private void teachSpread(Timeline timeline, int end) {
        int day = timeline.periods.start(period);
        double expected = product.forecast.expected(shelf.store, day, end - day);
        if (expected > 0) {
            double error = shelf.demandSoFar - demandBefore - expected;
            product.spread.add(
                    end - day,
                    expected,
                    product.table.dispersion(shelf.store, timeline.steps.at(day)),
                    error * error + shelf.doubtSoFar - doubtBefore);
        }
    }

    private void teachBlends(Timeline timeline, Blends blend) {
        int day = timeline.periods.start(period);
        int from = timeline.bandStart(period, band);
        int to = timeline.bandStart(period, band + 1);
        double expected = Math.max(
                0,
                product.forecast.expected(shelf.store, day, to - day)
                        - product.forecast.expected(shelf.store, day, from - day));
        double variance = Math.max(LEAST_VARIANCE, product.forecast.variance(shelf.store, day, to - from, expected));
        double reach = FURTHEST_OUTCOME * Math.sqrt(Spread.ordinarySquare(expected, variance));
        double outcome = Math.max(expected - reach, Math.min(expected + reach, shelf.demandSoFar - demandBeforeBand));
        // Trials of neighbouring periods share most of a long band, and so say little more than one of them.
        double overlap = (to - from) / timeline.periods.usualLength();
        double ordinaryDays = product.table.ordinaryDays(shelf.store, timeline.steps.at(day), from, to);
        if (ordinaryDays > 0) {
            blend.add(place, guesses[band], outcome / ordinaryDays, overlap * variance / (ordinaryDays * ordinaryDays));
        }
        if (fileGuesses.length > 0) {
            blend.ofFile().add(fileGuesses[band], outcome, overlap * variance, 1);
        }
    }
}
