package org.sidestock.forecast;

import static org.sidestock.forecast.RecentRates.COUNT;
import static org.sidestock.forecast.RecentRates.LAST_DAYS;
import static org.sidestock.forecast.RecentRates.LAST_WEEKS;
import static org.sidestock.forecast.RecentRates.LATELY;
import static org.sidestock.forecast.RecentRates.LONG_RUN;

import java.util.Arrays;
import java.util.List;

/**
 * The guesses at a shelf's coming rate that are blended: its own recent rates; its product's in all stores, by the
 * shelf's share and by its store's; its long-run rate, moved with its store's and the range's trade; its product's
 * trend carried on; its product's lowest rate, which follows a decline but not a rush; and the changes that its
 * product's and its store's own seasons would bring.
 */
final class Predictors {
    /** Where each kind of guess starts in the list. */
    static final int OWN = 0;

    static final int PRODUCT_BY_OWN_SHARE = OWN + COUNT;
    static final int PRODUCT_BY_STORE_SHARE = PRODUCT_BY_OWN_SHARE + LONG_RUN;
    static final int STORE_TRADE = PRODUCT_BY_STORE_SHARE + COUNT;
    static final int RANGE_TRADE = STORE_TRADE + 1;
    static final int PRODUCT_TREND = RANGE_TRADE + 1;
    static final int PRODUCT_LOW = PRODUCT_TREND + 1;
    static final int PRODUCT_SEASON = PRODUCT_LOW + 1;
    static final int STORE_SEASON = PRODUCT_SEASON + ShelfGroup.REFERENCE_YEARS.length;
    static final int SIZE = STORE_SEASON + ShelfGroup.REFERENCE_YEARS.length;

    private static final double STEEPEST_RISE = 1.5;

    /** By store of the range, then memory: the rates of all its products together. The last row is the range's. */
    private final double[][] trade;
    /** By store of the range: what its products sell in an average store. */
    private final double[] averageTrade;

    private final double[] productRates = new double[COUNT];

    private double productStoreSizes;

    Predictors(int stores) {
        this.trade = new double[stores + 1][COUNT];
        this.averageTrade = new double[stores];
    }

    /** Adds up the stores' trade afresh. */
    void survey(List<ProductLearner> products) {
        Arrays.stream(trade).forEach(rates -> Arrays.fill(rates, 0));
        Arrays.fill(averageTrade, 0);
        for (ProductLearner product : products) {
            int stores = 0;
            double total = 0;
            for (Shelf shelf : product.shelves) {
                if (shelf.hasBeenListed()) {
                    for (int i = 0; i < COUNT; i++) {
                        trade[shelf.storeInRange][i] += shelf.rates.rate(i);
                    }
                    total += shelf.rates.rate(LONG_RUN);
                    stores++;
                }
            }
            for (Shelf shelf : product.shelves) {
                averageTrade[shelf.storeInRange] += shelf.hasBeenListed() ? total / stores : 0;
            }
        }
        for (int store = 0; store < averageTrade.length; store++) {
            for (int i = 0; i < COUNT; i++) {
                trade[averageTrade.length][i] += trade[store][i];
            }
        }
    }

    /** Readies {@link #fill} for the shelves of one product. */
    void turnTo(ProductLearner product) {
        Arrays.fill(productRates, 0);
        productStoreSizes = 0;
        for (Shelf shelf : product.shelves) {
            if (shelf.hasBeenListed()) {
                for (int i = 0; i < COUNT; i++) {
                    productRates[i] += shelf.rates.rate(i);
                }
                productStoreSizes += storeSize(shelf);
            }
        }
    }

    /** @param byBand takes the guesses, each as demand on an ordinary day */
    void fill(ShelfGroup product, Shelf shelf, double[][] byBand) {
        double[] guesses = byBand[0];
        double longRun = shelf.rates.rate(LONG_RUN);
        double ownShare = ratio(longRun, productRates[LONG_RUN]);
        double storeShare = ratio(storeSize(shelf), productStoreSizes);
        for (int i = 0; i < COUNT; i++) {
            guesses[OWN + i] = shelf.rates.rate(i);
            guesses[PRODUCT_BY_STORE_SHARE + i] = productRates[i] * storeShare;
        }
        for (int i = 0; i < LONG_RUN; i++) {
            guesses[PRODUCT_BY_OWN_SHARE + i] = productRates[i] * ownShare;
        }
        double[] store = trade[shelf.storeInRange];
        double[] range = trade[averageTrade.length];
        guesses[STORE_TRADE] = longRun * ratio(store[LATELY], store[LONG_RUN]);
        guesses[RANGE_TRADE] = longRun * ratio(range[LAST_DAYS], range[LONG_RUN]);
        guesses[PRODUCT_TREND] = productRates[LATELY]
                * ownShare
                * Math.min(STEEPEST_RISE, ratio(productRates[LATELY], productRates[LONG_RUN]));
        guesses[PRODUCT_LOW] = Math.min(productRates[LAST_DAYS], Math.min(productRates[LATELY], productRates[LONG_RUN]))
                * (ownShare + storeShare)
                / 2;
        for (int band = 0; band < byBand.length; band++) {
            System.arraycopy(guesses, 0, byBand[band], 0, PRODUCT_SEASON);
            // Only the change is guessed, so that the first year, which has no lifts, says nothing against them.
            for (int i = 0; i < product.lifts.length; i++) {
                double rate = guesses[OWN + LATELY + i];
                byBand[band][PRODUCT_SEASON + i] = rate * (product.lifts[i][band] - 1);
                byBand[band][STORE_SEASON + i] = rate * (shelf.ofStore.lifts[i][band] - 1);
            }
        }
    }

    /** A first idea of the weekly units, which chooses the blend. */
    static double weeklyUnits(double[] guesses) {
        return 7 * (guesses[OWN + LATELY] + guesses[OWN + LONG_RUN] + guesses[PRODUCT_BY_OWN_SHARE + LAST_WEEKS]) / 3;
    }

    private double storeSize(Shelf shelf) {
        return ratio(trade[shelf.storeInRange][LONG_RUN], averageTrade[shelf.storeInRange]);
    }

    private static double ratio(double part, double whole) {
        return whole > 0 ? part / whole : 0;
    }
}
