package org.sidestock.policy.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.forecast.DemandForecast;
import org.sidestock.forecast.ErrorCorrelation;
import org.sidestock.model.Limits;
import org.sidestock.policy.Policy;
import org.sidestock.simulation.CostModel;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Shelves;

/** One product's stock, forecast and store settings on the current day. */
final class ProductState {

    /** Keeps order sizes finite where stock costs nothing to hold. */
    private static final double MIN_HOLDING_COST = 1e-9;

    /** Longer blocks would be too few to measure a correlation on. */
    private static final int MAX_BLOCK_DAYS = 7;

    final int index;
    final Shelves shelves;
    final CostModel costs;
    final double holdingCost;
    /** The days until a transferred unit can be sold: at least 1, because transfers follow the day's sales. */
    final int transferLeadTime;

    final List<Item> items;
    final DcOutlook dc;
    int day;

    /** After today. */
    int daysToNextTransfer;

    private final DemandForecast forecast;
    private final CachedForecast cachedForecast;
    private final int daysBefore;
    private final ErrorCorrelation correlation;
    private double rate;
    private double daysOfStock;
    private final @Nullable Item[] bySite;

    ProductState(RangeHorizon range, int index, Shelves shelves, Policy policy, Neighbours neighbours) {
        this.index = index;
        this.shelves = shelves;
        costs = shelves.costs();
        holdingCost = Math.max(MIN_HOLDING_COST, costs.holdingCost);
        transferLeadTime = Math.max(1, costs.transferTime);
        forecast = range.demandForecast(shelves.horizon());
        cachedForecast = new CachedForecast(forecast, costs.stores);
        daysBefore = shelves.horizon().daysBefore();
        items = IntStream.range(0, costs.stores)
                .mapToObj(store -> new Item(this, store, policy))
                .toList();
        dc = new DcOutlook(this);
        correlation = new ErrorCorrelation(
                shelves.horizon().problem().history(),
                forecast,
                Math.min(
                        MAX_BLOCK_DAYS,
                        IntStream.range(0, costs.stores)
                                        .map(costs.schedule::protectionInterval)
                                        .min()
                                        .orElseThrow()
                                - 1));
        bySite = new Item[range.network().size()];
        items.forEach(item -> bySite[item.site] = item);
        items.stream().filter(item -> item.transfers).forEach(item -> connect(item, neighbours, policy));
    }

    /** Sets a store's typical transfer freight and, for a spoke, chooses the hub with the lowest total freight. */
    private void connect(Item item, Neighbours neighbours, Policy policy) {
        boolean viaStore = policy.get(PlanParameters.VIA_STORE, item.store) == 1 && !item.hasLimits();
        double cheapest = Double.POSITIVE_INFINITY;
        int donors = 0;
        for (int site : neighbours.of(item.site)) {
            Item donor = bySite[site];
            if (donor != null && donor.transfers) {
                double freightPerUnit = costs.transferCostPerUnit(donor.store, item.store);
                // The nearest donor often has nothing to spare, so the second nearest is taken as typical.
                if (++donors <= 2) {
                    item.transferFreightPerUnit = freightPerUnit;
                }
                if (viaStore
                        && !donor.hasLimits()
                        && policy.get(PlanParameters.VIA_STORE, donor.store) == 0
                        && donor.freightPerUnit + freightPerUnit < cheapest) {
                    cheapest = donor.freightPerUnit + freightPerUnit;
                    item.hub = donor;
                }
            }
        }
        if (item.hub != null) {
            item.hub.spokes.add(item);
        }
    }

    /** Also invalidates the values cached from the stock, so it may be called again within a day. */
    void startDay(int today) {
        day = today;
        daysOfStock = Double.NaN;
        rate = 0;
        dc.invalidate();
        daysToNextTransfer = shelves.schedule().daysToTransfer(day, 1);
        if (costs.schedule.hasDeliveryDays() || costs.schedule.hasClosures()) {
            items.forEach(Item::startDay);
        }
    }

    /** The daily demand of all its stores. */
    double rate() {
        if (rate == 0) {
            for (Item item : items) {
                rate += item.rate();
            }
        }
        return rate;
    }

    /** How long all the stores' stock would last if it were shared by their rates. Transfers leave it as it is. */
    double daysOfStock() {
        if (Double.isNaN(daysOfStock)) {
            long stock = 0;
            for (Item item : items) {
                stock += item.stock();
            }
            daysOfStock = (double) stock / rate();
        }
        return daysOfStock;
    }

    /** Of its stores' forecast errors. */
    double correlation() {
        return correlation.on(daysBefore + day);
    }

    double expected(int store, int days) {
        if (days > Limits.HORIZON_DAYS) {
            return expected(store, Limits.HORIZON_DAYS) * days / Limits.HORIZON_DAYS;
        }
        return days <= 0 ? 0 : cachedForecast.expected(store, daysBefore + day, days);
    }

    double variance(int store, int days, double expected) {
        return days <= 0
                ? 0
                : forecast.variance(store, daysBefore + day, Math.min(days, Limits.HORIZON_DAYS), expected);
    }
}
