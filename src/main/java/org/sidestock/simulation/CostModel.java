package org.sidestock.simulation;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.sidestock.model.Distances;
import org.sidestock.model.Network;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.Store;

/** A network's costs, lead times and routes, as the plain arrays that the day loop reads. */
final class CostModel {
    /** Nudges a product of doubles past its own rounding error: 0.28 × 25 is 7, and 0.7 × 90 is 63. */
    private static final double ROUNDING_ERROR = 1e-15;

    final int stores;
    final int reviewPeriod;
    final int[] leadTime;
    final double fixedOrderCost;
    final double[] orderCostPerUnit;
    final double fixedTransferCost;
    /** By receiver, then donor; infinite on a closed route. */
    final double[][] transferCostPerUnit;
    /** By receiver: the donors with an open route, nearest first, ties in store order. */
    final int[][] donorsByDistance;

    final double shortageCost;
    final double holdingCost;

    private final double[] walkAwayShare;
    private final double openingStockFactor;
    private final long casePack;
    private final long minimumOrder;

    CostModel(Network network, Settings settings) {
        stores = network.size();
        reviewPeriod = settings.whole(Setting.REVIEW_PERIOD);
        leadTime = network.stores().stream().mapToInt(Store::leadTime).toArray();
        walkAwayShare =
                network.stores().stream().mapToDouble(Store::walkAwayShare).toArray();
        fixedOrderCost = settings.get(Setting.FIXED_ORDER_COST);
        fixedTransferCost = settings.get(Setting.FIXED_TRANSFER_COST);
        shortageCost = settings.get(Setting.SHORTAGE_COST);
        holdingCost = settings.get(Setting.HOLDING_COST);
        openingStockFactor = settings.get(Setting.OPENING_STOCK_FACTOR);
        casePack = settings.whole(Setting.CASE_PACK);
        minimumOrder = settings.whole(Setting.MINIMUM_ORDER);
        orderCostPerUnit = new double[stores];
        transferCostPerUnit = new double[stores][];
        donorsByDistance = new int[stores][];
        for (int store = 0; store < stores; store++) {
            orderCostPerUnit[store] = settings.get(Setting.ORDER_COST_PER_UNIT_KM) * network.kmFromDc(store);
            transferCostPerUnit[store] = costsTo(store, network, settings.get(Setting.TRANSFER_COST_PER_UNIT_KM));
            donorsByDistance[store] = donorsOf(store, network);
        }
    }

    private static double[] costsTo(int receiver, Network network, double costPerUnitKm) {
        return IntStream.range(0, network.size())
                .mapToDouble(donor -> network.kmBetween(donor, receiver))
                .map(km -> km == Distances.CLOSED ? km : costPerUnitKm * km)
                .toArray();
    }

    private static int[] donorsOf(int receiver, Network network) {
        return IntStream.range(0, network.size())
                .filter(donor -> donor != receiver && network.kmBetween(donor, receiver) != Distances.CLOSED)
                .boxed()
                .sorted(Comparator.comparingDouble(donor -> network.kmBetween(donor, receiver)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    long openingStock(long leadTimeCover) {
        return (long) Math.floor(openingStockFactor * (double) leadTimeCover * (1 + ROUNDING_ERROR));
    }

    /** (4) */
    long walkingAway(int store, long shortUnits) {
        return (long) Math.ceil(walkAwayShare[store] * (double) shortUnits * (1 - ROUNDING_ERROR));
    }

    /** Raised to the minimum order, then up to a whole pack. */
    long orderSize(long wanted) {
        long units = Math.max(wanted, minimumOrder);
        return casePack == 1 ? units : (units + casePack - 1) / casePack * casePack;
    }

    /** (3), for any number of orders that total these units. */
    double orderCost(int store, long orders, long units) {
        return fixedOrderCost * (double) orders + orderCostPerUnit[store] * (double) units;
    }

    /** (5) */
    double transferCost(int donor, int receiver, long units) {
        return fixedTransferCost + transferCostPerUnit[receiver][donor] * (double) units;
    }

    boolean isOpen(int donor, int receiver) {
        return transferCostPerUnit[receiver][donor] != Distances.CLOSED;
    }
}
