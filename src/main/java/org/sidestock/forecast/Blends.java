package org.sidestock.forecast;

import java.util.Arrays;

/** The blends of one band of days ahead: one for each of a few volumes, since slow and fast sellers need different ones. */
final class Blends {
    /** The volumes, in units a week, rise eightfold from this. */
    private static final double SLOWEST = 0.5;

    private static final double VOLUME_STEP = 8;
    private static final int VOLUMES = 4;

    private static final double LEEWAY = 0.15;
    private static final double HALF_LIFE_DAYS = 365;
    private static final double MOST_OUTCOMES_A_DAY = 100;

    /** The file's forecast, the same by the shelf's two recent biases, and the forecast from sales. */
    private static final int FILE_PREDICTORS = 4;

    private static final double FILE_LEEWAY = 0.2;
    private static final double FIRST_FILE = 0.6;

    private final Blend[] byVolume = new Blend[VOLUMES];
    private final Blend ofFile;
    private final double memory;
    private final double mostOutcomes;

    Blends(Timeline timeline, int band) {
        double daysAhead = (timeline.bandStart(0, band) + timeline.bandStart(0, band + 1)) / 2.0;
        Arrays.setAll(
                byVolume,
                i -> new Blend(
                        StartingWeights.of(SLOWEST * Math.pow(VOLUME_STEP, i), daysAhead),
                        filled(Predictors.SIZE, LEEWAY)));
        double rest = (1 - FIRST_FILE) / 4;
        this.ofFile = new Blend(new double[] {FIRST_FILE, rest, rest, 2 * rest}, filled(FILE_PREDICTORS, FILE_LEEWAY));
        this.memory = timeline.periods.memory(HALF_LIFE_DAYS);
        this.mostOutcomes = MOST_OUTCOMES_A_DAY * timeline.periods.usualLength();
    }

    private static double[] filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }

    /** Where a volume lies among the blends: 1.5 is halfway from the second to the third. */
    static double place(double weeklyUnits) {
        return Math.min(VOLUMES - 1, Math.log(Math.max(1, weeklyUnits / SLOWEST)) / Math.log(VOLUME_STEP));
    }

    Blend ofFile() {
        return ofFile;
    }

    double rate(double place, double[] guesses) {
        int lower = Math.min(VOLUMES - 2, (int) place);
        double above = place - lower;
        return Math.max(0, (1 - above) * byVolume[lower].of(guesses) + above * byVolume[lower + 1].of(guesses));
    }

    void add(double place, double[] guesses, double outcome, double variance) {
        int lower = Math.min(VOLUMES - 2, (int) place);
        double above = place - lower;
        byVolume[lower].add(guesses, outcome, variance, 1 - above);
        byVolume[lower + 1].add(guesses, outcome, variance, above);
    }

    void learn() {
        for (Blend blend : byVolume) {
            blend.learn(memory, mostOutcomes);
        }
        ofFile.learn(memory, mostOutcomes);
    }
}
