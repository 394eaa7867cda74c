package org.sidestock.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.text.BadInputException;

/** Merges a newer export into a history: see {@link Sales#updatedWith}. */
final class SalesUpdate {
    private final Sales older;
    private final Sales newer;
    private final Matching stores;
    private final Matching products;
    private final Map<String, IntPredicate> heldByStore = new HashMap<>();
    private final boolean newerHasFlags;
    private final List<DemandDriver> knownDrivers;

    SalesUpdate(Sales older, Sales newer) {
        this.older = older;
        this.newer = byPeriodsOf(older, newer);
        this.stores = new Matching(
                older.storeNames(),
                older.catalog().stores(),
                newer.storeNames(),
                newer.catalog().storeCodes());
        this.products = new Matching(
                older.productNames(),
                older.catalog().products(),
                newer.productNames(),
                newer.catalog().productCodes());

        this.newerHasFlags = newer.hasStockFlags();
        this.knownDrivers = older.drivers();
        Map<String, List<Series>> before = byStore(
                older.products().stream().filter(product -> products.inNewer.contains(product.product())),
                name -> name);
        byStore(newer.products().stream(), stores::kept)
                .forEach((store, series) ->
                        heldByStore.put(store, HeldDays.of(before.getOrDefault(store, List.of()), series)));
    }

    private static Map<String, List<Series>> byStore(Stream<ProductSales> products, UnaryOperator<String> keptName) {
        return products.flatMap(product -> product.stores().stream())
                .collect(Collectors.groupingBy(
                        store -> keptName.apply(store.store()),
                        Collectors.mapping(StoreSales::actual, Collectors.toList())));
    }

    /** The units in the export's earlier rows that the merged history does not take, since their days are not whole. */
    double strayUnits() {
        Map<List<String>, Series> before = new HashMap<>();
        older.products()
                .forEach(product -> product.stores()
                        .forEach(store -> before.put(List.of(product.product(), store.store()), store.actual())));
        double units = 0;
        for (ProductSales product : newer.products()) {
            for (StoreSales store : product.stores()) {
                String name = stores.kept(store.store());
                Series old = before.getOrDefault(List.of(products.kept(product.product()), name), Series.EMPTY);
                Series fresh = store.actual();
                units += IntStream.range(0, fresh.size())
                        .filter(entry -> old.on(fresh.epochDay(entry)) != 0
                                && old.on(fresh.epochDay(entry)) != fresh.quantity(entry)
                                && !held(name).test(fresh.epochDay(entry)))
                        .mapToDouble(entry -> Math.abs(fresh.quantity(entry)))
                        .sum();
            }
        }
        return units;
    }

    private IntPredicate held(String store) {
        return Objects.requireNonNull(heldByStore.get(store));
    }

    /** One date cannot show its period, so it is a week or a month where it begins one of the history's. */
    private static Sales byPeriodsOf(Sales older, Sales newer) {
        boolean inStep = switch (older.cadence()) {
            case DAILY -> true;
            case WEEKLY -> newer.firstDate().getDayOfWeek() == older.lastDate().getDayOfWeek();
            case MONTHLY -> newer.firstDate().getDayOfMonth() == 1;
        };
        if (newer.cadence() != older.cadence() && !(newer.days() == 1 && inStep)) {
            throw BadInputException.of(
                    "history.otherCadence",
                    newer.cadence().label(),
                    older.cadence().label());
        }
        if (!inStep) {
            throw BadInputException.of("history.otherWeeks", newer.firstDate(), older.lastDate());
        }
        return new Sales(newer.firstDate(), newer.lastDate(), older.cadence(), newer.products(), newer.catalog());
    }

    Sales merged() {
        if (stores.all.size() > Limits.STORES) {
            throw BadInputException.of("history.tooManyStores", stores.all.size(), Limits.STORES);
        }
        Map<String, List<StoreSales>> byProduct = new LinkedHashMap<>();
        older.products().forEach(product -> byProduct.put(product.product(), product.stores()));
        for (ProductSales product : newer.products()) {
            String name = products.kept(product.product());
            byProduct.put(name, merged(byProduct.getOrDefault(name, List.of()), product.stores()));
        }
        return new Sales(
                Collections.min(List.of(older.firstDate(), newer.firstDate())),
                Collections.max(List.of(older.lastDate(), newer.lastDate())),
                older.cadence(),
                byProduct.entrySet().stream()
                        .map(product -> new ProductSales(product.getKey(), product.getValue()))
                        .toList(),
                new Catalog(Identities.of(stores.identities.values()), Identities.of(products.identities.values())));
    }

