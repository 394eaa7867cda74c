package org.sidestock.study.today;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.sidestock.model.Distances;
import org.sidestock.model.InputLists;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lineage;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.Settings;
import org.sidestock.model.Store;
import org.sidestock.model.StoreDetails;
import org.sidestock.model.StoreList;

/** Gives new stores and products what they lack from what they replace or are like: sales, distances, settings and costs. */
final class BorrowedInputs {
    private final Inputs given;
    private final Lineage products;
    private final Lineage stores;

    private BorrowedInputs(Inputs given) {
        this.given = given;
        this.products = Lineage.ofProducts(given.lists());
        this.stores = Lineage.ofStores(given.lists());
    }

    static Inputs of(Inputs given) {
        BorrowedInputs borrowed = new BorrowedInputs(given);
        // Once every history is in place, a Replaces would name what is no longer there.
        return given.withLists(withoutLineage(given.lists()))
                .withSales(given.source(), BorrowedSales.of(given))
                .withNetwork(borrowed.network())
                .withProductSettings(borrowed.productSettings());
    }

    private static InputLists withoutLineage(InputLists lists) {
        return lists.withRows(
                        StoreDetails.LIST,
                        lists.rows(StoreDetails.LIST).stream()
                                .map(row -> row.with(StoreDetails.LIKE, null).with(StoreDetails.REPLACES, null))
                                .toList())
                .withRows(
                        ProductDetails.LIST,
                        lists.rows(ProductDetails.LIST).stream()
                                .map(row -> row.with(ProductDetails.LIKE, null).with(ProductDetails.REPLACES, null))
                                .toList());
    }

    /** What a new store's own line leaves blank is taken from its source's, its distances too. */
    private Network network() {
        Network network = given.network();
        Map<String, Integer> index = network.indexByKey();
        for (String name : stores.borrowers()) {
            Integer own = index.get(Names.key(name));
            Integer source = index.get(Names.key(stores.of(name).source()));
            if (own != null && source != null) {
                Network before = network;
                Store lent = before.store(source)
                        .withName(before.store(own).name())
                        .withCoordinates(null)
                        .withIncluded(true);
                IntUnaryOperator site = each -> each == own + 1 ? source + 1 : each;
                network = before.withStore(own, StoreList.overriddenBy(lent, StoreList.LIST.toRow(before.store(own))))
                        .withDistances(Distances.of(
                                before.size() + 1,
                                (from, to) -> !Double.isNaN(before.km(from, to))
                                        ? before.distances().km(from, to)
                                        : site.applyAsInt(from) == site.applyAsInt(to)
                                                ? Distances.CLOSED
                                                : before.km(site.applyAsInt(from), site.applyAsInt(to))));
            }
        }
        return network;
    }

    /** A new product with no prices or costs of its own has those of its source. */
    private Map<String, Settings> productSettings() {
        Map<String, Settings> settings = new LinkedHashMap<>(given.productSettings());
        products.borrowers().stream()
                .filter(product -> given.overridesOf(product).given().isEmpty())
                .forEach(product -> settings.put(
                        product, given.overridesOf(products.of(product).source())));
        return settings;
    }
}
