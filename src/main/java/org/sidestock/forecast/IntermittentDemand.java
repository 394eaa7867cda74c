package org.sidestock.forecast;

/** Smooths the chance of a sale and its size apart (Teunter, Syntetos and Babai), for series with many empty days. */
final class IntermittentDemand implements Forecaster {
    private static final double CHANCE_GAIN = 0.05;
    private static final double SIZE_GAIN = 0.1;

    private double chance;
    private double size;
    private int daysWithSales;

    @Override
    public void observe(int day, double demand) {
        chance += Math.max(CHANCE_GAIN, 1.0 / (day + 1)) * ((demand > 0 ? 1 : 0) - chance);
        if (demand > 0) {
            daysWithSales++;
            size += Math.max(SIZE_GAIN, 1.0 / daysWithSales) * (demand - size);
        }
    }

    @Override
    public double expectedOn(int day) {
        return chance * size;
    }
}
