package org.sidestock.simulation;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sidestock.model.Cadence;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.CalendarSettings;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.Distances;
import org.sidestock.model.Effect;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;
import org.sidestock.model.HolidayRegion;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.ProductProblem;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.Store;
import org.sidestock.model.TradingCalendar;
import org.sidestock.model.TransferDays;
import org.sidestock.model.Weekdays;
import org.sidestock.policy.Model;
import org.sidestock.policy.Policy;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.policy.RangePolicy;

/**
 * A small range made from a seed, with coarse values so that ties, break-evens, closed routes and an empty DC are common.
 * Not every store sells every product. Half of the cases have a random calendar.
 */
public record RandomCase(Network network, List<ProductProblem> products, long seed) {
    private static final LocalDate FIRST = LocalDate.of(2025, 1, 6);

    public static RandomCase of(long seed) {
        RandomCase plain = withoutCalendar(seed);
        Random random = new Random(~seed * 7919);
        return random.nextBoolean() ? plain : plain.withCalendar(random);
    }

    private RandomCase withCalendar(Random random) {
        Network scheduled = network.withEveryStore(store -> {
            Weekdays deliveries = someWeekdays(random, random.nextInt(4));
            Weekdays closed = someWeekdays(random, random.nextInt(2));
            return closed.equals(deliveries)
                    ? store
                    : store.withDeliveryDays(deliveries).withClosedWeekdays(closed);
        });
        List<CalendarEvent> closures = IntStream.range(0, random.nextInt(4))
                .mapToObj(i -> {
                    LocalDate from = FIRST.plusDays(random.nextInt(40));
                    String store = random.nextInt(4) == 0
                            ? ""
                            : network.store(random.nextInt(network.size())).name();
                    return new CalendarEvent(
                            "Works", from, from.plusDays(random.nextInt(9)), store, "", "", Effect.CLOSED);
                })
                .toList();
        Sales any = new Sales(FIRST, FIRST, Cadence.DAILY, List.of(new ProductSales("", List.of())));
        TransferDays transferDays = random.nextBoolean()
                ? TransferDays.EVERY_DAY
                : new TransferDays(someWeekdays(random, random.nextInt(4)));
        TradingCalendar calendar = TradingCalendar.of(Inputs.of("", any)
                .withNetwork(scheduled)
                .withEvents(closures)
                .withCalendar(new CalendarSettings(transferDays, HolidayRegion.NONE)));
        return new RandomCase(
                scheduled,
                products.stream()
                        .map(product -> new ProductProblem(
                                product.product(),
                                product.network()
                                        .withEveryStore(store -> scheduled.store(
                                                scheduled.storeNames().indexOf(store.name()))),
                                product.history(),
                                product.settings(),
                                product.forecastMethod(),
                                product.dcStock(),
                                product.currentRules(),
                                calendar,
                                Map.of()))
                        .toList(),
                seed);
    }

    private static Weekdays someWeekdays(Random random, int most) {
        return new Weekdays(random.ints(most, 1, 8).mapToObj(DayOfWeek::of).collect(Collectors.toSet()));
    }

    private static RandomCase withoutCalendar(long seed) {
        Random random = new Random(seed);
        int stores = 1 + random.nextInt(random.nextInt(8) == 0 ? 30 : 7);
        int days = 1 + random.nextInt(40);
        boolean closures = random.nextInt(3) == 0;
        List<Store> list = IntStream.range(0, stores)
                .mapToObj(i -> Store.named("S" + i)
                        .withLeadTime(1 + random.nextInt(5))
                        .withWalkAwayShare(pick(random, 0, 0.1, 0.28, 0.5, 0.55, 1)))
                .toList();
        Network network = new Network(
                "DC",
                null,
                list,
                Distances.of(
                        stores + 1,
                        (from, to) -> closures && from > 0 && random.nextInt(3) == 0
                                ? Distances.CLOSED
                                : pick(random, 0, 5, 10, 45)));
        Settings shared = Settings.DEFAULTS
                .with(Setting.FIXED_DELIVERY_COST, pick(random, 0, 0, 35))
                .with(Setting.FIXED_TRIP_COST, pick(random, 0, 0, 10))
                .with(Setting.TRANSFER_TIME, pick(random, 0, 0, 1, 7))
                .with(Setting.RUNNING_WALK_AWAY, pick(random, 0, 1))
                .with(Setting.MAXIMUM_COVER, 14);
        return new RandomCase(
                network,
                IntStream.range(0, 1 + random.nextInt(3))
                        .mapToObj(product -> product("P" + product, someStores(network, random), days, shared, random))
                        .toList(),
                seed);
    }

