package org.sidestock.policy.plan;

import org.sidestock.forecast.DemandDistribution;
import org.sidestock.forecast.Forecast;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Outlook;
import org.sidestock.simulation.Outlook.ShelfLimit;
import org.sidestock.simulation.Shelves;

/**
 * One store's order for one product at a review, by a projected-inventory policy for lost sales. The order covers
 * demand from its arrival, net of the stock expected on that day. Demand lost during the lead time consumes no stock.
 */
final class OrderRequest {

    final Item item;
    /** The quantity before rationing by the DC. */
    long requested;

    long units;

    private final Truck truck;
    /** Over the usual interval between deliveries. */
    private final Newsvendor levels = new Newsvendor();

    private final Newsvendor untilNextReview = new Newsvendor();
    private int daysToArrival;
    private int deliveryInterval;
    private int cycleDays;
    private double rate;
    private long maxLevel;
    private long highestLevel;
    private double underageAlone;
    private double savingOfPooledUnit;
    private boolean ordersToday;
    private double lineCycleCost;
    private long spokeStock;
    private long position;
    private long orderUpTo;
    private boolean fillsDisplay;
    private ShelfLimit limit = ShelfLimit.NONE;
    private double leadTimeLostSales;
    /** The part of the lead-time demand's variance that falls on lost sales, and so does not reach the stock. */
    private double lostSalesVariance;

    private double leadTimeStockOutProbability;
    private double leadTimeDemand;
    private double leadTimeVariance;

    OrderRequest(Item item, Truck truck) {
        this.item = item;
        this.truck = truck;
    }

    /** Finds its level for the case that another store can always help. */
    void computeOwnLevel() {
        requested = 0;
        units = 0;
        savingOfPooledUnit = 0;
        ordersToday = item.ordersToday();
        if (!ordersToday) {
            return;
        }
        daysToArrival = item.daysToArrival();
        double holdingCost = item.product.holdingCost;
        double lineCost = item.groupOrderCost();
        double fixedCost = lineCost + truck.share(item);
        rate = item.groupRate();
        deliveryInterval = truck.daysBetween(item);
        cycleDays = Math.max(deliveryInterval, item.economicCycle(fixedCost, holdingCost * rate));
        int lineDays = Math.max(deliveryInterval, item.economicCycle(lineCost, holdingCost * rate));
        lineCycleCost = Newsvendor.dailyCycleCost(item, lineCost, rate, lineDays, deliveryInterval);
        maxLevel = Forecast.wholeUnits(item.groupExpected(daysToArrival - item.leadTime + item.costs.maximumCover));
        projectInventory();
        setDemand(deliveryInterval, levels.demand);

        double orderingCostPerUnit =
                Newsvendor.dailyCycleCost(item, fixedCost, rate, cycleDays, item.orderInterval) / rate;
        double lostSaleCost = item.groupLostSaleCost();
        double withTransfers =
                ShortageCost.withTransfers(item, lostSaleCost, levels.demand, daysToArrival - 1 + deliveryInterval);
        underageAlone = underageCost(lostSaleCost, orderingCostPerUnit);
        // When the DC runs out, so do the other stores.
        double underageCost =
                underageCost(withTransfers + item.scarcity() * (lostSaleCost - withTransfers), orderingCostPerUnit);
        levels.solve(deliveryInterval, underageCost, holdingCost, rate, maxLevel);
        savingOfPooledUnit = underageAlone - underageCost;
        highestLevel = savingOfPooledUnit > 0 ? Math.min(maxLevel, levels.levelFor(underageAlone)) : 0;
    }

    Newsvendor levels() {
        return levels;
    }

    /** Its stock and open orders, on the scale of its levels. */
    long position() {
        return position;
    }

    /** How much more a unit saves when no other store can help; 0 if it does not order today, or gets no transfers. */
    double savingOfPooledUnit() {
        return savingOfPooledUnit;
    }

    /** The level that it would need if it got no transfers. */
    long highestLevel() {
        return highestLevel;
    }

