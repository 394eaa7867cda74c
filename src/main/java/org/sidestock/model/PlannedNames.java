package org.sidestock.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives a store or product that first appears in newer sales the name under which it was planned, so that it stays one. */
public final class PlannedNames {
    private PlannedNames() {}

    /** A list may have named it by its code, or given it the Name that the sales now have. */
    public static Sales in(Sales newer, Inputs old) {
        Sales sold = old.sales();
        DisplayNames shown = DisplayNames.of(old);
        Map<String, String> stores = renamings(
                newer.storeNames(),
                newer.catalog().stores(),
                old.network().storeNames(),
                sold.storeNames(),
                shown::store);
        Map<String, String> products = renamings(
                newer.productNames(),
                newer.catalog().products(),
                old.lists().lines(ProductDetails.LIST).stream()
                        .map(ProductDetails::product)
                        .toList(),
                sold.productNames(),
                shown::product);
        if (stores.isEmpty() && products.isEmpty()) {
            return newer;
        }
        return new Sales(
                newer.firstDate(),
                newer.lastDate(),
                newer.cadence(),
                newer.products().stream()
                        .map(product -> new ProductSales(
                                products.getOrDefault(product.product(), product.product()),
                                product.stores().stream()
                                        .map(store ->
                                                store.withStore(stores.getOrDefault(store.store(), store.store())))
                                        .toList()))
                        .toList(),
                new Catalog(
                        renamed(newer.catalog().storeCodes(), stores),
                        renamed(newer.catalog().productCodes(), products)));
    }

    private static Map<String, String> renamings(
            List<String> newNames,
            Identities identities,
            List<String> listed,
            List<String> sold,
            UnaryOperator<String> shown) {
        Set<String> taken =
                Stream.concat(sold.stream(), newNames.stream()).map(Names::key).collect(Collectors.toSet());
        Set<String> known = sold.stream().map(Names::key).collect(Collectors.toSet());
        Map<String, String> planned = new HashMap<>();
        for (String name : listed) {
            if (!taken.contains(Names.key(name))) {
                planned.put(Names.key(name), name);
                planned.putIfAbsent(Names.key(shown.apply(name)), name);
            }
        }
        Map<String, String> renamings = new HashMap<>();
        for (String name : newNames) {
            String match = planned.get(Names.key(identities.get(name).codeOrName()));
            if (match != null && !known.contains(Names.key(name)) && !renamings.containsValue(match)) {
                renamings.put(name, match);
            }
        }
        return renamings;
    }

    private static Map<String, String> renamed(Map<String, String> codeByName, Map<String, String> names) {
        Map<String, String> codes = new LinkedHashMap<>();
        codeByName.forEach((name, code) -> codes.put(names.getOrDefault(name, name), code));
        return codes;
    }
}
