package org.sidestock.model;

/**
 * One store's sales of one product. Actuals may be fractional or negative; the forecast may be empty.
 *
 * @param inStock 1 on the dates that the file says it had stock and 0 where it ran out; empty if the file does not say
 */
public record StoreSales(String store, Series actual, Series forecast, Series inStock) {
    public StoreSales(String store, Series actual, Series forecast) {
        this(store, actual, forecast, Series.EMPTY);
    }

    public StoreSales withStore(String name) {
        return new StoreSales(name, actual, forecast, inStock);
    }
}
