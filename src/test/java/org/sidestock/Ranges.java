package org.sidestock;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sidestock.model.Cadence;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.StockLine;
import org.sidestock.model.StoreSales;
import org.sidestock.policy.Model;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;

/** Small ranges that are quick to search. */
public final class Ranges {
    public static final LocalDate FIRST = LocalDate.of(2025, 1, 6);
    public static final List<String> STORES = List.of("A", "B", "C");

    private Ranges() {}

    /** Each store sells 2 to 8 a day of each product, the same on any day whichever days are asked for, and 5 is forecast. */
    public static Sales sales(int firstDay, int days, List<String> stores, String... products) {
        LocalDate first = FIRST.plusDays(firstDay);
        double[] forecast = DoubleStream.generate(() -> 5).limit(days).toArray();
        return new Sales(
                first,
                first.plusDays(days - 1),
                Cadence.DAILY,
                Arrays.stream(products)
                        .map(product -> new ProductSales(
                                product,
                                stores.stream()
                                        .map(store -> new StoreSales(
                                                store,
                                                Fixtures.daily(
                                                        first,
                                                        IntStream.range(firstDay, firstDay + days)
                                                                .mapToDouble(day -> 2
                                                                        + new SplittableRandom((product + store + day)
                                                                                        .hashCode())
                                                                                .nextInt(7))
                                                                .toArray()),
                                                Fixtures.daily(first, forecast)))
                                        .toList()))
                        .toList());
    }

    /** Tea and Jam in three stores 10 km apart over 42 days, with 4 of each on every shelf. */
    public static Inputs teaAndJam() {
        Inputs inputs = Inputs.of("sales.csv", sales(0, 42, STORES, "Tea", "Jam"));
        return inputs.withNetwork(inputs.network().withAssumedKm(10.0))
                .withSettings(Settings.DEFAULTS
                        .with(Setting.FIXED_ORDER_COST, 10)
                        .with(Setting.FIXED_TRANSFER_COST, 2)
                        .with(Setting.MAXIMUM_COVER, 9))
                .withStock(stock(4, "Tea", "Jam"));
    }

    public static List<StockLine> stock(long onHand, String... products) {
        return Arrays.stream(products)
                .flatMap(product -> STORES.stream().map(store -> new StockLine(store, product, onHand, 0, 0, 0)))
                .toList();
    }

    public static Portfolio search(Inputs inputs, List<Model> models, String... products) {
        return Portfolio.search(
                ProductRange.of(inputs, List.of(products)), Fixtures.options(models), Fixtures.EXECUTION);
    }
}
