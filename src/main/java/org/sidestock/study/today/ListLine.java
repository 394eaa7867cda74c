package org.sidestock.study.today;

import java.time.LocalDate;
import org.sidestock.simulation.Event;

/**
 * One product's order or transfer on today's list.
 *
 * @param event what was proposed, and why; its stores go by the product's own network
 * @param units as it now stands: those proposed, or the planner's own
 * @param need of the receiver, before this line
 */
public record ListLine(ProductDay of, Event event, long units, DemandOutlook need, Timing timing) {
    public String product() {
        return of.product();
    }

    public boolean isTransfer() {
        return event instanceof Event.Transfer;
    }

    /** The DC's name, for an order. */
    public String from() {
        return event.from(of.network());
    }

    public String to() {
        return of.network().store(event.receiver()).name();
    }

    public LocalDate orderBy() {
        return timing.orderBy();
    }

    public LocalDate arrives() {
        return timing.arrives();
    }

    public boolean isProvisional() {
        return timing.provisional();
    }

    public boolean isChanged() {
        return units != event.units();
    }

    /** The product's own, without the delivery or trip. */
    public double cost() {
        if (units == 0) {
            return 0;
        }
        return event instanceof Event.Transfer transfer
                ? of.costs().transferCost(transfer.donor(), event.receiver(), units)
                : of.costs().orderCost(event.receiver(), 1, units);
    }

    /**
     * Before its cost. For an order, the lost sales that it is expected to prevent until the next review's delivery; for a
     * transfer, what it was expected to save when it was weighed.
     */
    public double gain() {
        return gainOf(units);
    }

    double proposedGain() {
        return gainOf(event.units());
    }

    private double gainOf(long quantity) {
        return event instanceof Event.Transfer transfer
                ? transfer.saving() * Math.min(1, (double) quantity / (double) event.units())
                : of.costs().shortageCost * need.salesSavedBy(quantity);
    }

    ListLine withUnits(long changed) {
        return changed == units ? this : new ListLine(of, event, changed, need, timing);
    }
}
