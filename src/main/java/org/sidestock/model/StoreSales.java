package org.sidestock.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One store's sales of one product. Actuals may be fractional or negative; the forecast may be empty.
 *
 * @param inStock 1 on the dates that the file says it had stock and 0 where it ran out; empty if the file does not say
 * @param drivers each event column's values on the dates that have one. Dates after the last actual are plans.
 */
public record StoreSales(
        String store, Series actual, Series forecast, Series inStock, Map<DemandDriver, Series> drivers) {
    public StoreSales {
        drivers = drivers.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(drivers));
    }

    public StoreSales(String store, Series actual, Series forecast, Series inStock) {
        this(store, actual, forecast, inStock, Map.of());
    }

    public StoreSales(String store, Series actual, Series forecast) {
        this(store, actual, forecast, Series.EMPTY);
    }

    public StoreSales withStore(String name) {
        return new StoreSales(name, actual, forecast, inStock, drivers);
    }
}
