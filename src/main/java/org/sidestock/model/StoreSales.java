package org.sidestock.model;

/** One store's sales of one product. Actuals may be fractional or negative; the forecast may be empty. */
public record StoreSales(String store, Series actual, Series forecast) {}
