package org.sidestock.policy;

import org.sidestock.simulation.CostModel;
import org.sidestock.simulation.Shelves;

/** A store that runs out is helped by the one with the most to spare. */
final class MostAvailable extends CoverDaysModel {
    MostAvailable() {
        super("most-available", "model.mostAvailable", "model.mostAvailable.help");
    }

    @Override
    protected TransferRule transferRule(Shelves shelves) {
        return new ShortageFirst(shelves, new MostSpare(shelves));
    }

    private static final class MostSpare implements DonorChoice {
        private final CostModel costs;
        private final long[] stock;
        private final Ranking bySpare;

        MostSpare(Shelves shelves) {
            costs = shelves.costs();
            stock = shelves.stock();
            bySpare = new Ranking(costs.stores);
        }

        @Override
        public void beginDay(long[] reorderPoints) {
            bySpare.rankByExcess(stock, reorderPoints);
        }

        @Override
        public int choose(int receiver, long[] reorderPoints) {
            int first = bySpare.first();
            return first == Ranking.NOBODY || costs.isOpen(first, receiver)
                    ? first
                    : amongOpen(receiver, reorderPoints);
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
}
