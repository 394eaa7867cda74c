package org.sidestock.model;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.sidestock.text.BadInputException;

/**
 * All the sales of a file, kept sparse; {@link History} expands one product to days. The two dates are those of the
 * first and the last actual.
 */
public record Sales(
        LocalDate firstDate, LocalDate lastDate, Cadence cadence, List<ProductSales> products, Catalog catalog) {
    public Sales(LocalDate firstDate, LocalDate lastDate, Cadence cadence, List<ProductSales> products) {
        this(firstDate, lastDate, cadence, products, Catalog.NONE);
    }

    public Sales {
        products = List.copyOf(products);
        if (products.isEmpty() || lastDate.isBefore(firstDate)) {
            throw new IllegalArgumentException("sales need a product and a day");
        }
        if (ChronoUnit.DAYS.between(firstDate, lastDate) >= Limits.DAYS) {
            throw BadInputException.of("model.tooManyDays", firstDate, lastDate, Limits.DAYS);
        }
    }

    /** The days of history, to the end of the last week or month. */
    public int days() {
        return (int) ChronoUnit.DAYS.between(firstDate, lastDate) + cadence.daysFrom(lastDate);
    }

    /** The last day of history, which for weekly or monthly sales is after the last date. */
    public LocalDate lastDay() {
        return firstDate.plusDays(days() - 1L);
    }

    /** The first day after the day, week or month that begins on this one. Days count from the first of the history. */
    public int periodEnd(int day) {
        return day + cadence.daysFrom(firstDate.plusDays(day));
    }

    public List<String> productNames() {
        return products.stream().map(ProductSales::product).toList();
    }

    public List<String> storeNames() {
        return series().map(StoreSales::store).distinct().toList();
    }

    /** The plain sum, returns and fractions included. */
    public double totalActual() {
        return series().mapToDouble(store -> store.actual().total()).sum();
    }

    public boolean hasForecast() {
        return series().anyMatch(store -> !store.forecast().isEmpty());
    }

    /** The event columns that any store's sales have. */
    public List<DemandDriver> drivers() {
        return series().flatMap(store -> store.drivers().keySet().stream())
                .distinct()
                .toList();
    }

    /** With each store's sales of each product changed. */
    public Sales withEachSeries(BiFunction<String, StoreSales, StoreSales> change) {
        return new Sales(
                firstDate,
                lastDate,
                cadence,
                products.stream()
                        .map(product -> new ProductSales(
                                product.product(),
                                product.stores().stream()
                                        .map(store -> change.apply(product.product(), store))
                                        .toList()))
                        .toList(),
                catalog);
    }

    /** Whether the file says when stores ran out. */
    public boolean hasStockFlags() {
        return series().anyMatch(store -> !store.inStock().isEmpty());
    }

    /** By its name or its code. */
    public ProductSales product(String name) {
        for (ProductSales sales : products) {
            if (sales.product().equals(name)) {
                return sales;
            }
        }
        return products.stream()
                .filter(sales -> Names.same(sales.product(), name))
                .findFirst()
                .or(() -> products.stream()
                        .filter(sales -> Names.same(catalog.ofProduct(sales.product()), name))
                        .findFirst())
                .orElseThrow(() -> productNames().equals(List.of(""))
                        ? BadInputException.of("model.noProducts", name)
                        : BadInputException.of("model.unknownProduct", name, Names.nearest(name, productNames())));
    }

    /**
     * These sales with a newer export, which replaces a store's day only where it holds it whole, and adds the rest. A store or product that it
     * never names keeps its sales. Those it names are matched by code, then by name or former name, and keep the names they have here.
     * Sales by another period, such as weeks for days, are refused.
     */
    public Sales updatedWith(Sales newer) {
        return new SalesUpdate(this, newer).merged();
    }

    /** The units that {@link #updatedWith} leaves out: those of stray rows, on days that these sales already have. */
    public double strayUnitsIn(Sales newer) {
        return new SalesUpdate(this, newer).strayUnits();
    }

    Sales renamed(Renaming renaming) {
        Identities stores = catalog.stores();
        for (Identity renamed : renaming.byOldKey().values()) {
            stores = stores.with(renamed);
        }
        List<ProductSales> renamed = withEachSeries((product, store) -> store.withStore(renaming.apply(store.store())))
                .products();
        return new Sales(firstDate, lastDate, cadence, renamed, new Catalog(stores, catalog.products()));
    }

    /** Each store's sales of each product. */
    public Stream<StoreSales> series() {
        return products.stream().flatMap(sales -> sales.stores().stream());
    }
}
