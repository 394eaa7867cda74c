package org.sidestock.forecast;

/** A named method's forecast as it stands, with the spread of its own errors. It has none to give during its warm-up. */
record NamedForecast(Forecast method, RateTable fromSales) implements DemandForecast {
    @Override
    public double expected(int store, int day, int days) {
        return (day < method.warmUpDays() ? fromSales : method).expected(store, day, days);
    }

    @Override
    public double variance(int store, int day, int days, double expected) {
        return fromSales.variance(store, day, days, expected);
    }

    @Override
    public int warmUpDays() {
        return method.warmUpDays();
    }
}
