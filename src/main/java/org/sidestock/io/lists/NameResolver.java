package org.sidestock.io.lists;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.AssortmentLine;
import org.sidestock.model.Column;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lineage;
import org.sidestock.model.ListRow;
import org.sidestock.model.ListSchema;
import org.sidestock.model.NameIndex;
import org.sidestock.model.Names;
import org.sidestock.model.ProductSales;

/** Resolves a list's stores and products to the names that the sales use, and knows which store sells which product. */
final class NameResolver {
    private final NameIndex stores;
    private final NameIndex products;
    private final Set<String> storesInNetwork;
    private final String dcName;

    /** The stores, products and lines that may hold stock before their first sale. */
    private final Set<String> newStores;

    private final Set<String> newProducts;
    private final Set<ItemLocation> listed;

    private final Set<ItemLocation> sold = new LinkedHashSet<>();
    private @Nullable String nameOfOnlyProduct;

    NameResolver(Inputs inputs) {
        this.stores = NameIndex.ofStores(inputs.sales());
        this.products = NameIndex.ofRange(inputs);
        this.newStores = Set.copyOf(Lineage.ofStores(inputs.lists()).borrowers());
        this.newProducts = Set.copyOf(Lineage.ofProducts(inputs.lists()).borrowers());
        this.listed = inputs.lists().lines(AssortmentLine.LIST).stream()
                .filter(line -> Objects.equals(line.listed(), true))
                .map(line -> new ItemLocation(line.store(), line.product()))
                .collect(Collectors.toSet());
        this.dcName = inputs.network().dcName();
        this.storesInNetwork = inputs.network().indexByKey().keySet();
        for (ProductSales product : inputs.sales().products()) {
            product.stores().forEach(store -> sold.add(new ItemLocation(store.store(), product.product())));
        }
    }

    Set<ItemLocation> sold() {
        return sold;
    }

    NameIndex stores() {
        return stores;
    }

    /** Whether the row is about one product in one store. A list may lack either column, and a blank in one means all. */
    static boolean isAboutOneLocation(ListSchema list, ListRow row) {
        return Stream.of(Column.STORE, Column.PRODUCT)
                .allMatch(column -> row.has(column)
                        || (list.columns().contains(column) && !list.optional().contains(column)));
    }

    /** A list needs its Product column only where there are several. */
    void requireProductColumn(ListSheet list) {
        if (products.names().size() > 1) {
            list.require(Column.PRODUCT);
        }
    }

    /** Whether the sales or the network have it. */
    boolean hasStore(String nameOrCode) {
        return stores.contains(nameOrCode) || storesInNetwork.contains(Names.key(nameOrCode));
    }

    /** A name that the sales do not know stays as it is written. */
    ItemLocation find(String store, String product) {
        return new ItemLocation(
                stores.find(store).orElse(store), findProduct(product).orElse(product));
    }

    Optional<String> findProduct(String nameOrCode) {
        boolean only = products.names().size() == 1
                && (nameOrCode.isEmpty() || products.names().get(0).isEmpty());
        return only ? Optional.of(products.names().get(0)) : products.find(nameOrCode);
    }

    /** Whether the store sells the product, or is going to. */
    boolean isCarried(ItemLocation place) {
        return sold.contains(place)
                || (hasStore(place.store())
                        && products.contains(place.product())
                        && (newStores.contains(place.store())
                                || newProducts.contains(place.product())
                                || listed.contains(place)
                                || listed.contains(new ItemLocation("", place.product()))));
    }

    /** Whether stock can be counted there: in a store that sells the product, or at the DC. */
    boolean canHold(ItemLocation place) {
        return isCarried(place) || (place.store().equals(dcName) && products.contains(place.product()));
    }

    /** Refuses a store that is not known. */
    String knownStore(InputCell store) {
        if (!hasStore(store.name())) {
            throw store.refusal("workbook.unknownStore", store.name(), stores.nearest(store.name()));
        }
        return stores.find(store.name()).orElse(store.name());
    }

    String knownProduct(ListSheet.DataRow line) {
        InputCell field = line.get(Column.PRODUCT);
        String name = productAsWritten(line);
        return findProduct(name)
                .orElseThrow(() -> field.refusal("workbook.unknownProduct", name, products.nearest(name)));
    }

    /** Sales without products are of one product, so their lists may name only one. */
    String productAsWritten(ListSheet.DataRow line) {
        InputCell field = line.get(Column.PRODUCT);
        if (products.names().size() > 1) {
            return field.filled(Column.PRODUCT).name();
        }
        if (products.names().get(0).isEmpty() && !field.isBlank()) {
            if (nameOfOnlyProduct != null && !Names.same(nameOfOnlyProduct, field.name())) {
                throw field.refusal("workbook.secondProduct", field.name(), nameOfOnlyProduct);
            }
            nameOfOnlyProduct = field.name();
        }
        return field.name();
    }
}
