package org.sidestock.bench;

import static org.sidestock.bench.Benchmarks.say;
import static org.sidestock.bench.Benchmarks.seconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Whole processes of the built jar, from their start to their last file. */
final class JobBenchmarks {
    private JobBenchmarks() {}

    static void comparisons() {
        optimize("bakery-6x91", 15, "--model", "no-transfer", "--model", "most-available", "--model", "nearest");
        optimize("synthetic-200x365", 5);
        optimize("range/media-ample", 5, "--holdout-days", "91");
    }

    private static void optimize(String name, int times, String... options) {
        Cases.named(name)
                .file()
                .ifPresentOrElse(
                        file -> say(
                                "%s: %.1f s",
                                name,
                                Benchmarks.median(
                                        times,
                                        () -> run(
                                                1,
                                                Stream.concat(
                                                        Stream.of("optimize", file, "--json"), Stream.of(options))))),
                        () -> say("%s is absent", name));
    }

    static void chain() throws IOException {
        Path folder = firstList(1000, 365, 1);
        Path project = folder.resolve("chain.sidestock");
        say("its project: %d MB", Files.size(project) >> 20);
        say(
                "update: %.1f s",
                seconds(() -> run(
                        1,
                        Stream.of(
                                "update",
                                project,
                                folder.resolve("next-sales.csv"),
                                folder.resolve("next-stock.csv"),
                                "--save",
                                project))));
        say("plan: %.1f s", seconds(() -> run(1, Stream.of("plan", project, "--csv", folder.resolve("list.csv")))));
    }

    static void largeChain() throws IOException {
        firstList(5000, 730, 2);
    }

    /** A folder that already holds sales is used as it is. */
    private static Path firstList(int products, int days, int gigabytes) throws IOException {
        Path folder = Path.of("target", "chain-" + products);
        if (!Files.exists(folder.resolve("sales.csv"))) {
            GeneratedChain.write(folder, products, days);
        }
        Files.deleteIfExists(folder.resolve("chain.sidestock"));
        Stream<Object> arguments = Stream.concat(
                Stream.of(
                        "plan",
                        folder.resolve("sales.csv"),
                        "--save",
                        folder.resolve("chain.sidestock"),
                        "--csv",
                        folder.resolve("list.csv")),
                Stream.of("prices", "settings", "places", "stock")
                        .flatMap(list -> Stream.of("--network", folder.resolve(list + ".csv"))));
        say(
                "%d products in 30 stores over %d days, first list: %.0f s",
                products, days, seconds(() -> run(gigabytes, arguments)));
        return folder;
    }

    private static void run(int gigabytes, Stream<?> arguments) {
        Benchmarks.java(
                ProcessBuilder.Redirect.DISCARD,
                Stream.concat(
                                Stream.of("-Xmx" + gigabytes + "g", "-jar", "target/sidestock.jar"),
                                arguments.map(String::valueOf))
                        .toArray(String[]::new));
    }
}
