package org.sidestock.simulation;

/** The store with the most to spare. */
final class MostAvailableDonor implements DonorChoice {
    private final CostModel costs;
    private final long[] stock;
    private final Ranking bySpare;

    MostAvailableDonor(CostModel costs, Shelves shelves) {
        this.costs = costs;
        this.stock = shelves.stock;
        this.bySpare = new Ranking(costs.stores);
    }

    @Override
    public void beginDay(long[] reorderPoints) {
        bySpare.rankByExcess(stock, reorderPoints);
    }

    @Override
    public int choose(int receiver, long[] reorderPoints) {
        int first = bySpare.first();
        return first == Ranking.NOBODY || costs.isOpen(first, receiver) ? first : amongOpen(receiver, reorderPoints);
    }

    private int amongOpen(int receiver, long[] reorderPoints) {
        int chosen = Ranking.NOBODY;
        long mostSpare = 0;
        for (int donor = 0; donor < stock.length; donor++) {
            long spare = stock[donor] - reorderPoints[donor];
            if (spare > mostSpare && costs.isOpen(donor, receiver)) {
                chosen = donor;
                mostSpare = spare;
            }
        }
        return chosen;
    }

    @Override
    public void gave(int donor, long spareLeft) {
        bySpare.update(donor, spareLeft);
    }
}
