package org.sidestock.policy.plan;

/** One product's part of a trip, as it is being weighed. */
final class Load {
    /** A donor's stock is weighed in about this many steps, and a large load grows by this part of itself at each. */
    private static final int MOST_STEPS = 8;

    long units;
    /** What the units are worth more at the receiver than at the donor. */
    double saving;
    /** The part of the saving that a day's wait would lose, over the share of the fixed costs that this must reach. */
    double pressure;
    /** For stock that a hub passes on, the days that it is to last. */
    int days;

    void clear() {
        units = 0;
        saving = 0;
        pressure = 0;
        days = 0;
    }

    /** Takes units from the donor for as long as each gains more than its carriage. */
    void rebalance(StockWorth donor, StockWorth receiver) {
        clear();
        Item to = receiver.item;
        if (receiver.hasGiven || donor.hasReceived || donor.item.stock() == 0) {
            return;
        }
        double carriage = to.costs.transferCostPerUnit(donor.item.store, to.store);
        long waiting = to.waiting();
        // The first unit gains most, so most donors can be passed over on that alone.
        double mostGain = receiver.ofNext() - donor.ofLast() - carriage;
        if (mostGain <= 0
                || (waiting == 0
                        && mostGain * receiver.imminentShortfall() < to.urgency * to.costs.fixedTransferCost)) {
            return;
        }
        long stock = donor.item.stock();
        long step = Math.min(Math.max(donor.step(), stock / MOST_STEPS), receiver.step());
        while (units < stock) {

            long more = Math.min(
                    Math.max(step, units / MOST_STEPS), (units < waiting ? Math.min(waiting, stock) : stock) - units);
            long middle = units + (more + 1) / 2;
            double gain = middle == 1
                    ? receiver.ofNext() - donor.ofLast()
                    : (units < waiting ? to.lostSaleCost : receiver.ofAdded(middle - waiting)) - donor.ofTaken(middle);
            if (gain <= carriage) {
                return;
            }
            double atOnce = units < waiting ? 1 : receiver.chanceOfSellingAtOnce(middle - waiting);
            saving += gain * (double) more;
            pressure += (gain - carriage) * atOnce * (double) more / to.urgency;
            units += more;
        }
    }
}
