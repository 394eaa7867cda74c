package org.sidestock.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sidestock.model.Interval;
import org.sidestock.model.Progress;
import org.sidestock.optimize.Effort;
import org.sidestock.optimize.Execution;
import org.sidestock.optimize.Optimizer;
import org.sidestock.optimize.RunOptions;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.policy.RangePolicy;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Run;
import org.sidestock.simulation.Simulator;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** How the fitted policies fare on histories drawn from the real one's weeks, the same draws for every model. */
public record Risk(int draws, List<ModelRisk> models) {
    public static final int USUAL_DRAWS = 1_000;
    public static final Interval DRAWS = Interval.whole(20, 100_000);

    /** The simulated store-days, over all the draws, that set a range's usual number of draws. */
    private static final long STORE_DAYS_DRAWN = 20_000_000;

    /** The 5th, 50th and 95th percentiles. */
    public record Spread(double low, double median, double high) {
        static Spread of(DoubleStream values) {
            double[] sorted = values.sorted().toArray();
            return new Spread(percentile(sorted, 0.05), percentile(sorted, 0.5), percentile(sorted, 0.95));
        }

        /** Between the two nearest values, as Excel's PERCENTILE does. */
        private static double percentile(double[] sorted, double share) {
            double rank = share * (sorted.length - 1);
            double below = sorted[(int) rank];
            return below + (rank - (int) rank) * (sorted[(int) Math.ceil(rank)] - below);
        }
    }

    /** A model wins a draw in which it costs less than no transfers. */
    public record ModelRisk(Model model, Spread cost, Spread saving, Spread savingShare, double shareOfDrawsWon) {}

    public Risk {
        models = List.copyOf(models);
    }

    /** Fewer for a large range, in which each draw is a run of every product. */
    public static int usualDraws(Portfolio results) {
        long storeDays = results.comparisons().stream()
                .mapToLong(each ->
                        (long) each.days() * each.best().outcome().stores().size())
                .sum();
        return results.isRange()
                ? (int) Math.max((long) DRAWS.lowest(), Math.min(USUAL_DRAWS, STORE_DAYS_DRAWN / storeDays / 10 * 10))
                : USUAL_DRAWS;
    }

    /** The results, with the risk of each product and of the range. If it is stopped, it throws a {@link CancellationException}. */
    public static Portfolio added(Portfolio results, int draws, Execution execution) {
        DRAWS.check(draws, () -> Message.of("study.draws"));
        Playback playback = Playback.of(results);
        RangeHorizon real = playback.range(Comparison.WHOLE_RANGE);
        Resampling resampling = new Resampling(real);
        if (resampling.weeks() < HoldOut.LEAST_WEEKS) {
            throw BadInputException.of("study.tooShortForRisk", real.days(), HoldOut.LEAST_WEEKS * Resampling.WEEK);
        }
        List<RangePolicy> policies = policies(results, playback, execution);
        long[] seeds = new SplittableRandom(results.options().seed())
                .split()
                .longs(draws)
                .toArray();
        List<double[][]> costs = execution.each(draws, (draw, part) -> {
            part.progress().throwIfStopped();
            RangeHorizon drawn = resampling.draw(new SplittableRandom(seeds[draw]));
            return policies.stream().map(policy -> costs(drawn, policy)).toArray(double[][]::new);
        });
        List<Model> models = policies.stream().map(RangePolicy::model).toList();
        Map<String, Risk> byProduct = new HashMap<>();
        for (Horizon product : real.products()) {
            int at = byProduct.size();
            byProduct.put(product.product(), of(models, costs, products -> products[at]));
        }
        return results.withEach(result -> result.withRisk(byProduct.get(result.product())))
                .withOfRange(results.ofRange()
                        .withRisk(
                                results.isRange()
                                        ? of(
                                                models,
                                                costs,
                                                products ->
                                                        Arrays.stream(products).sum())
                                        : null));
    }

    /** Of the models that every product has, with no transfers among them even if it was not run. */
    private static List<RangePolicy> policies(Portfolio results, Playback playback, Execution execution) {
        RangeHorizon range = playback.range(Comparison.WHOLE_RANGE);
        List<RangePolicy> policies = results.comparison().models().stream()
                .map(model -> playback.policy(Comparison.WHOLE_RANGE, model))
                .filter(policy -> policy.byProduct().size() == range.products().size())
                .collect(Collectors.toCollection(ArrayList::new));
        if (policies.stream().noneMatch(policy -> policy.model().isBaseline())) {
            RunOptions baseline = results.options()
                    .withModels(List.of(Models.NO_TRANSFER))
                    .withSwarmOnly(false)
                    .withEffort(Effort.QUICK);
            policies.add(Optimizer.fit(range, baseline, new Execution(execution.workers(), Progress.NONE))
                    .get(0)
                    .policy());
        }
        policies.sort(Comparator.comparing(RangePolicy::model, Model.ORDER));
        return policies;
    }

    /** By product. */
    private static double[] costs(RangeHorizon range, RangePolicy policy) {
        if (range.products().size() == 1) {
            return new double[] {new Simulator(range, policy).cost()};
        }
        Run run = Run.of(range, policy);
        return range.productNames().stream()
                .mapToDouble(product -> run.outcome(product).totalCost())
                .toArray();
    }

    /** The costs are by draw, model and product. */
    private static Risk of(List<Model> models, List<double[][]> costs, ToDoubleFunction<double[]> ofProducts) {
        List<double[]> byModel = costs.stream()
                .map(draw -> Arrays.stream(draw).mapToDouble(ofProducts).toArray())
                .toList();
        int baseline = IntStream.range(0, models.size())
                .filter(i -> models.get(i).isBaseline())
                .findFirst()
                .orElseThrow();
        return new Risk(
                costs.size(),
                IntStream.range(0, models.size())
                        .mapToObj(i -> summarised(models.get(i), i, baseline, byModel))
                        .toList());
    }

    /** With these models alone, and the one that they are measured against. */
    public Risk only(Collection<Model> kept) {
        return new Risk(
                draws,
                models.stream()
                        .filter(each -> each.model().isBaseline() || kept.contains(each.model()))
                        .toList());
    }

    private static ModelRisk summarised(Model model, int index, int baseline, List<double[]> costs) {
        List<Saving> savings = costs.stream()
                .map(draw -> Saving.between(draw[baseline], draw[index]))
                .toList();
        return new ModelRisk(
                model,
                Spread.of(costs.stream().mapToDouble(draw -> draw[index])),
                Spread.of(savings.stream().mapToDouble(Saving::amount)),
                Spread.of(savings.stream().mapToDouble(Saving::share)),
                (double) savings.stream().filter(Saving::isPositive).count() / savings.size());
    }
}
