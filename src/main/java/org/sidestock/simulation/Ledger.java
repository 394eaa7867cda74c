package org.sidestock.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sidestock.model.Policy;

/** Every day of one run: stock, sales, shortages, orders and transfers. Day 0 holds the opening stock. */
public final class Ledger {
    private final Horizon horizon;
    private final Outcome outcome;
    private final List<List<StoreDay>> days;
    private final List<Double> costSoFar;
    private final List<Event> events;

    private Ledger(Horizon horizon, Outcome outcome, Recorder recorder, List<Event> events) {
        this.horizon = horizon;
        this.outcome = outcome;
        this.days = recorder.days;
        this.costSoFar = recorder.costSoFar;
        this.events = Collections.unmodifiableList(events);
    }

    public static Ledger of(Horizon horizon, Policy policy) {
        Recorder recorder = new Recorder(horizon);
        List<Event> events = new ArrayList<>();
        Outcome outcome = new Simulator(horizon, policy.model()).observe(policy, recorder, events);
        return new Ledger(horizon, outcome, recorder, events);
    }

    /** Every decision in the order that it was made, without the memory that the days would take. */
    public static List<Event> decisions(Horizon horizon, Policy policy) {
        List<Event> events = new ArrayList<>();
        new Simulator(horizon, policy.model()).observe(policy, null, events);
        return events;
    }

    public Horizon horizon() {
        return horizon;
    }

    public Outcome outcome() {
        return outcome;
    }

    public StoreDay at(int day, int store) {
        return days.get(day).get(store);
    }

    /** The stock that the store had to sell from, less the day's demand; zero if there was enough. */
    public long shortUnits(int day, int store) {
        StoreDay today = at(day, store);
        return day == 0
                ? 0
                : Math.max(
                        0,
                        today.demand() - today.received() - at(day - 1, store).closingStock());
    }

    /** The network's total cost up to the close of this day. */
    public double costSoFar(int day) {
        return costSoFar.get(day);
    }

    /** In the order that they happened, with the transfers that were turned down. */
    public List<Event> events() {
        return events;
    }

    public List<Event> eventsOn(int day) {
        return events.stream().filter(event -> event.day() == day).toList();
    }

    /** Takes each day's figures as the change in the running counts. */
    private static final class Recorder implements Simulator.Observer {
        private final Horizon horizon;
        private final List<List<StoreDay>> days = new ArrayList<>();
        private final List<Double> costSoFar = new ArrayList<>();
        private final Tally before;

        Recorder(Horizon horizon) {
            this.horizon = horizon;
            this.before = new Tally(horizon.costs);
        }

        @Override
        public void dayClosed(int day, Shelves shelves, Levels levels) {
            Tally now = shelves.tally;
            long[] reorderPoints = levels.reorderPoints(day);
            List<StoreDay> stores = new ArrayList<>(horizon.stores());
            for (int store = 0; store < horizon.stores(); store++) {
                long ordered = change(now.orderedUnits, before.orderedUnits, store);
                long inTransit = shelves.deliveries.inTransit[store];
                long inTransitBefore =
                        day == 0 ? 0 : days.get(day - 1).get(store).inTransit();
                stores.add(new StoreDay(
                        inTransitBefore + ordered - inTransit,
                        horizon.demand[day][store],
                        change(now.walkedAway, before.walkedAway, store),
                        change(now.unmet, before.unmet, store),
                        change(now.unitsIn, before.unitsIn, store),
                        change(now.unitsOut, before.unitsOut, store),
                        shelves.stock[store],
                        ordered,
                        inTransit,
                        reorderPoints[store],
                        levels.orderUpTo(store, day)));
            }
            days.add(stores);
            costSoFar.add(now.totalCost());
        }

        private static long change(long[] now, long[] before, int store) {
            long change = now[store] - before[store];
            before[store] = now[store];
            return change;
        }
    }
}
