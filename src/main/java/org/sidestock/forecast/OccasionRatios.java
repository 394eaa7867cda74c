package org.sidestock.forecast;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Cadence;

/**
 * The multipliers of the {@link Occasions} for the range, one store or one product: the ratio of demand to what was expected
 * without the occasion, shrunk toward a prior by a gamma-Poisson update. A ratio can reach zero, for a store that closes on
 * holidays. The weights were tuned on the bakery and the drugstores of docs/forecast.md.
 */
final class OccasionRatios {
    /** Prior weights. A weight is the inverse of a relative variance, so 25 is one day that errs by 20%. */
    private static final double RANGE_WEIGHT = 0.5;

    private static final double DAY_OF_MONTH_WEIGHT = 100;

    private static final double HOLIDAY_WEIGHT = 1.5;
    private static final double HOLIDAY_DEPARTURE = 3;
    private static final double DEPARTURE_WEIGHT = 80;
    private static final double RANGE_NEAR_WEIGHT = 30;
    private static final double DAY_OF_MONTH_DEPARTURE = 400;
    /** All series err together on a day, by the weather for one, so a period's weight is capped. */
    private static final double MAX_RANGE_WEIGHT = 200;

    private static final double MAX_GROUP_WEIGHT = 35;
    /** The discount on earlier periods of an occasion, each time that it comes: a holiday comes once a year. */
    private static final double HOLIDAY_DECAY = 0.6;

    private static final double DECAY = 0.95;
    private final Occasions occasions;
    private final @Nullable OccasionRatios range;
    private final float[] sums;
    private final float[] weights;
    private final float[] periodSums;
    private final float[] periodWeights;
    private final BitSet observed = new BitSet();
    private final int[] periodsSeen;
    /** A group's multipliers are relative to the range's. Steps share an array while nothing changes. */
    private final char[][] byStep;

    private final double[] current;
    /** The weighted squared errors of the days of the month, their count, and the share of their differences that is not noise. */
    private double monthSquares;

    private double monthDays;
    private double reliability;
    private final float[] variances;
    /** @param range null for the range itself */
    OccasionRatios(Occasions occasions, int steps, @Nullable OccasionRatios range) {
        int size = occasions.size();
        this.occasions = occasions;
        this.range = range;
        this.sums = new float[size];
        this.weights = new float[size];
        this.periodSums = new float[size];
        this.periodWeights = new float[size];
        this.periodsSeen = new int[size];
        this.current = new double[size];
        this.variances = new float[size];
        this.byStep = new char[steps][];
    }

    void observe(int occasion, double ratio, double weight) {
        for (int at = occasion; at != Occasions.NONE; at = occasions.get(at).parent()) {
            periodSums[at] += (float) (weight * ratio);
            periodWeights[at] += (float) weight;
            observed.set(at);
        }
    }

    void closePeriod() {
        for (int at = observed.nextSetBit(0); at >= 0; at = observed.nextSetBit(at + 1)) {
            double share = 1 / (1 + periodWeights[at] / (range == null ? MAX_RANGE_WEIGHT : MAX_GROUP_WEIGHT));
            double decay = occasions.get(at).parent() == Occasions.NONE ? DECAY : HOLIDAY_DECAY;
            if (occasions.get(at).kind() == Occasions.Kind.DAY_OF_MONTH && weights[at] > 0) {
                double error = periodSums[at] / periodWeights[at] - sums[at] / weights[at];
                monthSquares += error * error / (1 / (share * periodWeights[at]) + 1 / weights[at]);
                monthDays++;
            }
            sums[at] = (float) (decay * sums[at] + share * periodSums[at]);
            weights[at] = (float) (decay * weights[at] + share * periodWeights[at]);
            periodSums[at] = 0;
            periodWeights[at] = 0;
            periodsSeen[at]++;
        }
        observed.clear();
    }
    /** Fixes the multipliers that apply throughout a step. The range's come first. */
    void openStep(int step) {
        char[] encoded = new char[current.length];
        double monthMean = monthMean();
        reliability = range == null ? monthReliability(monthMean) : range.reliability;
        for (int at = 0; at < current.length; at++) {
            int parent = occasions.get(at).parent();
            double ofRange = range == null ? 1 : range.current[at];
            double prior = parent == Occasions.NONE ? 1 : current[parent];
            double priorWeight = priorWeight(at);
            boolean ofMonth = occasions.get(at).kind() == Occasions.Kind.DAY_OF_MONTH;
            current[at] = (sums[at] / (ofMonth ? monthMean : 1) + priorWeight * prior)
                    / (weights[at] * ofRange + priorWeight);
            current[at] = ofMonth ? 1 + reliability * (current[at] - 1) : current[at];
            variances[at] = (float) (1 / (weights[at] + priorWeight));
            encoded[at] = Quantizer.encodeAmount(current[at]);
        }
        byStep[step] = step > 0 && Arrays.equals(encoded, byStep[step - 1]) ? byStep[step - 1] : encoded;
    }

    private double priorWeight(int at) {
        Occasions.Occasion occasion = occasions.get(at);
        return switch (occasion.kind()) {
            case DAY_OF_MONTH -> range == null ? DAY_OF_MONTH_WEIGHT : DAY_OF_MONTH_DEPARTURE;
            case EVENT -> range == null ? RANGE_WEIGHT : DEPARTURE_WEIGHT;
            case HOLIDAY -> range != null && occasion.parent() != Occasions.NONE ? HOLIDAY_DEPARTURE : HOLIDAY_WEIGHT;
            case NEAR_HOLIDAY -> range == null ? RANGE_NEAR_WEIGHT : DEPARTURE_WEIGHT;
        };
    }

    double multiplier(int step, int occasion) {
        return Quantizer.decodeAmount(byStep[step][occasion]);
    }
    /** The relative variance of the multiplier in the current step. */
    double uncertainty(int occasion) {
        return variances[occasion];
    }

    Stream<LearnedEffect> effects(Cadence cadence) {
        return IntStream.range(0, current.length)
                .filter(at -> periodsSeen[at] > 0)
                .boxed()
                .flatMap(at -> Stream.ofNullable(occasions.get(at).label())
                        .map(label -> new LearnedEffect(
                                occasions.get(at).kind() == Occasions.Kind.EVENT
                                        ? LearnedEffect.Kind.EVENT
                                        : LearnedEffect.Kind.HOLIDAY,
                                label,
                                current[at] - 1,
                                periodsSeen[at],
                                cadence)));
    }

    /** The days of the month are relative to their mean, since a lift that they all share belongs to the rate. */
    private double monthMean() {
        double sum = daysOfMonth().mapToDouble(at -> sums[at]).sum();
        return sum > 0 ? sum / daysOfMonth().mapToDouble(at -> weights[at]).sum() : 1;
    }
    /** James-Stein: 0 where the days of the month differ no more than one day does from month to month. */
    private double monthReliability(double mean) {
        double between = daysOfMonth()
                .mapToDouble(at -> weights[at] * Math.pow(sums[at] / weights[at] - mean, 2))
                .average()
                .orElse(0);
        return monthDays == 0 || between == 0 ? 0 : Math.max(0, 1 - monthSquares / monthDays / between);
    }

    private IntStream daysOfMonth() {
        return IntStream.range(0, weights.length)
                .filter(at -> weights[at] > 0 && occasions.get(at).kind() == Occasions.Kind.DAY_OF_MONTH);
    }
}
