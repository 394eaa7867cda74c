package org.sidestock.model;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.sidestock.text.Message;

/**
 * One product's demand in whole units for every store and day, with the file's forecast if it has one. Days count from
 * 0. A store's forecast has no gaps and may run past the last actual.
 */
public final class History {
    private final LocalDate firstDate;
    private final List<String> stores;
    private final long[][] demand;
    private final double[][] forecast;
    private final List<Message> notes;

    /** The arrays are by store, then day, and are not copied. A history without a forecast has no forecast rows. */
    public History(
            LocalDate firstDate, List<String> stores, long[][] demand, double[][] forecast, List<Message> notes) {
        this.firstDate = firstDate;
        this.stores = List.copyOf(stores);
        this.demand = demand;
        this.forecast = forecast;
        this.notes = List.copyOf(notes);
    }

    /** Every store that has the product, in the file's order. It needs no network. */
    public static History of(Sales sales, String product) {
        return new DailyExpansion(sales).expand(sales.product(product).stores());
    }

    public LocalDate firstDate() {
        return firstDate;
    }

    public LocalDate lastDate() {
        return firstDate.plusDays(days() - 1L);
    }

    public List<String> stores() {
        return stores;
    }

    public int days() {
        return demand[0].length;
    }

    public long demand(int store, int day) {
        return demand[store][day];
    }

    public boolean hasForecast() {
        return forecast.length > 0;
    }

    /** How many days the store's forecast covers: at least {@link #days}. */
    public int forecastDays(int store) {
        return forecast[store].length;
    }

    public double forecast(int store, int day) {
        return forecast[store][day];
    }

    /** What had to be assumed about missing forecasts. */
    public List<Message> notes() {
        return notes;
    }

    /** The actuals of the first days alone. The forecast stays whole, since it was known ahead. */
    public History firstDays(int days) {
        long[][] kept =
                Arrays.stream(demand).map(row -> Arrays.copyOf(row, days)).toArray(long[][]::new);
        return new History(firstDate, stores, kept, forecast, notes);
    }
}
