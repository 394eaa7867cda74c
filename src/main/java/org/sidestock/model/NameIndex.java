package org.sidestock.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a store or a product by the name, code or former name that a list uses, and gives the name that the sales use. */
public final class NameIndex {
    private final List<String> names;
    private final Identities identities;
    private final Map<String, String> byKey = new HashMap<>();
    private final Map<String, Optional<String>> cache = new HashMap<>();

    private NameIndex(List<String> names, Identities identities) {
        this.names = names;
        this.identities = identities;
        names.forEach(name -> byKey.putIfAbsent(Names.key(name), name));
        names.forEach(name -> byKey.putIfAbsent(Names.key(identities.get(name).codeOrName()), name));
        names.forEach(name ->
                identities.get(name).formerNames().forEach(former -> byKey.putIfAbsent(Names.key(former), name)));
    }

    public static NameIndex ofStores(Sales sales) {
        return new NameIndex(sales.storeNames(), sales.catalog().stores());
    }

    /** Includes the stores that have no sales. */
    public static NameIndex ofNetwork(Inputs inputs) {
        return new NameIndex(
                inputs.network().storeNames(), inputs.sales().catalog().stores());
    }

    public static NameIndex ofProducts(Sales sales) {
        return new NameIndex(sales.productNames(), sales.catalog().products());
    }

    /** Includes the new products, which are planned from the sales of others. */
    public static NameIndex ofRange(Inputs inputs) {
        NameIndex sold = ofProducts(inputs.sales());
        List<String> added = Lineage.ofProducts(inputs.lists()).borrowers().stream()
                .filter(name -> !sold.contains(name))
                .toList();
        return added.isEmpty()
                ? sold
                : new NameIndex(
                        Stream.concat(sold.names.stream(), added.stream()).toList(), sold.identities);
    }

    public List<String> names() {
        return names;
    }

    public Optional<String> find(String nameOrCode) {
        return cache.computeIfAbsent(nameOrCode, text -> Optional.ofNullable(byKey.get(Names.key(text))));
    }

    public boolean contains(String nameOrCode) {
        return find(nameOrCode).isPresent();
    }

    /** A code or a former name becomes the present name. Any name keeps the spelling that it is given in. */
    public String decode(String nameOrCode) {
        return find(nameOrCode).filter(name -> !Names.same(name, nameOrCode)).orElse(nameOrCode);
    }

    /** The name here of one that other sales know, matched by name and then by code. An unknown name stays as it is. */
    public String translate(String name, NameIndex other) {
        return find(name)
                .or(() -> find(other.identities.get(name).codeOrName()))
                .orElse(name);
    }

    public String nearest(String name) {
        return Names.nearest(name, names);
    }
}
