package org.sidestock.policy;

import org.sidestock.simulation.Shelves;

/** A store that runs out is helped by the nearest one that has spare. */
final class Nearest extends CoverDaysModel {
    Nearest() {
        super("nearest", "model.nearest", "model.nearest.help");
    }

    @Override
    protected TransferRule transferRule(Shelves shelves) {
        int[][] donorsByDistance = shelves.costs().donorsByDistance();
        long[] stock = shelves.stock();
        return new ShortageFirst(shelves, (receiver, reorderPoints) -> {
            for (int donor : donorsByDistance[receiver]) {
                if (stock[donor] > reorderPoints[donor]) {
                    return donor;
                }
            }
            return Ranking.NOBODY;
        });
    }
}
