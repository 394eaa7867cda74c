package org.sidestock.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What stores and products are called on screens and in print: a list's name for one that the sales know only by its code. Exports and JSON keep the code. */
public record DisplayNames(Map<String, String> stores, Map<String, String> products) {
    public static final DisplayNames NONE = new DisplayNames(Map.of(), Map.of());

    public static DisplayNames of(Inputs inputs) {
        return new DisplayNames(
                named(inputs.lists().lines(StoreDetails.LIST), StoreDetails::store, StoreDetails::name),
                named(inputs.lists().lines(ProductDetails.LIST), ProductDetails::product, ProductDetails::name));
    }

    /** Two with one name are told apart by their codes. */
    private static <T> Map<String, String> named(List<T> lines, Function<T, String> code, Function<T, String> name) {
        Map<String, String> names = new HashMap<>();
        lines.stream()
                .filter(line -> !name.apply(line).isEmpty())
                .collect(Collectors.groupingBy(line -> Names.key(name.apply(line))))
                .values()
                .forEach(alike -> alike.forEach(line -> names.put(
                        code.apply(line),
                        alike.size() == 1
                                ? name.apply(line)
                                : Catalog.nameWithCode(name.apply(line), code.apply(line)))));
        return Map.copyOf(names);
    }

    public String store(String store) {
        return stores.getOrDefault(store, store);
    }

    public String product(String product) {
        return products.getOrDefault(product, product);
    }

    /** For sentences about a network's stores. A name that another site has as its code is not used. */
    public Network shownIn(Network network) {
        Set<String> taken = stores.isEmpty()
                ? Set.of()
                : Stream.concat(Stream.of(network.dcName()), network.storeNames().stream())
                        .map(Names::key)
                        .collect(Collectors.toSet());
        return stores.isEmpty()
                ? network
                : network.withEveryStore(
                        own -> taken.contains(Names.key(store(own.name()))) ? own : own.withName(store(own.name())));
    }
}
