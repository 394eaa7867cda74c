package org.sidestock.forecast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import org.sidestock.history.HistoryCheck;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductProblems;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.text.BadInputException;

/** The part of {@link Forecasts} that takes long to learn. It does not depend on the adjustments of days to come. */
final class RangeLearning {
    /** A larger range is learned in batches of about this size, side by side. Each fits the processor's cache, and has plenty to borrow from. */
    private static final long STORE_DAYS_IN_A_BATCH = 2_000_000;

    private final Sales sales;
    private final ForecastMethod method;
    private final ProductProblems problems;
    private final Cached<HistoryCheck> check;
    private final List<Batch> batches = new ArrayList<>();
    private final Map<String, Batch> batchOfProduct = new HashMap<>();
    private final Map<String, Cached<Forecast>> basic = new ConcurrentHashMap<>();

    RangeLearning(Inputs inputs, ProductProblems problems) {
        this.sales = inputs.sales();
        this.method = inputs.forecastMethod();
        this.problems = problems;
        this.check = new Cached<>(() -> HistoryCheck.of(inputs));
        long storeDays = sales.products().stream()
                .mapToLong(product -> (long) product.stores().size() * sales.days())
                .sum();
        long count = (storeDays + STORE_DAYS_IN_A_BATCH - 1) / STORE_DAYS_IN_A_BATCH;
        Map<Long, Batch> byNumber = new TreeMap<>();
        // By a hash of its name, so that a new product moves no other to another batch.
        for (String product : sales.productNames().stream().sorted().toList()) {
            Batch batch = byNumber.computeIfAbsent(
                    Math.floorMod((product.hashCode() * 0x9E3779B97F4A7C15L) >> Integer.SIZE, Math.max(1, count)),
                    number -> new Batch());
            batch.products.add(product);
            batchOfProduct.put(product, batch);
        }
        batches.addAll(byNumber.values());
    }

    HistoryCheck check() {
        return check.get();
    }
    /** With the demand that stock-outs hid. */
    History restored(String product, History recorded) {
        return recorded.hasStockFlags()
                ? batch(product).restored.get().getOrDefault(product, recorded).withCalendars(recorded.calendars())
                : recorded;
    }

    Forecast basic(String product) {
        return basic.computeIfAbsent(
                        product,
                        name -> new Cached<>(() -> Forecast.unadjusted(restored(name, problems.history(name)), method)))
                .get();
    }

    /** Learns these products' forecasts now, on every core, where they would otherwise be learned one batch after another. */
    void learn(List<String> products, Progress progress) {
        List<Batch> wanted = products.stream().map(this::batch).distinct().toList();
        // One batch is left to whoever asks first, so that other searches can run beside it.
        if (wanted.size() > 1) {
            AtomicInteger learned = new AtomicInteger();
            progress.advance(0);
            wanted.parallelStream().forEach(batch -> {
                progress.throwIfStopped();
                batch.plans.get();
                progress.advance((double) learned.incrementAndGet() / wanted.size());
            });
        }
    }

    DemandForecast plan(String product) {
        DemandForecast forecast = batch(product).plans.get().byProduct.get(product);
        if (forecast == null) {
            ShortHistory.requireEnough(problems.history(product));
        }
        return Objects.requireNonNull(forecast, product);
    }
    /** Where batches differ, that of the one with the most evidence. */
    List<LearnedEffect> effects() {
        Map<List<?>, LearnedEffect> effects = new LinkedHashMap<>();
        batches.forEach(batch -> batch.plans
                .get()
                .effects
                .forEach(effect -> effects.merge(
                        List.of(effect.kind(), effect.name()),
                        effect,
                        BinaryOperator.maxBy(Comparator.comparingInt(LearnedEffect::periods)))));
        return List.copyOf(effects.values());
    }

    LostDemand.Summary lostDemand() {
        return batches.stream()
                .map(batch -> LostDemand.summary(
                        sales.hasStockFlags() ? List.copyOf(batch.recorded().values()) : List.of()))
                .reduce(LostDemand.Summary::plus)
                .orElseThrow();
    }

    private Batch batch(String product) {
        return Objects.requireNonNull(batchOfProduct.get(product), product);
    }

    private record Plans(Map<String, DemandForecast> byProduct, List<LearnedEffect> effects) {}
    /** Products that borrow strength from each other. They are in the order of their names, so a file's order has no say. */
    private final class Batch {
        final List<String> products = new ArrayList<>();
        final Cached<Map<String, History>> restored = new Cached<>(() -> {
            Map<String, History> recorded = recorded();
            return byProduct(recorded, LostDemand.restore(List.copyOf(recorded.values())));
        });
        final Cached<Plans> plans = new Cached<>(() -> {
            Map<String, History> histories = new LinkedHashMap<>(restored.get());
            histories.values().removeIf(history -> !history.hasForecast() && history.days() < ShortHistory.MIN_DAYS);
            histories.replaceAll(check()::learnable);
            RangeForecast.Learned learned = RangeForecast.learn(List.copyOf(histories.values()), method);
            return new Plans(byProduct(histories, learned.forecasts()), learned.effects());
        });

        Map<String, History> recorded() {
            Map<String, History> histories = new LinkedHashMap<>();
            for (String product : products) {
                try {
                    histories.put(product, problems.history(product));
                } catch (BadInputException refused) {
                    // It teaches the others nothing. Whoever asks for this product gets the refusal.
                }
            }
            return histories;
        }
    }

    private static <T> Map<String, T> byProduct(Map<String, History> histories, List<T> inOrder) {
        Iterator<T> learned = inOrder.iterator();
        Map<String, T> byProduct = new LinkedHashMap<>();
        histories.keySet().forEach(product -> byProduct.put(product, learned.next()));
        return byProduct;
    }
}
