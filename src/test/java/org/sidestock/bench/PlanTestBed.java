package org.sidestock.bench;

import static org.sidestock.bench.Benchmarks.say;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GeometricDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.sidestock.Fixtures;
import org.sidestock.model.Cadence;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.StoreSales;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.study.ProductRange;

/** The lost-sales test bed, whose optimal costs are published: a mean demand of 5 a day, and a holding cost of 1. */
final class PlanTestBed {
    private static final int STORES = 24;
    private static final int DAYS = 2000;
    private static final int HELD_OUT = 1200;

    /** The published costs are a day's: of the optimum, and of the best base stock or (s, S). */
    private record Published(
            boolean poisson, int shortageCost, int leadTime, int orderCost, double optimal, double simple) {}

    private static final List<Published> CASES = List.of(
            new Published(true, 4, 1, 0, 4.04, 4.16),
            new Published(true, 4, 4, 0, 4.73, 5.20),
            new Published(true, 9, 2, 0, 6.09, 6.32),
            new Published(true, 19, 3, 0, 8.36, 8.60),
            new Published(true, 39, 4, 0, 10.79, 11.06),
            new Published(false, 9, 3, 0, 16.14, 16.87),
            new Published(false, 19, 1, 0, 19.22, 19.40),
            new Published(true, 14, 2, 5, 11.46, 11.62));

    private PlanTestBed() {}

    static void run() {
        say(
                "mean above the optimum: %.1f%%",
                CASES.stream().mapToDouble(PlanTestBed::excess).average().orElseThrow());
    }

    /** In percent. Luck is taken out by costing the published simple policy on the same days. */
    private static double excess(Published published) {
        Well19937c random = new Well19937c(CASES.indexOf(published));
        IntegerDistribution demand = published.poisson()
                ? new PoissonDistribution(random, 5, 1e-12, 1000)
                : new GeometricDistribution(random, 1.0 / 6);
        List<int[]> demands =
                Stream.generate(() -> demand.sample(DAYS)).limit(STORES).toList();
        RangeHorizon range = ProductRange.of(inputs(published, demands)).range();
        double cost = PlanBenchmark.heldOutCost(range, PlanBenchmark.fitted(range.withoutLastDays(HELD_OUT)), HELD_OUT);
        double simple = published.orderCost() > 0
                ? simpleCost(published, demands, 18, 23)
                : IntStream.range(2, 36)
                        .map(safety -> 5 * published.leadTime() + safety)
                        .mapToDouble(level -> simpleCost(published, demands, level, level))
                        .min()
                        .orElseThrow();
        double excess = 100 * (cost / simple * published.simple() / published.optimal() - 1);
        say("%s: %+.1f%%", published, excess);
        return excess;
    }

    /** One product's sales, by store and then day, with the true mean as their forecast. */
    static Sales sales(List<int[]> demands, double mean) {
        LocalDate first = LocalDate.of(2020, 1, 6);
        int days = demands.get(0).length;
        Series forecast = Fixtures.daily(
                first, IntStream.range(0, days).mapToDouble(day -> mean).toArray());
        List<StoreSales> stores = IntStream.range(0, demands.size())
                .mapToObj(store -> new StoreSales(
                        "Store " + store,
                        Fixtures.daily(
                                first,
                                Arrays.stream(demands.get(store))
                                        .asDoubleStream()
                                        .toArray()),
                        forecast))
                .toList();
        return new Sales(first, first.plusDays(days - 1), Cadence.DAILY, List.of(new ProductSales("", stores)));
    }

    /** Sidestock orders at a day's end, so its lead time is one more. */
    private static Inputs inputs(Published published, List<int[]> demands) {
        return PlanBenchmark.unconnected(
                sales(demands, 5),
                published.leadTime() + 1,
                Settings.DEFAULTS
                        .with(Setting.REVIEW_PERIOD, 1)
                        .with(Setting.FIXED_ORDER_COST, published.orderCost())
                        .with(Setting.SHORTAGE_COST, published.shortageCost())
                        .with(Setting.HOLDING_COST, 1)
                        .with(Setting.MAXIMUM_COVER, 14));
    }

    private static double simpleCost(Published published, List<int[]> demands, int reorderBelow, int orderUpTo) {
        double cost = 0;
        for (int[] demand : demands) {
            int[] due = new int[DAYS + published.leadTime() + 1];
            int stock = 0;
            int inTransit = 0;
            for (int day = 0; day < DAYS; day++) {
                int left = stock + due[day] - demand[day];
                stock = Math.max(0, left);
                inTransit -= due[day];
                int order = stock + inTransit < reorderBelow ? orderUpTo - stock - inTransit : 0;
                due[day + published.leadTime() + 1] = order;
                inTransit += order;
                cost += day < DAYS - HELD_OUT
                        ? 0
                        : stock + published.shortageCost() * (stock - left) + (order > 0 ? published.orderCost() : 0);
            }
        }
        return cost;
    }
}
