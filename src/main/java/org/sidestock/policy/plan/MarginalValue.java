package org.sidestock.policy.plan;

import org.jspecify.annotations.Nullable;
import org.sidestock.forecast.DemandDistribution;
import org.sidestock.model.ShelfLimits;

/**
 * The marginal value of a product's units in one store today. A unit that sells before the store can be resupplied
 * avoids a shortage. Any other unit replaces one from the DC. Holding cost is deducted from both.
 */
final class MarginalValue {
    /** The weight of the extra value of serving customers who would walk away before a later transfer. */
    private static final double IMMINENT_WEIGHT = 0.8;

    /** A unit given away brings the donor's next order forward, and is charged this share of that order's fixed cost per unit. Tuned on the bakery's fitted days. */
    private static final double ORDER_COST_SHARE = 0.4;
    /** The share of a surplus unit's days in stock for which holding is charged. */
    private static final double SURPLUS_WEIGHT = 0.5;

    private static final double SURPLUS_SAFETY_FACTOR = 1.5;
    /** Large quantities are evaluated in this many steps per standard deviation of demand. */
    private static final double STEPS_PER_DEVIATION = 4;

    final Item item;

    @Nullable
    MarginalValue hubValue;
    /** A store does not both give and receive a product on one day. */
    boolean hasGiven;

    boolean hasReceived;

    /** Demand up to the first selling day of a transfer sent on the next day that allows one. */
    private final DemandDistribution imminentDemand = new DemandDistribution();

    private final DemandDistribution untilArrival = new DemandDistribution();
    private final DemandDistribution untilResupply = new DemandDistribution();
    private boolean imminentComputed;
    private boolean valuesComputed;
    private double imminentShortfall;
    private long dueWithTransfer;
    private long lostBeforeTransfer;
    private int daysToArrival;
    private int daysToResupply;
    private long dueTomorrow;
    private long dueBeforeResupply;
    private long spokeStock;
    private double avoidedShortageCost;
    private double replacementCost;
    private double surplusThreshold;
    private double rate;
    private double valueOfReceiving;
    private double valueOfGiving;

    /** Of the second unit, which most routes ask for; NaN until then. */
    private double valueOfReceivingSecond;

    private double valueOfGivingSecond;
    private double probabilityOfFirstSale;
    private long mostToReceive;

    MarginalValue(Item item) {
        this.item = item;
    }

    /** Call after the day or the group's stock has changed. */
    void invalidate() {
        imminentComputed = false;
        valuesComputed = false;
    }

    /** The expected lost sales that a transfer today could prevent and a later one could not. */
    double imminentShortfall() {
        computeImminentDemand();
        return imminentShortfall;
    }

    /** The probability that the last of {@code sent} units sells on the day it arrives. */
    double probabilityOfImmediateSale(long sent) {
        if (sent == 1 && !Double.isNaN(probabilityOfFirstSale)) {
            return probabilityOfFirstSale;
        }
        double probability =
                imminentDemand.probabilityAtLeast(item.stock() + dueWithTransfer + lostBeforeTransfer + sent);
        probabilityOfFirstSale = sent == 1 ? probability : probabilityOfFirstSale;
        return probability;
    }

    /** The value of one more unit. */
    double valueOfReceiving() {
        computeValues();
        return valueOfReceiving;
    }

    /** The value lost by giving up one unit; infinite if there is none. */
    double valueOfGiving() {
        computeValues();
        return valueOfGiving;
    }

    double valueOfReceivingNth(long units) {
        if (units == 2 && !Double.isNaN(valueOfReceivingSecond)) {
            return valueOfReceivingSecond;
        }
        double value = valueOfNth(item.stock() + lostBeforeTransfer + units, item.product.transferLeadTime);
        valueOfReceivingSecond = units == 2 ? value : valueOfReceivingSecond;
        return value;
    }

