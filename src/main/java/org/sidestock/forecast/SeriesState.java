package org.sidestock.forecast;

import org.jspecify.annotations.Nullable;

/** The learned state of one series: one product in one store. */
final class SeriesState {
    static final double[] BIAS_HALF_LIFE_DAYS = {5, 30};

    /** With {@link #PRIOR_UNITS}, the error-free demand added to a bias ratio to shrink it toward 1. */
    private static final double PRIOR_DAYS = 2;

    private static final double PRIOR_UNITS = 5;
    private static final int LONG_BIAS = 1;
    private static final double BASELINE_DECAY = 0.95;
    private static final int MIN_STEPS_ON_SALE = 2;

    /** The store's index in its product's history, and among all the range's stores. */
    final int store;

    final int storeInRange;
    final SeriesGroup storeGroup;
    final Availability availability = new Availability();
    final SmoothedRates rates = new SmoothedRates();
    final WeekdayShares weekdays = new WeekdayShares();
    final Dispersion dispersion = new Dispersion();

    /** The last period's demand, which is an estimate where the store ran out. */
    double demand;

    boolean listed;
    /** That demand as it would have been on ordinary days, blended with its forecast as far as {@link #weight} is below 1. */
    double ordinaryDemand;
    /** The last period's multiplier of closed days and effects, and its weight in the rates: 0 where it teaches nothing. */
    double multiplier = 1;

    double weight = 1;
    final @Nullable SeriesEffects effects;
    boolean ranOut;
    double cumulativeDemand;
    /** The summed variance of the estimates for censored periods in {@link #cumulativeDemand}. */
    double censoredVariance;

    private final float[] smoothedDemand = new float[BIAS_HALF_LIFE_DAYS.length];
    private final float[] smoothedFileForecast = new float[BIAS_HALF_LIFE_DAYS.length];
    private double unforecastDemand;

    private double demandThisStep;
    private double pastDemand;
    private double pastActivity;
    private int stepsOnSale;
    private boolean unlistedDuringStep;

    SeriesState(int store, int storeInRange, SeriesGroup storeGroup, @Nullable SeriesEffects effects) {
        this.effects = effects;
        this.storeGroup = storeGroup;
        this.store = store;
        this.storeInRange = storeInRange;
    }

    boolean hasBeenListed() {
        return !rates.isEmpty();
    }

    void record(Availability.Status status, double units, double variance) {
        listed = status != Availability.Status.NOT_LISTED;
        ranOut = status == Availability.Status.RAN_OUT;
        demand = units;
        cumulativeDemand += units;
        censoredVariance += variance;
        unlistedDuringStep |= !listed;
    }
    /** @param ordinaryForecast what was expected of the period without its closed days and effects */
    void weigh(double newMultiplier, double newWeight, double ordinaryForecast) {
        multiplier = newMultiplier;
        weight = newWeight;
        ordinaryDemand = (weight > 0 ? weight * demand / multiplier : 0) + (1 - weight) * ordinaryForecast;
        demandThisStep += ordinaryDemand;
    }

    void compareWithFile(double forecast, double[] decays) {
        unforecastDemand = decays[LONG_BIAS] * unforecastDemand + (forecast == 0 ? demand : 0);
        for (int i = 0; i < decays.length; i++) {
            smoothedDemand[i] = (float) (decays[i] * smoothedDemand[i] + demand);
            smoothedFileForecast[i] = (float) (decays[i] * smoothedFileForecast[i] + forecast);
        }
    }

    /** Recent demand over the file's forecast for the same days. */
    double bias(int halfLife) {
        double priorUnits = PRIOR_UNITS + PRIOR_DAYS * rates.rate(SmoothedRates.FOUR_WEEKS);
        return (smoothedDemand[halfLife] + priorUnits) / (smoothedFileForecast[halfLife] + priorUnits);
    }

    /** The share of recent demand on days with a file forecast of zero, as when a slow seller is rounded down. */
    double unforecastShare() {
        return unforecastDemand / (smoothedDemand[LONG_BIAS] + 1);
    }

    /** Whether the step just ended can be compared with its earlier ones. */
    boolean isLikeForLike() {
        return !unlistedDuringStep && stepsOnSale >= MIN_STEPS_ON_SALE;
    }

    double demandThisStep() {
        return demandThisStep;
    }

    /** Its daily demand when the range's relative demand is 1. */
    double baselineDemand() {
        return pastDemand / pastActivity;
    }

    void closeStep(double activeDays) {
        if (!unlistedDuringStep && cumulativeDemand > 0) {
            pastDemand = BASELINE_DECAY * pastDemand + demandThisStep;
            pastActivity = BASELINE_DECAY * pastActivity + activeDays;
            stepsOnSale++;
        }
        demandThisStep = 0;
        unlistedDuringStep = false;
        weekdays.closeWeek();
    }

    boolean wasUnlistedThisStep() {
        return unlistedDuringStep;
    }
}
