package org.sidestock.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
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
        drivers = drivers.isEmpty() ? Map.of() : sharingDates(drivers, actual);
    }

    private static Map<DemandDriver, Series> sharingDates(Map<DemandDriver, Series> drivers, Series actual) {
        Map<DemandDriver, Series> shared = new LinkedHashMap<>(2 * drivers.size());
        Series previous = actual;
        for (Map.Entry<DemandDriver, Series> driver : drivers.entrySet()) {
            previous = driver.getValue().sharingDatesWith(previous);
            shared.put(driver.getKey(), previous);
        }
        return Collections.unmodifiableMap(shared);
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

    public StoreSales withForecast(Series changed) {
        return new StoreSales(store, actual, changed, inStock, drivers);
    }

    public StoreSales withInStock(Series changed) {
        return new StoreSales(store, actual, forecast, changed, drivers);
    }

    /**
     * Newer values win on their dates.
     *
     * @param known the drivers of all the sales, whose names are kept
     */
    StoreSales withNewerDrivers(Map<DemandDriver, Series> newer, List<DemandDriver> known) {
        Map<DemandDriver, Series> merged = new LinkedHashMap<>(drivers);
        newer.forEach((driver, values) -> merged.merge(driver.among(known), values, Series::overlaidWith));
        return new StoreSales(store, actual, forecast, inStock, merged);
    }
}
