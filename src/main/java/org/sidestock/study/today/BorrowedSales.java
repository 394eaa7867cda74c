package org.sidestock.study.today;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.AssortmentLine;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lifecycle;
import org.sidestock.model.Lineage;
import org.sidestock.model.Names;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StoreSales;

/** Gives new stores, products and lines a history: that of what they replace, or of what they are like. */
final class BorrowedSales {
    /** After this many days of its own sales, a product or store is no longer new. */
    static final int NEW_FOR_DAYS = 91;

    private final Inputs inputs;
    private final Sales sales;
    private final Lineage products;
    private final Lineage stores;

    /** By product, then by the store's {@link Names#key}. */
    private final Map<String, Map<String, StoreSales>> series = new LinkedHashMap<>();

    private final Set<List<String>> done = new HashSet<>();

    private BorrowedSales(Inputs inputs) {
        this.inputs = inputs;
        this.sales = inputs.sales();
        this.products = Lineage.ofProducts(inputs.lists());
        this.stores = Lineage.ofStores(inputs.lists());
    }

    /** What has been replaced is left out. Where nothing borrows, they are the same sales. */
    static Sales of(Inputs inputs) {
        return new BorrowedSales(inputs).merged();
    }

    private Sales merged() {
        List<AssortmentLine> listed = inputs.lists().lines(AssortmentLine.LIST).stream()
                .filter(line -> Objects.equals(line.listed(), true))
                .toList();
        if (products.borrowers().isEmpty() && stores.borrowers().isEmpty() && listed.isEmpty()) {
            return sales;
        }
        sales.products()
                .forEach(product ->
                        product.stores().forEach(store -> of(product.product()).put(Names.key(store.store()), store)));
        stores.borrowers().forEach(this::lendToStore);
        products.borrowers().forEach(this::lendToProduct);
        addListedLines(listed);
        series.keySet().removeIf(product -> products.successorOf(product).isPresent());
        series.values()
                .forEach(byStore -> byStore.keySet()
                        .removeIf(store -> stores.successorOf(store).isPresent()));
        Sales merged = new Sales(
                sales.firstDate(),
                sales.lastDate(),
                sales.cadence(),
                series.entrySet().stream()
                        .filter(product -> !product.getValue().isEmpty())
                        .map(product -> new ProductSales(
                                product.getKey(), List.copyOf(product.getValue().values())))
                        .toList(),
                sales.catalog());
        return merged.equals(sales) ? sales : merged;
    }

    private Map<String, StoreSales> of(String product) {
        return series.computeIfAbsent(product, first -> new LinkedHashMap<>());
    }

    private void lendToProduct(String product) {
        Lifecycle lifecycle = products.of(product);
        if (!lifecycle.borrows() || !done.add(List.of("", product))) {
            return;
        }
        Stream.of(lifecycle.replaces(), lifecycle.like()).forEach(this::lendToProduct);
        Map<String, StoreSales> own = of(product);
        if (!lifecycle.replaces().isEmpty()) {
            of(lifecycle.replaces()).forEach((store, old) -> own.merge(store, old, BorrowedSales::joined));
        }
        if (!lifecycle.like().isEmpty() && isNew(own.values().stream())) {
            of(lifecycle.like()).forEach((store, like) -> own.merge(store, like, BorrowedSales::afterLike));
        }
    }

    private void lendToStore(String store) {
        Lifecycle lifecycle = stores.of(store);
        if (!lifecycle.borrows()
                || !done.add(List.of(store, ""))
                || !inputs.network().indexByKey().containsKey(Names.key(store))) {
            return;
        }
        Stream.of(lifecycle.replaces(), lifecycle.like()).forEach(this::lendToStore);
        lend(lifecycle.replaces(), store, BorrowedSales::joined);
        if (isNew(series.values().stream().flatMap(byStore -> Stream.ofNullable(byStore.get(Names.key(store)))))) {
            lend(lifecycle.like(), store, BorrowedSales::afterLike);
        }
    }

    private void lend(String lender, String store, BinaryOperator<StoreSales> combined) {
        for (Map<String, StoreSales> byStore : series.values()) {
            Optional.ofNullable(byStore.get(Names.key(lender)))
                    .ifPresent(lent -> byStore.merge(Names.key(store), lent.withStore(store), combined));
        }
    }

    /** A store that is to carry a product that it has not sold yet is planned as the others sell it, in proportion to its size. */
    private void addListedLines(List<AssortmentLine> listed) {
        Map<String, Double> sizes = new HashMap<>();
        series.values()
                .forEach(byStore -> byStore.forEach((store, own) ->
                        sizes.merge(store, Math.max(0, own.actual().total()), Double::sum)));
        for (AssortmentLine line : listed) {
            Map<String, StoreSales> own = of(line.product());
            List<StoreSales> selling = List.copyOf(own.values());
            double theirSize = own.keySet().stream()
                    .mapToDouble(store -> sizes.getOrDefault(store, 0.0))
                    .sum();
            for (String store : line.store().isEmpty() ? inputs.network().storeNames() : List.of(line.store())) {
                double share = sizes.getOrDefault(Names.key(store), 0.0) / theirSize;
                if (share > 0 && Double.isFinite(share)) {
                    own.computeIfAbsent(
                            Names.key(store),
                            key -> new StoreSales(
                                    store, sum(selling.stream().map(StoreSales::actual), share), Series.EMPTY));
                }
            }
        }
    }

    private boolean isNew(Stream<StoreSales> own) {
        return own.allMatch(store -> firstSale(store.actual()) > sales.lastDay().toEpochDay() - NEW_FOR_DAYS);
    }

    /** As an epoch day; the largest there is if it has none. */
    static int firstSale(Series actual) {
        return IntStream.range(0, actual.size())
                .filter(entry -> actual.quantity(entry) > 0)
                .map(actual::epochDay)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    private static StoreSales joined(StoreSales own, StoreSales old) {
        return new StoreSales(
                own.store(),
                sum(Stream.of(own.actual(), old.actual()), 1),
                own.forecast(),
                own.inStock(),
                own.drivers());
    }

    /** Its own sales from the first of them on, and before that those of its like. */
    private static StoreSales afterLike(StoreSales own, StoreSales like) {
        int first = firstSale(own.actual());
        return new StoreSales(
                own.store(),
                sum(Stream.of(part(like.actual(), day -> day < first), part(own.actual(), day -> day >= first)), 1),
                own.forecast(),
                part(own.inStock(), day -> day >= first),
                own.drivers());
    }

    private static Series part(Series series, IntPredicate epochDays) {
        int[] entries = IntStream.range(0, series.size())
                .filter(entry -> epochDays.test(series.epochDay(entry)))
                .toArray();
        return new Series(
                Arrays.stream(entries).map(series::epochDay).toArray(),
                Arrays.stream(entries).mapToDouble(series::quantity).toArray());
    }

    private static Series sum(Stream<Series> all, double times) {
        SortedMap<Integer, Double> byDay = new TreeMap<>();
        all.forEach(series -> IntStream.range(0, series.size())
                .forEach(entry -> byDay.merge(series.epochDay(entry), times * series.quantity(entry), Double::sum)));
        return Series.of(byDay);
    }
}
