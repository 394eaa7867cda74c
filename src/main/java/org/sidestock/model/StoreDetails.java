package org.sidestock.model;

import org.sidestock.text.Message;

/**
 * What the Stores list says of a store besides its place in the {@link Network}.
 *
 * @param name shown where the sales have only its code; may be empty
 */
public record StoreDetails(String store, String name, Lifecycle lifecycle) {
    public static final Column LIKE = Lifecycle.like(Column.Type.STORE);
    public static final Column REPLACES = Lifecycle.replaces(Column.Type.STORE);

    public static final InputList<StoreDetails> LIST = InputList.<StoreDetails>declare(
                    "store-details", Message.of("workbook.stores"), Message.of("assortment.storesHelp"))
            .column(Column.STORE, StoreDetails::store)
            .column(Column.NAME, StoreDetails::name)
            .column(Lifecycle.FROM, details -> details.lifecycle().from())
            .column(Lifecycle.UNTIL, details -> details.lifecycle().until())
            .column(LIKE, details -> details.lifecycle().like())
            .column(REPLACES, details -> details.lifecycle().replaces())
            .uniqueKey(Column.STORE)
            .optional(Column.NAME, Lifecycle.FROM, Lifecycle.UNTIL, LIKE, REPLACES)
            .onSheetOfAnother()
            .build(row -> new StoreDetails(
                    row.text(Column.STORE), row.text(Column.NAME), Lifecycle.of(row, Column.Type.STORE)));
}
