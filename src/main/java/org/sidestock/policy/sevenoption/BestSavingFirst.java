package org.sidestock.policy.sevenoption;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.policy.Policy;
import org.sidestock.policy.Ranking;
import org.sidestock.policy.SevenOptions;
import org.sidestock.policy.TransferRule;
import org.sidestock.simulation.CostModel;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Shelves;

/**
 * Makes transfers: first the one with the largest net saving, until none pays. A store that is short or
 * nearly empty asks for enough to reach its next delivery, and a donor keeps what it needs to reach its own.
 */
final class BestSavingFirst implements TransferRule {
    /** A unit sent ahead of a shortage may turn out not to be needed, so it counts for half a lost sale. */
    private static final double WORTH_AHEAD = 0.5;
    /** The best donor is nearly always a near one; looking no further keeps large networks quick. */
    private static final int DONORS_WEIGHED = 12;

    private static final long NOT_WORKED_OUT = -1;

    private final CostModel costs;
    private final Shelves shelves;
    private final PlanLevels levels;
    private final Policy policy;
    private final int[][] donorsByDistance;
    private final Request[] requests;
    private final int[] receivers;
    private final long[] rankKeys;
    private final Ranking byNetSaving;
    private final long[] spare;
    private final double[] restockCost;
    private final double leastRestockCost;
    private int requestCount;
    private int possibleDonors;
    private int day;

    /** What a store lacks, and the best offer for it when the donor had {@code spareThen}. */
    private static final class Request {
        int receiver;
        long wantedAhead;
        int donor;
        long spareThen;
        long units;
        double saving;
        double netSaving;
    }

    BestSavingFirst(Shelves shelves, PlanLevels levels, Policy policy) {
        this.costs = shelves.costs();
        this.policy = policy;
        this.donorsByDistance = costs.donorsByDistance();
        this.shelves = shelves;
        this.levels = levels;
        this.requests = Stream.generate(Request::new).limit(costs.stores).toArray(Request[]::new);
        this.receivers = new int[costs.stores];
        this.rankKeys = new long[costs.stores];
        this.byNetSaving = new Ranking(costs.stores);
        this.spare = new long[costs.stores];
        this.restockCost = new double[costs.stores];
        this.leastRestockCost = IntStream.range(0, costs.stores)
                .mapToDouble(costs::orderCostPerUnit)
                .min()
                .orElseThrow();
    }

    @Override
    public void transfer(int today) {
        day = today;
        gatherRequests();
        if (requestCount > 0) {
            makeTransfersThatPay();
        }
        for (int i = 0; shelves.isRecording() && i < requestCount; i++) {
            recordTurnedDown(requests[i]);
        }
    }

    /**
     * Offers only get worse as donors give, so a request is ranked by its last offer, or at first by the most it could
     * save, and its donors are weighed only when it comes first.
     */
    private void makeTransfersThatPay() {
        byNetSaving.rankListed(receivers, requestCount, rankKeys);
        for (int first = byNetSaving.first();
                first != Ranking.NOBODY && possibleDonors > 0;
                first = byNetSaving.first()) {
            Request request = requests[first];
            if (request.donor != Ranking.NOBODY && spare[request.donor] == request.spareThen) {
                move(request);
            }
            findBestOffer(request, 0);
            byNetSaving.update(first, rankKey(request.netSaving));
        }
    }

    /** A positive float's bits are in the order of its value. */
    private static long rankKey(double netSaving) {
        return Float.floatToRawIntBits((float) netSaving);
    }

    private void gatherRequests() {
        requestCount = 0;
        int closed = 0;
        for (int store = 0; store < costs.stores; store++) {
            if (shelves.isClosed(store)) {
                spare[store] = 0;
                closed++;
                continue;
            }
            long stock = shelves.stock()[store];
            long wantedAhead = 0;
            if (shelves.waiting()[store] > 0
                    || stock < levels.cover(store, day, policy.get(SevenOptions.ALERT_DAYS, store))) {
                int days = Math.min(policy.get(SevenOptions.TOP_UP_DAYS, store), daysToDelivery(store) - 1);
                wantedAhead = Math.max(0, levels.cover(store, day, days) - stock);
            }
            boolean asks = wantedAhead + shelves.waiting()[store] > 0 && shelves.mayReceive(store);
            spare[store] = asks ? 0 : NOT_WORKED_OUT;
            if (asks) {
                ask(store, wantedAhead);
            }
        }
        possibleDonors = costs.stores - requestCount - closed;
    }

    private void ask(int store, long wantedAhead) {
        Request request = requests[requestCount];
        request.receiver = store;
        request.wantedAhead = wantedAhead;
        request.donor = Ranking.NOBODY;
        int[] donors = donorsByDistance[store];
        rankKeys[store] = donors.length == 0 ? 0 : rankKey(mostNetSaving(request, donors[0]));
        receivers[requestCount++] = store;
    }