    private static Network someStores(Network all, Random random) {
        int dropped = all.size() > 2 && random.nextBoolean() ? 1 + random.nextInt(all.size()) : -1;
        int[] sites = IntStream.rangeClosed(0, all.size())
                .filter(site -> site != dropped)
                .toArray();
        return new Network(
                "DC",
                null,
                Arrays.stream(sites)
                        .skip(1)
                        .mapToObj(site -> all.store(site - 1))
                        .toList(),
                Distances.of(sites.length, (from, to) -> all.distances().km(sites[from], sites[to])));
    }

    private static ProductProblem product(String name, Network network, int days, Settings shared, Random random) {
        long[][] demand = new long[network.size()][days];
        double[][] forecast = new double[network.size()][days + random.nextInt(10)];
        for (int i = 0; i < network.size(); i++) {
            Arrays.setAll(demand[i], day -> random.nextInt(random.nextInt(5) == 0 ? 60 : 12));
            Arrays.setAll(forecast[i], day -> pick(random, 0, 4, 8.2, 10, 12.1));
        }
        Settings settings = shared.with(Setting.REVIEW_PERIOD, 1 + random.nextInt(4))
                .with(Setting.FIXED_ORDER_COST, pick(random, 0, 40))
                .with(Setting.SHORTAGE_COST, pick(random, 0, 9.9, 30))
                .with(Setting.HOLDING_COST, pick(random, 0, 0.1))
                .with(Setting.FIXED_TRANSFER_COST, pick(random, 0, 16, 40))
                .with(Setting.TRANSFER_COST_PER_UNIT_KM, pick(random, 0, 0.2))
                .with(Setting.OPENING_STOCK_FACTOR, pick(random, 0, 0.7, 3))
                .with(Setting.CASE_PACK, pick(random, 1, 1, 6))
                .with(Setting.MINIMUM_ORDER, pick(random, 0, 0, 25));
        List<DcReceipt> receipts = IntStream.range(0, random.nextBoolean() ? 0 : 1 + random.nextInt(4))
                .mapToObj(i -> new DcReceipt(
                        FIRST.plusDays(random.nextInt(days + 10) - 5), name, random.nextInt(60 * network.size())))
                .toList();
        List<CurrentRule> rules = network.storeNames().stream()
                .map(store -> {
                    int min = random.nextInt(50);
                    return new CurrentRule(store, name, min, min + 30L * random.nextInt(3));
                })
                .toList();
        return new ProductProblem(
                name,
                network,
                new History(FIRST, network.storeNames(), demand, forecast, List.of()),
                settings,
                ForecastMethod.AUTOMATIC,
                receipts,
                rules,
                new TradingCalendar(TransferDays.EVERY_DAY, Map.of()),
                Map.of());
    }

    private static double pick(Random random, double... values) {
        return values[random.nextInt(values.length)];
    }

    public RandomCase with(UnaryOperator<ProductProblem> change) {
        return new RandomCase(network, products.stream().map(change).toList(), seed);
    }

    public RangeHorizon range() {
        return RangeHorizon.of(network, products.stream().map(Horizon::of).toList());
    }

    /** Any values that are allowed, with the same cover days for every model. */
    public RangePolicy policy(Model model) {
        List<PolicyParameter> parameters = model.parameters();
        return new RangePolicy(model, products.stream().collect(Collectors.toMap(ProductProblem::product, product -> {
            Random random = new Random(seed + product.product().hashCode());
            Map<PolicyParameter, List<Integer>> values = new HashMap<>();
            parameters.forEach(parameter -> values.put(
                    parameter,
                    product.network().stores().stream()
                            .map(store -> parameter.range(store, product.settings()))
                            .map(allowed -> (int) allowed.lowest()
                                    + random.nextInt((int) (allowed.highest() - allowed.lowest()) + 1))
                            .toList()));
            return new Policy(model, values);
        })));
    }

    public List<Ledger> ledgers(Model model) {
        RangeHorizon range = range();
        return Ledger.of(range, policy(model), range.productNames(), Progress.NONE);
    }
}
