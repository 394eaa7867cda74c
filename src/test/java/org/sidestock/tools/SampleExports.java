package org.sidestock.tools;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Part of the sample chain as a planner has it: separate exports, under the headers and codes of an ERP system. */
public final class SampleExports {
    private static final int FIRST_DAY = SampleChain.DAYS - 84;

    private final SampleChain chain = new SampleChain();
    private final List<SampleChain.Shop> shops = SampleChain.SHOPS.subList(0, 6);
    private final List<SampleChain.Item> items = chain.items().subList(0, 20);

    private SampleExports() {}

    /** Each file's text by its name. */
    public static Map<String, String> files() {
        SampleExports exports = new SampleExports();
        int today = SampleChain.DAYS;
        return Map.of(
                "sales.csv",
                exports.sales(FIRST_DAY, today),
                "prices.csv",
                exports.prices(),
                "stock.csv",
                exports.stock(today),
                "stores.csv",
                exports.stores(),
                "events.csv",
                events(),
                "settings.csv",
                settings(),
                "next-week-sales.csv",
                exports.sales(today - 7, today + 7),
                "next-week-stock.csv",
                exports.stock(today + 7));
    }

    private static StringBuilder table(String title, String header) {
        return new StringBuilder(title + " (a generated sample)\n" + header + "\n");
    }

    private static void row(StringBuilder table, Object... cells) {
        table.append(Stream.of(cells).map(String::valueOf).collect(Collectors.joining(",", "", "\n")));
    }

    private String sales(int from, int to) {
        StringBuilder table = table("Sales by day", "Date,Store_ID,Store_Name,Product_ID,Product_Name,Units_Sold");
        for (int day = from; day < to; day++) {
            for (SampleChain.Shop shop : shops) {
                for (SampleChain.Item item : items) {
                    int units = chain.sold(item, shop, day);
                    if (units > 0) {
                        row(
                                table,
                                SampleChain.FIRST_DATE.plusDays(day),
                                shop.code(),
                                shop.name(),
                                item.code(),
                                item.name(),
                                units);
                    }
                }
            }
        }
        return table.toString();
    }

    private String prices() {
        StringBuilder table =
                table("Price list", "Product_ID,Product_Name,Category,Product_Cost,Product_Price,Case_Pack");
        items.forEach(item -> row(
                table,
                item.code(),
                item.name(),
                item.category(),
                dollars(item.cost()),
                dollars(item.price()),
                item.casePack()));
        return table.toString();
    }

    private String stores() {
        StringBuilder table = table("Stores", "Store_ID,Lead time (days),Delivery days");
        shops.forEach(shop -> row(
                table, shop.code(), shop.leadTime(), '"' + shop.deliveryDays().text() + '"'));
        return table.toString();
    }

    private static String events() {
        StringBuilder table = table("Promotions", "Event,From,To,Category");
        SampleChain.offers().stream()
                .filter(offer -> offer.to().isAfter(SampleChain.FIRST_DATE.plusDays(FIRST_DAY)))
                .forEach(offer -> row(table, offer.name(), offer.from(), offer.to(), offer.category()));
        return table.toString();
    }

    private static String settings() {
        StringBuilder table = table("Settings", "Setting,Value");
        row(table, "Holidays", SampleChain.HOLIDAYS.code());
        return table.toString();
    }

    private static String dollars(double amount) {
        return String.format(Locale.ROOT, "$%.2f", amount);
    }

    private String stock(int days) {
        StringBuilder table = table("Stock report", "Date,Store_ID,Product_ID,Stock_On_Hand");
        for (SampleChain.Shop shop : shops) {
            for (SampleChain.Item item : items) {
                row(
                        table,
                        SampleChain.FIRST_DATE.plusDays(days - 1),
                        shop.code(),
                        item.code(),
                        chain.onHand(item, shop, days));
            }
        }
        return table.toString();
    }
}
