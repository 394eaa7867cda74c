package org.sidestock.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One product in its stores and at the DC as a day goes by. {@link Rules} read it, and act through it. */
public final class Shelves {
    final long[] stock;
    final long[] waiting;
    final Deliveries deliveries;
    final Tally tally;

    /** Where decisions are written down with their reasons. Null while only the cost is wanted. */
    @Nullable
    List<Event> events;

    private final Horizon horizon;
    private final CostModel costs;
    private final DcStock dc;
    private final Trucks trucks;
    private final int[] networkIndex;
    private final int longestWait;

    /** The first {@link #shortCount} entries are the stores that ran short today, in store order. */
    private final int[] shortStores;

    private int shortCount;
    private int day;
    private Schedule schedule;
    private int daysToReview;
    private int daysToTransfer;
    private boolean allSupplied;

    /** Whether the stores that may order are those whose order day is still to come. */
    private boolean orderingAhead;

    /** By store. A replay supplies every store that sold the product, so only a count sets it. */
    private final StockState.Supply[] supply;

    Shelves(RangeHorizon range, int product, Trucks trucks) {
        this.horizon = range.products().get(product);
        this.costs = horizon.costs();
        this.trucks = trucks;
        schedule = costs.schedule;
        dc = new DcStock(horizon);
        networkIndex = IntStream.range(0, costs.stores)
                .map(store -> range.networkIndex(product, store))
                .toArray();
        longestWait = schedule.longestWait(costs.transferTime);
        stock = new long[costs.stores];
        waiting = new long[costs.stores];
        supply = new StockState.Supply[costs.stores];
        shortStores = new int[costs.stores + 1];
        deliveries = new Deliveries(costs.stores, longestWait);
        tally = new Tally(costs);
    }

    public Horizon horizon() {
        return horizon;
    }

    public CostModel costs() {
        return costs;
    }

    public DcStock dc() {
        return dc;
    }

    /** Where the product's own store stands in the range's network. */
    public int networkIndex(int store) {
        return networkIndex[store];
    }

    /** By store. This and the arrays below are the shelves' own, to be read and never written. */
    public long[] stock() {
        return stock;
    }

    /** By store: today's short customers who did not walk away, and have not been served. */
    public long[] waiting() {
        return waiting;
    }

    /** By store: orders and transfers on their way. */
    public long[] inTransit() {
        return deliveries.inTransit;
    }

    /** The stores that ran short today, in store order; only the first {@link #shortCount} entries count. */
    public int[] shortStores() {
        return shortStores;
    }

    public int shortCount() {
        return shortCount;
    }

    /** What can be sold from the start of the day that is so many days off, 1 being tomorrow. */
    public long arriving(int store, int daysAhead) {
        return deliveries.arriving(store, day, daysAhead);
    }

    /** The units that arrive in time to be sold within so many days. */
    public long arrivingWithin(int store, int days) {
        long units = 0;
        for (int ahead = 1, last = Math.min(days, longestWait());
                ahead <= last && units < deliveries.inTransit[store];
                ahead++) {
            units += arriving(store, ahead);
        }
        return units;
    }

    /** Nothing that is on its way arrives in more days than this. */
    public int longestWait() {
        return deliveries.longestWait();
    }

    public Schedule schedule() {
        return schedule;
    }

    /** The days to the first day on which any store may order, and that is at least so many days off. 0 is today. */
    public int daysToAnyOrder(int atLeast) {
        int days = daysToOrder(0, atLeast);
        for (int store = 1; schedule.hasDeliveryDays() && store < stock.length && days > atLeast; store++) {
            days = Math.min(days, daysToOrder(store, atLeast));
        }
        return days;
    }

    /** The days to the store's first order day that is at least so many days off. 0 is today. */
    public int daysToOrder(int store, int atLeast) {
        return !schedule.hasDeliveryDays() && atLeast <= daysToReview
                ? daysToReview
                : schedule.daysToOrder(store, day, atLeast);
    }

    /** The days until the first order that the store can place in at least so many days arrives. */
    public int daysToArrival(int store, int atLeast) {
        return schedule.arrivalDay(store, day + daysToOrder(store, atLeast)) - day;
    }

    /** False where no store may order today. */
    public boolean anyMayOrder() {
        return schedule.hasDeliveryDays() || (daysToReview == 0 && !orderingAhead);
    }

    /** On its order day. Today's list also asks, provisionally, for the orders of the stores whose day is still to come. */
    public boolean mayOrder(int store) {
        return (daysToOrder(store, 0) == 0) != orderingAhead && isSuppliedByDc(store);
    }

    /** Whether all the stores may order on the same days. */
    public boolean orderTogether() {
        return allSupplied && !schedule.hasDeliveryDays();
    }

