package org.sidestock.forecast;

/** Follows whichever method has had the least squared error on the days already past. The first wins a tie. */
final class BestSoFar implements Forecaster {
    /** Errors fade over a few months, so that a series which changes its ways can change its method. */
    private static final double MEMORY = 0.99;

    private final Forecaster[] methods;
    private final double[] squaredErrors;
    private int leader;

    BestSoFar(Forecaster... methods) {
        this.methods = methods;
        this.squaredErrors = new double[methods.length];
    }

    @Override
    public void observe(int day, double demand) {
        leader = 0;
        for (int i = 0; i < methods.length; i++) {
            if (day >= 2 * WEEK) {
                double error = demand - methods[i].expectedOn(day);
                squaredErrors[i] = MEMORY * squaredErrors[i] + error * error;
            }
            methods[i].observe(day, demand);
            if (squaredErrors[i] < squaredErrors[leader]) {
                leader = i;
            }
        }
    }

    @Override
    public double expectedOn(int day) {
        return methods[leader].expectedOn(day);
    }
}