    private List<StoreSales> merged(List<StoreSales> before, List<StoreSales> added) {
        Map<String, StoreSales> byStore = new LinkedHashMap<>();
        added.forEach(store -> byStore.put(stores.kept(store.store()), store.withStore(stores.kept(store.store()))));
        List<StoreSales> merged = new ArrayList<>();
        for (StoreSales old : before) {
            StoreSales fresh = Objects.requireNonNullElse(
                    byStore.remove(old.store()), new StoreSales(old.store(), Series.EMPTY, Series.EMPTY));
            merged.add(stores.inNewer.contains(old.store()) ? merged(old, fresh) : old);
        }
        byStore.values()
                .forEach(fresh ->
                        merged.add(new StoreSales(fresh.store(), fresh.actual(), fresh.forecast(), fresh.inStock())
                                .withNewerDrivers(fresh.drivers(), knownDrivers)));
        return merged;
    }

    /** An export without forecasts, stock or event columns says nothing against those that are known. */
    private StoreSales merged(StoreSales old, StoreSales fresh) {
        Series forecast = fresh.forecast();
        return new StoreSales(
                        old.store(),
                        old.actual().replaced(held(old.store()), fresh.actual()),
                        forecast.isEmpty()
                                ? old.forecast()
                                : old.forecast()
                                        .replaced(
                                                day -> day >= forecast.epochDay(0)
                                                        && day <= forecast.epochDay(forecast.size() - 1),
                                                forecast),
                        newerHasFlags ? old.inStock().replaced(held(old.store()), fresh.inStock()) : old.inStock(),
                        old.drivers())
                .withNewerDrivers(fresh.drivers(), knownDrivers);
    }

    /** The name that each of the newer export's stores, or products, has in the merged history. */
    private static final class Matching {
        private final Map<String, String> keptNames = new HashMap<>();
        private final Set<String> inNewer = new HashSet<>();
        private final Map<String, String> all = new HashMap<>();
        private final Map<String, String> byCode = new HashMap<>();
        private final Map<String, String> byFormerName = new HashMap<>();
        private final Map<String, Identity> identities;
        private final Set<String> ids = new HashSet<>();

        Matching(List<String> oldNames, Identities old, List<String> newNames, Map<String, String> newCodes) {
            identities = new LinkedHashMap<>(old.listed());
            oldNames.forEach(name -> all.put(Names.key(name), name));
            old.codes().forEach((name, code) -> byCode.put(Names.key(code), name));
            for (String name : oldNames) {
                ids.add(Names.key(old.get(name).id()));
                old.get(name).formerNames().forEach(former -> byFormerName.put(Names.key(former), name));
            }
            for (String name : newNames) {
                String code = newCodes.get(name);
                String kept = code == null ? withoutCode(name) : withCode(name, code);
                if (!inNewer.add(kept)) {
                    throw BadInputException.of("history.twoForOne", name, kept);
                }
                keptNames.put(name, kept);
                Identity identity = all.putIfAbsent(Names.key(kept), kept) == null
                                && !old.listed().containsKey(kept)
                        ? newIdentity(kept)
                        : old.get(kept);
                identities.put(kept, code == null ? identity : identity.withCode(code));
            }
        }

        /** Its name may be the id of one that has been renamed since. */
        private Identity newIdentity(String name) {
            String id = name;
            for (int number = 2; !ids.add(Names.key(id)); number++) {
                id = name + " " + number;
            }
            return new Identity(id, name, null, List.of());
        }

        private String withoutCode(String name) {
            String key = Names.key(name);
            return all.getOrDefault(key, byCode.getOrDefault(key, byFormerName.getOrDefault(key, name)));
        }

        private String withCode(String name, String code) {
            String known = byCode.get(Names.key(code));
            if (known != null) {
                return known;
            }
            // A name that belongs to another code is another store or product.
            return Stream.of(name, code)
                    .flatMap(spelling -> Stream.ofNullable(
                            all.getOrDefault(Names.key(spelling), byFormerName.get(Names.key(spelling)))))
                    .filter(match -> identities
                                    .getOrDefault(match, Identity.named(match))
                                    .code()
                            == null)
                    .findFirst()
                    .orElse(all.containsKey(Names.key(name)) ? Catalog.nameWithCode(name, code) : name);
        }

        String kept(String name) {
            return Objects.requireNonNull(keptNames.get(name));
        }
    }
}
