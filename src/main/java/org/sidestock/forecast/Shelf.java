package org.sidestock.forecast;

/** What has been learnt so far of one product in one store. */
final class Shelf {
    static final double[] BIAS_HALF_LIFE_DAYS = {5, 30};

    /** So many days of perfect forecast are added to a bias, so that a few odd days do not swing it. */
    private static final double STEADYING_DAYS = 2;

    private static final double STEADYING_UNITS = 5;
    private static final int LONG_BIAS = 1;
    private static final double ACTIVITY_MEMORY = 0.95;
    private static final int STEPS_TO_SETTLE = 2;

    /** Its store's place in its product's history, and among all the range's stores. */
    final int store;

    final int storeInRange;
    final ShelfGroup ofStore;
    final Availability availability = new Availability();
    final RecentRates rates = new RecentRates();
    final WeekdayShares weekdays = new WeekdayShares();
    final Dispersion dispersion = new Dispersion();

    /** The last period's demand, which is an estimate where the store ran out. */
    double demand;

    boolean listed;
    boolean ranOut;
    double demandSoFar;
    /** The variance of the estimates in {@link #demandSoFar}. */
    double doubtSoFar;

    private final float[] demandAgainstFile = new float[BIAS_HALF_LIFE_DAYS.length];
    private final float[] fromFile = new float[BIAS_HALF_LIFE_DAYS.length];
    private double unforeseen;

    private double demandThisStep;
    private double pastDemand;
    private double pastActivity;
    private int stepsOnSale;
    private boolean missedSomeOfStep;

    Shelf(int store, int storeInRange, ShelfGroup ofStore) {
        this.ofStore = ofStore;
        this.store = store;
        this.storeInRange = storeInRange;
    }

    boolean hasBeenListed() {
        return !rates.isEmpty();
    }

    void record(Availability.Reading reading, double units, double doubt) {
        listed = reading != Availability.Reading.NOT_LISTED;
        ranOut = reading == Availability.Reading.RAN_OUT;
        demand = units;
        demandSoFar += units;
        doubtSoFar += doubt;
        demandThisStep += units;
        missedSomeOfStep |= !listed;
    }

    void compareWithFile(double forecast, double[] memories) {
        unforeseen = memories[LONG_BIAS] * unforeseen + (forecast == 0 ? demand : 0);
        for (int i = 0; i < memories.length; i++) {
            demandAgainstFile[i] = (float) (memories[i] * demandAgainstFile[i] + demand);
            fromFile[i] = (float) (memories[i] * fromFile[i] + forecast);
        }
    }

    /** Recent demand over the file's forecast for the same days. */
    double bias(int memory) {
        double steadying = STEADYING_UNITS + STEADYING_DAYS * rates.rate(RecentRates.LAST_WEEKS);
        return (demandAgainstFile[memory] + steadying) / (fromFile[memory] + steadying);
    }

    /** The share of recent demand that came when the file expected none, as it does if it rounds a slow seller down. */
    double unforeseenShare() {
        return unforeseen / (demandAgainstFile[LONG_BIAS] + 1);
    }

    /** Whether the step just ended can be compared with its earlier ones. */
    boolean isLikeForLike() {
        return !missedSomeOfStep && stepsOnSale >= STEPS_TO_SETTLE;
    }

    double demandThisStep() {
        return demandThisStep;
    }

    /** Its demand on a day when the range's activity is 1. */
    double usualDemand() {
        return pastDemand / pastActivity;
    }

    void closeStep(double activeDays) {
        if (!missedSomeOfStep && demandSoFar > 0) {
            pastDemand = ACTIVITY_MEMORY * pastDemand + demandThisStep;
            pastActivity = ACTIVITY_MEMORY * pastActivity + activeDays;
            stepsOnSale++;
        }
        demandThisStep = 0;
        missedSomeOfStep = false;
        weekdays.closeWeek();
    }
}
