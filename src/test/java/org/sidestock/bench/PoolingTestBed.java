package org.sidestock.bench;

import static org.sidestock.bench.Benchmarks.say;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.sidestock.model.Inputs;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.study.ProductRange;

/**
 * Complete pooling, whose optimum can be computed exactly. Stores order every night for the next morning at no fixed cost,
 * and every short customer waits for a transfer. Each day is then one decision, what the stores open with. Holding costs 1.
 */
public final class PoolingTestBed {
    /** Demand is Poisson, with this mean in each store. */
    public record Case(double mean, int stores, int lostSaleCost, int movingCost) {}

    private static final List<Case> CASES = List.of(
            new Case(5, 2, 9, 1),
            new Case(5, 5, 9, 1),
            new Case(5, 10, 19, 2),
            new Case(5, 10, 19, 8),
            new Case(1, 10, 19, 2),
            new Case(0.3, 20, 39, 4),
            new Case(0.8, 12, 19, 2),
            new Case(40, 4, 19, 3),
            new Case(0.15, 15, 49, 3),
            new Case(2, 3, 4, 1));

    private PoolingTestBed() {}

    static void run() {
        say(
                "mean above the optimum: %.1f%%",
                CASES.stream()
                        .mapToDouble(each -> {
                            double excess = 100 * excess(each, 500, 1000);
                            say("%s: %+.1f%%", each, excess);
                            return excess;
                        })
                        .average()
                        .orElseThrow());
    }

    /** The plan's cost on the held-out days over that of the optimal levels on the same days, less one. */
    public static double excess(Case pooling, int fittedDays, int heldOutDays) {
        int days = fittedDays + heldOutDays;
        PoissonDistribution demand =
                new PoissonDistribution(new Well19937c(pooling.stores()), pooling.mean(), 1e-12, 1000);
        List<int[]> demands = Stream.generate(() -> demand.sample(days))
                .limit(pooling.stores())
                .toList();
        int total = optimalTotal(pooling);
        double optimum = IntStream.range(fittedDays, days)
                .mapToDouble(day -> cost(
                        pooling,
                        total,
                        demands.stream().mapToInt(store -> store[day]).sum(),
                        Math.max(
                                0,
                                demands.stream().mapToInt(store -> store[day]).sum() - total),
                        IntStream.range(0, pooling.stores())
                                .map(store -> Math.max(0, demands.get(store)[day] - level(pooling, total, store)))
                                .sum()))
                .sum();
        RangeHorizon range = ProductRange.of(inputs(pooling, demands)).range();
        return PlanBenchmark.heldOutCost(range, PlanBenchmark.fitted(range.withoutLastDays(heldOutDays)), heldOutDays)
                        / optimum
                - 1;
    }

    private static int optimalTotal(Case pooling) {
        double mean = pooling.mean() * pooling.stores();
        return IntStream.range(0, (int) (3 * mean) + 3 * pooling.stores())
                .boxed()
                .min(Comparator.comparingDouble(total -> cost(
                        pooling,
                        total,
                        mean,
                        shortfall(mean, total),
                        IntStream.range(0, pooling.stores())
                                .mapToDouble(store -> shortfall(pooling.mean(), level(pooling, total, store)))
                                .sum())))
                .orElseThrow();
    }

    private static int level(Case pooling, int total, int store) {
        return total / pooling.stores() + (store < total % pooling.stores() ? 1 : 0);
    }

    private static double cost(Case pooling, int stock, double demand, double lost, double shortInOwnStore) {
        return stock - demand + lost + pooling.lostSaleCost() * lost + pooling.movingCost() * (shortInOwnStore - lost);
    }

    private static double shortfall(double mean, int level) {
        PoissonDistribution demand = new PoissonDistribution(mean);
        return mean
                - level
                + IntStream.range(0, level)
                        .mapToDouble(units -> (level - units) * demand.probability(units))
                        .sum();
    }

    private static Inputs inputs(Case pooling, List<int[]> demands) {
        Inputs inputs = Inputs.of("pooling", PlanTestBed.sales(demands, pooling.mean()));
        return inputs.withNetwork(inputs.network()
                        .withAssumedKm(1.0)
                        .withEveryStore(store -> store.withLeadTime(1).withWalkAwayShare(0.0)))
                .withSettings(new Settings(Map.of(
                        Setting.REVIEW_PERIOD,
                        1.0,
                        Setting.FIXED_ORDER_COST,
                        0.0,
                        Setting.ORDER_COST_PER_UNIT_KM,
                        0.0,
                        Setting.FIXED_TRANSFER_COST,
                        0.0,
                        Setting.TRANSFER_COST_PER_UNIT_KM,
                        (double) pooling.movingCost(),
                        Setting.SHORTAGE_COST,
                        (double) pooling.lostSaleCost(),
                        Setting.HOLDING_COST,
                        1.0)));
    }
}
