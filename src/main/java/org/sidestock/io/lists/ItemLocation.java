package org.sidestock.io.lists;

import org.jspecify.annotations.Nullable;
import org.sidestock.model.Column;
import org.sidestock.model.ListRow;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.StockLine;

/** A product in a store. */
record ItemLocation(String store, String product) {
    static ItemLocation of(ListRow row) {
        return new ItemLocation(row.text(Column.STORE), row.text(Column.PRODUCT));
    }

    static ItemLocation of(StockLine line) {
        return new ItemLocation(line.store(), line.product());
    }

    static ItemLocation of(OpenOrder order) {
        return new ItemLocation(order.store(), order.product());
    }

    /** A record's own hash multiplies by 31, as a string's does, so numbered stores and products would collide. */
    @Override
    public int hashCode() {
        return 1_000_003 * store.hashCode() + product.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ItemLocation that && store.equals(that.store) && product.equals(that.product);
    }

    @Override
    public String toString() {
        return product.isEmpty() ? store : store + " / " + product;
    }
}
