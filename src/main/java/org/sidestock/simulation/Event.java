package org.sidestock.simulation;

import org.sidestock.model.Network;

/** A decision, with the sums that it rested on. Stores are given by their index in the network. */
public sealed interface Event {
    int day();

    /** The store that gets the units. */
    int receiver();

    long units();

    double cost();

    /** The name of the DC or store that gives the units. */
    default String from(Network network) {
        return this instanceof Transfer transfer
                ? network.store(transfer.donor()).name()
                : network.dcName();
    }

    /** False for a transfer that was weighed and turned down. */
    default boolean made() {
        return true;
    }

    /** An order on the DC. The units exceed what the levels ask for only through a case pack or a minimum order. */
    record Order(
            int day,
            int receiver,
            long units,
            double cost,
            long onHand,
            long inTransit,
            long reorderPoint,
            long orderUpTo)
            implements Event {}

    /**
     * A transfer that was weighed.
     *
     * @param waiting the receiver's waiting customers just before
     * @param wantedAhead what the receiver lacks for the coming days; only the recommended plan looks at that
     * @param spare what the donor could give just before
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
            boolean made)
            implements Event {}
}
