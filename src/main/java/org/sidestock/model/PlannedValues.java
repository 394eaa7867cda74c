package org.sidestock.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Forecasts and event columns that came without sales of their own.
 *
 * @param store as the file names it; an empty name stands for every store, and likewise for the product
 */
public record PlannedValues(Identity store, Identity product, Series forecast, Map<DemandDriver, Series> drivers) {
    /** The sales with the plans, and those that fit no store's sales of a product. */
    public record Applied(Sales sales, List<PlannedValues> unmatched) {}

    /** They replace what the sales have on their dates. One for a store and product wins over one for all. */
    public static Applied apply(List<PlannedValues> plans, Sales sales) {
        if (plans.isEmpty()) {
            return new Applied(sales, List.of());
        }
        Function<Identity, String> stores =
                resolver(sales.storeNames(), sales.catalog().stores());
        Function<Identity, String> products =
                resolver(sales.productNames(), sales.catalog().products());
        Map<List<String>, List<PlannedValues>> byNames = plans.stream()
                .collect(
                        Collectors.groupingBy(plan -> List.of(stores.apply(plan.store), products.apply(plan.product))));
        List<DemandDriver> known = sales.drivers();
        boolean oneStore = sales.storeNames().size() == 1;
        Set<PlannedValues> used = Collections.newSetFromMap(new IdentityHashMap<>());
        Sales planned = sales.withEachSeries((product, store) -> {
            StoreSales changed = store;
            for (List<String> names : Stream.of(
                            List.of("", ""),
                            List.of(store.store(), ""),
                            List.of("", product),
                            List.of(store.store(), product))
                    .distinct()
                    .toList()) {
                // A forecast of units cannot be given to several stores or products.
                boolean single = (oneStore || !names.get(0).isEmpty())
                        && (sales.products().size() == 1 || names.get(1).equals(product));
                for (PlannedValues plan : byNames.getOrDefault(names, List.of())) {
                    changed = changed.withNewerDrivers(plan.drivers, known);
                    if (single || plan.forecast.isEmpty()) {
                        changed = changed.withForecast(changed.forecast().overlaidWith(plan.forecast));
                        used.add(plan);
                    }
                }
            }
            return changed;
        });
        return new Applied(
                planned, plans.stream().filter(plan -> !used.contains(plan)).toList());
    }

    /** By code, then by name or former name. An unknown name stays as it is. */
    private static Function<Identity, String> resolver(List<String> names, Identities identities) {
        Map<String, String> byCode = new HashMap<>();
        identities.codes().forEach((name, code) -> byCode.put(Names.key(code), name));
        Map<String, String> bySpelling = new HashMap<>();
        names.forEach(
                name -> identities.get(name).formerNames().forEach(former -> bySpelling.put(Names.key(former), name)));
        bySpelling.putAll(byCode);
        names.forEach(name -> bySpelling.put(Names.key(name), name));
        return given -> {
            String code = Names.key(given.codeOrName());
            String byName =
                    bySpelling.getOrDefault(Names.key(given.name()), bySpelling.getOrDefault(code, given.name()));
            return given.code() == null ? byName : byCode.getOrDefault(code, byName);
        };
    }

    /** The dates that it has a value for, some more than once. */
    public IntStream epochDays() {
        return Stream.concat(Stream.of(forecast), drivers.values().stream())
                .flatMapToInt(series -> IntStream.range(0, series.size()).map(series::epochDay));
    }

    public String names() {
        return (store.name() + " " + product.name()).strip();
    }
}
