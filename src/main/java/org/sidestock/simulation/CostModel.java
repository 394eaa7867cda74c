package org.sidestock.simulation;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Distances;
import org.sidestock.model.Network;
import org.sidestock.model.ProductProblem;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.ShelfLimits;
import org.sidestock.model.Store;

/** One product's costs, schedule and routes, as the plain arrays that the day loop reads. */
public final class CostModel {
    /** Nudges a product of doubles past its own rounding error: 0.28 × 25 is 7, and 0.7 × 90 is 63. */
    private static final double ROUNDING_ERROR = 1e-15;

    public final int stores;
    public final Schedule schedule;
    public final int transferTime;
    public final int maximumCover;
    public final long casePack;
    public final long minimumOrder;
    public final double fixedOrderCost;
    public final double fixedTransferCost;
    public final double fixedDeliveryCost;
    public final double fixedTripCost;
    public final double shortageCost;
    public final double holdingCost;
    public final boolean runningWalkAway;

    private final Network network;
    private final ShelfLimits[] shelfLimits;

    private final double[] orderCostPerUnit;
    private final double[] walkAwayShare;
    private final double transferCostPerUnitKm;
    private final double openingStockFactor;
    private int @Nullable [][] donorsByDistance;

    CostModel(ProductProblem problem, LocalDate dayZero) {
        Settings settings = problem.settings();
        network = problem.network();
        stores = network.size();
        schedule = new Schedule(problem, dayZero);
        shelfLimits = IntStream.range(0, stores).mapToObj(problem::shelfLimits).toArray(ShelfLimits[]::new);
        transferTime = settings.whole(Setting.TRANSFER_TIME);
        maximumCover = settings.whole(Setting.MAXIMUM_COVER);
        casePack = settings.whole(Setting.CASE_PACK);
        minimumOrder = settings.whole(Setting.MINIMUM_ORDER);
        fixedOrderCost = settings.get(Setting.FIXED_ORDER_COST);
        fixedTransferCost = settings.get(Setting.FIXED_TRANSFER_COST);
        fixedDeliveryCost = settings.get(Setting.FIXED_DELIVERY_COST);
        fixedTripCost = settings.get(Setting.FIXED_TRIP_COST);
        shortageCost = settings.get(Setting.SHORTAGE_COST);
        holdingCost = settings.get(Setting.HOLDING_COST);
        runningWalkAway = settings.whole(Setting.RUNNING_WALK_AWAY) == 1;
        transferCostPerUnitKm = settings.get(Setting.TRANSFER_COST_PER_UNIT_KM);
        openingStockFactor = settings.get(Setting.OPENING_STOCK_FACTOR);

        walkAwayShare =
                network.stores().stream().mapToDouble(Store::walkAwayShare).toArray();
        orderCostPerUnit = IntStream.range(0, stores)
                .mapToDouble(store -> settings.get(Setting.ORDER_COST_PER_UNIT_KM) * network.kmFromDc(store))
                .toArray();
    }

    public int leadTime(int store) {
        return schedule.leadTime(store);
    }

    public ShelfLimits shelfLimits(int store) {
        return shelfLimits[store];
    }

    public double walkAwayShare(int store) {
        return walkAwayShare[store];
    }

    public double orderCostPerUnit(int store) {
        return orderCostPerUnit[store];
    }

    /** Infinite on a closed route. */
    public double transferCostPerUnit(int donor, int receiver) {
        double km = network.kmBetween(donor, receiver);
        return km == Distances.CLOSED ? km : transferCostPerUnitKm * km;
    }

    public boolean isOpen(int donor, int receiver) {
        return network.kmBetween(donor, receiver) != Distances.CLOSED;
    }

    /** By receiver: the donors with an open route, nearest first, ties in store order. Ask once, and keep it. */
    public synchronized int[][] donorsByDistance() {
        if (donorsByDistance == null) {
            donorsByDistance =
                    IntStream.range(0, stores).mapToObj(this::donorsOf).toArray(int[][]::new);
        }
        return donorsByDistance;
    }

    private int[] donorsOf(int receiver) {
        return IntStream.range(0, stores)
                .filter(donor -> donor != receiver && isOpen(donor, receiver))
                .boxed()
                .sorted(Comparator.comparingDouble(donor -> network.kmBetween(donor, receiver)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    long openingStock(long leadTimeCover) {
        return (long) Math.floor(openingStockFactor * (double) leadTimeCover * (1 + ROUNDING_ERROR));
    }

    /** How many of a day's short customers leave at once (4). */
    long walkingAway(int store, long shortUnits) {
        return (long) Math.ceil(walkAwayShare[store] * (double) shortUnits * (1 - ROUNDING_ERROR));
    }

    /** How many have left in all under the running total, which rounds half up. */
    long walkedAwaySoFar(int store, long shortUnitsSoFar) {
        return (long) (walkAwayShare[store] * (double) shortUnitsSoFar * (1 + ROUNDING_ERROR) + 0.5);
    }

    /** Raised to the minimum order, then up to a whole pack. */
    public long orderSize(long wanted) {
        long units = Math.max(wanted, minimumOrder);
        return casePack == 1 ? units : (units + casePack - 1) / casePack * casePack;
    }

    /** The largest order that is at most so many units; 0 if the smallest is larger. */
    public long orderSizeAtMost(long units) {
        return units < orderSize(1) ? 0 : units / casePack * casePack;
    }

    /** The product's own cost of so many orders that total these units (3), without the deliveries that it shares. */
    public double orderCost(int store, long orders, long units) {
        return fixedOrderCost * (double) orders + orderCostPerUnit[store] * (double) units;
    }

    /** The product's own cost of a transfer (5), without the trip that it shares. */
    public double transferCost(int donor, int receiver, long units) {
        return fixedTransferCost + transferCostPerUnit(donor, receiver) * (double) units;
    }
}
