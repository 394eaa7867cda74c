package org.sidestock.simulation;

/** The nearest store that has spare. */
final class NearestDonor implements DonorChoice {
    private final int[][] donorsByDistance;
    private final long[] stock;

    NearestDonor(Tariff tariff, Shelves shelves) {
        donorsByDistance = tariff.donorsByDistance;
        stock = shelves.stock;
    }

    @Override
    public int choose(int receiver, long[] reorderPoints) {
        for (int donor : donorsByDistance[receiver]) {
            if (stock[donor] > reorderPoints[donor]) {
                return donor;
            }
        }
        return Ranking.NOBODY;
    }
}
