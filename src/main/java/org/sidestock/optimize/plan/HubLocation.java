package org.sidestock.optimize.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.Network;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.policy.plan.Neighbours;
import org.sidestock.policy.plan.RecommendedPlan;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Schedule;

/**
 * Proposes the stores that should be spokes, supplied through a neighbour. It is an uncapacitated facility location
 * problem on constant demand, solved by local search with add, drop and swap moves. The simulator then judges the
 * result.
 */
final class HubLocation {

    private static final int MAX_PASSES = 6;

    private final Network network;
    private final Neighbours neighbours;
    private final double transferCostFactor;

    /** By site, over the products that are decided together. Rates are of cost a day. */
    private final double[] holdingRate;

    private final double[] deliveryRatePerKm;
    private final double[] transferRatePerKm;
    private final double[] orderCost;
    private final double[] tripCost;
    /** By site: one product for each schedule that it orders on. */
    private final List<List<Stocked>> stocked;

    private final boolean[] viaStore;
    private final int[] sites;
    private final Set<List<Integer>> schedules = new HashSet<>();

    /** A product in one of its own stores. */
    private record Stocked(Schedule schedule, int store) {}

    private HubLocation(RangeHorizon range, List<Integer> products, Neighbours neighbours, double transferCostFactor) {
        this.network = range.network();
        this.neighbours = neighbours;
        this.transferCostFactor = transferCostFactor;

        holdingRate = new double[network.size()];
        deliveryRatePerKm = new double[network.size()];
        transferRatePerKm = new double[network.size()];
        orderCost = new double[network.size()];
        tripCost = new double[network.size()];
        stocked = Stream.<List<Stocked>>generate(ArrayList::new)
                .limit(network.size())
                .toList();
        viaStore = new boolean[network.size()];
        Arrays.fill(orderCost, range.deliveryCost());
        Arrays.fill(tripCost, range.tripCost());
        products.forEach(product -> add(range, product));
        sites = IntStream.range(0, network.size())
                .filter(site -> !stocked.get(site).isEmpty())
                .toArray();
    }

    /**
     * By product and store, 1 where it is to be supplied through another. Products that share trucks are decided together.
     *
     * @param transferCostFactor multiplies transfer costs, because variable demand needs more transfers
     */
    static int[][] propose(RangeHorizon range, Neighbours neighbours, double transferCostFactor) {
        List<Integer> all = IntStream.range(0, range.products().size()).boxed().toList();
        int[][] proposed = new int[all.size()][];
        for (List<Integer> products : range.hasSharedCosts()
                ? List.of(all)
                : all.stream().map(List::of).toList()) {
            HubLocation location = new HubLocation(range, products, neighbours, transferCostFactor);
            location.solve();
            products.forEach(product -> proposed[product] = location.viaStore(range, product));
        }
        return proposed;
    }

    private void add(RangeHorizon range, int product) {
        Horizon horizon = range.products().get(product);
        Settings settings = horizon.problem().settings();
        for (int store = 0; store < horizon.stores(); store++) {
            int site = range.networkIndex(product, store);
            double rate = (double) horizon.totalDemand(store) / horizon.days();
            holdingRate[site] += rate * horizon.costs().holdingCost;
            deliveryRatePerKm[site] += rate * settings.get(Setting.ORDER_COST_PER_UNIT_KM);
            transferRatePerKm[site] += rate * settings.get(Setting.TRANSFER_COST_PER_UNIT_KM);
            orderCost[site] += horizon.costs().fixedOrderCost;
            tripCost[site] += horizon.costs().fixedTransferCost;
            Schedule schedule = horizon.costs().schedule;
            if (schedules.add(List.of(site, schedule.orderInterval(store), horizon.costs().maximumCover))) {
                stocked.get(site).add(new Stocked(schedule, store));
            }
        }
    }

    private void solve() {
        int[] smallestFirst = Arrays.stream(sites)
                .boxed()
                .sorted(Comparator.comparingDouble(site -> holdingRate[site]))
                .mapToInt(Integer::intValue)
                .toArray();
        double best = dailyCost();
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            double before = best;
            for (int site : smallestFirst) {
                best = flipIfCheaper(best, site);
                int hub = viaStore[site] ? hubOf(site) : -1;
                if (hub >= 0) {
                    best = flipIfCheaper(best, site, hub);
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

    private double flipIfCheaper(double best, int... changed) {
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

    /** The hub that the plan's rules will choose, or −1 if there is none. */
    private int hubOf(int site) {
        int hub = -1;
        double cheapest = Double.POSITIVE_INFINITY;
        for (int other : neighbours.of(site)) {
            if (!stocked.get(other).isEmpty() && !viaStore[other]) {
                double freight = deliveryRatePerKm[site] * network.kmFromDc(other)
                        + transferRatePerKm[site] * network.kmBetween(other, site);
                if (freight < cheapest) {
                    cheapest = freight;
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
                fixed[hub] += transferCostFactor * RecommendedPlan.TRIPS_PER_ORDER * tripCost[site];
                cost += transferCostFactor * transferRatePerKm[site] * network.kmBetween(hub, site);
            }
        }
        for (int site : sites) {
            if (!viaStore[site]) {
                cost += cycleCost(site, fixed[site], holding[site]);
            }
        }
        return cost;
    }

    /** The daily cost of orders and cycle stock, on whichever of the site's schedules is cheapest. */
    private double cycleCost(int site, double fixedCost, double holdingRate) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (Stocked product : stocked.get(site)) {
            int days = product.schedule()
                    .economicCycle(product.store(), 2 * fixedCost / Math.max(Double.MIN_NORMAL, holdingRate));
            cheapest = Math.min(cheapest, fixedCost / days + holdingRate * (days - 1) / 2);
        }
        return cheapest;
    }
}
