package org.sidestock.study.today;

import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a list's goods are worth at unit cost, beside figures to judge that by. Products without a unit cost count as nothing.
 *
 * @param stockNow in the stores and on its way to them
 * @param usualWeek the mean sales of the last four weeks
 * @param productsWithoutCost of those that the list covers
 */
public record ListValue(double orders, double transfers, double stockNow, double usualWeek, long productsWithoutCost) {
    public static ListValue of(Today today) {
        Map<Boolean, Double> byKind = today.lines().stream()
                .filter(today::isDue)
                .collect(Collectors.partitioningBy(ListLine::isTransfer, Collectors.summingDouble(ListLine::value)));
        double stock = 0;
        double sales = 0;
        for (ProductDay product : today.products()) {
            double cost = product.unitCost().orElse(0);
            stock += cost
                    * (double) product.levels().stream()
                            .mapToLong(store -> store.onHand() + store.inTransit())
                            .sum();
            sales += cost
                    * product.prospects().stream()
                            .mapToDouble(StoreProspect::weeklySales)
                            .sum();
        }
        return new ListValue(
                byKind.getOrDefault(false, 0.0),
                byKind.getOrDefault(true, 0.0),
                stock,
                sales,
                today.products().stream()
                        .filter(product -> product.unitCost().isEmpty())
                        .count());
    }

    public double stockAfter() {
        return stockNow + orders;
    }
}
