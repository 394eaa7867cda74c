package org.sidestock.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StoreSales;

/**
 * Finds single sales far above a store's recent ones. A real surge is not flagged: the threshold rises with the other stores' sales
 * of the same day, and with the store's own of the days just before.
 */
final class FreakSales {
    private static final double TIMES_THE_LARGEST = 5;
    private static final double MIN_EXCESS = 20;

    /** In weeks for daily sales, and otherwise in periods. */
    private static final int RECENT_CYCLES = 8;

    /** A second large sale within this many periods is taken for a rush. */
    private static final int RUSH_PERIODS = 2;

    private static final int MIN_PERIODS = 3;

    /** A product's first days have nothing before them, so only a sale this many times all its others stands out. */
    private static final double TIMES_ALL_OTHERS = 100;

    private final PeriodIndex periods;
    private final ProductSales product;
    private final double[] totals;
    private final int firstSold;
    private double largest;
    private double secondLargest;

    private FreakSales(PeriodIndex periods, ProductSales product) {
        this.periods = periods;
        this.product = product;
        this.totals = new double[periods.count()];
        for (StoreSales store : product.stores()) {
            for (int entry = 0; entry < store.actual().size(); entry++) {
                double units = Math.max(0, store.actual().quantity(entry));
                totals[periods.at(store.actual().epochDay(entry))] += units;
                secondLargest = Math.max(secondLargest, Math.min(largest, units));
                largest = Math.max(largest, units);
            }
        }
        this.firstSold = IntStream.range(0, totals.length)
                .filter(period -> totals[period] > 0)
                .findFirst()
                .orElse(0);
    }

    static List<Anomaly> of(Sales sales, PeriodIndex periods) {
        List<Anomaly> found = new ArrayList<>();
        for (ProductSales product : sales.products()) {
            FreakSales finder = new FreakSales(periods, product);
            product.stores().forEach(store -> finder.find(store, found));
        }
        return found;
    }

    private void find(StoreSales store, List<Anomaly> found) {
        Series sold = store.actual();
        BitSet freaks = new BitSet();
        for (int entry = 0; entry < sold.size(); entry++) {
            double units = sold.quantity(entry);
            OptionalDouble usual = units < MIN_EXCESS ? OptionalDouble.empty() : usualIfFreak(sold, entry, freaks);
            if (usual.isPresent()) {
                freaks.set(entry);
                int period = periods.at(sold.epochDay(entry));
                found.add(new Anomaly(
                        Anomaly.Kind.FREAK_SALE,
                        store.store(),
                        product.product(),
                        periods.firstDay(period),
                        periods.lastDay(period),
                        units,
                        usual.getAsDouble()));
            }
        }
    }

    /** The store's largest recent sale, where this one is a freak beside it. */
    private OptionalDouble usualIfFreak(Series sold, int entry, BitSet freaks) {
        double units = sold.quantity(entry);
        int period = periods.at(sold.epochDay(entry));
        if (period - firstSold < Math.max(MIN_PERIODS, periods.cycle())) {
            return secondLargest > 0 && units >= TIMES_ALL_OTHERS * secondLargest
                    ? OptionalDouble.of(secondLargest)
                    : OptionalDouble.empty();
        }
        int from = Math.max(firstSold, period - RECENT_CYCLES * periods.cycle());
        double ownLargest = 0;
        double ownTotal = 0;
        for (int earlier = entry - 1; earlier >= 0 && periods.at(sold.epochDay(earlier)) >= from; earlier--) {
            ownTotal += Math.max(0, sold.quantity(earlier));
            if (!freaks.get(earlier) || period - periods.at(sold.epochDay(earlier)) <= RUSH_PERIODS) {
                ownLargest = Math.max(ownLargest, sold.quantity(earlier));
            }
            if (units < TIMES_THE_LARGEST * ownLargest) {
                return OptionalDouble.empty();
            }
        }
        // A store that has not sold it lately may have just opened, so it is measured against the whole chain.
        double usual = ownLargest > 0
                ? ownLargest
                : Arrays.stream(totals, from, period).max().orElse(0);
        double othersUsually = (Arrays.stream(totals, from, period).sum() - ownTotal) / (period - from);
        double rush = Math.max(1, (totals[period] - units) / (othersUsually + 1));
        return usual > 0 && units >= TIMES_THE_LARGEST * usual * rush && units >= usual + MIN_EXCESS
                ? OptionalDouble.of(usual)
                : OptionalDouble.empty();
    }
}
