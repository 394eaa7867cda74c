package org.sidestock.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Interval;
import org.sidestock.optimize.Execution;
import org.sidestock.optimize.Optimizer;
import org.sidestock.optimize.RangeFit;
import org.sidestock.optimize.RunOptions;
import org.sidestock.policy.Model;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Run;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** One input varied over a range, with every model searched again at each point. */
public record Sweep(SweepInput input, List<Point> points) {
    public static final int USUAL_POINTS = 10;
    public static final Interval POINTS = Interval.whole(2, 100);

    /** Below a thousandth of the cost, a saving is one lucky transfer and no reason to run any. */
    private static final double LEAST_SAVING = 0.001;

    public record Point(double value, Map<Model, Double> costs) {
        public Point {
            Map<Model, Double> ordered = new TreeMap<>(Model.ORDER);
            ordered.putAll(costs);
            costs = Collections.unmodifiableMap(ordered);
        }

        /** The cheapest of the models that differ from no transfers in nothing else, if any was run. */
        public Optional<Model> bestTransferRule() {
            return costs.entrySet().stream()
                    .filter(cost -> cost.getKey().addsOnlyTransfers())
                    .min(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey);
        }

        /** The share that {@link #bestTransferRule} saves, if no transfers was run too. */
        public Optional<Double> transferSaving() {
            return costs.keySet().stream()
                    .filter(Model::isBaseline)
                    .findFirst()
                    .map(costs::get)
                    .flatMap(baseline -> bestTransferRule()
                            .map(costs::get)
                            .map(cost -> Saving.between(baseline, cost).share()));
        }
    }

    /** Where transfers begin or cease to pay, on the straight line between two points. */
    public record BreakEven(double value, boolean paysBelow) {}

    public Sweep {
        points = List.copyOf(points);
    }

    /**
     * The results, with the sweep of each product and of the range. If it is stopped, it gives the points that were finished,
     * or throws a {@link CancellationException} if too few were.
     */
    public static Portfolio added(
            Portfolio results, SweepInput input, double from, double to, int count, Execution execution) {
        POINTS.check(count, () -> Message.of("study.points"));
        input.range().check(from, input::label);
        input.range().check(to, input::label);
        if (from >= to) {
            throw BadInputException.of("study.emptySweep", Figures.plain(from), Figures.plain(to));
        }
        double[] values = IntStream.range(0, count)
                .mapToDouble(i -> from + (to - from) * i / (count - 1))
                .map(value -> input.range().whole()
                        ? Math.rint(value)
                        : Figures.exact(value).doubleValue())
                .distinct()
                .toArray();
        RangeHorizon range = Playback.of(results).range(Comparison.WHOLE_RANGE);
        // The far end is the one that can be refused, such as a lead time over the maximum cover: find that out first.
        input.applied(range, to);
        RunOptions options = results.options().withModels(results.comparison().models());
        List<Map<String, Point>> points = new ArrayList<>();
        BiFunction<Integer, Execution, Optional<Map<String, Point>>> search =
                (i, part) -> searched(input.applied(range, values[i]), options, values[i], part);
        if (results.isRange()) {
            // One at a time, since each keeps every thread busy and takes much room.
            for (int i = 0; i < values.length; i++) {
                search.apply(i, execution.part((double) i / values.length, (i + 1.0) / values.length))
                        .ifPresent(points::add);
            }
        } else {
            execution.each(values.length, search).forEach(point -> point.ifPresent(points::add));
        }
        if (points.size() < 2) {
            execution.progress().throwIfStopped();
        }
        Function<String, @Nullable Sweep> sweep = product -> points.get(0).containsKey(product)
                ? new Sweep(
                        input,
                        points.stream()
                                .map(point -> Objects.requireNonNull(point.get(product)))
                                .toList())
                : null;
        return results.withEach(result -> result.withSweep(sweep.apply(result.product())))
                .withOfRange(
                        results.ofRange().withSweep(results.isRange() ? sweep.apply(Comparison.WHOLE_RANGE) : null));
    }

    /** By product, and for the whole range. */
    private static Optional<Map<String, Point>> searched(
            RangeHorizon range, RunOptions options, double value, Execution execution) {
        List<RangeFit> fits =
                execution.progress().stopRequested() ? List.of() : Optimizer.fit(range, options, execution);
        if (execution.progress().stopRequested()) {
            return Optional.empty();
        }
        Map<String, Map<Model, Double>> costs = new HashMap<>();
        for (RangeFit fit : fits) {
            Run run = Run.of(fit.policy().within(range), fit.policy());
            fit.products()
                    .keySet()
                    .forEach(product -> costs.computeIfAbsent(product, key -> new HashMap<>())
                            .put(fit.model(), run.outcome(product).totalCost()));
            costs.computeIfAbsent(Comparison.WHOLE_RANGE, key -> new HashMap<>())
                    .put(fit.model(), run.totalCost());
        }
        return Optional.of(costs.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> new Point(value, entry.getValue()))));
    }

    /** With these models alone; the sweep as it is if it has none of them. */
    public Sweep only(Collection<Model> kept) {
        return Collections.disjoint(kept, models())
                ? this
                : new Sweep(
                        input,
                        points.stream()
                                .map(point -> {
                                    Map<Model, Double> costs = new HashMap<>(point.costs());
                                    costs.keySet().retainAll(kept);
                                    return new Point(point.value(), costs);
                                })
                                .toList());
    }

    public List<Model> models() {
        return List.copyOf(points.get(0).costs().keySet());
    }

    /** One for each point. */
    public List<Double> costs(Model model) {
        return points.stream()
                .map(point -> Objects.requireNonNull(point.costs().get(model)))
                .toList();
    }

    public List<BreakEven> breakEvens() {
        List<BreakEven> found = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            double before = points.get(i - 1).transferSaving().orElse(0.0);
            double after = points.get(i).transferSaving().orElse(0.0);
            if (pays(before) != pays(after)) {
                double share = (before - LEAST_SAVING) / (before - after);
                double start = points.get(i - 1).value();
                found.add(new BreakEven(start + share * (points.get(i).value() - start), pays(before)));
            }
        }
        return found;
    }

    public static boolean pays(double savingShare) {
        return savingShare > LEAST_SAVING;
    }
}
