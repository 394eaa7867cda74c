package org.sidestock.simulation;

/** The paper's transfers: serve the store with the most waiting customers, until the first transfer that does not pay. */
final class ShortageFirst implements TransferRule {
    private static final double BREAK_EVEN_TOLERANCE = 1e-9;

    private final Horizon horizon;
    private final CostModel costs;
    private final Shelves shelves;
    private final DonorChoice donors;
    private final Ranking receivers;

    ShortageFirst(Horizon horizon, Shelves shelves, DonorChoice donors) {
        this.horizon = horizon;
        this.costs = horizon.costs;
        this.shelves = shelves;
        this.donors = donors;
        this.receivers = new Ranking(costs.stores);
    }

    @Override
    public void transfer(int day, int daysToReview) {
        if (shelves.shortCount == 0) {
            return;
        }
        long[] reorderPoints = horizon.leadTimeCover[day];
        receivers.rankListed(shelves.shortStores, shelves.shortCount, shelves.waiting);
        donors.beginDay(reorderPoints);
        for (int entry = receivers.first(); entry != Ranking.NOBODY; entry = receivers.first()) {
            int receiver = shelves.shortStores[entry];
            int donor = donors.choose(receiver, reorderPoints);
            if (donor == Ranking.NOBODY) {
                if (costs.donorsByDistance[receiver].length == costs.stores - 1) {
                    return;
                }
                // Its routes are closed, but a store with spare may still reach the next receiver.
                receivers.update(entry, 0);
            } else if (moveIfItPays(day, donor, receiver, shelves.stock[donor] - reorderPoints[donor])) {
                donors.gave(donor, shelves.stock[donor] - reorderPoints[donor]);
                receivers.update(entry, shelves.waiting[receiver]);
            } else {
                return;
            }
        }
    }

    /** (14) */
    private boolean moveIfItPays(int day, int donor, int receiver, long spareUnits) {
        long waiting = shelves.waiting[receiver];
        long units = Math.min(waiting, spareUnits);
        double cost = costs.transferCost(donor, receiver, units);
        double saving = (double) units * (costs.shortageCost + costs.holdingCost);
        boolean pays = saving >= cost - BREAK_EVEN_TOLERANCE;
        if (shelves.events != null) {
            shelves.events.add(
                    new Event.Transfer(day, donor, receiver, units, cost, saving, waiting, 0, spareUnits, pays));
        }
        if (pays) {
            shelves.move(donor, receiver, units, cost);
        }
        return pays;
    }
}
