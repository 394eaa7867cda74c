package org.sidestock.optimize.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.model.Network;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.policy.plan.Neighbours;
import org.sidestock.policy.plan.RecommendedPlan;
import org.sidestock.simulation.CostModel;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.RangeHorizon;

/**
 * Proposes the stores that are better supplied through a neighbour than by a delivery of their own. It is a facility
 * location problem on steady demand, solved by opening, closing and swapping hubs; the simulator then judges the result.
 */
final class SupplyGroups {

    private static final int MOST_PASSES = 6;

    private final Network network;
    private final Neighbours neighbours;
    private final double caution;
    private final int period;
    private final int maximumCover;
    /** By site, over the products that are decided together. Rates are of cost a day. */
    private final double[] holdingRate;

    private final double[] deliveryRatePerKm;
    private final double[] transferRatePerKm;
    private final double[] orderCost;
    private final double[] tripCost;
    private final int[] leadTime;
    private final boolean[] viaStore;
    private final int[] sites;

    private SupplyGroups(RangeHorizon range, List<Integer> products, Neighbours neighbours, double caution) {
        this.network = range.network();
        this.neighbours = neighbours;
        this.caution = caution;
        CostModel first = range.products().get(products.get(0)).costs();
        period = first.reviewPeriod;
        maximumCover = first.maximumCover;
        holdingRate = new double[network.size()];
        deliveryRatePerKm = new double[network.size()];
        transferRatePerKm = new double[network.size()];
        orderCost = new double[network.size()];
        tripCost = new double[network.size()];
        leadTime = new int[network.size()];
        viaStore = new boolean[network.size()];
        Arrays.fill(orderCost, first.fixedDeliveryCost);
        Arrays.fill(tripCost, first.fixedTripCost);
        products.forEach(product -> add(range, product));
        sites = IntStream.range(0, network.size())
                .filter(site -> leadTime[site] > 0)
                .toArray();
    }

    /**
     * By product and store, 1 where it is to be supplied through another. Products that share trucks are decided together.
     *
     * @param caution how many times their cost the transfers are counted, since real demand needs more of them
     */
    static int[][] propose(RangeHorizon range, Neighbours neighbours, double caution) {
        List<Integer> all = IntStream.range(0, range.products().size()).boxed().toList();
        int[][] proposed = new int[all.size()][];
        for (List<Integer> products : range.hasSharedCosts()
                ? List.of(all)
                : all.stream().map(List::of).toList()) {
            SupplyGroups groups = new SupplyGroups(range, products, neighbours, caution);
            groups.solve();
            products.forEach(product -> proposed[product] = groups.viaStore(range, product));
        }
        return proposed;
    }

    private void add(RangeHorizon range, int product) {
        Horizon horizon = range.products().get(product);
        Settings settings = horizon.scenario().settings();
        for (int store = 0; store < horizon.stores(); store++) {
            int site = range.networkIndex(product, store);
            double rate = (double) horizon.totalDemand(store) / horizon.days();
            holdingRate[site] += rate * horizon.costs().holdingCost;
            deliveryRatePerKm[site] += rate * settings.get(Setting.ORDER_COST_PER_UNIT_KM);
            transferRatePerKm[site] += rate * settings.get(Setting.TRANSFER_COST_PER_UNIT_KM);
            orderCost[site] += horizon.costs().fixedOrderCost;
            tripCost[site] += horizon.costs().fixedTransferCost;
            leadTime[site] = horizon.costs().leadTime(store);
        }
    }

    private void solve() {
        int[] smallestFirst = Arrays.stream(sites)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> holdingRate[site]))
                .mapToInt(Integer::intValue)
                .toArray();
        double best = dailyCost();
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            double before = best;
            for (int site : smallestFirst) {
                best = keptIfCheaper(best, site);
                int hub = viaStore[site] ? hubOf(site) : -1;
                if (hub >= 0) {
                    best = keptIfCheaper(best, site, hub);
                }
            }
            if (best >= before) {
                break;
            }
        }
    }

    /** A product that no hub within reach sells is still delivered by the DC. */
    private int[] viaStore(RangeHorizon range, int product) {
        int[] own = IntStream.range(0, range.products().get(product).stores())
                .map(store -> range.networkIndex(product, store))
                .toArray();
        BitSet hubs = new BitSet();
        Arrays.stream(own).filter(site -> !viaStore[site]).forEach(hubs::set);
        return Arrays.stream(own)
                .map(site ->
                        viaStore[site] && Arrays.stream(neighbours.of(site)).anyMatch(hubs::get) ? 1 : 0)
                .toArray();
    }

    private double keptIfCheaper(double best, int... changed) {
        flip(changed);
        double cost = dailyCost();
        if (cost < best) {
            return cost;
        }
        flip(changed);
        return best;
    }

    private void flip(int[] changed) {
        for (int site : changed) {
            viaStore[site] = !viaStore[site];
        }
    }

    /** As the plan's rules will choose it; −1 if there is none. */
    private int hubOf(int site) {
        int hub = -1;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int other : neighbours.of(site)) {
            if (leadTime[other] > 0 && !viaStore[other]) {
                double carriage = deliveryRatePerKm[site] * network.kmFromDc(other)
                        + transferRatePerKm[site] * network.kmBetween(other, site);
                if (carriage < cheapest) {
                    cheapest = carriage;
                    hub = other;
                }
            }
        }
        return hub;
    }

    private double dailyCost() {
        double[] fixed = orderCost.clone();
        double[] holding = new double[fixed.length];
        double cost = 0;
        for (int site : sites) {
            int hub = viaStore[site] ? hubOf(site) : site;
            if (hub < 0) {
                return Double.POSITIVE_INFINITY;
            }
            holding[hub] += holdingRate[site];
            cost += deliveryRatePerKm[site] * network.kmFromDc(hub);
            if (hub != site) {
                fixed[hub] += caution * RecommendedPlan.TRIPS_PER_ORDER * tripCost[site];
                cost += caution * transferRatePerKm[site] * network.kmBetween(hub, site);
            }
        }
        for (int site : sites) {
            if (!viaStore[site]) {
                double economic = Math.sqrt(2 * fixed[site] / Math.max(Double.MIN_NORMAL, holding[site])) / period;
                double days = period
                        * Math.max(
                                1, Math.min(Math.rint(economic), Math.floorDiv(maximumCover - leadTime[site], period)));
                cost += fixed[site] / days + holding[site] * (days - 1) / 2;
            }
        }
        return cost;
    }
}
