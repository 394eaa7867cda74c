package org.sidestock.forecast;

/** How large a product's or a store's squared errors have been, as a multiple of what the range's spread gave. */
final class Dispersion {
    private static final double HALF_LIFE_DAYS = 70;
    /** The broader figure counts as much as twice so many errors of a fast seller. */
    private static final double STEADYING = 5;

    private double squares;
    private double weight;

    static double memory(Periods steps) {
        return steps.memory(HALF_LIFE_DAYS);
    }

    void add(double relativeSquare, double information) {
        squares += information * relativeSquare;
        weight += information;
    }

    void fade(double memory) {
        squares *= memory;
        weight *= memory;
    }

    double given(double broader) {
        return (squares + STEADYING * broader) / (weight + STEADYING);
    }
}
