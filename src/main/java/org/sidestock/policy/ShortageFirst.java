package org.sidestock.policy;

import org.sidestock.simulation.CostModel;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Shelves;

/** Serves the store with the most waiting customers, again and again, until the first transfer that does not pay. */
final class ShortageFirst implements TransferRule {
    private static final double BREAK_EVEN_TOLERANCE = 1e-9;

    private final CostModel costs;
    private final Shelves shelves;
    private final long[] stock;
    private final long[] waiting;
    private final long[][] leadTimeCover;
    private final int[][] openRoutes;
    private final DonorChoice donors;
    private final Ranking receivers;
    private final long[] kept;

    ShortageFirst(Shelves shelves, DonorChoice donors) {
        this.shelves = shelves;
        this.donors = donors;
        costs = shelves.costs();
        stock = shelves.stock();
        waiting = shelves.waiting();
        leadTimeCover = shelves.horizon().leadTimeCover();
        openRoutes = costs.donorsByDistance();
        receivers = new Ranking(costs.stores);
        kept = new long[costs.stores];
    }

    @Override
    public void transfer(int day) {
        if (shelves.shortCount() == 0) {
            return;
        }
        receivers.rankListed(shelves.shortStores(), shelves.shortCount(), waiting);
        if (receivers.first() == Ranking.NOBODY) {
            return;
        }
        long[] reorderPoints =
                shelves.schedule().hasClosures() ? withoutClosedDonors(leadTimeCover[day]) : leadTimeCover[day];
        donors.beginDay(reorderPoints);
        for (int entry = receivers.first(); entry != Ranking.NOBODY; entry = receivers.first()) {
            int receiver = shelves.shortStores()[entry];
            if (!shelves.mayReceive(receiver)) {
                receivers.update(entry, 0);
                continue;
            }
            int donor = donors.choose(receiver, reorderPoints);
            if (donor == Ranking.NOBODY) {
                if (openRoutes[receiver].length == costs.stores - 1) {
                    return;
                }
                // Its routes are closed, but a store with spare may still reach the next receiver.
                receivers.update(entry, 0);
            } else if (moveIfItPays(day, donor, receiver, stock[donor] - reorderPoints[donor])) {
                donors.gave(donor, stock[donor] - reorderPoints[donor]);
                receivers.update(entry, waiting[receiver]);
            } else {
                return;
            }
        }
    }

    /** A closed store keeps all that it has. */
    private long[] withoutClosedDonors(long[] reorderPoints) {
        for (int store = 0; store < kept.length; store++) {
            kept[store] = shelves.isClosed(store) ? stock[store] : reorderPoints[store];
        }
        return kept;
    }

    /** A transfer must save at least its cost (14), with a whole trip's. */
    private boolean moveIfItPays(int day, int donor, int receiver, long spareUnits) {
        long units = Math.min(waiting[receiver], spareUnits);
        double cost = costs.transferCost(donor, receiver, units);
        double saving = (double) units * (costs.shortageCost + costs.holdingCost);
        boolean pays = saving >= cost + costs.fixedTripCost - BREAK_EVEN_TOLERANCE;
        if (shelves.isRecording()) {
            shelves.record(new Event.Transfer(
                    day,
                    donor,
                    receiver,
                    units,
                    cost,
                    saving,
                    waiting[receiver],
                    0,
                    spareUnits,
                    pays,
                    costs.fixedTripCost,
                    null));
        }
        if (pays) {
            shelves.transfer(donor, receiver, units);
        }
        return pays;
    }
}
