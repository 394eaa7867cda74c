package org.sidestock.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private static final double MIN_SAVING = 0.001;

    /** On a chart of the sweep, two lines look as one where their gap is under this share of the widest. */
    private static final double MIN_SHARE_OF_LARGEST_SAVING = 0.1;

    /** A larger saving always counts, however it looks on the chart. */
    private static final double CLEAR_SAVING = 0.01;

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

    /** Transfers begin or cease to pay somewhere between these two neighbouring points. */
    public record BreakEven(Point below, Point above) {
        public boolean paysBelow() {
            return saving(below) > saving(above);
        }

        /**
         * One figure for it: where the straight lines between the points cross, or else the point where they are
         * closest. It is rounded to the first digit of the distance between the points.
         */
        public double value() {
            if (saving(below) >= 0 && saving(above) >= 0) {
                return paysBelow() ? above.value() : below.value();
            }
            BigDecimal gap = BigDecimal.valueOf(above.value()).subtract(BigDecimal.valueOf(below.value()));
            double crossing = below.value() + gap.doubleValue() * saving(below) / (saving(below) - saving(above));
            double rounded = BigDecimal.valueOf(crossing)
                    .setScale(gap.scale() - gap.precision() + 1, RoundingMode.HALF_UP)
                    .doubleValue();

            return Math.max(below.value(), Math.min(above.value(), rounded));
        }
    }

    /**
     * A sweep that may be unfinished.
     *
     * @param values all that are to be tried
     * @param finished in order of value, each by product and for {@link Comparison#WHOLE_RANGE}
     */
    public record Partial(SweepInput input, List<Double> values, List<Map<String, Point>> finished) {
        /** Empty until the product has a point. */
        public Optional<Sweep> of(String product) {
            List<Point> points = finished.stream()
                    .flatMap(point -> Stream.ofNullable(point.get(product)))
                    .toList();
            return points.isEmpty() ? Optional.empty() : Optional.of(new Sweep(input, points));
        }
    }

    public Sweep {
        points = List.copyOf(points);
    }

    /**
     * The results, with the sweep of each product and of the range. If it is stopped, it gives the points that were finished,
     * or throws a {@link CancellationException} if too few were.
     */
    public static Portfolio added(
            Portfolio results, SweepInput input, double from, double to, int count, Execution execution) {
        return added(results, input, from, to, count, execution, soFar -> {});
    }

    /** The same, with a listener that is told at the start and after each point, on the thread that searched it. */
    public static Portfolio added(
            Portfolio results,
            SweepInput input,
            double from,
            double to,
            int count,
            Execution execution,
            Consumer<Partial> listener) {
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
        Map<Integer, Map<String, Point>> finished = new TreeMap<>();
        Supplier<Partial> soFar =
                () -> new Partial(input, DoubleStream.of(values).boxed().toList(), List.copyOf(finished.values()));
        listener.accept(soFar.get());
        BiConsumer<Integer, Execution> search =
                (i, part) -> searched(input.applied(range, values[i]), options, values[i], part)
                        .ifPresent(point -> {
                            synchronized (finished) {
                                finished.put(i, point);
                                listener.accept(soFar.get());
                            }
                        });
        if (results.isRange()) {
            // One at a time, since each keeps every thread busy and takes much room.
            for (int i = 0; i < values.length; i++) {
                search.accept(i, execution.part((double) i / values.length, (i + 1.0) / values.length));
            }
        } else {
            execution.each(values.length, (i, part) -> {
                search.accept(i, part);
                return i;
            });
        }
        if (finished.size() < 2) {
            execution.progress().throwIfStopped();
        }
        Partial all = soFar.get();
        return results.withEach(
                        result -> result.withSweep(all.of(result.product()).orElse(null)))
                .withOfRange(results.ofRange()
                        .withSweep(
                                results.isRange()
                                        ? all.of(Comparison.WHOLE_RANGE).orElse(null)
                                        : null));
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
        double negligible = negligibleSaving();
        return IntStream.range(1, points.size())
                .mapToObj(i -> new BreakEven(points.get(i - 1), points.get(i)))
                .filter(pair -> (saving(pair.below()) > negligible) != (saving(pair.above()) > negligible))
                .toList();
    }

    /** The share of the cost up to which a saving counts as none, so that a break-even is where the lines are seen to meet. */
    public double negligibleSaving() {
        double largest = points.stream().mapToDouble(Sweep::saving).max().orElse(0);
        return Math.max(MIN_SAVING, Math.min(CLEAR_SAVING, MIN_SHARE_OF_LARGEST_SAVING * largest));
    }

    private static double saving(Point point) {
        return point.transferSaving().orElse(0.0);
    }

    public static boolean pays(double savingShare) {
        return savingShare > MIN_SAVING;
    }
}
