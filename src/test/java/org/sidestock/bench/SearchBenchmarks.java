package org.sidestock.bench;

import static org.sidestock.bench.Benchmarks.median;
import static org.sidestock.bench.Benchmarks.say;
import static org.sidestock.bench.Benchmarks.seconds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.sidestock.Fixtures;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.optimize.Execution;
import org.sidestock.policy.Models;
import org.sidestock.search.Workers;
import org.sidestock.study.Comparison;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;

/** The speed and the quality of the search for the paper's three models. */
final class SearchBenchmarks {
    private static final int PAPERS_EVALUATIONS = 20_100;

    private SearchBenchmarks() {}

    static void simulator() throws RunnerException {
        double baselineSeconds = 0;
        for (RunResult result : new org.openjdk.jmh.runner.Runner(new OptionsBuilder()
                        .include(SimulatorBenchmark.class.getSimpleName())
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            String size = result.getParams().getParam("size");
            double nanos = result.getPrimaryResult().getScore();
            double storeDays = Arrays.stream(size.split("x", -1))
                    .mapToDouble(Double::parseDouble)
                    .reduce(1, (a, b) -> a * b);
            String engine = result.getPrimaryResult().getLabel();
            say(
                    "%-9s %-8s %-15s %6.1f ns a store-day",
                    engine, size, result.getParams().getParam("model"), nanos / storeDays);
            baselineSeconds += engine.equals("plain") && size.equals("200x365") ? PAPERS_EVALUATIONS * nanos / 1e9 : 0;
        }
        say("baseline at 200x365, 20,100 evaluations a model on one thread: %.0f s", baselineSeconds);
    }

    static void search() {
        Inputs warmUp = Cases.named("synthetic-6x90").inputs();
        IntStream.range(0, 3).forEach(i -> Fixtures.search(warmUp, Models.BASIC));
        for (boolean swarmOnly : List.of(false, true)) {
            seeds(Cases.named("synthetic-6x90"), 20, swarmOnly);
            seeds(Cases.named("bakery-6x91"), 20, swarmOnly);
            seeds(Cases.named("bakery-16x182"), swarmOnly ? 3 : 10, swarmOnly);
            seeds(Cases.named("synthetic-200x365"), swarmOnly ? 1 : 3, swarmOnly);
        }
        threads(Cases.named("synthetic-6x90"), 15);
        threads(Cases.named("bakery-16x182"), 5);
        threads(Cases.named("synthetic-200x365"), 1);
    }

    /** Two separate searches at once share nothing, so they show the most that this machine's second core can add. */
    private static void threads(Cases example, int rounds) {
        Inputs inputs = example.inputs();
        List<Double> shared = new ArrayList<>();
        List<Double> separate = new ArrayList<>();
        IntConsumer searchOn = threads -> {
            try (Workers workers = new Workers(threads)) {
                Portfolio.search(
                        ProductRange.of(inputs), Fixtures.options(Models.BASIC), new Execution(workers, Progress.NONE));
            }
        };
        for (int round = 0; round < rounds; round++) {
            double onOne = seconds(() -> searchOn.accept(1));
            shared.add(onOne / seconds(() -> searchOn.accept(2)));
            separate.add(2
                    * onOne
                    / seconds(() -> Fixtures.EXECUTION.workers().forEach(2, each -> searchOn.accept(1))));
        }
        say(
                "%s: two threads are %.2f times as fast as one; two separate searches, %.2f times",
                example, median(shared), median(separate));
    }

    private static void seeds(Cases example, int seeds, boolean swarmOnly) {
        Inputs inputs = example.inputs();
        List<Comparison> found = new ArrayList<>();
        List<Double> times = IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> Fixtures.options(Models.BASIC).withSeed(seed).withSwarmOnly(swarmOnly))
                .map(seeded ->
                        seconds(() -> found.add(Fixtures.search(inputs, seeded).comparison())))
                .toList();
        say(
                "%s, %s, %d seeds: median %.2f s, longest %.2f s",
                example, swarmOnly ? "swarm alone" : "full search", seeds, median(times), Collections.max(times));
        example.known().ifPresent(known -> {
            List<double[]> gaps = found.stream()
                    .map(comparison -> IntStream.range(0, 3)
                            .mapToDouble(i -> 100
                                    * (comparison.results().get(i).totalCost()
                                                    / known.at("/best/" + i + "/totalCost")
                                                            .doubleValue()
                                            - 1))
                            .toArray())
                    .toList();
            List<Double> worst = gaps.stream()
                    .map(three -> Arrays.stream(three).max().orElseThrow())
                    .toList();
            say(
                    "  all three at or below the best known on %d seeds, within 0.1%% on %d; worst gap %+.2f%%; mean gap with transfers %+.2f%%",
                    worst.stream().filter(gap -> gap < 1e-4).count(),
                    worst.stream().filter(gap -> gap <= 0.1).count(),
                    Collections.max(worst),
                    gaps.stream()
                            .mapToDouble(three -> (three[1] + three[2]) / 2)
                            .average()
                            .orElseThrow());
        });
    }
}
