package org.sidestock.history;

import java.time.LocalDate;
import org.sidestock.model.Names;

/**
 * A store, a product or one line of the two that has sold nothing for longer than its rate would explain.
 *
 * @param store empty for a product in all its stores
 * @param product empty for a whole store
 * @param openDays since the last sale, without those that are closed or ignored
 */
public record Silence(Scope scope, String store, String product, LocalDate lastSale, int openDays) {
    public enum Scope {
        STORE,
        PRODUCT,
        LINE
    }

    public boolean covers(String storeName, String productName) {
        return (scope == Scope.PRODUCT || Names.same(store, storeName))
                && (scope == Scope.STORE || product.equals(productName));
    }
}
