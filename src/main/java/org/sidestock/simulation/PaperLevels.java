package org.sidestock.simulation;

/** The paper's levels: s is the forecast for the lead time (9), and S the forecast for the cover days (10). */
final class PaperLevels implements Levels {
    private final Horizon horizon;
    private int[] coverDays = new int[0];

    PaperLevels(Horizon horizon) {
        this.horizon = horizon;
    }

    @Override
    public void follow(int[] levers) {
        coverDays = levers;
    }

    @Override
    public long[] reorderPoints(int day) {
        return horizon.leadTimeCover[day];
    }

    @Override
    public long orderUpTo(int store, int day) {
        return horizon.cover(store, day, coverDays[store]);
    }
}
