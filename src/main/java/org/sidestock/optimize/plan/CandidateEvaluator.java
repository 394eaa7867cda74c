package org.sidestock.optimize.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.optimize.Execution;
import org.sidestock.policy.Model;
import org.sidestock.policy.RangePolicy;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Simulator;

/**
 * Evaluates candidate settings by simulation on the latest fitted days, with any freak sales and gaps cleaned. A small
 * case is replicated from several start days, because the timing of its few orders affects its cost more than a setting
 * does.
 */
final class CandidateEvaluator {
    private static final int MAX_REPLICATIONS = 7;
    private static final long REPLICATION_STORE_DAYS = 60_000;
    /** The evaluation window is 53 weeks: longer in a small case, and shorter in a very large one. */
    private static final int DEFAULT_WINDOW_DAYS = 371;

    private static final int MIN_WINDOW_DAYS = 112;
    private static final long MAX_WINDOW_STORE_DAYS = 3_000_000;
    private static final long MIN_WINDOW_STORE_DAYS = 200_000;
    /** So many stores give enough evidence in the shortest window, and their transfers take long to plan. */
    private static final int LARGE_NETWORK_STORES = 100;

    /** Caps the store-days with a sale, which carry most of the information and take most of the time. */
    private static final double MAX_SELLING_STORE_DAYS = 300_000;

    /** Tuned by backtests: on a few hundred store-days, a setting that looked 1% better was more often worse. */
    private static final double NOISE_STORE_DAYS = 10;

    private static final double MIN_NOISE_THRESHOLD = 0.0004;

    private final Model model;
    private final RangeHorizon range;
    private final Execution execution;
    private final List<RangeHorizon> replications;
    private final boolean replaysAllAsSold;
    private final ProductSample sample;
    private final double sellingItems;
    private final Map<PlanSettings, Double> means = new LinkedHashMap<>();
    private final Map<PlanSettings, Double> estimates = new HashMap<>();
    private final Map<PlanSettings, Double> fullCosts = new HashMap<>();

    CandidateEvaluator(Model model, RangeHorizon range, Execution execution) {
        this.model = model;
        this.range = range;
        this.execution = execution;
        sample = ProductSample.of(range);
        long items = sample.range().storeDays() / range.days();
        sellingItems = sellingItems(sample.range());
        Optional<RangeHorizon> cleaned = sample.range().cleaned();
        RangeHorizon tunedOn = cleaned.orElse(sample.range());
        if (range.hasLimitedDc()) {
            // A later start would find all the earlier receipts still at the DC.
            replications = List.of(tunedOn);
        } else {
            long affordable = Math.min(MAX_WINDOW_STORE_DAYS / items, (long) (MAX_SELLING_STORE_DAYS / sellingItems));
            long windowDays = sample.isWhole()
                    ? Math.max(MIN_WINDOW_DAYS, Math.min(DEFAULT_WINDOW_DAYS, affordable))
                    : MIN_WINDOW_DAYS;
            int days = (int) Math.min(
                    range.days(),
                    range.network().size() >= LARGE_NETWORK_STORES
                            ? MIN_WINDOW_DAYS
                            : Math.max(windowDays, MIN_WINDOW_STORE_DAYS / items));
            long count = Math.max(
                    1, Math.min(Math.min(MAX_REPLICATIONS, days / 8), REPLICATION_STORE_DAYS / (items * days)));
            replications = IntStream.range(0, (int) count)
                    .mapToObj(later -> tunedOn.lastDays(days - later))
                    .toList();
        }
        replaysAllAsSold = cleaned.isEmpty()
                && replications.get(0).days() == range.days()
                && sample.range().products().size() == range.products().size();
    }

    /** The approximate number of store-products with a sale on a day. */
    private static double sellingItems(RangeHorizon range) {
        return range.products().stream()
                .flatMapToDouble(product -> IntStream.range(0, product.stores())
                        .mapToDouble(store -> Math.min(1, (double) product.totalDemand(store) / product.days())))
                .sum();
    }

    /** The store-days simulated for one candidate. */
    long storeDays() {
        return replications.stream().mapToLong(RangeHorizon::storeDays).sum();
    }

    /** The approximate number of those store-days with a sale. */
    double sellingStoreDays() {
        return sellingItems * replications.stream().mapToInt(RangeHorizon::days).sum();
    }

    /** Every product, over the days of the {@link #window}. */
    RangeHorizon wholeWindow() {
        return range.cleaned().orElse(range).lastDays(window().days());
    }

    /** The latest days, on which candidates are evaluated. */
    RangeHorizon window() {
        return replications.get(0);
    }

    /** The relative saving that sampling noise alone could produce in this window. */
    double noiseThreshold() {
        return MIN_NOISE_THRESHOLD + NOISE_STORE_DAYS / (double) window().storeDays();
    }

    /** The first candidate, unless another is cheaper by more than twice the noise threshold. */
    PlanSettings firstUnlessSignificantlyBeaten(List<PlanSettings> candidates) {
        double[] costs = costs(candidates);
        costs[0] /= 1 + 2 * noiseThreshold();
        return candidates.get(IntStream.range(0, costs.length)
                .reduce((a, b) -> costs[b] < costs[a] ? b : a)
                .orElseThrow());
    }

    /** All candidates evaluated so far, the cheapest first. */
    Stream<PlanSettings> evaluated() {
        return means.entrySet().stream().sorted(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    /** Each candidate's mean cost over the replications. Throws a {@link CancellationException} if stopped. */
    double[] costs(List<PlanSettings> candidates) {
        List<PlanSettings> unevaluated = candidates.stream()
                .filter(candidate -> !means.containsKey(candidate))
                .distinct()
                .toList();
        IntFunction<List<SteadyStateCost.Costs>> job = index -> {
            execution.progress().throwIfStopped();
            RangePolicy policy = unevaluated.get(index).policy(model, sample.range());
            return replications.stream()
                    .map(run -> SteadyStateCost.of(run, policy))
                    .toList();
        };
        List<List<SteadyStateCost.Costs>> costs = execution.workers().map(unevaluated.size(), job);
        for (int i = 0; i < unevaluated.size(); i++) {
            means.put(
                    unevaluated.get(i),
                    costs.get(i).stream()
                            .mapToDouble(SteadyStateCost.Costs::steadyState)
                            .average()
                            .orElseThrow());
            estimates.put(unevaluated.get(i), scaledUp(costs.get(i).get(0).full()));
        }
        return candidates.stream()
                .mapToDouble(candidate -> Objects.requireNonNull(means.get(candidate)))
                .toArray();
    }

    private double scaledUp(double costOfSample) {
        return costOfSample / sample.share() * ((double) range.days() / window().days());
    }

    double cost(PlanSettings candidate) {
        return costs(List.of(candidate))[0];
    }

    /** The cost over all the fitted days, scaled up from that of the window. */
    double estimatedCost(PlanSettings candidate) {
        return estimates.computeIfAbsent(
                candidate, key -> scaledUp(new Simulator(window(), key.policy(model, window())).cost()));
    }

    /** The cost over all the fitted days, end effects included. For a sample of the products it is the estimate. */
    double fullCost(PlanSettings candidate) {
        return replaysAllAsSold || !sample.isWhole()
                ? estimatedCost(candidate)
                : fullCosts.computeIfAbsent(candidate, key -> simulator(key).cost());
    }

    Simulator simulator(PlanSettings candidate) {
        return new Simulator(range, candidate.policy(model, range));
    }
}