    double valueOfGivingNth(long units) {
        if (units == 2 && !Double.isNaN(valueOfGivingSecond)) {
            return valueOfGivingSecond;
        }
        double value = valueOfNth(item.stock() - units + 1, 1);
        valueOfGivingSecond = units == 2 ? value : valueOfGivingSecond;
        return value;
    }

    /** The most that it should be sent: what it needs or, where all the stores together have more than that, its fair share. It never exceeds its shelf limits. */
    long mostToReceive() {
        computeValues();
        if (mostToReceive < 0) {
            long share = hubValue != null
                    ? ShelfLimits.UNLIMITED
                    : (long) Math.ceil(Math.max(surplusThreshold, item.product.daysOfStock() * item.groupRate()))
                            - item.stock();
            mostToReceive = Math.max(0, Math.min(item.roomForTransfer(), share));
        }
        return mostToReceive;
    }

    long step() {
        return Math.max(1, (long) (Math.max(imminentDemand.standardDeviation(), untilResupply.standardDeviation())
                / STEPS_PER_DEVIATION));
    }

    /** The days that the stock on hand and in transit must cover. */
    int daysToResupply() {
        computeValues();
        return daysToResupply;
    }

    private void computeImminentDemand() {
        if (imminentComputed) {
            return;
        }
        imminentComputed = true;
        int days = item.product.transferLeadTime;
        lostBeforeTransfer = days == 1
                ? 0
                : Math.round(
                        item.demand(days - 1, imminentDemand).shortfall(item.stock() + item.arrivingWithin(days - 1)));
        int untilNextTransfer = days + item.product.daysToNextTransfer - 1;
        int window = item.hub == null ? Math.min(untilNextTransfer, item.daysToResupply() - 1) : untilNextTransfer;
        int beforeArrival = window > days ? item.daysBeforeArrival(window) : 0;
        if (beforeArrival >= days && shortfallWithin(beforeArrival) > shortfallWithin(window)) {
            window = beforeArrival;
        }
        // No transfer is needed if an order placed tonight would arrive as soon.
        imminentShortfall = shortfallWithin(window < days ? 0 : window);
    }

    /** It leaves {@link #imminentDemand} and {@link #dueWithTransfer} set for those days. */
    private double shortfallWithin(int days) {
        dueWithTransfer = item.arrivingWithin(Math.max(days, item.product.transferLeadTime));
        return item.demand(days, imminentDemand).shortfall(item.stock() + dueWithTransfer + lostBeforeTransfer);
    }

    private void computeValues() {
        if (valuesComputed) {
            return;
        }
        valuesComputed = true;
        computeImminentDemand();
        valueOfReceivingSecond = Double.NaN;
        valueOfGivingSecond = Double.NaN;
        probabilityOfFirstSale = Double.NaN;
        mostToReceive = -1;
        if (hubValue == null) {
            assumeResupplyByOrder();
        } else {
            assumeResupplyByHub(hubValue);
        }
        dueTomorrow = item.arriving(1);
        dueBeforeResupply = item.arrivingWithin(daysToResupply);
        avoidedShortageCost = avoidedShortageCost();
        valueOfReceiving = item.waiting() > 0 ? item.lostSaleCost : valueOfReceivingNth(1);
        valueOfGiving = item.stock() > 0 ? valueOfGivingNth(1) : Double.POSITIVE_INFINITY;
    }

    private void assumeResupplyByOrder() {
        daysToResupply = item.daysToResupply() - 1;
        daysToArrival = item.daysBeforeArrival(daysToResupply);
        item.groupDemand(daysToResupply, untilResupply);
        if (daysToArrival > 0) {
            item.groupDemand(daysToArrival, untilArrival);
        }
        spokeStock = item.spokeStock();

        int period = item.orderInterval;
        int days = daysToResupply + period;
        double expected = item.groupExpected(days);
        rate = Math.max(Double.MIN_NORMAL, expected / days);
        int cycle = item.economicCycle(item.groupOrderCost(), item.product.holdingCost * rate);
        replacementCost = Math.max(
                item.freightPerUnit + ORDER_COST_SHARE * item.groupOrderCost() / Math.max(1, rate * cycle),
                item.scarcity() * item.lostSaleCost);
        surplusThreshold = expected
                + SURPLUS_SAFETY_FACTOR * Math.sqrt(item.groupVariance(days, expected))
                + 0.5
                + rate * (cycle - period);
    }

