package org.sidestock.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The codes that an ERP system knows stores and products by, each under the name that is shown. Most files have none. */
public record Codes(Map<String, String> stores, Map<String, String> products) {
    public static final Codes NONE = new Codes(Map.of(), Map.of());

    public Codes {
        stores = Collections.unmodifiableMap(new LinkedHashMap<>(stores));
        products = Collections.unmodifiableMap(new LinkedHashMap<>(products));
    }

    /** What goes into an export: the code, or the name where there is none. */
    public String ofStore(String name) {
        return stores.getOrDefault(name, name);
    }

    public String ofProduct(String name) {
        return products.getOrDefault(name, name);
    }

    /** Tells apart two that have one name. */
    public static String nameWithCode(String name, String code) {
        return name + " (" + code + ")";
    }

    Codes withStoreRenamed(String oldName, String newName) {
        Map<String, String> renamed = new LinkedHashMap<>();
        stores.forEach((name, code) -> renamed.put(Names.same(name, oldName) ? newName : name, code));
        return new Codes(renamed, products);
    }
}
