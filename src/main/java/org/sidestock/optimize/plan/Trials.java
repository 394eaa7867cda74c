package org.sidestock.optimize.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.policy.Model;
import org.sidestock.policy.RangePolicy;
import org.sidestock.search.Workers;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Simulator;

/**
 * Costs candidates on the fitted days. A small case is run from several first days, since where its few orders happen to
 * fall moves its cost more than a setting does. Of a long history only the latest part is used.
 */
final class Trials {
    private static final int MOST_RUNS = 7;
    private static final long STORE_DAYS_FOR_RUNS = 60_000;
    /** A year of 53 weeks is used, more in a small case and fewer in a very large one. */
    private static final int YEAR = 371;

    private static final int FEWEST_DAYS = 112;
    private static final long STORE_DAYS_FOR_YEAR = 3_000_000;
    private static final long STORE_DAYS_FOR_YEARS = 200_000;
    /** Past this many products in stores, runs side by side would take too much memory. */
    private static final long MOST_ITEMS_SIDE_BY_SIDE = 100_000;

    /** In backtests on a few hundred store-days, a setting that looked 1% better was more often worse. */
    private static final double LUCK_STORE_DAYS = 10;

    private static final double LEAST_LUCK = 0.0004;

    private final Model model;
    private final RangeHorizon range;
    private final Workers workers;
    private final List<RangeHorizon> runs;
    private final boolean sideBySide;
    private final Map<PlanSettings, Double> means = new LinkedHashMap<>();
    private final Map<PlanSettings, Double> ownCosts = new HashMap<>();

    Trials(Model model, RangeHorizon range, Workers workers) {
        this.model = model;
        this.range = range;
        this.workers = workers;
        long items = range.storeDays() / range.days();
        sideBySide = items <= MOST_ITEMS_SIDE_BY_SIDE;
        if (hasLimitedDc(range)) {
            // A later start would find all the earlier receipts still at the DC.
            runs = List.of(range);
        } else {
            long ofYear = Math.max(FEWEST_DAYS, Math.min(YEAR, STORE_DAYS_FOR_YEAR / items));
            int days = (int) Math.min(range.days(), Math.max(ofYear, STORE_DAYS_FOR_YEARS / items));
            long count = Math.max(1, Math.min(Math.min(MOST_RUNS, days / 8), STORE_DAYS_FOR_RUNS / (items * days)));
            runs = IntStream.range(0, (int) count)
                    .mapToObj(later -> range.lastDays(days - later))
                    .toList();
        }
    }

    static boolean hasLimitedDc(RangeHorizon range) {
        return range.products().stream()
                .anyMatch(product -> !product.scenario().dcStock().isEmpty());
    }

    /** The work in trying one candidate. */
    long storeDays() {
        return runs.stream().mapToLong(RangeHorizon::storeDays).sum();
    }

    /** The latest days, which the candidates are tried on. */
    RangeHorizon days() {
        return runs.get(0);
    }

    /** The share of the cost that a candidate may well save on these days by chance alone. */
    double luck() {
        return LEAST_LUCK + LUCK_STORE_DAYS / (double) days().storeDays();
    }

    /** The first of these, unless another is cheaper by more than luck. */
    PlanSettings firstUnlessBeaten(List<PlanSettings> candidates) {
        double[] costs = costs(candidates);
        costs[0] /= 1 + 2 * luck();
        return candidates.get(IntStream.range(0, costs.length)
                .reduce((a, b) -> costs[b] < costs[a] ? b : a)
                .orElseThrow());
    }

    /** All that were tried, the cheapest first. */
    Stream<PlanSettings> tried() {
        return means.entrySet().stream().sorted(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** Each candidate's mean over the runs. */
    double[] costs(List<PlanSettings> candidates) {
        List<PlanSettings> untried = candidates.stream()
                .filter(candidate -> !means.containsKey(candidate))
                .distinct()
                .toList();
        IntFunction<List<SteadyCost.Costs>> job = index -> {
            RangePolicy policy = untried.get(index).policy(model, range);
            return runs.stream().map(run -> SteadyCost.of(run, policy)).toList();
        };
        List<List<SteadyCost.Costs>> costs = sideBySide
                ? workers.map(untried.size(), job)
                : IntStream.range(0, untried.size()).mapToObj(job).toList();
        for (int i = 0; i < untried.size(); i++) {
            means.put(
                    untried.get(i),
                    costs.get(i).stream()
                            .mapToDouble(SteadyCost.Costs::steady)
                            .average()
                            .orElseThrow());
            if (days().days() == range.days()) {
                ownCosts.put(untried.get(i), costs.get(i).get(0).whole());
            }
        }
        return candidates.stream()
                .mapToDouble(candidate -> Objects.requireNonNull(means.get(candidate)))
                .toArray();
    }

    double cost(PlanSettings candidate) {
        return costs(List.of(candidate))[0];
    }

    /** Over all the fitted days, from the first. */
    double ownCost(PlanSettings candidate) {
        return ownCosts.computeIfAbsent(candidate, key -> simulator(key).cost());
    }

    Simulator simulator(PlanSettings candidate) {
        return new Simulator(range, candidate.policy(model, range));
    }
}
