package org.sidestock.io.sales;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Cadence;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.StoreSales;

/** What the tables give for one store and product. Most have sales alone, and there may be millions, so the rest is made when first needed. */
final class Measures {
    private final SeriesBuilder actual = new SeriesBuilder();
    private @Nullable SeriesBuilder forecast;
    private @Nullable SeriesBuilder stock;
    private @Nullable DriverRows events;

    SeriesBuilder of(Role measure) {
        if (measure == Role.FORECAST) {
            forecast = forecast == null ? new SeriesBuilder() : forecast;
            return forecast;
        }
        if (measure == Role.STOCK) {
            stock = stock == null ? new SeriesBuilder() : stock;
            return stock;
        }
        return actual;
    }

    DriverRows events() {
        events = events == null ? new DriverRows() : events;
        return events;
    }

    /** @param toPeriod gives the date of the period that a day lies in */
    StoreSales build(
            String store,
            List<DemandDriver> drivers,
            IntUnaryOperator toPeriod,
            Cadence ofForecasts,
            Duplicates duplicates) {
        return new StoreSales(
                store,
                actual.build(Role.ACTUAL, toPeriod, duplicates),
                of(Role.FORECAST).build(Role.FORECAST, PartDates.toPeriod(ofForecasts), duplicates),
                of(Role.STOCK).build(Role.STOCK, toPeriod, duplicates),
                events == null ? Map.of() : events.build(drivers, toPeriod, duplicates));
    }
}
