package org.sidestock.bench;

import static org.sidestock.bench.Benchmarks.say;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sidestock.Fixtures;
import org.sidestock.model.CalendarSettings;
import org.sidestock.model.Distances;
import org.sidestock.model.HolidayRegion;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.Sales;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.Store;
import org.sidestock.model.TransferDays;
import org.sidestock.optimize.plan.PlanFit;
import org.sidestock.policy.Models;
import org.sidestock.policy.RangePolicy;
import org.sidestock.policy.plan.PlanParameters;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Rules;
import org.sidestock.simulation.Run;
import org.sidestock.study.Comparison;
import org.sidestock.study.ProductRange;
import tools.jackson.databind.JsonNode;

/** Measures the figures in docs/recommended-plan.md. Name parts to run only those: bakery, range, transfers, optimum, pooling, vn2, speed. */
public final class PlanBenchmark {
    private PlanBenchmark() {}

    public static void main(String[] args) throws IOException {
        for (String part : args.length == 0
                ? List.of("bakery", "range", "transfers", "optimum", "pooling", "vn2", "speed")
                : List.of(args)) {
            switch (part) {
                case "bakery" -> bakery();
                case "range" -> range();
                case "optimum" -> PlanTestBed.run();
                case "pooling" -> PoolingTestBed.run();
                case "transfers" -> transferDays();
                case "vn2" -> PlanWeeklyGame.run();
                case "speed" -> speed();
                default -> throw new IllegalArgumentException("there is no part " + part);
            }
        }
    }

    static RangePolicy fitted(RangeHorizon range) {
        return fit(range).best();
    }

    private static PlanFit fit(RangeHorizon range) {
        PlanFit fit = new PlanFit(Models.RECOMMENDED, range, Fixtures.EXECUTION);
        while (fit.shareDone() < 1) {
            fit.step();
        }
        return fit;
    }

    static double heldOutCost(RangeHorizon range, Rules.Source policy, int days) {
        Run run = Run.of(range, policy, days);
        return range.productNames().stream()
                .mapToDouble(product -> run.heldOut(product).totalCost())
                .sum();
    }

    private static void bakery() {
        for (int review : new int[] {1, 3, 7}) {
            for (int product : new int[] {101, 109, 110}) {
                ifPresent("holdout/bakery-" + product + "-review" + review, named -> {
                    Inputs inputs = named.inputs();
                    Comparison rules = Fixtures.holdOut(inputs, List.of(Models.MOST_AVAILABLE, Models.NEAREST), 91)
                            .whole()
                            .holdOut()
                            .heldOut();
                    compare(named, inputs, 91, rules.best().totalCost());
                });
            }
        }
    }

    private static void range() {
        ranges(TransferDays.EVERY_DAY);
    }

    /** Transfers twice a week, and once. */
    private static void transferDays() {
        for (String days : List.of("Wed, Sun", "Sun")) {
            say("transfers on %s", days);
            ranges(TransferDays.parse(days));
        }
    }

    private static void ranges(TransferDays days) {
        for (String name : List.of("fresh", "media-ample", "media-scarce")) {
            ifPresent("range/" + name, named -> {
                JsonNode known = named.known().orElseThrow();
                compare(
                        named,
                        named.inputs().withCalendar(new CalendarSettings(days, HolidayRegion.NONE)),
                        known.get("holdoutDays").asInt(),
                        known.get("minMax").asDouble());
            });
        }
    }

    private static void ifPresent(String name, Consumer<Cases> measure) {
        Cases named = Cases.named(name);
        if (named.file().isPresent()) {
            measure.accept(named);
        } else {
            say("%s is absent", name);
        }
    }

    private static void compare(Cases named, Inputs inputs, int heldOutDays, double reference) {
        RangeHorizon range = ProductRange.of(inputs).range();
        double start = cpuSeconds();
        PlanFit fit = fit(range.withoutLastDays(heldOutDays));
        double seconds = cpuSeconds() - start;
        say(
                "%s: held out %+.1f%%, ordering alone %+.1f%%, fitted in %.1f s of processor time, with %s",
                named,
                100 * (heldOutCost(range, fit.best(), heldOutDays) / reference - 1),
                100 * (heldOutCost(range, fit.orderingAlone(), heldOutDays) / reference - 1),
                seconds,
                PlanParameters.ALL.stream()
                        .map(parameter -> fit.best()
                                .byProduct()
                                .values()
                                .iterator()
                                .next()
                                .get(parameter, 0))
                        .toList());
    }

    /** The small case is run until the code is compiled, as it is in a sweep. */
    private static void speed() {
        for (String name : List.of("synthetic-6x90", "synthetic-200x365")) {
            RangeHorizon range = ProductRange.of(Cases.named(name).inputs()).range();
            int times = range.storeDays() < 1000 ? 20 : 1;
            IntStream.range(1, times).forEach(warmUp -> fit(range));
            double start = cpuSeconds();
            IntStream.range(0, times).forEach(time -> fit(range));
            say("%s: fitted in %.2f s of processor time", name, (cpuSeconds() - start) / times);
        }
    }

    static double cpuSeconds() {
        return (double) ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getProcessCpuTime()
                / 1e9;
    }

    /** Stores that every short customer leaves, with no carriage, no transfers and nothing else to pay for but what is given. */
    static Inputs unconnected(Sales sales, int leadTime, Settings settings) {
        List<Store> stores = sales.storeNames().stream()
                .map(name -> Store.named(name).withLeadTime(leadTime).withWalkAwayShare(1.0))
                .toList();
        Distances distances = Distances.of(
                stores.size() + 1, (from, to) -> from == to ? 0 : from == 0 || to == 0 ? 10 : Distances.CLOSED);
        return Inputs.of("benchmark", sales)
                .withNetwork(Network.of(stores).withDistances(distances))
                .withSettings(settings.with(Setting.ORDER_COST_PER_UNIT_KM, 0));
    }
}
