package org.sidestock.bench;

import static org.sidestock.bench.Benchmarks.median;
import static org.sidestock.bench.Benchmarks.say;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.Fixtures;
import org.sidestock.forecast.Accuracy;
import org.sidestock.forecast.Forecast;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;
import org.sidestock.model.Inputs;
import org.sidestock.model.Model;
import org.sidestock.model.Scenario;
import org.sidestock.model.Setting;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.Risk;
import org.sidestock.study.Sweep;
import org.sidestock.study.SweepInput;
import org.sidestock.text.Figures;
import org.sidestock.tools.SampleGenerator;

/** The speed of the further studies, and the quality of the recommended plan and the built-in forecast. */
final class StudyBenchmarks {
    private static final List<Integer> BAKERY_PRODUCTS = List.of(101, 109, 110);

    private StudyBenchmarks() {}

    static void studies() {
        Cases small = Cases.named("bakery-6x91");
        Scenario all = small.scenario(List.of(Model.values()));
        Scenario plan = small.scenario(List.of(Model.RECOMMENDED));
        Scenario paper = small.scenario(Model.PAPER);
        Comparison fitted = Comparison.search(all, Fixtures.EFFORT);
        say("%s: recommended plan %.2f s", small, median(3, () -> Comparison.search(plan, Fixtures.EFFORT)));
        say(
                "%s: 1,000 risk draws of four models %.2f s",
                small, median(3, () -> Risk.of(all, fitted, 1000, Fixtures.EFFORT)));
        say(
                "%s: 10-point sweep of the paper's models %.2f s",
                small, median(3, () -> Sweep.of(paper, SweepInput.FIXED_TRANSFER_COST, 0, 1800, 10, Fixtures.EFFORT)));
        Cases large = Cases.named("synthetic-200x365");
        Scenario largePlan = large.scenario(List.of(Model.RECOMMENDED));
        say(
                "%s: recommended plan %.0f s",
                large, Benchmarks.seconds(() -> Comparison.search(largePlan, Fixtures.EFFORT)));
    }

    /** The plan's held-out cost against the better of the paper's transfer models, as a mean over each set of cases. */
    static void holdOut() {
        for (int review : List.of(1, 3, 7)) {
            List<Cases> bakery = bakery(review);
            report("bakery", review, bakery.stream().map(Cases::inputs));
            bakery.stream()
                    .mapToDouble(example -> heldOut(example.inputs(), List.of(Model.RECOMMENDED))
                                            .best()
                                            .totalCost()
                                    / Stream.of("most-available", "nearest")
                                            .mapToDouble(model -> example.known()
                                                    .orElseThrow()
                                                    .at("/holdoutCost/" + model)
                                                    .doubleValue())
                                            .min()
                                            .orElseThrow()
                            - 1)
                    .average()
                    .ifPresent(change -> say("  against the cases' own reference fits: %+.1f%%", 100 * change));
            report(
                    "generated",
                    review,
                    IntStream.rangeClosed(1, 10)
                            .mapToObj(seed -> SampleGenerator.network(6, 182, 1, seed)
                                    .withSettingEverywhere(Setting.REVIEW_PERIOD, review)));
        }
    }

    private static List<Cases> bakery(int review) {
        return BAKERY_PRODUCTS.stream()
                .map(product -> Cases.named("holdout/bakery-" + product + "-review" + review))
                .filter(example -> example.file().isPresent())
                .toList();
    }

    private static Comparison heldOut(Inputs inputs, List<Model> models) {
        return HoldOut.test(Fixtures.withModels(inputs, models).scenario(""), 91, Fixtures.EFFORT)
                .heldOut();
    }

    private static void report(String set, int review, Stream<Inputs> cases) {
        List<Comparison> tests =
                cases.map(inputs -> heldOut(inputs, List.of(Model.values()))).toList();
        if (tests.isEmpty()) {
            return;
        }
        ToDoubleFunction<ToDoubleFunction<Comparison>> mean =
                figure -> 100 * tests.stream().mapToDouble(figure).average().orElseThrow();
        ToDoubleFunction<Comparison> paper = test -> Math.min(
                test.results().get(1).totalCost(), test.results().get(2).totalCost());
        ToDoubleFunction<Comparison> change = test -> test.results().get(3).totalCost() / paper.applyAsDouble(test) - 1;
        say(
                "%s, review %d: plan against the paper's best %+.1f%% (cheaper in %d of %d); against no transfers, the paper's best saves %.1f%%, the plan %.1f%% by ordering and %.1f%% by transfers",
                set,
                review,
                mean.applyAsDouble(change),
                tests.stream().filter(test -> change.applyAsDouble(test) < 0).count(),
                tests.size(),
                mean.applyAsDouble(test ->
                        1 - paper.applyAsDouble(test) / test.results().get(0).totalCost()),
                mean.applyAsDouble(test -> test.savingSplit().orElseThrow().fromOrdering()
                        / test.results().get(0).totalCost()),
                mean.applyAsDouble(test -> test.savingSplit().orElseThrow().fromTransfers()
                        / test.results().get(0).totalCost()));
    }

    static void forecast() {
        for (Cases example : Stream.concat(
                        Stream.of(Cases.named("bakery-6x91"), Cases.named("bakery-16x182")), bakery(3).stream())
                .toList()) {
            History history =
                    History.of(Fixtures.withoutForecast(example.inputs()).sales(), "");
            say(
                    "%s, next-day error: %s",
                    example,
                    Arrays.stream(ForecastMethod.values())
                            .map(method -> {
                                List<Accuracy> stores = Accuracy.of(history, Forecast.of(history, method));
                                return method.id() + " "
                                        + Figures.percent(stores.stream()
                                                        .mapToDouble(store -> store.error() * store.meanDailySales())
                                                        .sum()
                                                / stores.stream()
                                                        .mapToDouble(Accuracy::meanDailySales)
                                                        .sum());
                            })
                            .toList());
        }
    }
}
