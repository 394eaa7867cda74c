package org.sidestock;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.sidestock.io.lists.ListFiles;
import org.sidestock.model.Cadence;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.StockLine;
import org.sidestock.model.StoreSales;
import org.sidestock.policy.Model;
import org.sidestock.policy.Policy;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.project.Project;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.Today;

/** Four stores that sell three products at steady rates, from a seed. Day 0 is a Sunday, with twenty weeks of sales behind it. */
public final class SteadyChain {
    public static final LocalDate DAY_ZERO = LocalDate.of(2025, 5, 25);
    public static final List<String> STORES = List.of("Alder", "Birch", "Cedar", "Dale");
    public static final List<String> PRODUCTS = List.of("Tea", "Jam", "Oil");
    public static final int FIRST_DAY = -139;

    private static final List<Integer> RATES = List.of(12, 4, 2);
    private static final int LAST_DAY = 91;

    private final Map<List<String>, int[]> demand = new HashMap<>();

    /** What a store sells of a product on a day, given the steady figure. */
    public interface Change {
        int units(String store, String product, int day, int steady);
    }

    public SteadyChain(long seed) {
        Random random = new Random(seed);
        for (String product : PRODUCTS) {
            for (String store : STORES) {
                demand.put(
                        List.of(store, product),
                        IntStream.rangeClosed(FIRST_DAY, LAST_DAY)
                                .map(day -> poisson(rate(product), random))
                                .toArray());
            }
        }
    }

    private static int poisson(double mean, Random random) {
        int count = -1;
        for (double left = mean; left > 0; left += StrictMath.log(1 - random.nextDouble())) {
            count++;
        }
        return count;
    }

    public static int rate(String product) {
        return RATES.get(PRODUCTS.indexOf(product));
    }

    public static LocalDate date(int day) {
        return DAY_ZERO.plusDays(day);
    }

    public int demand(String store, String product, int day) {
        return demand.get(List.of(store, product))[day - FIRST_DAY];
    }

    public Sales sales(int first, int last) {
        return sales(first, last, (store, product, day, steady) -> steady);
    }

    /** As a till exports them, without the days of no sales. */
    public Sales sales(int first, int last, Change change) {
        return new Sales(
                date(first),
                date(last),
                Cadence.DAILY,
                PRODUCTS.stream()
                        .map(product -> new ProductSales(
                                product,
                                STORES.stream()
                                        .map(store -> {
                                            SortedMap<Integer, Double> sold = new TreeMap<>();
                                            IntStream.rangeClosed(first, last)
                                                    .forEach(day -> sold.put(
                                                            (int) date(day).toEpochDay(), (double) change.units(
                                                                    store, product, day, demand(store, product, day))));
                                            sold.values().removeIf(units -> units == 0);
                                            return new StoreSales(store, Series.of(sold), Series.EMPTY);
                                        })
                                        .toList()))
                        .toList());
    }

    public Inputs inputs() {
        return inputs(sales(FIRST_DAY, 0));
    }

    /** With weekly orders on cheap trucks, and four days of stock everywhere. */
    public static Inputs inputs(Sales sales) {
        Inputs plain = Inputs.of("steady", sales);
        return plain.withNetwork(plain.network().withAssumedKm(12.0))
                .withStock(count((store, product) -> 4L * rate(product)))
                .withSettings(new Settings(Map.of(
                        Setting.REVIEW_PERIOD,
                        7.0,
                        Setting.PRICE,
                        9.0,
                        Setting.UNIT_COST,
                        5.0,
                        Setting.FIXED_DELIVERY_COST,
                        0.5,
                        Setting.FIXED_TRIP_COST,
                        6.0,
                        Setting.FIXED_ORDER_COST,
                        0.0,
                        Setting.ORDER_COST_PER_UNIT_KM,
                        0.0,
                        Setting.FIXED_TRANSFER_COST,
                        0.0,
                        Setting.TRANSFER_COST_PER_UNIT_KM,
                        0.0)));
    }

    public static List<StockLine> count(ToLongBiFunction<String, String> onHand) {
        return PRODUCTS.stream()
                .flatMap(product -> STORES.stream()
                        .map(store -> new StockLine(store, product, onHand.applyAsLong(store, product), 0, 0, 0)))
                .toList();
    }

    /** With the model's neutral policy, and a cover of 14 days where it has one. Nothing is searched. */
    public static Project project(Inputs inputs, Model model) {
        Inputs ruled = inputs.withCurrentRules(count((store, product) -> 0).stream()
                .map(line -> new CurrentRule(
                        line.store(), line.product(), 9L * rate(line.product()), 16L * rate(line.product())))
                .toList());
        Map<PolicyParameter, List<Integer>> given = model.parameters().contains(PolicyParameter.COVER_DAYS)
                ? Map.of(PolicyParameter.COVER_DAYS, List.of(14))
                : Map.of();
        return Project.of(ruled)
                .withOptions(Fixtures.options(List.of(model)))
                .withResults(Fixtures.costed(ruled, Policy.given(model, given, ruled.problem("Tea"))));
    }

    /** The inputs with lists that are given as the text of CSV files. */
    public static Inputs load(Inputs inputs, Path folder, String... files) {
        try {
            List<Path> paths = new ArrayList<>();
            for (String text : files) {
                paths.add(Files.writeString(folder.resolve("export-" + paths.size() + ".csv"), text));
            }
            return ListFiles.load(inputs, paths).inputs();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What the list sends to a store from the DC. A null stands for all. */
    public static long ordered(Today today, String store, String product) {
        return today.lines().stream()
                .filter(line -> !line.isTransfer()
                        && (store == null || line.to().equals(store))
                        && (product == null || line.product().equals(product)))
                .mapToLong(ListLine::units)
                .sum();
    }
}
