package org.sidestock.ui.stock;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sidestock.model.Column;
import org.sidestock.model.InputList;
import org.sidestock.model.Inputs;
import org.sidestock.model.ListRow;
import org.sidestock.model.NameIndex;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.Store;
import org.sidestock.model.StoreDetails;
import org.sidestock.text.NaturalOrder;

/**
 * What is particular to the tables of products' and stores' details: each that exists has a row, and a new one is taken
 * once it has a Like or a Replaces.
 *
 * @param known those that need neither
 */
record DetailRows(InputList<?> list, Column key, NameIndex known, List<Column> sources) {
    /** Empty for any other list, and for a product that has no name. */
    static Optional<DetailRows> of(InputList<?> list, Inputs inputs) {
        if (list.equals(StoreDetails.LIST)) {
            return Optional.of(new DetailRows(
                    list,
                    Column.STORE,
                    NameIndex.ofNetwork(inputs),
                    List.of(StoreDetails.LIKE, StoreDetails.REPLACES)));
        }
        return list.equals(ProductDetails.LIST)
                        && !inputs.sales().productNames().contains("")
                ? Optional.of(new DetailRows(
                        list,
                        Column.PRODUCT,
                        NameIndex.ofProducts(inputs.sales()),
                        List.of(ProductDetails.LIKE, ProductDetails.REPLACES)))
                : Optional.empty();
    }

    /** The known ones in natural order, and then the new ones. */
    List<ListRow> withEveryKnown(List<ListRow> given) {
        Map<String, ListRow> rows = new LinkedHashMap<>();
        NaturalOrder.sorted(known.names(), name -> name)
                .forEach(name -> rows.put(Names.key(name), ListRow.BLANK.with(key, name)));
        given.forEach(row -> rows.put(Names.key(row.text(key)), row));
        return List.copyOf(rows.values());
    }

    boolean lacksSource(ListRow row) {
        return row.has(key)
                && !known.contains(row.text(key))
                && sources.stream().noneMatch(row::has);
    }

    /** Any name may be typed, since it may be a new one. */
    Object name(String typed) {
        return known.find(typed).orElse(Names.tidy(typed));
    }

    /** A new store joins the network. */
    Inputs withRows(Inputs inputs, List<ListRow> rows) {
        Network network = inputs.network();
        for (ListRow row : rows) {
            if (key.equals(Column.STORE) && !known.contains(row.text(key))) {
                network = network.withStoreAdded(Store.named(row.text(key)));
            }
        }
        return inputs.withNetwork(network)
                .withLists(inputs.lists()
                        .withRows(
                                list,
                                rows.stream()
                                        .filter(row -> row.cells().size() > 1)
                                        .toList()));
    }
}