    public boolean isSuppliedByDc(int store) {
        return supply[store] == StockState.Supply.ORDERS_AND_TRANSFERS;
    }

    public boolean mayReceive(int store) {
        return supply[store] != StockState.Supply.NONE && !isClosed(store);
    }

    public boolean isTransferDay() {
        return daysToTransfer == 0;
    }

    /** A closed store neither sends nor is sent a transfer. */
    public boolean isClosed(int store) {
        return schedule.isClosed(store, day);
    }

    /** Whether decisions are wanted with their reasons. If so, each order and transfer is also given to {@link #record}. */
    public boolean isRecording() {
        return events != null;
    }

    public void record(Event event) {
        if (events != null) {
            events.add(event);
        }
    }

    /** Waiting customers are served first. The rest reaches the shelf after the transfer time. */
    public void transfer(int donor, int receiver, long units) {
        if (!isTransferDay() || isClosed(donor) || isClosed(receiver)) {
            throw new IllegalStateException("a transfer on a day when none may be made");
        }
        long served = Math.min(units, waiting[receiver]);
        stock[donor] -= units;
        if (stock[donor] < 0) {
            throw new IllegalStateException("a transfer of " + units + " from a store that has less");
        }
        if (costs.transferTime == 0) {
            stock[receiver] += units - served;
        } else if (units > served) {
            deliveries.send(receiver, units - served, schedule.firstOpenDay(receiver, day + costs.transferTime));
        }
        waiting[receiver] -= served;
        tally.unmet[receiver] -= served;
        tally.transfers[receiver]++;
        tally.unitsIn[receiver] += units;
        tally.unitsOut[donor] += units;
        tally.transferCost[receiver] += costs.transferCost(donor, receiver, units);
        trucks.carry(networkIndex[donor], networkIndex[receiver], day);
    }

    /** More than zero units, which the DC must have. */
    public void order(int store, long units) {
        dc.ship(units);
        deliveries.send(store, units, day + daysToArrival(store, 0));
        tally.orders[store]++;
        tally.orderedUnits[store] += units;
        trucks.deliver(networkIndex[store], day);
    }

    void open() {
        clear();
        dc.open();
        schedule = costs.schedule;
        day = 0;
        for (int store = 0; store < stock.length; store++) {
            stock[store] = horizon.openingStock(store);
        }
    }

    private void clear() {
        deliveries.clear();
        tally.clear();
        allSupplied = true;
        Arrays.fill(waiting, 0);
        shortCount = 0;
        daysToReview = 0;
        daysToTransfer = 0;
        orderingAhead = false;
        Arrays.fill(supply, StockState.Supply.ORDERS_AND_TRANSFERS);
    }

    void receive(int today) {
        day = today;
        daysToReview = daysToReview > 0 ? daysToReview - 1 : schedule.daysToReview(day, 0);
        daysToTransfer = daysToTransfer > 0 ? daysToTransfer - 1 : schedule.daysToTransfer(day, 0);
        deliveries.unload(day, stock);
        dc.receive(day);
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
        tally.shortUnits[store] += shortUnits;
        long leaving = costs.runningWalkAway
                ? costs.walkedAwaySoFar(store, tally.shortUnits[store]) - tally.walkedAway[store]
                : costs.walkingAway(store, shortUnits);
        stock[store] = 0;
        waiting[store] = shortUnits - leaving;
        tally.walkedAway[store] += leaving;
        tally.unmet[store] += shortUnits - leaving;
    }

    void hold() {
        long[] held = tally.unitDaysHeld;
        for (int store = 0; store < stock.length; store++) {
            held[store] += stock[store];
        }
    }

    void beginOrderingAhead() {
        orderingAhead = true;
    }

    /** Takes up the horizon's last day, as a review day, from a count made after selling. */
    void resume(StockState state) {
        clear();
        day = horizon.days();
        schedule = horizon.scheduleForToday();
        daysToTransfer = schedule.daysToTransfer(day, 0);
        dc.resume(day, state.atDc());
        deliveries.makeRoom(state.stores().stream()
                .flatMap(store -> store.arrivals().keySet().stream())
                .reduce(longestWait + Schedule.WEEK, Math::max));
        for (int store = 0; store < stock.length; store++) {
            StockState.OfStore counted = state.stores().get(store);
            stock[store] = counted.onHand();
            supply[store] = counted.supply();
            allSupplied &= counted.supply() == StockState.Supply.ORDERS_AND_TRANSFERS;
            waiting[store] = counted.waitingCustomers();
            for (Map.Entry<Integer, Long> arrival : counted.arrivals().entrySet()) {
                deliveries.send(store, arrival.getValue(), day + arrival.getKey());
            }
            if (waiting[store] > 0 && mayReceive(store)) {
                shortStores[shortCount++] = store;
            }
        }
    }
}
