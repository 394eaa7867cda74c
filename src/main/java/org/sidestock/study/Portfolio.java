package org.sidestock.study;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.model.Setting;
import org.sidestock.optimize.Convergence;
import org.sidestock.optimize.Effort;
import org.sidestock.optimize.Execution;
import org.sidestock.optimize.Fit;
import org.sidestock.optimize.Origin;
import org.sidestock.optimize.RangeFit;
import org.sidestock.optimize.RunOptions;
import org.sidestock.policy.Model;
import org.sidestock.policy.Policy;

/**
 * The results for one product or many, with the inputs and options that gave them. Under each model, the products that
 * have it were costed in one run, on shared trucks.
 */
public record Portfolio(Inputs inputs, RunOptions options, List<ProductResult> products, RangeStudies ofRange) {
    public Portfolio {
        products = List.copyOf(products);
    }

    /** Searches each model for every product. If it is stopped, it gives the best found so far. */
    public static Portfolio search(ProductRange productRange, RunOptions options, Execution execution) {
        return PortfolioRunner.fitAndCost(productRange.range(), productRange, options, 0, execution);
    }

    /** As {@link #search}, for today's list: the policies are fitted as usual, and a large range is costed on its latest weeks alone. */
    public static Portfolio searchForList(ProductRange productRange, RunOptions options, Execution execution) {
        return PortfolioRunner.fitAndCost(productRange.range(), productRange.recent(), options, 0, execution);
    }

    /** Fits without the last days, and lets the run carry on through them. Its comparisons are of the fitted days. */
    public static Portfolio holdOut(ProductRange productRange, RunOptions options, int days, Execution execution) {
        HoldOut.check(days, productRange.fewestDays());
        return PortfolioRunner.fitAndCost(
                productRange.range().withoutLastDays(days), productRange, options, days, execution);
    }

    /** Costs these policies, without any search. */
    public static Portfolio of(ProductRange productRange, RunOptions options, List<RangeFit> fits, int heldOutDays) {
        return PortfolioRunner.cost(productRange, options, fits, heldOutDays, Progress.NONE);
    }

    public boolean isRange() {
        return products.size() > 1;
    }

    /** A product's result, or for {@link Comparison#WHOLE_RANGE} the {@link #whole}. */
    public Optional<ProductResult> of(String product) {
        return product.equals(Comparison.WHOLE_RANGE)
                ? Optional.of(whole())
                : products.stream()
                        .filter(result -> result.product().equals(product))
                        .findFirst();
    }

    /** Each model's total over the same products and days, with its studies; for one product, that product's result. It is added up on each call. */
    public ProductResult whole() {
        return isRange() ? RangeTotals.whole(this) : products.get(0);
    }

    /** Of {@link #whole}. */
    public Comparison comparison() {
        return Objects.requireNonNull(whole().comparison());
    }

    /** The totals over the products that have current rules for every store, with those rules among the models; empty if none has. */
    public Optional<ProductResult> againstCurrent() {
        return isRange()
                ? RangeTotals.againstCurrent(this)
                : Optional.of(whole()).filter(only -> comparison().current().isPresent());
    }

    /** The products that {@link #whole} adds up: those that ran, over the same days and under the same searched models. */
    public List<ProductResult> comparable() {
        return RangeTotals.comparable(this);
    }

    public List<Comparison> comparisons() {
        return products.stream()
                .map(ProductResult::comparison)
                .filter(Objects::nonNull)
                .toList();
    }

    public int productsRun() {
        return comparisons().size();
    }

    public boolean wasStopped() {
        return comparisons().stream().anyMatch(Comparison::wasStopped);
    }

    /** Whether it leaves out products of the sales, so that those it has bear the shared costs alone. */
    public boolean bearsSharedCostsAlone() {
        return products.size() < inputs.sales().products().size()
                && inputs.settings().get(Setting.FIXED_DELIVERY_COST)
                                + inputs.settings().get(Setting.FIXED_TRIP_COST)
                        > 0;
    }

    /** The search that was used for the cover days; empty if they were not searched. */
    public Optional<Effort> effortUsed() {
        Set<Origin> origins = comparisons().stream()
                .flatMap(comparison -> comparison.results().stream())
                .filter(result -> result.model().fitting() == Model.Fitting.COVER_DAYS)
                .map(ModelResult::origin)
                .collect(Collectors.toSet());
        return origins.contains(Origin.QUICK)
                ? Optional.of(Effort.QUICK)
                : Optional.of(Effort.FULL)
                        .filter(full -> origins.contains(Origin.SEARCHED) || origins.contains(Origin.PROVEN));
    }

    /** The products that ran, ready to run again. It takes too long for the JavaFX thread. */
    public ProductRange productRange() {
        return ProductRange.of(
                inputs, comparisons().stream().map(Comparison::product).toList());
    }

    /** Each model's policies, in the models' order. */
    public List<RangeFit> fits() {
        return fitsOf(comparisons(), ofRange.curves());
    }

