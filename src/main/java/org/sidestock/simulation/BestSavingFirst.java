package org.sidestock.simulation;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Lever;

/**
 * The recommended plan's transfers: make the one with the largest net saving, until none pays. A store that is short or
 * nearly empty asks for enough to reach its next delivery, and a donor keeps what it needs to reach its own.
 */
final class BestSavingFirst implements TransferRule {
    /** A unit sent ahead of a shortage may turn out not to be needed, so it counts for half a lost sale. */
    private static final double WORTH_AHEAD = 0.5;
    /** The best donor is nearly always a near one; looking no further keeps large networks quick. */
    private static final int DONORS_WEIGHED = 12;

    private static final long NOT_WORKED_OUT = -1;

    private final Tariff tariff;
    private final Shelves shelves;
    private final PlanLevels levels;
    private final Request[] requests;
    private final long[] spare;
    private final double[] restockCost;
    private int requestCount;
    private int day;
    private int daysToReview;

    /** What a store lacks, and the best offer for it so far. */
    private static final class Request {
        int receiver;
        long wantedAhead;
        int donor;
        long units;
        double saving;
        double netSaving;
    }

    BestSavingFirst(Tariff tariff, Shelves shelves, PlanLevels levels) {
        this.tariff = tariff;
        this.shelves = shelves;
        this.levels = levels;
        this.requests = Stream.generate(Request::new).limit(tariff.stores).toArray(Request[]::new);
        this.spare = new long[tariff.stores];
        this.restockCost = new double[tariff.stores];
    }

    @Override
    public void transfer(int today, int daysToNextReview) {
        day = today;
        daysToReview = daysToNextReview;
        gatherRequests();
        for (int i = 0; i < requestCount; i++) {
            findBestOffer(requests[i]);
        }
        for (Request best = bestPaying(); best != null; best = bestPaying()) {
            move(best);
        }
        for (int i = 0; shelves.events != null && i < requestCount; i++) {
            if (requests[i].donor != Ranking.NOBODY && shelves.waiting[requests[i].receiver] > 0) {
                record(requests[i], false);
            }
        }
    }

    private void gatherRequests() {
        requestCount = 0;
        for (int store = 0; store < tariff.stores; store++) {
            long stock = shelves.stock[store];
            long wantedAhead = 0;
            if (shelves.waiting[store] > 0 || stock < levels.cover(store, day, levels.lever(Lever.ALERT_DAYS, store))) {
                int days = Math.min(levels.lever(Lever.TOP_UP_DAYS, store), daysToDelivery(store) - 1);
                wantedAhead = Math.max(0, levels.cover(store, day, days) - stock);
            }
            boolean asks = wantedAhead + shelves.waiting[store] > 0;
            spare[store] = asks ? 0 : NOT_WORKED_OUT;
            if (asks) {
                requests[requestCount].receiver = store;
                requests[requestCount++].wantedAhead = wantedAhead;
            }
        }
    }

    /** Until what is on its way arrives, or else until the soonest that an order could. */
    private int daysToDelivery(int store) {
        if (shelves.deliveries.inTransit[store] > 0) {
            return shelves.deliveries.daysToNext(store, day);
        }
        boolean neverOrders = levels.lever(Lever.REORDER_DAYS, store) == 0;
        return neverOrders ? Integer.MAX_VALUE : daysToReview + tariff.leadTime[store];
    }

    private void findBestOffer(Request request) {
        request.donor = Ranking.NOBODY;
        request.netSaving = Double.NEGATIVE_INFINITY;
        int[] donors = tariff.donorsByDistance[request.receiver];
        int left = shelves.waiting[request.receiver] + request.wantedAhead > 0 ? DONORS_WEIGHED : 0;
        for (int i = 0; i < donors.length && left > 0; i++) {
            if (spareAt(donors[i]) > 0) {
                weigh(request, donors[i]);
                left--;
            }
        }
    }

    private long spareAt(int donor) {
        if (spare[donor] == NOT_WORKED_OUT) {
            int days = Math.min(levels.lever(Lever.RESERVE_DAYS, donor), daysToDelivery(donor));
            spare[donor] = Math.max(0, shelves.stock[donor] - levels.cover(donor, day, days));
            // What a unit costs the donor to get again: its carriage, and its share of an order's fixed cost.
            restockCost[donor] = tariff.orderCostPerUnit[donor]
                    + Math.min(
                            tariff.shortageCost / 4,
                            tariff.fixedOrderCost / (double) Math.max(1, levels.orderUpTo(donor, day)));
        }
        return spare[donor];
    }

    private void weigh(Request request, int donor) {
        long served = Math.min(shelves.waiting[request.receiver], spare[donor]);
        double worthAhead = WORTH_AHEAD * tariff.shortageCost - restockCost[donor];
        boolean aheadPays = worthAhead > tariff.transferCostPerUnit[request.receiver][donor];
        long ahead = aheadPays ? Math.min(request.wantedAhead, spare[donor] - served) : 0;
        double saving = (double) served * (tariff.shortageCost + tariff.holdingCost - restockCost[donor])
                + (double) ahead * worthAhead;
        double netSaving = saving - tariff.transferCost(donor, request.receiver, served + ahead);
        if (netSaving > request.netSaving) {
            request.donor = donor;
            request.units = served + ahead;
            request.saving = saving;
            request.netSaving = netSaving;
        }
    }

    private @Nullable Request bestPaying() {
        Request best = null;
        for (int i = 0; i < requestCount; i++) {
            if (requests[i].netSaving > (best == null ? 0 : best.netSaving)) {
                best = requests[i];
            }
        }
        return best;
    }

    private void move(Request request) {
        int donor = request.donor;
        record(request, true);
        request.wantedAhead -= Math.max(0, request.units - shelves.waiting[request.receiver]);
        shelves.move(donor, request.receiver, request.units, costOf(request));
        spare[donor] -= request.units;
        for (int i = 0; i < requestCount; i++) {
            if (requests[i].donor == donor) {
                findBestOffer(requests[i]);
            }
        }
    }

    private double costOf(Request request) {
        return tariff.transferCost(request.donor, request.receiver, request.units);
    }

    private void record(Request request, boolean made) {
        if (shelves.events != null) {
            shelves.events.add(new Event.Transfer(
                    day,
                    request.donor,
                    request.receiver,
                    request.units,
                    costOf(request),
                    request.saving,
                    shelves.waiting[request.receiver],
                    request.wantedAhead,
                    spare[request.donor],
                    made));
        }
    }
}
