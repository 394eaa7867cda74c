package org.sidestock.study;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sidestock.model.Interval;
import org.sidestock.model.Model;
import org.sidestock.model.Policy;
import org.sidestock.model.Scenario;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Simulator;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** How the fitted policies fare on histories drawn from the real one's weeks, the same draws for every model. */
public record Risk(int draws, List<ModelRisk> models) {
    public static final int USUAL_DRAWS = 1_000;
    public static final Interval DRAWS = Interval.whole(20, 100_000);

    private static final int LEAST_WEEKS = 4;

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

    /** If it is stopped it has nothing to give, and throws a {@link CancellationException}. */
    public static Risk of(Scenario scenario, Comparison fitted, int draws, Execution execution) {
        DRAWS.check(draws, () -> Message.of("study.draws"));
        Horizon real = Horizon.of(scenario);
        Resampling resampling = new Resampling(real);
        if (resampling.weeks() < LEAST_WEEKS) {
            throw BadInputException.of("study.tooShortForRisk", real.days(), LEAST_WEEKS * Resampling.WEEK);
        }
        List<Policy> policies =
                fitted.results().stream().map(ModelResult::policy).collect(Collectors.toCollection(ArrayList::new));
        if (fitted.result(Model.NO_TRANSFER).isEmpty()) {
            policies.add(0, Policy.of(Model.NO_TRANSFER, new IndependentStores(real).best()));
        }
        long[] seeds = new SplittableRandom(scenario.options().seed())
                .split()
                .longs(draws)
                .toArray();
        List<double[]> costs = execution.each(draws, (draw, part) -> {
            part.progress().throwIfStopped();
            Horizon drawn = resampling.ofSingleWeeks(new SplittableRandom(seeds[draw]));
            return policies.stream()
                    .mapToDouble(policy -> new Simulator(drawn, policy.model()).cost(policy.toArray()))
                    .toArray();
        });
        return new Risk(
                draws,
                IntStream.range(0, policies.size())
                        .mapToObj(i -> summed(policies.get(i).model(), i, costs))
                        .toList());
    }

    private static ModelRisk summed(Model model, int index, List<double[]> costs) {
        List<Saving> savings =
                costs.stream().map(draw -> Saving.between(draw[0], draw[index])).toList();
        return new ModelRisk(
                model,
                Spread.of(costs.stream().mapToDouble(draw -> draw[index])),
                Spread.of(savings.stream().mapToDouble(Saving::amount)),
                Spread.of(savings.stream().mapToDouble(Saving::share)),
                (double) savings.stream().filter(Saving::isPositive).count() / savings.size());
    }
}
