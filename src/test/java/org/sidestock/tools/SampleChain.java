package org.sidestock.tools;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.Cadence;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.CalendarSettings;
import org.sidestock.model.Column;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.Effect;
import org.sidestock.model.HolidayRegion;
import org.sidestock.model.InputLists;
import org.sidestock.model.Inputs;
import org.sidestock.model.ListRow;
import org.sidestock.model.Network;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.StockLine;
import org.sidestock.model.Store;
import org.sidestock.model.StoreSales;
import org.sidestock.model.TransferDays;
import org.sidestock.model.Weekdays;

/**
 * A made-up chain of home and garden stores. Most products sell less than one a day in a store. The summer lines sell in
 * local bursts, and the DC has bought too few of them.
 */
final class SampleChain {
    static final LocalDate FIRST_DATE = LocalDate.of(2025, 3, 3);
    static final int DAYS = 140;
    static final HolidayRegion HOLIDAYS = new HolidayRegion("US");

    /** A week-long offer on the garden lines begins on each of these days. The last is still to come. */
    private static final List<Integer> OFFER_STARTS = List.of(17, 45, 73, 94, 122, 143);

    private static final double OFFER_LIFT = 1.6;
    private static final double HOLIDAY_LIFT = 1.5;
    private static final String GARDEN = "Garden";
    private static final Pattern GARDEN_LINES =
            Pattern.compile(".*(soil|Plant|Garden|pot|Watering|Secateurs|Bird|Spade|barrow|Hedge|washer).*");
    private static final Pattern KITCHEN_LINES =
            Pattern.compile("(Tea|Mug|Chop|Fry|Kettle|Kitchen|Toaster|Chef|Casserole|Blender|Coffee|Micro).*");

    private static final int REVIEW_DAYS = 7;
    private static final int SEASON_PEAK = 84;
    private static final int SEASON_SPREAD = 42;
    private static final double[] WEEKLY_PATTERN = {0.75, 0.7, 0.75, 0.85, 1.1, 1.6, 1.25};

    /** @param size its sales against the average store's */
    record Shop(String code, String name, double x, double y, int leadTime, double size) {
        /** Most order on Sunday night, and the largest again in midweek. One has a later day. */
        Weekdays deliveryDays() {
            return Weekdays.parse(
                    size >= 1.5 ? "Tue, Fri" : name.equals("Riverside") ? "Thu" : leadTime == 2 ? "Tue" : "Wed");
        }
    }

    /** @param rate units a day in the average store; for a summer line, at the peak */
    record Item(String code, String name, double price, double cost, double rate, int casePack, boolean summer) {
        String category() {
            return summer
                    ? "Summer"
                    : GARDEN_LINES.matcher(name).matches()
                            ? GARDEN
                            : KITCHEN_LINES.matcher(name).matches() ? "Kitchen" : "Home";
        }
    }

    static final List<Shop> SHOPS = List.of(
            new Shop("0101", "Old Town", 33, 7, 2, 1.5),
            new Shop("0102", "Harbour", 41, 14, 2, 1.2),
            new Shop("0103", "Station", 26, 10, 2, 1.3),
            new Shop("0104", "Riverside", 40, 1, 2, 0.9),
            new Shop("0105", "Hillside", 30, 21, 3, 0.7),
            new Shop("0106", "Market Square", 35, 12, 2, 1.1),
            new Shop("0107", "Retail Park", 21, 2, 2, 1.6),
            new Shop("0108", "Lakeside", 48, 8, 3, 0.7),
            new Shop("0109", "University", 28, -3, 2, 0.8),
            new Shop("0110", "Airport Road", 17, 16, 2, 0.9),
            new Shop("0111", "Bay View", 47, 20, 3, 0.6),
            new Shop("0112", "Meadow", 38, -8, 3, 0.7));

    /** Each with its price, the quickest sellers first. */
    private static final String ALL_YEAR = """
            Light bulb 6, Batteries 8, Bin bags 5, Potting soil 9, Candle 7, Tea towel 6, Plant food 11, Mug 8, \
            Storage box 14, Garden gloves 10, Flower pot 12, Picture frame 15, Extension lead 18, Cushion 22, \
            Bath towel 20, Paintbrush 9, Doormat 19, Watering can 16, Torch 17, Chopping board 21, Wall clock 29, \
            Secateurs 24, Frying pan 39, Smoke alarm 25, Kettle 45, Laundry basket 23, Bird feeder 18, Table lamp 49, \
            Screwdriver set 27, Kitchen scales 26, Pillow 28, Toaster 42, Chef knife 55, Spade 36, Mirror 59, \
            Steam iron 52, Clothes airer 34, Toolbox 38, Casserole dish 69, Duvet 75, Blender 65, Pedal bin 48, \
            Stepladder 72, Ironing board 46, Rug 89, Floor lamp 85, Cordless drill 99, Coffee maker 95, Bookshelf 79, \
            Wheelbarrow 88, Hedge trimmer 109, Microwave 119, Vacuum cleaner 149, Pressure washer 139""";

