package org.sidestock.simulation;

import java.util.List;

/** A policy at work on some products' {@link Shelves}. Products go by their position in the range that is being run. */
public interface Rules {
    /** Makes the day's transfers, through {@link Shelves#transfer}. */
    void transfer(int day);

    /** Called every day. It orders, through {@link Shelves#order}, for the stores that {@link Shelves#mayOrder}. */
    void order(int day);

    /** The store orders when its stock and what is in transit are below this. */
    long reorderPoint(int product, int store, int day);

    long orderUpTo(int product, int store, int day);

    /** Gives a simulator its rules. */
    interface Source {
        /** The shelves are those of the range's products, in its order. */
        Rules rules(RangeHorizon range, List<Shelves> shelves);

        /** False where the product's decisions are the same whether or not the others are run beside it. */
        boolean decidesJointly(String product);

        /** The same ordering, and no transfers. */
        default Source withoutTransfers() {
            return new OrderingOnly(this);
        }
    }
}
