package org.sidestock.study;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.Effect;
import org.sidestock.model.Inputs;
import org.sidestock.model.Names;
import org.sidestock.model.ProductSales;
import org.sidestock.text.BadInputException;

/** A product, or {@link Comparison#WHOLE_RANGE}, in a store, or in {@link #ALL_STORES}. */
public record OutlookScope(String product, String store) {
    public static final String ALL_STORES = "";

    public boolean allProducts() {
        return product.equals(Comparison.WHOLE_RANGE);
    }

    public boolean allStores() {
        return store.equals(ALL_STORES);
    }

    public boolean hasStore(String name) {
        return allStores() || Names.same(store, name);
    }

    /** Those that are sold in its stores, of the stores that take part. It refuses a scope that has none. */
    public List<String> products(Inputs inputs) {
        Set<String> stores = inputs.network().stores().stream()
                .filter(each -> each.included() && hasStore(each.name()))
                .map(each -> Names.key(each.name()))
                .collect(Collectors.toSet());
        List<String> sold = inputs.sales().products().stream()
                .filter(each -> allProducts() || each.product().equals(product))
                .filter(each -> each.stores().stream().anyMatch(shelf -> stores.contains(Names.key(shelf.store()))))
                .map(ProductSales::product)
                .toList();
        if (sold.isEmpty()) {
            throw BadInputException.of("outlook.notSold");
        }
        return sold;
    }

    /** An event for just these stores and products. */
    public CalendarEvent event(String name, LocalDate from, LocalDate to, Effect effect) {
        return new CalendarEvent(name, from, to, store, allProducts() ? "" : product, "", effect);
    }
}
