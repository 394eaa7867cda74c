package org.sidestock.simulation;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sidestock.model.Distances;
import org.sidestock.model.History;
import org.sidestock.model.Model;
import org.sidestock.model.Network;
import org.sidestock.model.Policy;
import org.sidestock.model.RunOptions;
import org.sidestock.model.Scenario;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.Store;

/** A small network made from a seed, with coarse values so that ties, break-evens and closed routes are common. */
record RandomCase(Scenario scenario, long seed) {
    static RandomCase of(long seed) {
        Random random = new Random(seed);
        int stores = 1 + random.nextInt(random.nextInt(6) == 0 ? 40 : 7);
        int days = 1 + random.nextInt(40);
        boolean closures = random.nextInt(3) == 0;
        List<Store> list = IntStream.range(0, stores)
                .mapToObj(i -> Store.named("S" + i)
                        .withLeadTime(1 + random.nextInt(5))
                        .withWalkAwayShare(pick(random, 0, 0.1, 0.28, 0.55, 1)))
                .toList();
        Distances km = Distances.of(
                stores + 1,
                (from, to) ->
                        closures && from > 0 && random.nextInt(3) == 0 ? Distances.CLOSED : pick(random, 0, 5, 10, 45));
        long[][] demand = new long[stores][days];
        double[][] forecast = new double[stores][days + random.nextInt(10)];
        for (int i = 0; i < stores; i++) {
            Arrays.setAll(demand[i], day -> random.nextInt(random.nextInt(5) == 0 ? 60 : 12));
            Arrays.setAll(forecast[i], day -> pick(random, 0, 4, 8.2, 10, 12.1));
        }
        Settings settings = Settings.DEFAULTS
                .with(Setting.REVIEW_PERIOD, 1 + random.nextInt(4))
                .with(Setting.FIXED_ORDER_COST, pick(random, 0, 40))
                .with(Setting.SHORTAGE_COST, pick(random, 0, 9.9, 30))
                .with(Setting.HOLDING_COST, pick(random, 0, 0.1))
                .with(Setting.FIXED_TRANSFER_COST, pick(random, 0, 16, 40))
                .with(Setting.TRANSFER_COST_PER_UNIT_KM, pick(random, 0, 0.2))
                .with(Setting.OPENING_STOCK_FACTOR, pick(random, 0, 0.7, 3))
                .with(Setting.CASE_PACK, pick(random, 1, 1, 6))
                .with(Setting.MINIMUM_ORDER, pick(random, 0, 0, 25))
                .with(Setting.MAXIMUM_COVER, 14);
        Network network = new Network("DC", null, list, km);
        History history = new History(LocalDate.of(2025, 1, 6), network.storeNames(), demand, forecast, List.of());
        return new RandomCase(new Scenario("", network, history, settings, RunOptions.DEFAULTS), seed);
    }

    private static double pick(Random random, double... values) {
        return values[random.nextInt(values.length)];
    }

    /** The same cover days for every model. */
    Policy policy(Model model) {
        Random random = new Random(seed);
        return Policy.of(
                model,
                model.levers().stream()
                        .flatMap(lever -> scenario.network().stores().stream()
                                .map(store -> lever.range(store, scenario.settings())))
                        .mapToInt(range ->
                                (int) range.lowest() + random.nextInt((int) (range.highest() - range.lowest()) + 1))
                        .toArray());
    }

    Ledger ledger(Model model) {
        return Ledger.of(Horizon.of(scenario), policy(model));
    }
}
