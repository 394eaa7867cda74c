package org.sidestock.forecast;

/**
 * Follows whichever method has erred least on the days already past. Absolute errors judge a series that sells on most
 * days, since one freak day would swamp squared ones. They would reward forecasting nothing for a series that seldom
 * sells, so that is judged by squared errors.
 */
final class BestSoFar implements Forecaster {
    /** Errors fade over a few months, so that a series which changes its ways can change its method. */
    private static final double MEMORY = 0.99;
    /** Another method must do clearly better than the first, or a few odd days would pick it. */
    private static final double FIRST_METHODS_EDGE = 0.9;

    private final Forecaster[] methods;
    private final double[] absoluteErrors;
    private final double[] squaredErrors;
    private int emptyDays;
    private int leader;

    BestSoFar(Forecaster... methods) {
        this.methods = methods;
        this.absoluteErrors = new double[methods.length];
        this.squaredErrors = new double[methods.length];
    }

    @Override
    public void observe(int day, double demand) {
        emptyDays += demand == 0 ? 1 : 0;
        double[] errors = 3 * emptyDays > day ? squaredErrors : absoluteErrors;
        leader = 0;
        for (int i = 0; i < methods.length; i++) {
            if (day >= 2 * WEEK) {
                double error = demand - methods[i].expectedOn(day);
                absoluteErrors[i] = MEMORY * absoluteErrors[i] + (i == 0 ? FIRST_METHODS_EDGE : 1) * Math.abs(error);
                squaredErrors[i] = MEMORY * squaredErrors[i] + error * error;
            }
            methods[i].observe(day, demand);
            leader = errors[i] < errors[leader] ? i : leader;
        }
    }

    @Override
    public double expectedOn(int day) {
        return methods[leader].expectedOn(day);
    }
}
