package org.sidestock.policy.plan;

import org.sidestock.forecast.DemandDistribution;
import org.sidestock.simulation.DcStock;

/** The risk that one product's echelon stock, at the DC and in all stores, runs out between the DC's receipts. */
final class DcOutlook {
    private final ProductState product;
    private final DemandDistribution demand = new DemandDistribution();
    private boolean computed;
    private double chanceOfRunningOut;
    private int daysUntilStock;

    DcOutlook(ProductState product) {
        this.product = product;
    }

    void invalidate() {
        computed = false;
    }

    /** The highest stock-out probability before any receipt within the maximum cover. */
    double chanceOfRunningOut() {
        compute();
        return chanceOfRunningOut;
    }

    /** The days until the DC has stock to send; 0 if it has now. */
    int daysUntilStock() {
        compute();
        return daysUntilStock;
    }

    private void compute() {
        if (computed) {
            return;
        }
        computed = true;
        chanceOfRunningOut = 0;
        daysUntilStock = 0;
        DcStock dc = product.shelves.dc();
        if (dc.isUnlimited()) {
            return;
        }
        if (dc.available() < product.costs.orderSize(1)) {
            daysUntilStock = Math.min(product.costs.maximumCover, daysTo(dc.nextReceipt()));
        }
        long supply = dc.available();
        for (Item item : product.items) {
            supply += item.stock() + item.inTransit();
        }
        int lastReviewChecked = -1;
        for (int receipt = dc.nextReceipt(); receipt <= dc.receipts(); receipt++) {
            int review = reviewAfter(receipt);
            if (review > lastReviewChecked) {
                chanceOfRunningOut = Math.max(chanceOfRunningOut, probabilityOfSellingOut(supply, review));
            }
            lastReviewChecked = review;
            if (receipt == dc.receipts() || review >= product.costs.maximumCover) {
                return;
            }
            supply += dc.receiptUnits(receipt);
        }
    }

    /** The probability that the stores sell these units before the orders of that review arrive. */
    private double probabilityOfSellingOut(long units, int daysToReview) {
        PooledDemand pool = new PooledDemand(product);
        for (Item item : product.items) {
            pool.add(item, product.shelves.daysToArrival(item.store, daysToReview) - 1);
        }
        return demand.set(pool.mean(), pool.variance()).probabilityAtLeast(units);
    }

    /** The days until the first review that can draw on a receipt. */
    private int reviewAfter(int receipt) {
        return product.shelves.daysToAnyOrder(Math.min(product.costs.maximumCover, daysTo(receipt)));
    }

    /** After the last known receipt, another is assumed at the mean interval. With only one, none is assumed. */
    private int daysTo(int receipt) {
        DcStock dc = product.shelves.dc();
        int last = dc.receipts() - 1;
        if (receipt <= last) {
            return dc.receiptDay(receipt) - product.day;
        }
        if (last == 0) {
            return product.costs.maximumCover;
        }
        int gap = (dc.receiptDay(last) - dc.receiptDay(0)) / last;
        int days = dc.receiptDay(last) + gap - product.day;
        return days > 0 ? days : gap;
    }
}
