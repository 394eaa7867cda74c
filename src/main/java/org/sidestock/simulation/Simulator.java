package org.sidestock.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Model;
import org.sidestock.model.Policy;

/** The day loop. A simulator is used again and again by one thread; costing a policy allocates nothing. */
public final class Simulator {
    private final Horizon horizon;
    private final CostModel costs;
    private final Shelves shelves;
    private final Levels levels;
    private final TransferRule transferRule;
    private final int[] belowReorderPoint;

    /** Looks at the stores at the close of each day, and of day 0. */
    interface Observer {
        void dayClosed(int day, Shelves shelves, Levels levels);
    }

    public Simulator(Horizon horizon, Model model) {
        this(horizon, model, true);
    }

    private Simulator(Horizon horizon, Model model, boolean transfers) {
        this.horizon = horizon;
        this.costs = horizon.costs;
        this.shelves = new Shelves(costs);
        this.belowReorderPoint = new int[costs.stores + 1];
        this.levels = model == Model.RECOMMENDED ? new PlanLevels(horizon) : new PaperLevels(horizon);
        this.transferRule = switch (transfers ? model : Model.NO_TRANSFER) {
            case NO_TRANSFER -> TransferRule.NONE;
            case MOST_AVAILABLE -> new ShortageFirst(horizon, shelves, new MostAvailableDonor(costs, shelves));
            case NEAREST -> new ShortageFirst(horizon, shelves, new NearestDonor(costs, shelves));
            case RECOMMENDED -> new BestSavingFirst(costs, shelves, (PlanLevels) levels);
        };
    }

    /** The model's orders alone, under which the stores do not affect each other. */
    public static Simulator withoutTransfers(Horizon horizon, Model model) {
        return new Simulator(horizon, model, false);
    }

    /** The total cost of a policy, given as {@link Policy#toArray} lays it out. Its values are not checked. */
    public double cost(int[] levers) {
        run(levers, null);
        return shelves.tally.totalCost();
    }

    /** In the latest run. */
    public double storeCost(int store) {
        return shelves.tally.cost(store);
    }

    /** In the latest run. */
    public long lostUnits(int store) {
        return shelves.tally.lostUnits(store);
    }

    public Outcome outcome(Policy policy) {
        return observe(policy, null, null);
    }

    Outcome observe(Policy policy, @Nullable Observer observer, @Nullable List<Event> events) {
        policy.checkFits(horizon.scenario());
        shelves.events = events;
        run(policy.toArray(), observer);
        shelves.events = null;
        List<String> names = horizon.scenario().network().storeNames();
        return new Outcome(
                policy,
                IntStream.range(0, costs.stores)
                        .mapToObj(i -> shelves.tally.outcome(i, names.get(i), horizon.totalDemand(i), shelves.stock[i]))
                        .toList());
    }

    /** What the policy does on the horizon's last day, taken as a review day, if the stores stand like this. */
    public Decisions decide(Policy policy, List<Position> positions) {
        policy.checkFits(horizon.scenario());
        int today = horizon.days();
        List<Event> events = new ArrayList<>();
        levels.follow(policy.toArray());
        shelves.resume(positions);
        shelves.events = events;
        transferRule.transfer(today, 0);
        order(today);
        shelves.events = null;
        return new Decisions(
                events,
                Arrays.stream(levels.reorderPoints(today)).boxed().toList(),
                IntStream.range(0, costs.stores)
                        .mapToObj(store -> levels.orderUpTo(store, today))
                        .toList());
    }

    private void run(int[] levers, @Nullable Observer observer) {
        levels.follow(levers);
        shelves.open(horizon.leadTimeCover[0]);
        if (observer != null) {
            observer.dayClosed(0, shelves, levels);
        }
        int daysToReview = 0;
        for (int day = 1; day <= horizon.days(); day++) {
            daysToReview = (daysToReview == 0 ? costs.reviewPeriod : daysToReview) - 1;
            shelves.deliveries.unload(day, shelves.stock);
            shelves.sell(horizon.demand[day]);
            transferRule.transfer(day, daysToReview);
            shelves.hold();
            if (daysToReview == 0) {
                order(day);
            }
            if (observer != null) {
                observer.dayClosed(day, shelves, levels);
            }
        }
    }

    /** (1, 12, 13) */
    private void order(int day) {
        long[] reorderPoints = levels.reorderPoints(day);
        long[] stock = shelves.stock;
        long[] inTransit = shelves.deliveries.inTransit;
        int count = 0;
        for (int store = 0; store < stock.length; store++) {
            belowReorderPoint[count] = store;
            count += (int) ((stock[store] + inTransit[store] - reorderPoints[store]) >>> 63);
        }
        for (int i = 0; i < count; i++) {
            int store = belowReorderPoint[i];
            order(store, day, stock[store], inTransit[store], reorderPoints[store]);
        }
    }

    private void order(int store, int day, long onHand, long inTransit, long reorderPoint) {
        long orderUpTo = levels.orderUpTo(store, day);
        long wanted = orderUpTo - onHand - inTransit;
        // A policy may set S below s; it then orders only below S.
        if (wanted <= 0) {
            return;
        }
        long units = costs.orderSize(wanted);
        shelves.order(store, units, day);
        if (shelves.events != null) {
            double cost = costs.orderCost(store, 1, units);
            shelves.events.add(new Event.Order(day, store, units, cost, onHand, inTransit, reorderPoint, orderUpTo));
        }
    }
}