    static List<RangeFit> fitsOf(List<Comparison> comparisons, Map<Model, Convergence> curves) {
        Map<Model, Map<String, Fit>> fits = new TreeMap<>(Model.ORDER);
        comparisons.forEach(comparison -> comparison
                .results()
                .forEach(result -> fits.computeIfAbsent(result.model(), model -> new LinkedHashMap<>())
                        .put(comparison.product(), result.fit())));
        return fits.entrySet().stream()
                .map(model -> new RangeFit(
                        model.getKey(), model.getValue(), curves.getOrDefault(model.getKey(), Convergence.NONE)))
                .toList();
    }

    public Optional<RangeFit> fit(Model model) {
        return fits().stream().filter(fit -> fit.model().equals(model)).findFirst();
    }

    /** With these models alone on show. */
    public Portfolio only(Collection<Model> models) {
        return new Portfolio(
                inputs,
                options,
                products.stream().map(result -> result.only(models)).toList(),
                new RangeStudies(
                        ofRange.curves(),
                        ofRange.risk() == null ? null : ofRange.risk().only(models),
                        ofRange.sweep() == null ? null : ofRange.sweep().only(models),
                        ofRange.earlier()));
    }

    public Portfolio withInputs(Inputs changed) {
        return new Portfolio(changed, options, products, ofRange);
    }

    /** With each product's result changed. */
    public Portfolio withEach(UnaryOperator<ProductResult> change) {
        return new Portfolio(inputs, options, products.stream().map(change).toList(), ofRange);
    }

    public Portfolio withOfRange(RangeStudies changed) {
        return new Portfolio(inputs, options, products, changed);
    }

    /** With the hold-out tests of a run that held days out. */
    public Portfolio withHoldOutOf(Portfolio tested) {
        Map<String, HoldOut> tests = new HashMap<>();
        tested.products.stream()
                .filter(result -> result.holdOut() != null)
                .forEach(result -> tests.put(result.product(), Objects.requireNonNull(result.holdOut())));
        return withEach(result ->
                tests.containsKey(result.product()) ? result.withHoldOut(tests.get(result.product())) : result);
    }

    /** With each product's held-out days in place of its comparison, for showing them. */
    public Portfolio onHeldOutDays() {
        return withEach(result -> result.holdOut() == null
                ? result
                : ProductResult.of(result.holdOut().heldOut()));
    }

    /** With a hold-out test of all its models. If it is stopped, it throws a {@link CancellationException}. */
    public Portfolio tested(int days, Execution execution) {
        // A fit that was cut short would say nothing of these policies.
        Execution allOrNothing =
                new Execution(execution.workers(), execution.progress().allOrNothing(), execution.listener());
        Portfolio test = holdOut(
                productRange(),
                options.withModels(fits().stream().map(RangeFit::model).toList()),
                days,
                allOrNothing);
        execution.progress().throwIfStopped();
        return withHoldOutOf(test);
    }

    /** With the studies that were added to {@code before} to give {@code after}. All three have the same comparisons. */
    public Portfolio withStudiesAdded(Portfolio before, Portfolio after) {
        return new Portfolio(
                inputs,
                options,
                IntStream.range(0, products.size())
                        .mapToObj(i -> {
                            ProductResult was = before.products.get(i);
                            ProductResult is = after.products.get(i);
                            ProductResult own = products.get(i);
                            return own.withHoldOut(added(was.holdOut(), is.holdOut(), own.holdOut()))
                                    .withRisk(added(was.risk(), is.risk(), own.risk()))
                                    .withSweep(added(was.sweep(), is.sweep(), own.sweep()));
                        })
                        .toList(),
                ofRange.withRisk(added(before.ofRange.risk(), after.ofRange.risk(), ofRange.risk()))
                        .withSweep(added(before.ofRange.sweep(), after.ofRange.sweep(), ofRange.sweep())));
    }

    private static <T> @Nullable T added(@Nullable T before, @Nullable T after, @Nullable T own) {
        return Objects.equals(before, after) ? own : after;
    }

    /** Costs every comparison again from its policies, as is needed once products that were run apart stand together. */
    public Portfolio costedAgain() {
        return PortfolioRunner.costAgain(this);
    }

    /** With the user's own policies for one product, costed. The risk rested on the old ones, and goes. */
    public Portfolio withPolicies(String product, List<Policy> policies) {
        return withEach(result -> {
                    if (!result.product().equals(product)) {
                        return result;
                    }
                    Comparison before = Objects.requireNonNull(result.comparison());
                    List<ModelResult> results = before.results().stream()
                            .map(old -> policies.stream()
                                    .filter(policy -> policy.model().equals(old.model()))
                                    .findFirst()
                                    .map(policy ->
                                            new ModelResult(Fit.given(policy), old.outcome(), List.of(), null, null))
                                    .orElse(old))
                            .toList();
                    return result.withComparison(before.withResults(results)).withRisk(null);
                })
                .withOfRange(ofRange.withRisk(null))
                .costedAgain();
    }

    /** Those for which the user typed a policy, for any product. */
    public List<Model> typedModels() {
        return comparisons().stream()
                .flatMap(comparison -> comparison.results().stream())
                .filter(ModelResult::isTyped)
                .map(ModelResult::model)
                .distinct()
                .toList();
    }
}