    void raiseLevelTo(long level) {
        levels.raiseTo(Math.min(level, highestLevel), underageAlone);
    }

    /** Call once its level is final. */
    void computeOrder() {
        if (!ordersToday) {
            return;
        }
        int lead = daysToArrival - 1;
        orderUpTo = levels.optimalLevel();
        if (cycleDays > deliveryInterval) {
            orderUpTo = Math.min(
                    maxLevel,
                    orderUpTo
                            + Newsvendor.cycleStock(
                                    item.groupExpected(lead + cycleDays) - leadTimeDemand,
                                    item.groupExpected(lead + deliveryInterval) - leadTimeDemand));
        }
        requested = levels.excessDailyCost(position) > lineCycleCost ? nearestOrderSize(orderUpTo - position) : 0;
        fillsDisplay = false;
        if (item.hasLimits()) {
            applyShelfLimits();
        }
        units = requested;
        if (requested > 0 && deliveryInterval > item.orderInterval) {
            setDemand(item.orderInterval, untilNextReview.demand);
            untilNextReview.solve(item.orderInterval, levels.underageCost(), item.product.holdingCost, rate, maxLevel);
        }
    }

    /** The display minimum is a floor on the stock expected just before the following delivery. The capacity and the shelf life cap the order. */
    private void applyShelfLimits() {
        int lead = daysToArrival - 1;
        double onArrival = Math.max(0, (double) position - leadTimeDemand + leadTimeLostSales);
        long minimum = item.limits.displayMinimum();
        long lacking = minimum == 0
                ? 0
                : Math.round((double) minimum + item.expected(lead + deliveryInterval) - leadTimeDemand - onArrival);
        limit = ShelfLimit.NONE;
        if (lacking > requested) {
            requested = item.costs.orderSize(lacking);
            limit = ShelfLimit.DISPLAY_MINIMUM;
        }
        long most = item.costs.orderSizeAtMost(item.room(lead, onArrival));
        if (requested > most) {
            requested = most;
            limit = Math.round((double) item.limits.capacity() - onArrival) == item.room(lead, onArrival)
                    ? ShelfLimit.CAPACITY
                    : ShelfLimit.SHELF_LIFE;
        }
        fillsDisplay = minimum > 0
                && Math.round((double) minimum + item.expected(lead + item.orderInterval) - leadTimeDemand - onArrival)
                        > 0;
    }

    /** The cost of being one unit short, less the freight that it saves. A short DC reduces it, because a unit that the DC keeps will probably be sold later. */
    private double underageCost(double shortageCost, double orderingCostPerUnit) {
        double underageCost = Newsvendor.underageCost(
                item.lostSaleWeight * shortageCost - item.freightPerUnit,
                item.groupLostSaleCost() - item.freightPerUnit,
                orderingCostPerUnit);
        return underageCost - item.scarcity() * Math.max(0, underageCost - orderingCostPerUnit);
    }

    /** Propagates the mean and variance of sales through each open order's arrival, up to this order's. */
    private void projectInventory() {
        int lead = daysToArrival - 1;
        spokeStock = item.spokeStock();
        position = item.stock() + spokeStock + item.arriving(1);
        leadTimeLostSales = 0;
        lostSalesVariance = 0;
        leadTimeStockOutProbability = 0;
        leadTimeDemand = 0;
        leadTimeVariance = 0;
        for (int days = 1; days <= lead; days++) {
            long next = item.inTransit() == 0 ? 0 : item.arriving(days + 1);
            if (next > 0 || days == lead) {
                leadTimeDemand = item.groupExpected(days);
                leadTimeVariance = item.groupVariance(days, leadTimeDemand);
                DemandDistribution wanted =
                        levels.demand.set(leadTimeDemand - leadTimeLostSales, leadTimeVariance - lostSalesVariance);
                leadTimeStockOutProbability = wanted.probabilityAtLeast(position);
                leadTimeLostSales += wanted.shortfall(position);
                lostSalesVariance = leadTimeVariance - wanted.varianceOfSales(position);
                position += next;
            }
        }
        position += usableLateArrivals();
    }

