package org.sidestock.policy.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Shares out a short DC: each lot goes to the store where it is likeliest to sell before the next delivery. */
final class DcSharing {
    /** Large quantities are handed out in about this many lots a store. */
    private static final int LOTS_PER_STORE = 16;

    private record Bid(Request request, long upTo, double worth) {}

    private static final Comparator<Bid> BEST_FIRST =
            Comparator.comparingDouble((Bid bid) -> -bid.worth()).thenComparingInt(bid -> bid.request().item.store);

    private DcSharing() {}

    /** Sets the units of one product's requests, within what each asked. */
    static void share(List<Request> requests, long available) {
        List<Request> served = new ArrayList<>();
        long asked = 0;
        for (Request request : requests) {
            request.units = request.asked;
            asked += request.asked;
            if (request.asked > 0) {
                served.add(request);
            }
        }
        if (asked <= available) {
            return;
        }
        do {
            handOut(served, available);
        } while (dropThoseTooSmall(served));
    }

    private static void handOut(List<Request> requests, long available) {
        long pack = requests.get(0).item.costs.casePack;
        long lot = pack * Math.max(1, available / pack / LOTS_PER_STORE / requests.size());
        long left = available / pack * pack;
        PriorityQueue<Bid> bids = new PriorityQueue<>(BEST_FIRST);
        for (Request request : requests) {
            request.units = 0;
            bids.add(bid(request, lot));
        }
        while (left > 0 && !bids.isEmpty()) {
            Bid bid = bids.remove();
            Request request = bid.request();
            long given = Math.min(left, bid.upTo() - request.units);
            if (request.units + given >= request.item.costs.orderSize(1)) {
                request.units += given;
                left -= given;
                if (request.units < request.asked) {
                    bids.add(bid(request, lot));
                }
            }
        }
    }

    private static Bid bid(Request request, long lot) {
        long upTo = Math.min(request.asked, request.item.costs.orderSize(request.units + lot));
        return new Bid(request, upTo, request.worthPerUnit(request.units, upTo));
    }

    /**
     * Of the orders that were cut so far that they no longer repay their fixed cost, drops the worse half, which leaves more
     * for the others. The last one stays, or a DC's last units would never leave it.
     */
    private static boolean dropThoseTooSmall(List<Request> served) {
        List<Request> tooSmall = served.stream()
                .filter(request -> request.units > 0
                        && request.units < request.asked
                        && earnings(request) < request.item.costs.fixedOrderCost)
                .sorted(Comparator.comparingDouble(DcSharing::earnings))
                .toList();
        if (tooSmall.isEmpty()
                || served.stream().filter(request -> request.units > 0).count() == 1) {
            return false;
        }
        for (Request request : tooSmall.subList(0, Math.max(1, tooSmall.size() / 2))) {
            request.units = 0;
            served.remove(request);
        }
        return true;
    }

    private static double earnings(Request request) {
        return request.worthPerUnit(0, request.units) * (double) request.units;
    }
}
