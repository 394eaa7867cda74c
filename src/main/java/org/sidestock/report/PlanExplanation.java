package org.sidestock.report;

import java.util.Objects;
import java.util.Optional;
import org.sidestock.model.Network;
import org.sidestock.policy.Policy;
import org.sidestock.policy.plan.PlanParameters;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Outlook;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** The recommended plan's reason for an order or a transfer, in figures that a planner can check. */
public final class PlanExplanation {
    /** Below this, a short DC hardly changes an order, and is not mentioned. */
    private static final double DC_SHORTAGE_WORTH_SAYING = 0.2;

    private final Network network;
    private final String currency;

    /** The network is that of the events' product. */
    public PlanExplanation(Network network, String currency) {
        this.network = network;
        this.currency = currency;
    }

    /** The whole reason, but for how many customers wait. The event must have an {@link Event#outlook}. */
    public Message of(Event event) {
        Outlook outlook = Objects.requireNonNull(event.outlook());
        if (event instanceof Event.Order order && outlook.basis() instanceof Outlook.Delivery delivery) {
            return order(order, outlook, delivery);
        }
        Event.Transfer transfer = (Event.Transfer) event;
        return outlook.basis() instanceof Outlook.Rebalance rebalance
                ? rebalancing(transfer, outlook, rebalance)
                : onward(transfer, outlook);
    }

    /** Why a store gets no deliveries, if it is one that is supplied through another. */
    public static Optional<Message> whyNoOrders(Policy policy, int store) {
        boolean viaStore = policy.has(PlanParameters.VIA_STORE)
                && policy.get(PlanParameters.VIA_STORE, store) == 1
                && policy.get(PlanParameters.TRANSFERS, store) == 1;
        return viaStore ? Optional.of(Message.of("plan.noOrders")) : Optional.empty();
    }

    /** Whether this is a plan that makes no transfers at all. */
    public static boolean makesNoTransfers(Policy policy) {
        return policy.has(PlanParameters.TRANSFERS)
                && !policy.values(PlanParameters.TRANSFERS).contains(1);
    }

    private static Message order(Event.Order order, Outlook outlook, Outlook.Delivery delivery) {
        Message reason = Message.of(
                "plan.order.need",
                about(outlook.expectedDemand()),
                outlook.days(),
                order.onHand(),
                outlook.supply() - order.onHand());
        if (delivery.storesSupplied() > 0) {
            reason = reason.then(Message.of("plan.order.forOthers", delivery.storesSupplied(), delivery.heldByThem()));
        }
        long late = order.onHand() + order.inTransit() - outlook.supply();
        if (late > 0) {
            reason = reason.then(Message.of("plan.order.late", late));
        }
        if (delivery.lostBefore() >= 0.5) {
            reason = reason.then(Message.of("plan.order.lostBefore", about(delivery.lostBefore())));
        }
        if (!order.made()) {
            return reason.then(Message.of("plan.order.nothing", order.asked()));
        }
        reason = reason.then(Message.of(
                delivery.reviewedSooner() ? "plan.order.chanceOfLasting" : "plan.order.chance",
                order.units(),
                chance(outlook.chanceOfEnough())));
        if (order.units() < order.asked()) {
            return reason.then(Message.of("plan.order.cut", order.asked()));
        }
        if (delivery.limit() != Outlook.ShelfLimit.NONE) {
            reason = reason.then(Message.of(
                    switch (delivery.limit()) {
                        case DISPLAY_MINIMUM -> "assortment.raisedForDisplay";
                        case CAPACITY -> "assortment.cutToCapacity";
                        default -> "assortment.cutToShelfLife";
                    }));
        } else if (order.units() != delivery.wanted()) {
            reason = reason.then(Message.of("plan.order.rounded", delivery.wanted()));
        }
        return delivery.chanceOfDcRunningOut() < DC_SHORTAGE_WORTH_SAYING
                ? reason
                : reason.then(Message.of("plan.order.dcShort", chance(delivery.chanceOfDcRunningOut())));
    }

    private Message rebalancing(Event.Transfer transfer, Outlook outlook, Outlook.Rebalance rebalance) {
        Message donor = Message.of(
                transfer.made() ? "plan.transfer.donorKeeps" : "plan.transfer.donorWouldKeep",
                name(transfer.donor()),
                rebalance.donorKeeps(),
                about(rebalance.donorDemand()),
                rebalance.donorDays());
        if (!transfer.made()) {
            return turnedDown(transfer).then(donor);
        }
        Message moved = transfer.wantedAhead() == 0
                ? Message.of("plan.transfer.serves", transfer.units(), name(transfer.donor()))
                : need(transfer, outlook)
                        .then(Message.of(
                                "plan.transfer.ahead",
                                transfer.wantedAhead(),
                                name(transfer.donor()),
                                chance(rebalance.chanceBefore()),
                                chance(outlook.chanceOfEnough()),
                                transfer.units() - transfer.wantedAhead()));
        return moved.then(donor)
                .then(Message.of(
                        transfer.tripCost() > 0 ? "plan.transfer.sumsOnTrip" : "plan.transfer.sums",
                        money(transfer.saving()),
                        money(transfer.cost())));
    }

    private Message onward(Event.Transfer transfer, Outlook outlook) {
        Message supplied = Message.of("plan.transfer.supplied", name(transfer.receiver()), name(transfer.donor()))
                .then(need(transfer, outlook));
        return supplied.then(
                transfer.made()
                        ? Message.of(
                                "plan.transfer.share",
                                transfer.units(),
                                transfer.spare(),
                                name(transfer.donor()),
                                chance(outlook.chanceOfEnough()))
                        : turnedDown(transfer));
    }

    private Message turnedDown(Event.Transfer transfer) {
        return Message.of(
                "plan.transfer.turnedDown",
                transfer.units(),
                name(transfer.donor()),
                money(transfer.saving()),
                money(transfer.cost() + transfer.tripCost()));
    }

    private Message need(Event.Transfer transfer, Outlook outlook) {
        return Message.of(
                "plan.transfer.need",
                about(outlook.expectedDemand()),
                name(transfer.receiver()),
                outlook.days(),
                outlook.supply());
    }

    /** A slow seller's forecast is a fraction, which rounding would turn into nothing. */
    private static Object about(double units) {
        return units >= 9.95
                ? (Object) Math.round(units)
                : Figures.plain(Math.rint(units * (units < 0.095 ? 100 : 10)) / (units < 0.095 ? 100 : 10));
    }

    /** No forecast is certain, so neither end is shown. */
    private static String chance(double share) {
        return share >= 0.995 ? ">99%" : share < 0.005 ? "<1%" : Math.round(100 * share) + "%";
    }

    private String money(double amount) {
        return Figures.money(amount, currency);
    }

    private String name(int store) {
        return network.store(store).name();
    }
}
