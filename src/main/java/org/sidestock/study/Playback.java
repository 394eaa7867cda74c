package org.sidestock.study;

import java.lang.ref.SoftReference;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.sidestock.model.Network;
import org.sidestock.model.Progress;
import org.sidestock.policy.Model;
import org.sidestock.policy.Policy;
import org.sidestock.policy.RangePolicy;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Ledger;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.RangeLedger;
import org.sidestock.simulation.Run;

/**
 * Runs a portfolio's policies again, to see what they did day by day. It takes too long for the JavaFX thread. A method
 * that takes a progress throws a {@link CancellationException} if it is stopped.
 */
public final class Playback {
    private final ProductRange productRange;
    private final Map<String, Comparison> comparisons = new LinkedHashMap<>();
    private final int daysAfter;
    private final Map<LocalDate, RangeHorizon> ranges = new HashMap<>();
    private final Map<List<Object>, SoftReference<Run>> runs = new HashMap<>();
    private final LocalDate usualLastDate;

    private Playback(Portfolio portfolio, Function<ProductResult, Comparison> compared, int daysAfter) {
        this.productRange = portfolio.productRange();
        this.daysAfter = daysAfter;
        portfolio.products().stream()
                .filter(result -> result.comparison() != null)
                .forEach(result -> comparisons.put(result.product(), compared.apply(result)));
        this.usualLastDate = compared.apply(portfolio.comparable().get(0)).lastDate();
    }

    /** Of the days and policies of its comparisons. */
    public static Playback of(Portfolio portfolio) {
        return new Playback(portfolio, result -> Objects.requireNonNull(result.comparison()), 0);
    }

    /** Of its hold-out test, through the fitted days and on through the held-out ones. The whole range must have had it. */
    public static Playback ofHoldOut(Portfolio portfolio) {
        return new Playback(
                portfolio,
                result -> result.holdOut() == null
                        ? Objects.requireNonNull(result.comparison())
                        : result.holdOut().fitted(),
                Objects.requireNonNull(portfolio.whole().holdOut()).heldOut().days());
    }

    private LocalDate lastDate(String product) {
        return product.equals(Comparison.WHOLE_RANGE)
                ? usualLastDate
                : Objects.requireNonNull(comparisons.get(product)).lastDate();
    }

    /** The products that were costed together with this one, or with the whole range. */
    public synchronized RangeHorizon range(String product) {
        return ranges.computeIfAbsent(
                lastDate(product),
                date -> productRange
                        .daysOf(
                                Comparison.longest(comparisons.values().stream()
                                        .filter(each -> each.lastDate().equals(date))
                                        .toList()),
                                daysAfter)
                        .only(each -> lastDate(each.product()).equals(date)));
    }

    public Horizon horizon(String product) {
        return range(product).product(product);
    }

    /** The model's policies for the products of {@link #range} that have it. */
    public RangePolicy policy(String product, Model model) {
        LocalDate date = lastDate(product);
        Map<String, Policy> policies = new LinkedHashMap<>();
        comparisons.values().stream()
                .filter(each -> each.lastDate().equals(date))
                .forEach(each -> each.result(model).ifPresent(result -> policies.put(each.product(), result.policy())));
        return new RangePolicy(model, policies);
    }

    /** The run that this product, or the whole range, was part of. It is made again only if memory ran short. */
    public Run run(String product, Model model) {
        return run(product, model, Progress.NONE);
    }

    private synchronized Run run(String product, Model model, Progress progress) {
        List<Object> key = List.of(lastDate(product), model);
        return Optional.ofNullable(runs.get(key)).map(SoftReference::get).orElseGet(() -> {
            RangePolicy policy = policy(product, model);
            Run run = Run.of(policy.within(range(product)), policy, 0, afterLearning(product, model, progress));
            runs.put(key, new SoftReference<>(run));
            return run;
        });
    }

    private Progress afterLearning(String product, Model model, Progress progress) {
        return Workload.afterLearning(productRange.inputs(), range(product), model, progress);
    }

    public List<Event> events(String product, Model model) {
        return run(product, model).events(product);
    }

    public Ledger ledger(String product, Model model, Progress progress) {
        return ledgers(List.of(product), model, progress).get(0);
    }

    /** From one run. The products end on the same day, and all have the model. */
    public List<Ledger> ledgers(List<String> products, Model model, Progress progress) {
        RangePolicy policy = policy(products.get(0), model);
        return Ledger.of(
                policy.within(range(products.get(0))),
                policy,
                products,
                afterLearning(products.get(0), model, progress));
    }

    public RangeLedger rangeLedger(Model model, Progress progress) {
        RangePolicy policy = policy(Comparison.WHOLE_RANGE, model);
        return new RangeLedger(
                policy.within(range(Comparison.WHOLE_RANGE)),
                policy,
                afterLearning(Comparison.WHOLE_RANGE, model, progress));
    }

    /** The sites that {@link #flows} go by: a product's own, or for the whole range every one. */
    public Network network(String product) {
        return product.equals(Comparison.WHOLE_RANGE)
                ? productRange.inputs().network()
                : horizon(product).problem().network();
    }

    /** Largest first. */
    public List<Flow> flows(String product, Model model, Progress progress) {
        Run run = run(product, model, progress);
        return product.equals(Comparison.WHOLE_RANGE)
                ? Flow.ofShipments(run.shipments())
                : Flow.of(run.events(product));
    }
}
