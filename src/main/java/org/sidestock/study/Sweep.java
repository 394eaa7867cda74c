package org.sidestock.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.Interval;
import org.sidestock.model.Model;
import org.sidestock.model.Scenario;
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
            costs = Collections.unmodifiableMap(new TreeMap<>(costs));
        }

        /** The share that the better of the paper's transfer rules saves, if it and no transfers were both run. */
        public Optional<Double> transferSaving() {
            return Optional.ofNullable(costs.get(Model.NO_TRANSFER))
                    .flatMap(baseline -> Stream.of(Model.MOST_AVAILABLE, Model.NEAREST)
                            .map(costs::get)
                            .filter(Objects::nonNull)
                            .min(Double::compare)
                            .map(cost -> Saving.between(baseline, cost).share()));
        }
    }

    /** Where transfers begin or cease to pay, on the straight line between two points. */
    public record BreakEven(double value, boolean paysBelow) {}

    public Sweep {
        points = List.copyOf(points);
    }

    /** If it is stopped, it gives the points that were finished, or throws a {@link CancellationException} if too few were. */
    public static Sweep of(
            Scenario scenario, SweepInput input, double from, double to, int count, Execution execution) {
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
        // The far end is the one that can be refused, such as a lead time over the maximum cover: find that out first.
        input.applied(scenario, to);
        List<Point> points =
                execution.each(values.length, (i, part) -> searched(scenario, input, values[i], part)).stream()
                        .flatMap(Optional::stream)
                        .toList();
        if (points.size() < 2) {
            execution.progress().throwIfStopped();
        }
        return new Sweep(input, points);
    }

    private static Optional<Point> searched(Scenario scenario, SweepInput input, double value, Execution execution) {
        if (execution.progress().stopRequested()) {
            return Optional.empty();
        }
        return Optional.of(Comparison.search(input.applied(scenario, value), execution))
                .filter(comparison -> !comparison.wasStopped())
                .map(comparison -> new Point(
                        value,
                        comparison.results().stream()
                                .collect(Collectors.toMap(ModelResult::model, ModelResult::totalCost))));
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
