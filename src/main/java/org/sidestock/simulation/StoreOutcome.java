package org.sidestock.simulation;

/** One store's costs and counts over a run, or the sum of several. A transfer is booked to its receiver. */
public record StoreOutcome(
        String store,
        double replenishmentCost,
        double shortageCost,
        double holdingCost,
        double transferCost,
        long demand,
        long orderCount,
        long orderedUnits,
        long walkedAwayUnits,
        long unmetUnits,
        long transferCount,
        long unitsIn,
        long unitsOut,
        long closingStock) {

    public double totalCost() {
        return replenishmentCost + shortageCost + holdingCost + transferCost;
    }

    public long lostUnits() {
        return walkedAwayUnits + unmetUnits;
    }

    /** The share of demand that was served; 1 where there was none. */
    public double fillRate() {
        return demand == 0 ? 1 : 1 - (double) lostUnits() / (double) demand;
    }

    public StoreOutcome plus(StoreOutcome other) {
        return new StoreOutcome(
                "",
                replenishmentCost + other.replenishmentCost,
                shortageCost + other.shortageCost,
                holdingCost + other.holdingCost,
                transferCost + other.transferCost,
                demand + other.demand,
                orderCount + other.orderCount,
                orderedUnits + other.orderedUnits,
                walkedAwayUnits + other.walkedAwayUnits,
                unmetUnits + other.unmetUnits,
                transferCount + other.transferCount,
                unitsIn + other.unitsIn,
                unitsOut + other.unitsOut,
                closingStock + other.closingStock);
    }
}
