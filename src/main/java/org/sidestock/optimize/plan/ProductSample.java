package org.sidestock.optimize.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sidestock.model.Setting;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.RangeHorizon;

/**
 * The products on which the plan's settings are tuned. One that never sells says nothing, and is left out. Of a large
 * range a systematic sample is taken, in the order of the value of their sales, and it pays its share of each truck.
 *
 * @param share of the range's value; 1 where nothing that sells is left out
 */
record ProductSample(RangeHorizon range, double share) {
    /** A range with more store-products than this is sampled. */
    private static final int MAX_ITEMS = 4000;

    /** The sample has about so many. A few settings need no more, and each costs time in every evaluation. */
    private static final int SAMPLED_ITEMS = 1800;

    static ProductSample of(RangeHorizon range) {
        List<Horizon> selling = range.products().stream()
                .filter(product -> demand(product) > 0)
                .sorted(Comparator.comparingDouble(ProductSample::value)
                        .reversed()
                        .thenComparing(Horizon::product))
                .toList();
        int items = selling.stream().mapToInt(Horizon::stores).sum();
        int stride = Math.min(selling.size(), items <= MAX_ITEMS ? 1 : items / SAMPLED_ITEMS);
        if (stride == 0) {
            return new ProductSample(range, 1);
        }
        Set<Horizon> kept = IntStream.iterate(stride / 2, rank -> rank < selling.size(), rank -> rank + stride)
                .mapToObj(selling::get)
                .collect(Collectors.toSet());
        RangeHorizon sample = range.only(kept::contains);
        if (stride == 1) {
            return new ProductSample(sample, 1);
        }
        double share =
                sample.products().stream().mapToDouble(ProductSample::value).sum()
                        / selling.stream().mapToDouble(ProductSample::value).sum();
        return new ProductSample(
                sample.with(problem -> problem.withSettings(problem.settings()
                        .with(Setting.FIXED_DELIVERY_COST, share * range.deliveryCost())
                        .with(Setting.FIXED_TRIP_COST, share * range.tripCost()))),
                share);
    }

    private static double demand(Horizon product) {
        return IntStream.range(0, product.stores())
                .mapToDouble(product::totalDemand)
                .sum();
    }

    /** A product that costs nothing to lose or to hold still counts by its units. */
    private static double value(Horizon product) {
        return demand(product) * Math.max(1e-9, product.costs().shortageCost + product.costs().holdingCost);
    }

    boolean isWhole() {
        return share == 1;
    }
}
