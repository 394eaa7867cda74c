package org.sidestock.bench;

import static org.sidestock.bench.Benchmarks.say;
import static org.sidestock.bench.Benchmarks.seconds;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.sidestock.SharedCases;
import org.sidestock.forecast.DemandForecast;
import org.sidestock.forecast.Forecast;
import org.sidestock.forecast.RangeForecast;
import org.sidestock.io.lists.InputFile;
import org.sidestock.model.Cadence;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;
import org.sidestock.model.Sales;

/** Measures the figures in docs/forecast.md. */
public final class ForecastBenchmark {
    private ForecastBenchmark() {}

    /** Name parts of {@link EventBenchmark} to run only those. */
    public static void main(String[] args) {
        if (args.length > 0) {
            Arrays.stream(args).forEach(EventBenchmark::run);
            return;
        }
        accuracy("cases/range/media-ample.xlsx", 9);
        accuracy("cases/range/fresh.xlsx", 4);
        accuracy("cases/bakery-16x182.xlsx", 6);
        accuracy("imports/weekly-dates-across.csv", 21);
        size();
    }

    /** Against the forecast that the other models use, over the days of a lead time and a review period. */
    private static void accuracy(String name, int days) {
        Path file = SharedCases.FOLDER.resolve(name);
        if (!Files.exists(file)) {
            say("%s is absent", name);
            return;
        }
        Sales sales = InputFile.read(file).sales();
        List<History> range = sales.productNames().stream()
                .map(product -> History.of(sales, product))
                .toList();
        List<DemandForecast> forecasts = new ArrayList<>();
        double time = seconds(() -> forecasts.addAll(RangeForecast.of(range, ForecastMethod.AUTOMATIC)));
        Errors errors = new Errors();
        for (int product = 0; product < range.size(); product++) {
            errors.add(range.get(product), forecasts.get(product), days);
        }
        say(
                "%s, %d days ahead: root mean square error %+.1f%%, %.1f%% within the 95th percentile, built in %.2f s",
                name,
                days,
                100 * (Math.sqrt(errors.squares / errors.otherSquares) - 1),
                100.0 * errors.covered / errors.count,
                time);
    }

    private static final class Errors {
        double squares;
        double otherSquares;
        int covered;
        int count;

        void add(History history, DemandForecast forecast, int days) {
            Forecast other = Forecast.of(history, ForecastMethod.AUTOMATIC);
            int stride = history.cadence() == Cadence.WEEKLY ? 7 : 1;
            for (int store = 0; store < history.stores().size(); store++) {
                for (int day = History.FULL_WARM_UP_DAYS; day + days <= history.days(); day += stride) {
                    long demand = 0;
                    for (int ahead = 0; ahead < days; ahead++) {
                        demand += history.demand(store, day + ahead);
                    }
                    double mean = forecast.expected(store, day, days);
                    squares += Math.pow((double) demand - mean, 2);
                    otherSquares += Math.pow((double) demand - other.expected(store, day, days), 2);
                    covered += chanceOfAtLeast(demand, mean, forecast.variance(store, day, days)) > 0.05 ? 1 : 0;
                    count++;
                }
            }
        }

        private static double chanceOfAtLeast(long units, double mean, double variance) {
            if (units == 0 || mean == 0) {
                return units == 0 ? 1 : 0;
            }
            double dispersion = Math.max(1.01, variance / mean);
            return Beta.regularizedBeta(1 - 1 / dispersion, (double) units, mean / (dispersion - 1));
        }
    }

    /** The largest joint run. The products share their generated sales, so that the forecasts' memory is seen alone. */
    private static void size() {
        Random random = new Random(1);
        long[][] demand = new long[137][];
        Arrays.setAll(demand, store -> random.longs(365, 0, 3).toArray());
        List<String> stores =
                IntStream.range(0, demand.length).mapToObj(String::valueOf).toList();
        History product = new History(LocalDate.of(2025, 1, 6), stores, demand, new double[0][], List.of());
        List<History> range = IntStream.range(0, 2000).mapToObj(i -> product).toList();
        List<DemandForecast> forecasts = new ArrayList<>();
        long before = usedMemory();
        double time = seconds(() -> forecasts.addAll(RangeForecast.of(range, ForecastMethod.AUTOMATIC)));
        double bytes = (double) (usedMemory() - before);
        say("2,000 x 137 x 365: built in %.0f s, %.1f bytes each", time, bytes / forecasts.size() / 137 / 365);
    }

    private static long usedMemory() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
