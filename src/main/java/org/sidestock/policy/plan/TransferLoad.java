package org.sidestock.policy.plan;

/** One product's part of a candidate trip. Instances are mutable and reused. */
final class TransferLoad {
    /** Bounds the work on large quantities: a load grows in steps of at least its own size over this. */
    private static final int MAX_STEPS = 8;

    long units;
    /** The units' value at the receiver less their value at the donor. */
    double saving;
    /** The saving lost by postponing a day, divided by the urgency setting so that it compares with fixed costs. */
    double costOfWaitingADay;
    /** For a transfer from hub to spoke, the days that it should cover. */
    int days;

    void clear() {
        units = 0;
        saving = 0;
        costOfWaitingADay = 0;
        days = 0;
    }

    /** Marginal analysis: adds units from the donor while each gains more than its freight. */
    void rebalance(MarginalValue donor, MarginalValue receiver) {
        clear();
        Item to = receiver.item;
        if (receiver.hasGiven || donor.hasReceived || donor.item.spareStock() == 0) {
            return;
        }
        double freightPerUnit = to.costs.transferCostPerUnit(donor.item.store, to.store);
        long waiting = to.waiting();
        // The first unit has the largest gain, so it is enough to rule out most donors.
        double maxGain = receiver.valueOfReceiving() - donor.valueOfGiving() - freightPerUnit;
        if (maxGain <= 0
                || (waiting == 0 && maxGain * receiver.imminentShortfall() < to.urgency * to.loadingThreshold)) {
            return;
        }
        long stock = Math.min(donor.item.spareStock(), waiting + receiver.mostToReceive());
        long step = Math.min(Math.max(donor.step(), stock / MAX_STEPS), receiver.step());
        while (units < stock) {

            long increment = Math.min(
                    Math.max(step, units / MAX_STEPS), (units < waiting ? Math.min(waiting, stock) : stock) - units);
            long middle = units + (increment + 1) / 2;
            double gain = middle == 1
                    ? receiver.valueOfReceiving() - donor.valueOfGiving()
                    : (units < waiting ? to.lostSaleCost : receiver.valueOfReceivingNth(middle - waiting))
                            - donor.valueOfGivingNth(middle);
            if (gain <= freightPerUnit) {
                return;
            }
            double immediateSale = units < waiting ? 1 : receiver.probabilityOfImmediateSale(middle - waiting);
            saving += gain * (double) increment;
            costOfWaitingADay += (gain - freightPerUnit) * immediateSale * (double) increment / to.urgency;
            units += increment;
        }
    }
}
