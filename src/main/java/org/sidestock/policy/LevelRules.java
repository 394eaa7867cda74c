package org.sidestock.policy;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sidestock.forecast.Forecast;
import org.sidestock.model.Limits;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Rules;
import org.sidestock.simulation.Shelves;

/** One product's rules, where a store below its reorder point orders up to a level (1, 12, 13). */
public final class LevelRules implements Rules {
    private final Shelves shelves;
    private final TransferRule transfers;
    private final Levels levels;
    private final int[] asking;
    private final long[] asked;
    private final long[] granted;
    private final long[] projectedStock;
    private final long[] projectedInTransit;
    private final Rationing rationing;

    public LevelRules(Shelves shelves, TransferRule transfers, Levels levels) {
        int stores = shelves.costs().stores;
        this.shelves = shelves;
        this.transfers = transfers;
        this.levels = levels;
        asking = new int[stores + 1];
        asked = new long[stores];
        granted = new long[stores];
        projectedStock = new long[stores];
        projectedInTransit = new long[stores];
        rationing = new Rationing(stores, shelves.costs().casePack);
    }

    /** Rules under which each product of a range decides for itself. */
    public static Rules forEach(List<Shelves> shelves, IntFunction<LevelRules> rulesOf) {
        List<LevelRules> each =
                IntStream.range(0, shelves.size()).mapToObj(rulesOf).toList();
        return each.size() == 1
                ? each.get(0)
                : new Rules() {
                    @Override
                    public void transfer(int day) {
                        each.forEach(rules -> rules.transfer(day));
                    }

                    @Override
                    public void order(int day) {
                        each.forEach(rules -> rules.order(day));
                    }

                    @Override
                    public long reorderPoint(int product, int store, int day) {
                        return each.get(product).reorderPoint(0, store, day);
                    }

                    @Override
                    public long orderUpTo(int product, int store, int day) {
                        return each.get(product).orderUpTo(0, store, day);
                    }
                };
    }

    @Override
    public void transfer(int day) {
        if (shelves.isTransferDay()) {
            transfers.transfer(day);
        }
    }

    @Override
    public void order(int day) {
        if (shelves.anyMayOrder()) {
            review(day);
        }
    }

    private void review(int day) {
        long[] reorderPoints = levels.reorderPoints(day);
        long[] stock = shelves.stock();
        long[] inTransit = shelves.inTransit();
        if (!shelves.orderTogether()) {
            projectToOrderDays(day, reorderPoints);
            stock = projectedStock;
            inTransit = projectedInTransit;
        }
        int count = 0;
        for (int store = 0; store < stock.length; store++) {
            asking[count] = store;
            count += (int) ((stock[store] + inTransit[store] - reorderPoints[store]) >>> 63);
        }
        for (int i = 0; i < count; i++) {
            int store = asking[i];
            long wanted = levels.orderUpTo(store, day) - stock[store] - inTransit[store];
            // A policy may set its order-up-to level below its reorder point; it then orders only below that level.
            asked[i] = wanted <= 0 ? 0 : shelves.costs().orderSize(wanted);
            if (shelves.costs().shelfLimits(store).shelfLife() > 0) {
                asked[i] = Math.min(asked[i], mostThatKeeps(store, day));
            }
        }
        rationing.share(asked, count, shelves.dc().available(), granted);
        for (int i = 0; i < count; i++) {
            int store = asking[i];
            if (shelves.isRecording() && asked[i] > 0) {
                double cost = granted[i] == 0 ? 0 : shelves.costs().orderCost(store, 1, granted[i]);
                shelves.record(new Event.Order(
                        day,
                        store,
                        granted[i],
                        cost,
                        stock[store],
                        inTransit[store],
                        reorderPoints[store],
                        levels.orderUpTo(store, day),
                        asked[i],
                        null));
            }
            if (granted[i] > 0) {
                shelves.order(store, granted[i]);
            }
        }
    }

    /** The largest order that should sell within the shelf life, after the older stock. */
    private long mostThatKeeps(int store, int day) {
        Horizon horizon = shelves.horizon();
        Forecast forecast = horizon.forecast();
        int before = shelves.daysToArrival(store, 0) - 1;
        int life =
                Math.min(Limits.COVER_DAYS, shelves.costs().shelfLimits(store).shelfLife());
        double soldBefore = forecast.expected(store, horizon.daysBefore() + day, before);
        double held = (double) (shelves.stock()[store] + shelves.inTransit()[store]);
        return shelves.costs()
                .orderSizeAtMost(Math.round(forecast.expected(store, horizon.daysBefore() + day, before + life)
                        - Math.max(held, soldBefore)));
    }

    /** Each store's stock as expected on its order day. One that may not order now is put at its reorder point, and so does not ask. */
    private void projectToOrderDays(int day, long[] reorderPoints) {
        for (int store = 0; store < projectedStock.length; store++) {
            int days = shelves.daysToOrder(store, 0);
            projectedStock[store] = shelves.mayOrder(store) ? shelves.stock()[store] : reorderPoints[store];
            projectedInTransit[store] = shelves.inTransit()[store];
            if (days > 0 && shelves.mayOrder(store)) {
                Horizon horizon = shelves.horizon();
                long arriving = shelves.arrivingWithin(store, days);
                long selling = Math.round(horizon.forecast().expected(store, horizon.daysBefore() + day, days));
                projectedStock[store] = Math.max(0, projectedStock[store] + arriving - selling);
                projectedInTransit[store] -= arriving;
            }
        }
    }

    @Override
    public long reorderPoint(int product, int store, int day) {
        return levels.reorderPoints(day)[store];
    }

    @Override
    public long orderUpTo(int product, int store, int day) {
        return levels.orderUpTo(store, day);
    }
}
