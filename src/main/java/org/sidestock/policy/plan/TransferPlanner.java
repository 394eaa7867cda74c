package org.sidestock.policy.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.sidestock.simulation.Shelves;

/**
 * Plans a day's lateral transshipments for the whole range, by a lazy greedy algorithm. A route's savings are summed
 * over all products, the best trip is made, and routes that it affects are re-evaluated. A trip must repay its cost and
 * be too urgent to postpone for a day.
 */
final class TransferPlanner {
    /** A possible trip. It is stale once its two stores have made more than {@code tripsBefore} trips. */
    private record Candidate(int from, int to, double netSaving, int tripsBefore) {}

    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(
                    (Candidate candidate) -> -candidate.netSaving())
            .thenComparingInt(Candidate::to)
            .thenComparingInt(Candidate::from);

    private final List<ProductState> products;
    private final Neighbours neighbours;
    private final double tripCost;
    /** By product, then its own store. */
    private final MarginalValue[][] values;

    /** The range index of its first product. Its products are consecutive. */
    private final int firstProduct;

    private final List<MarginalValue> receivers = new ArrayList<>();
    /** The products for which a transfer could be urgent today. */
    private final int[][] urgentBySite;

    private final int[] urgentCount;
    private final RouteScreen screen;

    private final double[] maxCostOfWaiting;
    private final int[] tripsMade;
    private final PriorityQueue<Candidate> candidates = new PriorityQueue<>(BEST_FIRST);
    private final HubAllocation hubAllocation = new HubAllocation();
    private final TransferLoad load = new TransferLoad();

    TransferPlanner(List<ProductState> products, Neighbours neighbours, int sites) {
        this.products = products;
        this.neighbours = neighbours;
        firstProduct = products.get(0).index;
        tripCost = products.get(0).costs.fixedTripCost;
        values = products.stream()
                .map(product -> product.items.stream().map(MarginalValue::new).toArray(MarginalValue[]::new))
                .toArray(MarginalValue[][]::new);
        for (MarginalValue[] product : values) {
            for (MarginalValue value : product) {
                value.hubValue = value.item.hub == null ? null : product[value.item.hub.store];
                if (Double.isFinite(value.item.transferFreightPerUnit)) {
                    receivers.add(value);
                }
            }
        }
        urgentBySite = new int[sites][products.size()];
        urgentCount = new int[sites];
        screen = new RouteScreen(values, sites);
        maxCostOfWaiting = new double[sites];
        tripsMade = new int[sites];
    }

    void makeTransfers() {
        if (receivers.isEmpty() || !isTransferDay()) {
            return;
        }
        beginDay();
        for (int to = 0; to < urgentCount.length; to++) {
            if (urgentCount[to] > 0 && maxCostOfWaiting[to] >= tripCost) {
                for (int from : neighbours.of(to)) {
                    evaluateRoute(from, to);
                }
            }
        }
        while (!candidates.isEmpty()) {
            Candidate best = candidates.remove();
            if (best.tripsBefore() == tripsMade[best.from()] + tripsMade[best.to()]) {
                send(best.from(), best.to());
            } else {
                evaluateRoute(best.from(), best.to());
            }
        }
        if (receivers.get(0).item.product.shelves.isRecording()) {
            receivers.stream()
                    .filter(receiver -> receiver.item.waiting() > 0 && receiver.item.canTransferToday())
                    .forEach(this::recordRejected);
        }
    }

    private boolean isTransferDay() {
        for (ProductState product : products) {
            if (product.shelves.isTransferDay()) {
                return true;
            }
        }
        return false;
    }

    private void beginDay() {
        for (MarginalValue[] product : values) {
            for (MarginalValue value : product) {
                value.invalidate();
                value.hasGiven = false;
                value.hasReceived = false;
            }
        }
        screen.beginDay();
        Arrays.fill(urgentCount, 0);
        Arrays.fill(maxCostOfWaiting, 0);
        Arrays.fill(tripsMade, 0);
        for (MarginalValue receiver : receivers) {
            Item item = receiver.item;
            if (!item.canTransferToday() || !item.product.shelves.mayReceive(item.store)) {
                continue;
            }
            double costOfWaitingADay =
                    item.lostSaleCost * ((double) item.waiting() + receiver.imminentShortfall()) / item.urgency;
            if (item.hub != null) {
                costOfWaitingADay = Math.max(costOfWaitingADay, HubAllocation.costOfWaitingADay(receiver));
            }
            if (costOfWaitingADay > item.loadingThreshold) {
                urgentBySite[item.site][urgentCount[item.site]++] = item.product.index - firstProduct;
                maxCostOfWaiting[item.site] += costOfWaitingADay - item.loadingThreshold;
            }
        }
    }

