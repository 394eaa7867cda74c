package org.sidestock.ui.state;

import java.util.Map;
import org.sidestock.io.sales.SalesReading;

/** The prices and unit costs that an imported sales file held, by product. They are offered, and used only if the user says so. */
public record PricesInSales(Map<String, SalesReading.Price> byProduct) {
    private static final String NAME = PricesInSales.class.getName();

    public static PricesInSales in(ScreenMemory memory) {
        return memory.recall(NAME, PricesInSales.class).orElse(new PricesInSales(Map.of()));
    }

    void offer(ScreenMemory memory) {
        memory.remember(NAME, this);
    }
}
