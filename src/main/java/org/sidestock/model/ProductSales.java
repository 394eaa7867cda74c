package org.sidestock.model;

import java.util.List;

/** One product's sales, in the stores that have it. The only product of a file without products is named "". */
public record ProductSales(String product, List<StoreSales> stores) {
    public ProductSales {
        stores = List.copyOf(stores);
    }
}
