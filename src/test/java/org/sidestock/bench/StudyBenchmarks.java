package org.sidestock.bench;

import static org.sidestock.bench.Benchmarks.median;
import static org.sidestock.bench.Benchmarks.say;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sidestock.Fixtures;
import org.sidestock.forecast.Accuracy;
import org.sidestock.forecast.Forecast;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;
import org.sidestock.policy.Models;
import org.sidestock.study.Portfolio;
import org.sidestock.study.Risk;
import org.sidestock.study.Sweep;
import org.sidestock.study.SweepInput;
import org.sidestock.text.Figures;

/** The speed of the further studies, and the quality of the built-in forecast. */
final class StudyBenchmarks {
    private static final List<Integer> BAKERY_PRODUCTS = List.of(101, 109, 110);

    private StudyBenchmarks() {}

    static void studies() {
        Cases small = Cases.named("bakery-6x91");
        Portfolio all = Fixtures.search(small.inputs(), Models.ALL);
        Portfolio basic = all.only(Models.BASIC);
        say(
                "%s: 1,000 risk draws of four models %.2f s",
                small, median(3, () -> Risk.added(all, 1000, Fixtures.EXECUTION)));
        say(
                "%s: 10-point sweep of the basic models %.2f s",
                small,
                median(3, () -> Sweep.added(basic, SweepInput.FIXED_TRANSFER_COST, 0, 1800, 10, Fixtures.EXECUTION)));
    }

    private static List<Cases> bakery(int review) {
        return BAKERY_PRODUCTS.stream()
                .map(product -> Cases.named("holdout/bakery-" + product + "-review" + review))
                .filter(example -> example.file().isPresent())
                .toList();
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