    private static final String SUMMER =
            "Barbecue 169, Parasol 99, Tower fan 79, Sun lounger 119, Paddling pool 59, Cool box 55";

    private final Random random = new Random(12);
    private final List<LocalDate> holidays = HOLIDAYS.holidays(FIRST_DATE, FIRST_DATE.plusYears(1)).stream()
            .map(HolidayRegion.Holiday::date)
            .toList();
    private final List<Item> items = new ArrayList<>();
    private final Map<Item, int[][]> sold = new HashMap<>();

    /** It has a week more than {@link #DAYS}, for next week's export. */
    SampleChain() {
        addItems(SUMMER, true);
        addItems(ALL_YEAR, false);
        items.forEach(item ->
                sold.put(item, SHOPS.stream().map(shop -> sales(item, shop)).toArray(int[][]::new)));
    }

    private void addItems(String namesAndPrices, boolean summer) {
        String[] entries = namesAndPrices.split(", ", -1);
        for (int rank = 0; rank < entries.length; rank++) {
            int cut = entries[rank].lastIndexOf(' ');
            double price = Integer.parseInt(entries[rank].substring(cut + 1));
            double cost = Math.round(10 * price * (0.5 + 0.15 * random.nextDouble())) / 10.0;
            double rate = summer ? 0.6 : 2.5 / StrictMath.pow(rank + 1, 0.9);
            int casePack = summer || rank > 7 ? 1 : 6;
            items.add(new Item(
                    "H" + (2001 + items.size()), entries[rank].substring(0, cut), price, cost, rate, casePack, summer));
        }
    }

    private int[] sales(Item item, Shop shop) {
        double swing = item.summer() ? 0.8 : 0.25;
        double taste = logNormal(0.3, random.nextGaussian());
        double spell = random.nextGaussian();
        int[] units = new int[DAYS + 7];
        for (int day = 0; day < units.length; day++) {
            // A spell of strong or weak local demand lasts two weeks or so.
            spell = 0.94 * spell + 0.34 * random.nextGaussian();
            double fromPeak = (double) (day - SEASON_PEAK) / SEASON_SPREAD;
            double season = item.summer() ? 0.2 + 0.8 * StrictMath.exp(-fromPeak * fromPeak / 2) : 1;
            units[day] = poisson(item.rate()
                    * shop.size()
                    * taste
                    * season
                    * WEEKLY_PATTERN[day % 7]
                    * lift(item, day)
                    * logNormal(swing, spell));
        }
        return units;
    }

    private double lift(Item item, int day) {
        boolean onOffer = item.category().equals(GARDEN)
                && OFFER_STARTS.stream().anyMatch(start -> day >= start && day < start + 7);
        return (onOffer ? OFFER_LIFT : 1) * (holidays.contains(FIRST_DATE.plusDays(day)) ? HOLIDAY_LIFT : 1);
    }

    /** Their effect is left to be learned. */
    static List<CalendarEvent> offers() {
        return OFFER_STARTS.stream()
                .map(FIRST_DATE::plusDays)
                .map(from -> new CalendarEvent("Garden week", from, from.plusDays(6), "", "", GARDEN, Effect.LEARNED))
                .toList();
    }

    /** With a mean of 1. */
    private static double logNormal(double spread, double normal) {
        return StrictMath.exp(spread * normal - spread * spread / 2);
    }

    private int poisson(double mean) {
        int count = -1;
        for (double left = mean; left > 0; left += StrictMath.log(1 - random.nextDouble())) {
            count++;
        }
        return count;
    }

    List<Item> items() {
        return items;
    }

    int sold(Item item, Shop shop, int day) {
        return sold.get(item)[SHOPS.indexOf(shop)][day];
    }

    /** As a planner would set it: from the chain's rate and the store's size, blind to the store's own taste. */
    private static CurrentRule rule(Item item, Shop shop) {
        double rate = item.rate() * shop.size();
        double untilDelivery = rate * (REVIEW_DAYS + shop.leadTime());
        long min = Math.round(untilDelivery + 1.3 * Math.sqrt(untilDelivery));
        return new CurrentRule(shop.name(), item.name(), min, min + Math.max(1, Math.round(14 * rate)));
    }

