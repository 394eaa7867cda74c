package org.sidestock.simulation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stores as a day goes by: their stock, their waiting customers and their orders on the way. */
final class Shelves {
    final long[] stock;
    final long[] waiting;
    /** The first {@link #shortCount} entries are the stores that ran short today, in store order. */
    final int[] shortStores;

    final Deliveries deliveries;
    final Tally tally;
    int shortCount;
    /** Where decisions are written down with their reasons. Null while only the cost is wanted. */
    @Nullable
    List<Event> events;

    private final CostModel costs;

    Shelves(CostModel costs) {
        this.costs = costs;
        stock = new long[costs.stores];
        waiting = new long[costs.stores];
        shortStores = new int[costs.stores + 1];
        deliveries = new Deliveries(costs);
        tally = new Tally(costs);
    }

    void open(long[] leadTimeCover) {
        deliveries.clear();
        tally.clear();
        Arrays.fill(waiting, 0);
        shortCount = 0;
        for (int store = 0; store < stock.length; store++) {
            stock[store] = costs.openingStock(leadTimeCover[store]);
        }
    }

    void sell(long[] demand) {
        for (int i = 0; i < shortCount; i++) {
            waiting[shortStores[i]] = 0;
        }
        // Listed by the sign bit and not by a branch, which the processor could not predict.
        int count = 0;
        for (int store = 0; store < stock.length; store++) {
            long left = stock[store] - demand[store];
            stock[store] = left;
            shortStores[count] = store;
            count += (int) (left >>> 63);
        }
        shortCount = count;
        for (int i = 0; i < count; i++) {
            runShort(shortStores[i]);
        }
    }

    /** Waiting customers count as unmet (6) until a transfer serves them. */
    private void runShort(int store) {
        long shortUnits = -stock[store];
        long leaving = costs.walkingAway(store, shortUnits);
        stock[store] = 0;
        waiting[store] = shortUnits - leaving;
        tally.walkedAway[store] += leaving;
        tally.unmet[store] += shortUnits - leaving;
    }

    /** Waiting customers are served first. Only the recommended plan sends more, which goes on the shelf. */
    void move(int donor, int receiver, long units, double cost) {
        long served = Math.min(units, waiting[receiver]);
        stock[donor] -= units;
        stock[receiver] += units - served;
        waiting[receiver] -= served;
        tally.unmet[receiver] -= served;
        tally.transfers[receiver]++;
        tally.unitsIn[receiver] += units;
        tally.unitsOut[donor] += units;
        tally.transferCost[receiver] += cost;
    }

    void hold() {
        long[] held = tally.unitDaysHeld;
        for (int store = 0; store < stock.length; store++) {
            held[store] += stock[store];
        }
    }

    void order(int store, long units, int day) {
        deliveries.send(store, units, day + costs.leadTime[store]);
        tally.orders[store]++;
        tally.orderedUnits[store] += units;
    }

    /** Takes up a day from a stock count, made after selling. */
    void resume(List<Position> positions) {
        deliveries.clear();
        tally.clear();
        shortCount = 0;
        for (int store = 0; store < stock.length; store++) {
            Position position = positions.get(store);
            stock[store] = position.onHand();
            int sinceLastReview = Math.max(1, costs.leadTime[store] - costs.reviewPeriod);
            deliveries.assume(
                    store,
                    position.inTransit(),
                    position.arrivesInDays() > 0 ? position.arrivesInDays() : sinceLastReview);
            waiting[store] = position.waitingCustomers();
            if (waiting[store] > 0) {
                shortStores[shortCount++] = store;
            }
        }
    }
}
