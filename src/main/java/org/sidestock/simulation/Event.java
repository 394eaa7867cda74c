package org.sidestock.simulation;

import org.jspecify.annotations.Nullable;
import org.sidestock.model.Network;

/** A decision, with the sums that it rested on. Stores are given by their index in the network. */
public sealed interface Event {
    int day();

    /** The store that gets the units. */
    int receiver();

    long units();

    /** The product's own, without its share of the delivery or trip. */
    double cost();

    /** The name of the DC or store that gives the units. */
    default String from(Network network) {
        return this instanceof Transfer transfer
                ? network.store(transfer.donor()).name()
                : network.dcName();
    }

    /** False for a transfer that was turned down, or an order that the DC could not fill at all. */
    boolean made();

    /** Null under a policy that goes by levels alone. */
    @Nullable
    Outlook outlook();

    /**
     * An order on the DC. One of no units was asked for and got nothing.
     *
     * @param asked what was wanted, in whole packs and at least the minimum order; the units are fewer where the DC is short
     */
    record Order(
            int day,
            int receiver,
            long units,
            double cost,
            long onHand,
            long inTransit,
            long reorderPoint,
            long orderUpTo,
            long asked,
            @Nullable Outlook outlook)
            implements Event {
        @Override
        public boolean made() {
            return units > 0;
        }
    }

    /**
     * A transfer that was weighed.
     *
     * @param waiting the receiver's waiting customers just before
     * @param wantedAhead what the receiver lacks for the coming days; only the recommended plan looks at that
     * @param spare what the donor could give just before
     * @param tripCost what it had to pay for besides its own cost
     */
    record Transfer(
            int day,
            int donor,
            int receiver,
            long units,
            double cost,
            double saving,
            long waiting,
            long wantedAhead,
            long spare,
            boolean made,
            double tripCost,
            @Nullable Outlook outlook)
            implements Event {}
}
