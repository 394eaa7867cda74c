package org.sidestock.forecast;

import static org.sidestock.forecast.RecentRates.COUNT;

import java.util.Arrays;
import java.util.List;

/**
 * The guesses at a shelf's coming rate that are blended: its own recent rates; its product's in all stores, by the
 * shelf's share and by its store's; its long-run rate, moved with its store's and the range's trade; its product's trend
 * carried on, and the lowest of its rates, which follows a decline but not a rush; and its product's and its store's own seasons.
 */
final class Predictors {
    private static final int OWN = 0;
    private static final int PRODUCT_BY_OWN_SHARE = OWN + COUNT;

    private static final int LONG_RUN = 3;
    private static final int PRODUCT_BY_STORE_SHARE = PRODUCT_BY_OWN_SHARE + LONG_RUN;
    private static final int STORE_TRADE = PRODUCT_BY_STORE_SHARE + COUNT;
    private static final int RANGE_TRADE = STORE_TRADE + 1;
    private static final int PRODUCT_TREND = RANGE_TRADE + 1;
    private static final int PRODUCT_LOW = PRODUCT_TREND + 1;
    private static final int PRODUCT_SEASON = PRODUCT_LOW + 1;
    private static final int STORE_SEASON = PRODUCT_SEASON + Group.REFERENCE_YEARS.length;
    static final int SIZE = STORE_SEASON + Group.REFERENCE_YEARS.length;

    private static final double FIRST_MEMORY = 2.2;
    private static final double MEMORY_BY_VOLUME = 0.15;
    private static final double MEMORY_BY_HORIZON = 0.3;
    private static final double MEMORY_WIDTH = 1.3;
    private static final double FIRST_STORE_SHARE = 0.65;
    private static final double STORE_SHARE_BY_VOLUME = 0.7;
    private static final double FIRST_OWN_SHARE = 0.3;
    private static final double FIRST_SEASON = 0.07;
    private static final double FIRST_STORE_SEASON = 0.05;
    private static final double FIRST_TREND = 0.1;
    private static final double FIRST_LOW = 0.12;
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

    /** Where the blend starts: slower sellers and later days lean on longer memories, and on the other stores. */
    static double[] firstWeights(double weeklyUnits, double daysAhead) {
        double centre = FIRST_MEMORY
                - MEMORY_BY_VOLUME * Math.log(weeklyUnits / 4)
                + MEMORY_BY_HORIZON * Math.log(daysAhead / 7);
        double[] byMemory = new double[COUNT];
        Arrays.setAll(byMemory, i -> Math.exp(-Math.pow((i - centre) / MEMORY_WIDTH, 2) / 2));
        double total = Arrays.stream(byMemory).sum();
        double storeShare = FIRST_STORE_SHARE / (0.5 + 0.5 * Math.pow(2 * weeklyUnits, STORE_SHARE_BY_VOLUME));
        double[] weights = new double[SIZE];
        for (int i = 0; i < COUNT; i++) {
            double weight = (1 - FIRST_TREND - FIRST_LOW) * byMemory[i] / total;
            double ownShare = i < LONG_RUN ? FIRST_OWN_SHARE : 0;
            weights[PRODUCT_BY_STORE_SHARE + i] = weight * storeShare;
            weights[OWN + i] = weight * (1 - storeShare) * (1 - ownShare);
            if (i < LONG_RUN) {
                weights[PRODUCT_BY_OWN_SHARE + i] = weight * (1 - storeShare) * ownShare;
            }
        }
        weights[PRODUCT_TREND] = FIRST_TREND;
        weights[PRODUCT_LOW] = FIRST_LOW;
        Arrays.fill(weights, PRODUCT_SEASON, STORE_SEASON, FIRST_SEASON);
        Arrays.fill(weights, STORE_SEASON, SIZE, FIRST_STORE_SEASON);
        return weights;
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
    void fill(Group product, Shelf shelf, double[][] byBand) {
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
        guesses[STORE_TRADE] = longRun * ratio(store[1], store[LONG_RUN]);
        guesses[RANGE_TRADE] = longRun * ratio(range[0], range[LONG_RUN]);
        guesses[PRODUCT_TREND] =
                productRates[1] * ownShare * Math.min(STEEPEST_RISE, ratio(productRates[1], productRates[LONG_RUN]));
        guesses[PRODUCT_LOW] = Math.min(productRates[0], Math.min(productRates[1], productRates[LONG_RUN]))
                * (ownShare + storeShare)
                / 2;
        for (int band = 0; band < byBand.length; band++) {
            System.arraycopy(guesses, 0, byBand[band], 0, PRODUCT_SEASON);
            // Only the change is guessed, so that the first year, which has no lifts, says nothing against them.
            for (int i = 0; i < product.lifts.length; i++) {
                double rate = guesses[OWN + 1 + i];
                byBand[band][PRODUCT_SEASON + i] = rate * (product.lifts[i][band] - 1);
                byBand[band][STORE_SEASON + i] = rate * (shelf.ofStore.lifts[i][band] - 1);
            }
        }
    }

    /** A first idea of the weekly units, which chooses the blend. */
    static double weeklyUnits(double[] guesses) {
        return 7 * (guesses[OWN + 1] + guesses[OWN + LONG_RUN] + guesses[PRODUCT_BY_OWN_SHARE + 2]) / 3;
    }

    private double storeSize(Shelf shelf) {
        return ratio(trade[shelf.storeInRange][LONG_RUN], averageTrade[shelf.storeInRange]);
    }

    private static double ratio(double part, double whole) {
        return whole > 0 ? part / whole : 0;
    }
}
