package org.sidestock.io.sales;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sidestock.model.Sales;

/** One history of two stores and three products, for tests to write in many ways and expect back. */
record KnownHistory(List<Sale> sales) {
    static final LocalDate FIRST = LocalDate.of(2025, 2, 24);
    static final List<String> STORES = List.of("Oslo", "Lund");
    static final List<String> PRODUCTS = List.of("Rice", "Salt", "Figs");
    static final KnownHistory DAILY = of(14, 1, 1);
    static final KnownHistory WEEKLY = of(8, 7, 2);

    /** @param left the stock after the day's sales */
    record Sale(LocalDate date, String store, String product, int units, int left) {
        /** Fills in a row's template, such as "{store};{d.M.yyyy};{units}". Any other braces hold a date's pattern. */
        String fill(String template) {
            return Pattern.compile("\\{([^}]*)}").matcher(template).replaceAll(field -> switch (field.group(1)) {
                case "store" -> store;
                case "product" -> product;
                case "storeCode" -> "0" + (STORES.indexOf(store) + 1);
                case "productCode" -> "P" + (PRODUCTS.indexOf(product) + 71);
                case "units" -> String.valueOf(units);
                case "left" -> String.valueOf(left);
                case "price" -> String.valueOf(price());
                case "takings" -> String.valueOf(units * price());
                case "order" -> "N" + date.getDayOfYear() + STORES.indexOf(store);
                case "shipped" -> date.plusDays(2).toString();
                case "sunday" -> date.plusDays(6).toString();
                case "week" -> "%02d".formatted(date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
                case "date" -> date.toString();
                default -> date.format(DateTimeFormatter.ofPattern(field.group(1), Locale.ENGLISH));
            });
        }

        int price() {
            return 3 + 2 * PRODUCTS.indexOf(product);
        }
    }

    static KnownHistory of(int periods, int daysApart, long seed) {
        Random random = new Random(seed);
        Map<String, Integer> stock = new HashMap<>();
        List<Sale> sales = new ArrayList<>();
        for (int period = 0; period < periods; period++) {
            for (String store : STORES) {
                for (String product : PRODUCTS) {
                    int units = 1 + random.nextInt(30);
                    int left = stock.merge(store + product, 900 - units, (before, unused) -> before - units);
                    sales.add(new Sale(FIRST.plusDays((long) period * daysApart), store, product, units, left));
                }
            }
        }
        return new KnownHistory(sales);
    }

    KnownHistory where(Predicate<Sale> test) {
        return new KnownHistory(sales.stream().filter(test).toList());
    }

    /** In the order met. */
    List<KnownHistory> by(Function<Sale, ?> key) {
        return sales.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(KnownHistory::new)
                .toList();
    }

    Sale first() {
        return sales.get(0);
    }

    int total() {
        return sales.stream().mapToInt(Sale::units).sum();
    }

    String rows(Function<Sale, String> template) {
        return sales.stream()
                .map(sale -> sale.fill(template.apply(sale)) + "\n")
                .collect(Collectors.joining());
    }

    String rows(String header, String template) {
        return header + "\n" + rows(sale -> template);
    }

    /** The text of each group in turn. */
    String each(Function<Sale, ?> key, Function<KnownHistory, String> text) {
        return by(key).stream().map(text).collect(Collectors.joining());
    }

    /** A cell for each group, with its sum. */
    String sums(Function<Sale, ?> key) {
        return each(key, group -> "|" + group.total()) + "\n";
    }

    /** A header cell for each date. */
    String dates(String template) {
        return each(Sale::date, day -> "|" + day.first().fill(template)) + "\n";
    }

    Map<String, Double> units() {
        return sales.stream()
                .collect(Collectors.toMap(sale -> sale.store() + " " + sale.product() + " " + sale.date(), sale ->
                        (double) sale.units()));
    }

    /** In the form of {@link #units()}. */
    static Map<String, Double> unitsOf(Sales read) {
        Map<String, Double> units = new HashMap<>();
        read.products()
                .forEach(product -> product.stores()
                        .forEach(store -> IntStream.range(0, store.actual().size())
                                .forEach(entry -> units.put(
                                        store.store() + " " + product.product() + " "
                                                + store.actual().date(entry),
                                        store.actual().quantity(entry)))));
        return units;
    }
}