    private void evaluateRoute(int from, int to) {
        if (!screen.couldBeUrgent(from, to, urgentBySite[to], urgentCount[to], tripCost)) {
            return;
        }
        double netSaving = -tripCost;
        double costOfWaitingADay = 0;
        for (int i = 0; i < urgentCount[to]; i++) {
            int product = urgentBySite[to][i];
            if (screen.largestGain(from, to, product) <= 0) {
                continue;
            }
            MarginalValue receiver = Objects.requireNonNull(screen.at(to, product));
            MarginalValue donor = donor(from, receiver);
            if (donor != null && isWorthLoading(donor, receiver)) {
                netSaving += load.saving - cost(donor, receiver);
                costOfWaitingADay += load.costOfWaitingADay - receiver.item.loadingThreshold;
            }
        }
        if (netSaving > 0 && costOfWaitingADay >= tripCost) {
            candidates.add(new Candidate(from, to, netSaving, tripsMade[from] + tripsMade[to]));
        }
    }

    private void send(int from, int to) {
        for (int i = 0; i < urgentCount[to]; i++) {
            MarginalValue receiver = Objects.requireNonNull(screen.at(to, urgentBySite[to][i]));
            MarginalValue donor = donor(from, receiver);
            if (donor != null && isWorthLoading(donor, receiver)) {
                Shelves shelves = receiver.item.product.shelves;
                if (shelves.isRecording()) {
                    shelves.record(TransferEvents.of(donor, receiver, load, true));
                }
                shelves.transfer(donor.item.store, receiver.item.store, load.units);
                donor.hasGiven |= receiver.hubValue != donor;
                receiver.hasReceived = true;
                invalidateGroup(donor);
                invalidateGroup(receiver);
            }
        }
        tripsMade[from]++;
        tripsMade[to]++;
    }

    private @Nullable MarginalValue donor(int site, MarginalValue receiver) {
        MarginalValue donor = screen.at(site, receiver.item.product.index - firstProduct);
        return donor == null || !donor.item.canTransferToday() ? null : donor;
    }

    /** Leaves the evaluated quantity in {@link #load}. */
    private boolean isWorthLoading(MarginalValue donor, MarginalValue receiver) {
        if (receiver.hubValue == donor) {
            hubAllocation.allocate(donor.item, receiver, load);
        } else {
            load.rebalance(donor, receiver);
        }
        return load.units > 0
                && load.saving > cost(donor, receiver)
                && load.costOfWaitingADay >= receiver.item.loadingThreshold;
    }

    private double cost(MarginalValue donor, MarginalValue receiver) {
        return receiver.item.costs.transferCost(donor.item.store, receiver.item.store, load.units);
    }

    private void invalidateGroup(MarginalValue member) {
        MarginalValue hub = Objects.requireNonNullElse(member.hubValue, member);
        invalidate(hub);
        for (Item other : hub.item.spokes) {
            invalidate(values[other.product.index - firstProduct][other.store]);
        }
    }

    private void invalidate(MarginalValue value) {
        value.invalidate();
        screen.invalidate(value.item.site, value.item.product.index - firstProduct);
    }

    /** Records the nearest donor's offer if it was too expensive, to explain why customers were left waiting. */
    private void recordRejected(MarginalValue receiver) {
        for (int from : neighbours.of(receiver.item.site)) {
            MarginalValue donor = donor(from, receiver);
            if (donor != null) {
                isWorthLoading(donor, receiver);
                if (load.units > 0) {
                    if (load.saving < cost(donor, receiver) + tripCost) {
                        receiver.item.product.shelves.record(TransferEvents.of(donor, receiver, load, false));
                    }
                    return;
                }
            }
        }
    }
}
