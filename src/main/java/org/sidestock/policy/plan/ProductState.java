package org.sidestock.policy.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.forecast.DemandForecast;
import org.sidestock.model.Limits;
import org.sidestock.policy.Policy;
import org.sidestock.simulation.CostModel;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Shelves;

/** One product as the plan sees it on a day: its shelves, its forecast and its stores' settings. */
final class ProductState {
    private static final int LONGEST_FORECAST = 2 * Limits.COVER_DAYS;
    /** Keeps order sizes finite where stock costs nothing to hold. */
    private static final double LEAST_HOLDING_COST = 1e-9;

    final int index;
    final Shelves shelves;
    final CostModel costs;
    final double holdingCost;
    /** Until a transferred unit can be sold. Transfers follow the day's selling, so that is tomorrow at the soonest. */
    final int daysToShelf;

    final List<Item> items;
    final DcOutlook dc;
    int day;

    private final DemandForecast forecast;
    private final RememberedForecast remembered;
    private final int daysBefore;
    private double rate;
    private final @Nullable Item[] bySite;

    ProductState(RangeHorizon range, int index, Shelves shelves, Policy policy, Neighbours neighbours) {
        this.index = index;
        this.shelves = shelves;
        costs = shelves.costs();
        holdingCost = Math.max(LEAST_HOLDING_COST, costs.holdingCost);
        daysToShelf = Math.max(1, costs.transferTime);
        forecast = range.demandForecast(shelves.horizon());
        remembered = new RememberedForecast(forecast, costs.stores);
        daysBefore = shelves.horizon().daysBefore();
        items = IntStream.range(0, costs.stores)
                .mapToObj(store -> new Item(this, store, policy))
                .toList();
        dc = new DcOutlook(this);
        bySite = new Item[range.network().size()];
        items.forEach(item -> bySite[item.site] = item);
        items.stream().filter(item -> item.transfers).forEach(item -> connect(item, neighbours, policy));
    }

    /** A store that is to be supplied through another takes the one by which a unit comes cheapest. */
    private void connect(Item item, Neighbours neighbours, Policy policy) {
        boolean viaStore = policy.get(PlanParameters.VIA_STORE, item.store) == 1;
        double cheapest = Double.POSITIVE_INFINITY;
        int donors = 0;
        for (int site : neighbours.of(item.site)) {
            Item donor = bySite[site];
            if (donor != null && donor.transfers) {
                double carriage = costs.transferCostPerUnit(donor.store, item.store);
                // The nearest donor often has nothing to spare, so the second stands for them all.
                if (++donors <= 2) {
                    item.transferCarriage = carriage;
                }
                if (viaStore
                        && policy.get(PlanParameters.VIA_STORE, donor.store) == 0
                        && donor.carriage + carriage < cheapest) {
                    cheapest = donor.carriage + carriage;
                    item.hub = donor;
                }
            }
        }
        if (item.hub != null) {
            item.hub.supplied.add(item);
        }
    }

    /** Forgets whatever was worked out from the stock as it stood. */
    void turnTo(int today) {
        day = today;
        rate = 0;
        dc.forget();
    }

    /** Of all its stores together. */
    double rate() {
        if (rate == 0) {
            for (Item item : items) {
                rate += item.rate();
            }
        }
        return rate;
    }

    @Nullable
    Item at(int site) {
        return bySite[site];
    }

    double expected(int store, int days) {
        if (days > LONGEST_FORECAST) {
            return expected(store, LONGEST_FORECAST) * days / LONGEST_FORECAST;
        }
        return days <= 0 ? 0 : remembered.expected(store, daysBefore + day, days);
    }

    double variance(int store, int days, double expected) {
        return days <= 0 ? 0 : forecast.variance(store, daysBefore + day, Math.min(days, LONGEST_FORECAST), expected);
    }
}
