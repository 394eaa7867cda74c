package org.sidestock.search;

import java.util.stream.IntStream;

/** The whole numbers that each coordinate may take, both ends included. */
public final class Bounds {
    private final int[] lowest;
    private final int[] highest;

    public Bounds(int[] lowest, int[] highest) {
        this.lowest = lowest.clone();
        this.highest = highest.clone();
    }

    public int size() {
        return lowest.length;
    }

    public int lowest(int coordinate) {
        return lowest[coordinate];
    }

    public int highest(int coordinate) {
        return highest[coordinate];
    }

    public int values(int coordinate) {
        return highest[coordinate] - lowest[coordinate] + 1;
    }

    public int clamp(int coordinate, int value) {
        return Math.max(lowest[coordinate], Math.min(highest[coordinate], value));
    }

    /** How many points there are; infinite if a double cannot hold it. */
    public double points() {
        return IntStream.range(0, size()).mapToDouble(this::values).reduce(1, (a, b) -> a * b);
    }
}
