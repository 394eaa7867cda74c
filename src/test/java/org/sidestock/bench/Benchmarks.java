package org.sidestock.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.logging.LogManager;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures every figure in docs/performance.md. Name parts to run only those. */
public final class Benchmarks {
    private interface Part {
        void run() throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        LogManager.getLogManager().reset();
        Map<String, Part> parts = new LinkedHashMap<>();
        parts.put("simulator", SearchBenchmarks::simulator);
        parts.put("search", SearchBenchmarks::search);
        parts.put("process", JobBenchmarks::comparisons);
        parts.put("chain", JobBenchmarks::chain);
        parts.put("large-chain", JobBenchmarks::largeChain);

        parts.put("forty", LocalSearchBenchmark::run);
        parts.put("range", RangeBenchmarks::range);
        parts.put("effort", RangeBenchmarks::effort);
        parts.put("limit", RangeBenchmarks::limit);
        parts.put("studies", StudyBenchmarks::studies);

        parts.put("forecast", StudyBenchmarks::forecast);
        parts.put("import", ImportBenchmark::run);
        parts.put("window", WindowBenchmark::run);
        say(
                "Java %s on %d cores, heap %d MB",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                Runtime.getRuntime().maxMemory() >> 20);
        for (String name : args.length == 0 ? List.copyOf(parts.keySet()) : List.of(args)) {
            say("%n== %s", name);
            Objects.requireNonNull(parts.get(name), () -> "choose among " + parts.keySet())
                    .run();
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
    static void say(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double median(int times, Runnable work) {
        return median(IntStream.range(0, times).mapToObj(i -> seconds(work)).toList());
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    /** Runs another JVM to its end, and fails if it does. */
    static void java(ProcessBuilder.Redirect output, String... arguments) {
        List<String> command = Stream.concat(
                        Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                .toString()),
                        Stream.of(arguments))
                .toList();
        try {
            if (new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .redirectOutput(output)
                            .start()
                            .waitFor()
                    != 0) {
                throw new IllegalStateException("failed: " + command);
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