    /** An open order that is due after this one counts only for what can sell between its arrival and the cycle's end. */
    private long usableLateArrivals() {
        if (item.inTransit() == position - item.stock() - spokeStock) {
            return 0;
        }
        int end = daysToArrival - 1 + cycleDays;
        long usable = 0;
        for (int ahead = end; ahead > daysToArrival; ahead--) {
            if (item.arriving(ahead) > 0) {
                usable = Math.min(
                        usable + item.arriving(ahead),
                        Math.round(item.groupExpected(end) - item.groupExpected(ahead - 1)));
            }
        }
        return usable;
    }

    private DemandDistribution setDemand(int daysAfterArrival, DemandDistribution into) {
        int days = daysToArrival - 1 + daysAfterArrival;
        double expected = item.groupExpected(days);
        double variance = item.groupVariance(days, expected);
        // Forecast errors before and after the arrival are correlated, but a stock-out removes the earlier error from
        // the stock.
        double covarianceTerm = Math.max(
                0, variance - leadTimeVariance - item.groupVariance(daysAfterArrival, expected - leadTimeDemand));
        return into.set(
                expected - leadTimeLostSales,
                variance - lostSalesVariance - leadTimeStockOutProbability * covarianceTerm);
    }

    /** The nearest allowed order size, which is never zero. */
    private long nearestOrderSize(long wanted) {
        long above = item.costs.orderSize(wanted);
        long below = above - item.costs.casePack;
        return below >= item.costs.orderSize(1)
                        && position + below >= levels.optimalLevel() - item.costs.casePack / 2
                        && wanted - below < above - wanted
                ? below
                : above;
    }

    /** The daily cost of postponing this order to the next review, net of its own ordering cost. */
    double dailyCostOfPostponing() {
        if (fillsDisplay) {
            return Double.POSITIVE_INFINITY;
        }
        Newsvendor nextReview = deliveryInterval > item.orderInterval ? untilNextReview : levels;
        return Math.max(
                0, nextReview.excessDailyCost(position) - nextReview.excessDailyCost(position + units) - lineCycleCost);
    }

    /** The expected profit per unit, before the next delivery, of raising the order from one quantity to another. */
    double marginalProfit(long from, long to) {
        double sold = levels.demand.shortfall(position + from) - levels.demand.shortfall(position + to);
        return (item.groupLostSaleCost() - item.freightPerUnit) * sold / (double) (to - from);
    }

    void place() {
        Shelves shelves = item.product.shelves;
        if (shelves.isRecording()) {
            shelves.record(event());
        }
        if (units > 0) {
            shelves.order(item.store, units);
        }
    }

    private Event event() {
        int days = daysToArrival - 1 + cycleDays;
        DemandDistribution overCycle = setDemand(cycleDays, new DemandDistribution());
        double salesSaved = overCycle.shortfall(position) - overCycle.shortfall(position + units);
        Outlook.Delivery basis = new Outlook.Delivery(
                leadTimeLostSales,
                item.spokes.size(),
                item.spokes.stream()
                        .mapToLong(other -> other.stock() + other.inTransit())
                        .sum(),
                orderUpTo - position,
                cycleDays > item.orderInterval,
                item.product.dc.chanceOfRunningOut(),
                limit);
        Outlook outlook = new Outlook(
                days,
                item.groupExpected(days),
                1 - overCycle.probabilityAtLeast(position + units + 1),
                item.stock() + item.arrivingWithin(days),
                salesSaved * item.costs.shortageCost,
                basis);
        double cost = units == 0 ? 0 : item.costs.orderCost(item.store, 1, units);
        long offset = item.stock() + item.inTransit() - position;
        return new Event.Order(
                item.product.day,
                item.store,
                units,
                cost,
                item.stock(),
                item.inTransit(),
                levels.reorderPoint(lineCycleCost) + offset,
                orderUpTo + offset,
                requested,
                outlook);
    }
}
