package org.sidestock.bench;

import static org.sidestock.bench.Benchmarks.say;
import static org.sidestock.bench.Benchmarks.seconds;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.time.Period;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.sidestock.Fixtures;
import org.sidestock.SharedCases;
import org.sidestock.io.lists.InputFile;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.Effect;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.Setting;
import org.sidestock.model.StoreSales;
import org.sidestock.model.TextSetting;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;
import org.sidestock.study.ProductResult;
import org.sidestock.study.SalesForecast;
import org.sidestock.tools.SampleGenerator;

/** Measures the figures of docs/forecast.md that concern events: the time that they take, and the money that they save. */
final class EventBenchmark {
    private static final int HELD_OUT_DAYS = 91;

    private EventBenchmark() {}

    static void run(String part) {
        switch (part) {
            case "window" -> sales("drugstores").ifPresent(EventBenchmark::window);
            case "saving" -> {
                sales("drugstores").ifPresent(file -> saving(file, 20, 1, 0.3, 0.01));
                sales("groceries").ifPresent(file -> saving(file, 13, 8, 1, 0.02));
            }
            case "fit" -> fit();
            default -> throw new IllegalArgumentException("choose among window, saving and fit");
        }
    }

    private static Optional<Path> sales(String name) {
        Path packed = SharedCases.FOLDER.resolve("cases/events/" + name + ".csv.gz");
        if (!Files.exists(packed)) {
            say("%s is absent", name);
            return Optional.empty();
        }
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
            Path file = Files.createTempFile(name, ".csv");
            file.toFile().deleteOnExit();
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
            return Optional.of(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void window(Path file) {
        Runnable work = () -> {
            Inputs inputs = InputFile.read(file);
            inputs.sales().productNames().forEach(new SalesForecast(inputs, 48)::byStore);
        };
        double before = processorSeconds();
        say(
                "drugstores, from file to a forecast of 48 days: %.1f s, with %.1f s of processor time",
                seconds(work), processorSeconds() - before);
    }
    /** The recommended plan with and without the price and flag columns. Both know the closed days. */
    private static void saving(Path file, int stores, int products, double shortageCost, double holdingCost) {
        Sales all = InputFile.read(file).sales();
        double[] costs = Stream.of(false, true)
                .mapToDouble(known -> {
                    Inputs inputs = Inputs.of("", part(all, stores, products, known));
                    Inputs costed = inputs.withNetwork(
                                    inputs.network().withAssumedKm(10.0).withEveryStore(store -> store.withLeadTime(2)))
                            .withSettingEverywhere(Setting.SHORTAGE_COST, shortageCost)
                            .withSettingEverywhere(Setting.HOLDING_COST, holdingCost)
                            .withSettingEverywhere(Setting.REVIEW_PERIOD, 7)
                            .withSettingEverywhere(Setting.FIXED_ORDER_COST, 0)
                            .withSettingEverywhere(Setting.ORDER_COST_PER_UNIT_KM, 0)
                            .withSettingEverywhere(Setting.FIXED_TRANSFER_COST, 1e6);
                    List<Model> plan = List.of(Models.RECOMMENDED);
                    ProductResult result = Portfolio.holdOut(
                                    ProductRange.of(costed), Fixtures.options(plan), HELD_OUT_DAYS, Fixtures.EXECUTION)
                            .whole();
                    return Objects.requireNonNull(result.holdOut())
                            .heldOut()
                            .results()
                            .get(0)
                            .totalCost();
                })
                .toArray();
        say(
                "%s, held-out cost: %.0f without the events and %.0f with them, %+.1f%%",
                file.getFileName(), costs[0], costs[1], 100 * (costs[1] / costs[0] - 1));
    }

    private static Sales part(Sales all, int stores, int products, boolean withEvents) {
        return new Sales(
                all.firstDate(),
                all.lastDate(),
                all.cadence(),
                all.products().stream()
                        .limit(products)
                        .map(product -> new ProductSales(
                                product.product(),
                                product.stores().stream()
                                        .limit(stores)
                                        .map(store -> {
                                            Map<DemandDriver, Series> drivers = new LinkedHashMap<>(store.drivers());
                                            drivers.keySet()
                                                    .removeIf(driver ->
                                                            !withEvents && driver.kind() != DemandDriver.Kind.OPEN);
                                            return new StoreSales(
                                                    store.store(),
                                                    store.actual(),
                                                    store.forecast(),
                                                    store.inStock(),
                                                    drivers);
                                        })
                                        .toList()))
                        .toList());
    }
    /** A range with holidays and an offer every four weeks, against the same without. The first run warms the compiler up, and the last has a real date so that it learns afresh. */
    private static void fit() {
        Inputs plain = Cases.named("range/media-ample")
                .file()
                .map(InputFile::read)
                .orElseGet(() -> SampleGenerator.network(11, 245, 167, 1));
        Inputs withEvents = TextSetting.HOLIDAYS
                .applied(plain, "US")
                .withEvents(plain.sales()
                        .firstDate()
                        .datesUntil(plain.sales().lastDay(), Period.ofWeeks(4))
                        .map(date -> new CalendarEvent("Offer", date, date.plusDays(6), "", "", "", Effect.LEARNED))
                        .toList());
        for (Inputs inputs : List.of(withEvents, plain, withEvents.withRealDates(Set.of(LocalDate.EPOCH)))) {
            double before = processorSeconds();
            say(
                    "all models, %d events: %.0f s, with %.0f s of processor time",
                    inputs.events().size(),
                    seconds(() -> Fixtures.holdOut(inputs, Models.ALL, HELD_OUT_DAYS)),
                    processorSeconds() - before);
        }
    }

    private static double processorSeconds() {
        return (double) ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElseThrow()
                        .toMillis()
                / 1000;
    }
}