    private void assumeResupplyByHub(MarginalValue hub) {
        hub.computeValues();
        boolean hubCanSend = (double) hub.item.stock() > hub.item.expected(1) + item.expected(1);
        daysToResupply = item.product.transferLeadTime
                + (hubCanSend ? 0 : hub.daysToArrival > 0 ? hub.daysToArrival : hub.daysToResupply);
        item.demand(daysToResupply, untilResupply);
    }

    /** Between a lost sale's cost and that of a later transfer, which could still prevent the shortage. */
    private double avoidedShortageCost() {
        double fixedCost = item.costs.fixedTransferCost + item.costs.fixedTripCost;
        double laterTransferCost = Math.min(
                item.lostSaleCost,
                item.freightPerUnit
                        + item.transferFreightPerUnit
                        + fixedCost / Math.max(1, untilResupply.standardDeviation()));
        double shareWithinReach =
                Math.max(0, 1 - (item.product.daysToNextTransfer - 1.0) / Math.max(1, daysToResupply));
        double weight = 1 - (1 - item.aheadWeight) * (1 - item.scarcity()) * shareWithinReach;
        return laterTransferCost + weight * (item.lostSaleCost - laterTransferCost);
    }

    /** The value of the last of {@code units} on hand, if it can first be sold {@code firstDay} days from now. */
    private double valueOfNth(long units, int firstDay) {
        double value = hubValue == null ? valueInGroup(units, firstDay) : valueAtSpoke(hubValue, units);
        double imminent = imminentDemand.probabilityAtLeast(units + dueWithTransfer);
        if (!item.spokes.isEmpty()) {
            value += imminent * Math.max(0, avoidedShortageCost - value);
        }
        return value
                + imminent
                        * IMMINENT_WEIGHT
                        * item.costs.walkAwayShare(item.store)
                        * Math.max(0, item.lostSaleCost - value);
    }

    private double valueInGroup(long units, int firstDay) {
        long held = units + spokeStock;
        double saleProbability =
                daysToResupply < firstDay ? 0 : untilResupply.probabilityAtLeast(held + dueBeforeResupply);
        int days = daysToResupply;
        double earlierSaleProbability =
                daysToArrival < firstDay ? 0 : untilArrival.probabilityAtLeast(held + dueTomorrow);
        if (earlierSaleProbability > saleProbability) {
            saleProbability = earlierSaleProbability;
            days = daysToArrival;
        }
        double surplusDays = Math.min(
                item.costs.maximumCover, Math.max(0, (double) (held + item.inTransit()) - surplusThreshold) / rate);
        double holdingCost = item.costs.holdingCost;
        return saleProbability * (avoidedShortageCost - holdingCost * days / 2)
                + (1 - saleProbability)
                        * (replacementCost - holdingCost * (daysToResupply + SURPLUS_WEIGHT * surplusDays));
    }

    /** A unit at a spoke replaces one that the hub would have had to transfer. */
    private double valueAtSpoke(MarginalValue hub, long units) {
        double atHub = hub.valueInGroup(hub.item.stock() + units - item.stock(), 1);
        double value = Math.min(item.lostSaleCost, atHub) + item.costs.transferCostPerUnit(hub.item.store, item.store);
        return value
                + untilResupply.probabilityAtLeast(units + dueBeforeResupply)
                        * Math.max(0, avoidedShortageCost - value);
    }
}
