package org.sidestock.policy.plan;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rules out most products and routes from the values of the first unit alone, which gains the most. Those values are kept
 * by site in plain arrays, since a large range has millions of pairs to look at each day. Each is found when first needed.
 */
final class RouteScreen {
    private static final double UNKNOWN = Double.NaN;
    private static final int NO_HUB = -1;

    /** By site, then product. */
    private final @Nullable MarginalValue[][] values;

    private final double[][] giving;
    private final double[][] receiving;
    private final int[][] hubSites;

    /** The units that a receiver stands to lose by waiting, over its urgency. */
    private final double[][] atRisk;

    /** The values are by product, then its own store. */
    RouteScreen(MarginalValue[][] byProduct, int sites) {
        values = new MarginalValue[sites][byProduct.length];
        giving = new double[sites][byProduct.length];
        receiving = new double[sites][byProduct.length];
        atRisk = new double[sites][byProduct.length];
        hubSites = new int[sites][byProduct.length];
        for (int product = 0; product < byProduct.length; product++) {
            for (MarginalValue value : byProduct[product]) {
                values[value.item.site][product] = value;
                hubSites[value.item.site][product] = value.item.hub == null ? NO_HUB : value.item.hub.site;
            }
        }
    }

    void beginDay() {
        for (int site = 0; site < values.length; site++) {
            Arrays.fill(giving[site], UNKNOWN);
            Arrays.fill(receiving[site], UNKNOWN);
        }
    }

    void invalidate(int site, int product) {
        giving[site][product] = UNKNOWN;
        receiving[site][product] = UNKNOWN;
    }

    /** Null where the site does not have the product. */
    @Nullable
    MarginalValue at(int site, int product) {
        return values[site][product];
    }

    /** The most that a unit can gain on this route, before freight. It is infinite from a hub to its spoke, which goes by other rules. */
    double largestGain(int from, int to, int product) {
        if (hubSites[to][product] == from) {
            return Double.POSITIVE_INFINITY;
        }
        if (Double.isNaN(giving[from][product])) {
            MarginalValue donor = values[from][product];
            giving[from][product] =
                    donor == null || donor.hasReceived || donor.item.spareStock() == 0 || !donor.item.canTransferToday()
                            ? Double.POSITIVE_INFINITY
                            : donor.valueOfGiving();
        }
        if (Double.isNaN(receiving[to][product])) {
            MarginalValue receiver = Objects.requireNonNull(values[to][product]);
            receiving[to][product] = receiver.hasGiven ? Double.NEGATIVE_INFINITY : receiver.valueOfReceiving();
            atRisk[to][product] =
                    ((double) receiver.item.waiting() + receiver.imminentShortfall()) / receiver.item.urgency;
        }
        return receiving[to][product] - giving[from][product];
    }

    /** Whether putting off a trip with the first so many of these products could cost this much. */
    boolean couldBeUrgent(int from, int to, int[] products, int count, double tripCost) {
        double most = 0;
        for (int i = 0; i < count && most < tripCost; i++) {
            double gain = largestGain(from, to, products[i]);
            most += gain == Double.POSITIVE_INFINITY ? gain : gain > 0 ? gain * atRisk[to][products[i]] : 0;
        }
        return most >= tripCost;
    }
}
