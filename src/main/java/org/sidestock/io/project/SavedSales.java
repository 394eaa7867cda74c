package org.sidestock.io.project;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Cadence;
import org.sidestock.model.Catalog;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.Identities;
import org.sidestock.model.Identity;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StoreSales;

/** A history of sales as a project file holds it. What an earlier format lacked may be absent. */
record SavedSales(
        LocalDate firstDate,
        LocalDate lastDate,
        String cadence,
        List<SavedProduct> products,
        @Nullable Map<String, String> storeCodes,
        @Nullable Map<String, String> productCodes,
        @Nullable List<SavedIdentity> renamedStores,
        @Nullable List<SavedIdentity> renamedProducts) {
    private static final Map<Cadence, String> CADENCES =
            Map.of(Cadence.DAILY, "DAILY", Cadence.WEEKLY, "WEEKLY", Cadence.MONTHLY, "MONTHLY");

    private static final Map<DemandDriver.Kind, String> DRIVER_KINDS =
            Map.of(DemandDriver.Kind.OPEN, "OPEN", DemandDriver.Kind.PRICE, "PRICE", DemandDriver.Kind.FLAG, "FLAG");

    /** Of a store or product that has more than its name and code. */
    record SavedIdentity(String id, String name, List<String> formerNames) {}

    /** @param stores absent if they are as in the file's first sales, up to this history's last date. Results that were kept
     *     through an update have such a history. */
    record SavedProduct(String product, @Nullable List<SavedStoreSales> stores) {}

    record SavedStoreSales(
            String store,
            SavedSeries actual,
            @Nullable SavedSeries forecast,
            @Nullable SavedSeries inStock,
            @Nullable List<SavedDriver> drivers) {}

    /**
     * @param days absent if they are those of the series before it, which for the first is the actuals
     * @param values just one, if it is the same on every day
     */
    @SuppressWarnings("ArrayRecordComponent") // It lives for one call, and is never compared.
    record SavedDriver(String name, String kind, int @Nullable [] days, double[] values) {}

    /**
     * A series has its days or their steps, and its quantities or their whole units. The second of each is far shorter.
     *
     * @param days from 1970-01-01
     * @param steps the first day, and then the days from each to the next
     */
    @SuppressWarnings("ArrayRecordComponent") // It lives for one call, and is never compared.
    record SavedSeries(
            int @Nullable [] days, int @Nullable [] steps, double @Nullable [] quantities, int @Nullable [] units) {
        static SavedSeries of(Series series) {
            int[] steps = new int[series.size()];
            Arrays.setAll(steps, entry -> series.epochDay(entry) - (entry == 0 ? 0 : series.epochDay(entry - 1)));
            double[] quantities = quantitiesOf(series);
            int[] units = Arrays.stream(quantities)
                    .mapToInt(quantity -> (int) quantity)
                    .toArray();
            return Arrays.equals(
                            quantities, Arrays.stream(units).asDoubleStream().toArray())
                    ? new SavedSeries(null, steps, null, units)
                    : new SavedSeries(null, steps, quantities, null);
        }

        int[] epochDays() {
            int[] all = days != null ? days : Objects.requireNonNull(steps).clone();
            for (int entry = 1; days == null && entry < all.length; entry++) {
                all[entry] += all[entry - 1];
            }
            return all;
        }

        Series restored() {
            return new Series(
                    epochDays(),
                    quantities != null
                            ? quantities
                            : Arrays.stream(Objects.requireNonNull(units))
                                    .asDoubleStream()
                                    .toArray());
        }
    }

    private static double[] quantitiesOf(Series series) {
        return IntStream.range(0, series.size()).mapToDouble(series::quantity).toArray();
    }

    static List<SavedSales> of(List<Sales> all) {
        return IntStream.range(0, all.size())
                .mapToObj(i -> of(all.get(i), i == 0 ? Map.of() : byName(all.get(0))))
                .toList();
    }

    static List<Sales> restored(List<SavedSales> all) {
        List<Sales> restored = new ArrayList<>();
        all.forEach(saved -> restored.add(saved.restored(restored.isEmpty() ? Map.of() : byName(restored.get(0)))));
        return restored;
    }

    private static Map<String, ProductSales> byName(Sales sales) {
        return sales.products().stream().collect(Collectors.toMap(ProductSales::product, product -> product));
    }

    /** Its forecasts stay whole, since they reach past the last sale. */
    private static ProductSales until(LocalDate last, ProductSales product) {
        return new ProductSales(
                product.product(),
                Saved.each(
                        product.stores(),
                        store -> new StoreSales(
                                store.store(),
                                store.actual().until(last),
                                store.forecast(),
                                store.inStock().until(last),
                                Saved.mapped(store.drivers(), driver -> driver, values -> values.until(last)))));
    }

    private static SavedSales of(Sales sales, Map<String, ProductSales> first) {
        Predicate<ProductSales> asInFirst = product -> Optional.ofNullable(first.get(product.product()))
                .filter(longer -> until(sales.lastDate(), longer).equals(product))
                .isPresent();
        return new SavedSales(
                sales.firstDate(),
                sales.lastDate(),
                Objects.requireNonNull(CADENCES.get(sales.cadence())),
                sales.products().stream()
                        .map(product -> new SavedProduct(
                                product.product(),
                                asInFirst.test(product) ? null : Saved.each(product.stores(), SavedSales::saved)))
                        .toList(),
                sales.catalog().storeCodes(),
                sales.catalog().productCodes(),
                renamed(sales.catalog().stores()),
                renamed(sales.catalog().products()));
    }

    private static SavedStoreSales saved(StoreSales store) {
        return new SavedStoreSales(
                store.store(),
                SavedSeries.of(store.actual()),
                store.forecast().isEmpty() ? null : SavedSeries.of(store.forecast()),
                store.inStock().isEmpty() ? null : SavedSeries.of(store.inStock()),
                store.drivers().isEmpty() ? null : savedDrivers(store));
    }

    private static List<SavedDriver> savedDrivers(StoreSales store) {
        List<SavedDriver> saved = new ArrayList<>();
        Series previous = store.actual();
        for (Map.Entry<DemandDriver, Series> driver : store.drivers().entrySet()) {
            Series values = driver.getValue();

            saved.add(new SavedDriver(
                    driver.getKey().name(),
                    Objects.requireNonNull(DRIVER_KINDS.get(driver.getKey().kind())),
                    values.hasDatesOf(previous)
                            ? null
                            : IntStream.range(0, values.size())
                                    .map(values::epochDay)
                                    .toArray(),
                    values.isConstant() ? new double[] {values.quantity(0)} : quantitiesOf(values)));
            previous = values;
        }
        return saved;
    }

    private static Map<DemandDriver, Series> restoredDrivers(SavedStoreSales store) {
        Map<DemandDriver, Series> drivers = new LinkedHashMap<>();
        int[] days = store.actual().epochDays();
        for (SavedDriver driver : Objects.requireNonNullElse(store.drivers(), List.<SavedDriver>of())) {
            days = Objects.requireNonNullElse(driver.days(), days);
            double[] values = driver.values().length == 1
                    ? Arrays.stream(days).mapToDouble(day -> driver.values()[0]).toArray()
                    : driver.values();
            drivers.put(
                    new DemandDriver(
                            driver.name(),
                            Saved.find(List.of(DemandDriver.Kind.values()), DRIVER_KINDS::get, driver.kind())),
                    new Series(days, values));
        }
        return drivers;
    }

    private Sales restored(Map<String, ProductSales> first) {
        return new Sales(
                firstDate,
                lastDate,
                Saved.find(List.of(Cadence.values()), CADENCES::get, cadence),
                products.stream()
                        .map(product -> product.stores() == null
                                ? until(lastDate, Objects.requireNonNull(first.get(product.product())))
                                : new ProductSales(
                                        product.product(), Saved.each(product.stores(), SavedSales::restored)))
                        .toList(),
                new Catalog(identities(storeCodes, renamedStores), identities(productCodes, renamedProducts)));
    }

    private static StoreSales restored(SavedStoreSales store) {
        return new StoreSales(
                store.store(),
                store.actual().restored(),
                store.forecast() == null ? Series.EMPTY : store.forecast().restored(),
                store.inStock() == null ? Series.EMPTY : store.inStock().restored(),
                restoredDrivers(store));
    }

    private static @Nullable List<SavedIdentity> renamed(Identities identities) {
        List<SavedIdentity> renamed = identities.listed().values().stream()
                .filter(each ->
                        !each.id().equals(each.name()) || !each.formerNames().isEmpty())
                .map(each -> new SavedIdentity(each.id(), each.name(), each.formerNames()))
                .toList();
        return renamed.isEmpty() ? null : renamed;
    }

    private static Identities identities(@Nullable Map<String, String> codes, @Nullable List<SavedIdentity> renamed) {
        Identities coded = Identities.withCodes(Objects.requireNonNullElse(codes, Map.of()));
        Map<String, Identity> all = new LinkedHashMap<>(coded.listed());
        for (SavedIdentity each : Objects.requireNonNullElse(renamed, List.<SavedIdentity>of())) {
            all.put(
                    each.name(),
                    new Identity(each.id(), each.name(), coded.get(each.name()).code(), each.formerNames()));
        }
        return new Identities(all);
    }
}