    /** What the current rules leave on the shelf after so many days. The summer lines get no delivery in the last weeks. */
    long onHand(Item item, Shop shop, int days) {
        CurrentRule rule = rule(item, shop);
        long stock = rule.max();
        long ordered = 0;
        for (int day = 1; day <= days; day++) {
            if (day % REVIEW_DAYS == shop.leadTime()) {
                stock += ordered;
                ordered = 0;
            }
            stock = Math.max(0, stock - sold(item, shop, day - 1));
            if (day % REVIEW_DAYS == 0 && stock <= rule.min() && !(item.summer() && day > DAYS - 5 * 7)) {
                ordered = rule.max() - stock;
            }
        }
        return stock;
    }

    Inputs inputs() {
        List<ProductSales> products = new ArrayList<>();
        Map<String, Settings> prices = new LinkedHashMap<>();
        List<StockLine> stock = new ArrayList<>();
        List<CurrentRule> rules = new ArrayList<>();
        for (Item item : items) {
            products.add(new ProductSales(
                    item.name(), SHOPS.stream().map(shop -> series(item, shop)).toList()));
            Settings own = Settings.DEFAULTS.with(Setting.PRICE, item.price()).with(Setting.UNIT_COST, item.cost());
            prices.put(item.name(), item.casePack() == 1 ? own : own.with(Setting.CASE_PACK, item.casePack()));
            for (Shop shop : SHOPS) {
                stock.add(new StockLine(shop.name(), item.name(), onHand(item, shop, DAYS), 0, 0, 0));
                rules.add(rule(item, shop));
            }
        }
        return Inputs.of("generated", new Sales(FIRST_DATE, FIRST_DATE.plusDays(DAYS - 1), Cadence.DAILY, products))
                .withLists(InputLists.EMPTY.withRows(
                        ProductDetails.LIST,
                        items.stream()
                                .map(item -> ListRow.BLANK
                                        .with(Column.PRODUCT, item.name())
                                        .with(ProductDetails.CATEGORY, item.category()))
                                .toList()))
                .withEvents(offers())
                .withCalendar(new CalendarSettings(TransferDays.EVERY_DAY, HOLIDAYS))
                .withNetwork(network())
                .withSettings(settings())
                .withProductSettings(prices)
                .withStock(stock)
                .withCurrentRules(rules)
                .withDcStock(items.stream()
                        .filter(Item::summer)
                        .flatMap(this::receipts)
                        .toList());
    }

    /** As a till exports it, without the days of no sales. The first day is kept, so that every store has the product. */
    private StoreSales series(Item item, Shop shop) {
        int[] days = IntStream.range(0, DAYS)
                .filter(day -> day == 0 || sold(item, shop, day) > 0)
                .toArray();
        return new StoreSales(
                shop.name(),
                new Series(
                        Arrays.stream(days)
                                .map(day -> (int) FIRST_DATE.toEpochDay() + day)
                                .toArray(),
                        Arrays.stream(days)
                                .mapToDouble(day -> sold(item, shop, day))
                                .toArray()),
                Series.EMPTY);
    }

    /** Two shipments, ordered long before the season, which fall short of it. */
    private Stream<DcReceipt> receipts(Item item) {
        int season = SHOPS.stream()
                .mapToInt(shop -> IntStream.range(28, DAYS)
                        .map(day -> sold(item, shop, day))
                        .sum())
                .sum();
        return Stream.of(
                new DcReceipt(FIRST_DATE.plusDays(21), item.name(), 10 * Math.round(0.05 * season)),
                new DcReceipt(FIRST_DATE.plusDays(63), item.name(), 10 * Math.round(0.04 * season)));
    }

    private static Network network() {
        List<Store> stores = SHOPS.stream()
                .map(shop -> Store.named(shop.name())
                        .withLeadTime(shop.leadTime())
                        .withWalkAwayShare(0.4)
                        .withDeliveryDays(shop.deliveryDays()))
                .toList();
        return new Network("DC", null, stores, SampleGenerator.distances(SHOPS, Shop::x, Shop::y));
    }

    private static Settings settings() {
        return new Settings(Map.ofEntries(
                Map.entry(Setting.REVIEW_PERIOD, (double) REVIEW_DAYS),
                Map.entry(Setting.FIXED_ORDER_COST, 1.0),
                Map.entry(Setting.ORDER_COST_PER_UNIT_KM, 0.002),
                Map.entry(Setting.FIXED_TRANSFER_COST, 1.0),
                Map.entry(Setting.TRANSFER_COST_PER_UNIT_KM, 0.02),
                Map.entry(Setting.OPENING_STOCK_FACTOR, 4.0),
                Map.entry(Setting.MAXIMUM_COVER, 60.0),
                Map.entry(Setting.FIXED_DELIVERY_COST, 20.0),
                Map.entry(Setting.FIXED_TRIP_COST, 20.0),
                Map.entry(Setting.TRANSFER_TIME, 1.0),
                Map.entry(Setting.RUNNING_WALK_AWAY, 1.0),
                Map.entry(Setting.HOLDING_RATE, 0.4)));
    }
}