    /** Until what is on its way arrives, or else until the soonest that an order could. */
    private int daysToDelivery(int store) {
        for (int ahead = 1; shelves.inTransit()[store] > 0 && ahead <= shelves.longestWait(); ahead++) {
            if (shelves.arriving(store, ahead) > 0) {
                return ahead;
            }
        }
        boolean neverOrders = policy.get(SevenOptions.REORDER_DAYS, store) == 0;
        return neverOrders ? Integer.MAX_VALUE : shelves.daysToArrival(store, 0);
    }

    /** Leaves the request without a donor if no offer saves more than the least that is of interest. */
    private void findBestOffer(Request request, double leastNetSaving) {
        request.donor = Ranking.NOBODY;
        request.netSaving = leastNetSaving;
        int[] donors = donorsByDistance[request.receiver];
        int left = Math.min(DONORS_WEIGHED, possibleDonors);
        for (int i = 0; i < donors.length && left > 0; i++) {
            if (spare[donors[i]] == 0) {
                continue;
            }
            if (mostNetSaving(request, donors[i]) <= request.netSaving) {
                return;
            }
            if (spareAt(donors[i]) > 0) {
                weigh(request, donors[i]);
                left--;
            }
        }
    }

    /** If the donor had all that is wanted and restocked at the lowest cost. No donor farther off can do better. */
    private double mostNetSaving(Request request, int donor) {
        double perUnit = costs.transferCostPerUnit(donor, request.receiver) + leastRestockCost;
        return (double) shelves.waiting()[request.receiver]
                        * Math.max(0, costs.shortageCost + costs.holdingCost - perUnit)
                + (double) request.wantedAhead * Math.max(0, WORTH_AHEAD * costs.shortageCost - perUnit)
                - costs.fixedTransferCost;
    }

    private long spareAt(int donor) {
        if (spare[donor] == NOT_WORKED_OUT) {
            int days = Math.min(policy.get(SevenOptions.RESERVE_DAYS, donor), daysToDelivery(donor));
            spare[donor] = Math.max(0, shelves.stock()[donor] - levels.cover(donor, day, days));
            possibleDonors -= spare[donor] == 0 ? 1 : 0;
            // What a unit costs the donor to get again: its carriage, and its share of an order's fixed cost.
            restockCost[donor] = costs.orderCostPerUnit(donor)
                    + Math.min(
                            costs.shortageCost / 4,
                            costs.fixedOrderCost / (double) Math.max(1, levels.orderUpTo(donor, day)));
        }
        return spare[donor];
    }

    private void weigh(Request request, int donor) {
        long served = Math.min(shelves.waiting()[request.receiver], spare[donor]);
        double worthAhead = WORTH_AHEAD * costs.shortageCost - restockCost[donor];
        boolean aheadPays = worthAhead > costs.transferCostPerUnit(donor, request.receiver);
        long ahead = aheadPays ? Math.min(request.wantedAhead, spare[donor] - served) : 0;
        double saving = (double) served * (costs.shortageCost + costs.holdingCost - restockCost[donor])
                + (double) ahead * worthAhead;
        double netSaving = saving - costs.transferCost(donor, request.receiver, served + ahead) - costs.fixedTripCost;
        if (netSaving > request.netSaving) {
            request.donor = donor;
            request.spareThen = spare[donor];
            request.units = served + ahead;
            request.saving = saving;
            request.netSaving = netSaving;
        }
    }

    private void move(Request request) {
        int donor = request.donor;
        record(request, true);
        request.wantedAhead -= Math.max(0, request.units - shelves.waiting()[request.receiver]);
        shelves.transfer(donor, request.receiver, request.units);
        spare[donor] -= request.units;
        possibleDonors -= spare[donor] == 0 ? 1 : 0;
    }

    private double costOf(Request request) {
        return costs.transferCost(request.donor, request.receiver, request.units);
    }

    private void recordTurnedDown(Request request) {
        if (shelves.waiting()[request.receiver] > 0) {
            findBestOffer(request, Double.NEGATIVE_INFINITY);
            if (request.donor != Ranking.NOBODY) {
                record(request, false);
            }
        }
    }

    private void record(Request request, boolean made) {
        if (shelves.isRecording()) {
            shelves.record(new Event.Transfer(
                    day,
                    request.donor,
                    request.receiver,
                    request.units,
                    costOf(request),
                    request.saving,
                    shelves.waiting()[request.receiver],
                    request.wantedAhead,
                    spare[request.donor],
                    made,
                    costs.fixedTripCost,
                    null));
        }
    }
}
