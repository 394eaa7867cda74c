package org.sidestock.study.today;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sidestock.model.Network;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Outlook;
import org.sidestock.text.BadInputException;

/**
 * One product's order or transfer on today's list.
 *
 * @param event what was proposed, and why; its stores go by the product's own network. It has no units if the planner added the line.
 * @param units as it now stands: those proposed, or the planner's own
 */
public record ListLine(ProductDay of, Event event, long units) {
    private static final int WEEK = 7;

    /** As it stands before the planner changes it. */
    static ListLine proposed(ProductDay product, Event event) {
        return new ListLine(
                product, event, product.prospects().get(event.receiver()).heldBack() ? 0 : event.units());
    }

    /** Refuses a route that the product does not have. */
    static ListLine added(ProductDay product, LineChange change) {
        Network network = product.network();
        int to = network.storeNames().indexOf(change.to());
        int from = network.storeNames().indexOf(change.from());
        boolean order = change.from().equals(network.dcName());
        if (to < 0 || (from < 0 && !order)) {
            throw BadInputException.of("sending.notCarried", to < 0 ? change.to() : change.from(), change.product());
        }
        if (!order && (from == to || !product.costs().isOpen(from, to))) {
            throw BadInputException.of("sending.noRoute", change.from(), change.to());
        }
        return new ListLine(
                product,
                order
                        ? new Event.Order(0, to, 0, 0, 0, 0, 0, 0, 0, null)
                        : new Event.Transfer(0, from, to, 0, 0, 0, 0, 0, 0, true, 0, null),
                change.units());
    }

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

    /** Of the receiver. */
    public StoreProspect prospect() {
        return of.prospects().get(event.receiver());
    }

    /** Of the receiver, before this line. */
    public DemandOutlook need() {
        return prospect().need();
    }

    private Timing timing() {
        return isTransfer() ? prospect().transfer() : prospect().order();
    }

    public LocalDate orderBy() {
        return timing().orderBy();
    }

    public LocalDate arrives() {
        return timing().arrives();
    }

    public boolean isProvisional() {
        return timing().provisional();
    }

    /** The customers who were waiting for a transfer; 0 for an order. */
    long waitingCustomers() {
        return event instanceof Event.Transfer transfer ? transfer.waiting() : 0;
    }

    public boolean isAdded() {
        return event.units() == 0;
    }

    public boolean isHeldBack() {
        return prospect().heldBack() && !isAdded();
    }

    public boolean isChanged() {
        return units != (isHeldBack() ? 0 : event.units());
    }

    /** Of its units at unit cost; 0 where that is not known. */
    public double value() {
        return (double) units * of.unitCost().orElse(0);
    }

    /** The days that the receiver's stock and open orders last at the forecast's pace; empty if nothing is expected to sell. A hub's order counts the stores that it supplies. */
    public OptionalDouble coverBefore() {
        return cover(0);
    }

    public OptionalDouble coverAfter() {
        return cover(units);
    }

    private OptionalDouble cover(long added) {
        StoreLevels counted = of.levels().get(event.receiver());
        long held = counted.onHand()
                + counted.inTransit()
                + forOthers().map(Outlook.Delivery::heldByThem).orElse(0L);
        double daily = prospect().weeklyForecast() / WEEK / ownShare();
        return daily > 0 ? OptionalDouble.of((double) (held + added) / daily) : OptionalDouble.empty();
    }

    /** The receiver's own share of the demand that this line is for. It is below 1 where a hub orders for other stores too. */
    double ownShare() {
        Outlook outlook = event.outlook();
        double own = prospect().weeklyForecast() / WEEK;
        return outlook == null || forOthers().isEmpty() || own == 0
                ? 1
                : Math.min(1, own * outlook.days() / outlook.expectedDemand());
    }

    private Optional<Outlook.Delivery> forOthers() {
        Outlook outlook = event.outlook();
        return outlook != null && outlook.basis() instanceof Outlook.Delivery delivery && delivery.storesSupplied() > 0
                ? Optional.of(delivery)
                : Optional.empty();
    }

    /** The product's own cost of ordering or moving it, without the delivery or trip. */
    public double cost() {
        if (units == 0) {
            return 0;
        }
        return event instanceof Event.Transfer transfer
                ? of.costs().transferCost(transfer.donor(), event.receiver(), units)
                : of.costs().orderCost(event.receiver(), 1, units);
    }

    /**
     * Before its cost. For a proposed transfer, what it was expected to save when it was weighed; otherwise the lost sales
     * that it is expected to prevent until the following delivery.
     */
    public double gain() {
        return gainOf(units);
    }

    double proposedGain() {
        return gainOf(event.units());
    }

    private double gainOf(long quantity) {
        return event instanceof Event.Transfer transfer && !isAdded()
                ? transfer.saving() * Math.min(1, (double) quantity / (double) event.units())
                : of.costs().shortageCost * need().salesSavedBy(quantity);
    }

    List<String> key() {
        return List.of(product(), from(), to());
    }

    ListLine withUnits(long changed) {
        return changed == units ? this : new ListLine(of, event, changed);
    }
}
