package org.sidestock.forecast;

/** The forecast of a method that the user chose, with its error variance. The range's forecast covers its warm-up. */
record ChosenMethodForecast(Forecast method, ForecastTable fromSales) implements DemandForecast {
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

    @Override
    public double laterVariance(int store, int day, int from, int to, double expected) {
        return fromSales.laterVariance(store, day, from, to, expected);
    }
}
