package org.sidestock.simulation;

/** The nearest store that has spare. */
final class NearestDonor implements DonorChoice {
    private final int[][] donorsByDistance;
    private final long[] stock;

    NearestDonor(CostModel costs, Shelves shelves) {
        donorsByDistance = costs.donorsByDistance;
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
