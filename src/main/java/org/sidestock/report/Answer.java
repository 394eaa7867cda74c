package org.sidestock.report;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sidestock.policy.Model;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.study.Saving;

/**
 * A product's or a range's result with the one model to advise. Every sentence and table that advises is made from it, so
 * that they agree.
 *
 * @param result it has a comparison
 * @param advised for a product of a range, the range's: its products share trucks, so they follow one model
 * @param partOfRange whether the advice is the range's, and the result one product's
 * @param withCurrent where only some products of the range have current rules, the totals of those
 */
public record Answer(
        ProductResult result,
        Model advised,
        boolean partOfRange,
        @Nullable Ruled withCurrent,
        String currency) {
    /** The totals over the products that have current rules, and how many they are. */
    public record Ruled(ProductResult result, long products) {}

    /** For the whole range, or its only product. It adds the range up, so ask once. */
    public static Answer of(Portfolio portfolio) {
        ProductResult whole = portfolio.whole();
        Ruled ruled = comparison(whole).current().isPresent()
                ? null
                : portfolio
                        .againstCurrent()
                        .map(part -> new Ruled(
                                part,
                                portfolio.comparable().stream()
                                        .filter(each ->
                                                comparison(each).current().isPresent())
                                        .count()))
                        .orElse(null);
        return new Answer(
                whole, whole.advised(), false, ruled, portfolio.inputs().currency());
    }

    /** For the portfolio's whole, or one of its products that has a comparison. */
    public static Answer of(Portfolio portfolio, ProductResult shown) {
        return of(portfolio).forProduct(shown);
    }

    /** For a result that stands alone. */
    public static Answer of(ProductResult result, String currency) {
        return new Answer(result, result.advised(), false, null, currency);
    }

    /** From the whole's answer. A product that was not run under the advised model has advice of its own. */
    public Answer forProduct(ProductResult product) {
        if (product.product().equals(result.product())) {
            return this;
        }
        return comparison(product).result(advised).isPresent()
                ? new Answer(product, advised, true, null, currency)
                : of(product, currency);
    }

    public Comparison comparison() {
        return comparison(result);
    }

    private static Comparison comparison(ProductResult result) {
        return Objects.requireNonNull(result.comparison());
    }

    /** What the advice is set against: it has the current rules wherever any product does. */
    public ProductResult measured() {
        return withCurrent == null ? result : withCurrent.result();
    }

    /** The hold-out test of {@link #measured}, if the advised model took part in it. */
    public Optional<HoldOut> test() {
        return Optional.ofNullable(measured().holdOut())
                .filter(test -> test.heldOut().result(advised).isPresent());
    }

    /** The current rules where they are given, and otherwise no transfers. */
    public static Optional<Model> reference(Comparison comparison) {
        return comparison.current().or(comparison::baseline).map(ModelResult::model);
    }

    /** Against the {@link #reference}. */
    public static Optional<Saving> saving(Comparison comparison, Model model) {
        return comparison
                .result(model)
                .flatMap(result -> comparison.savingOverCurrent(result).or(() -> comparison.saving(result)));
    }

    /** What its transfers save, as a share of the cost without transfers; empty where that cannot be told apart. */
    public static Optional<Saving> fromTransfers(Comparison comparison, ModelResult result) {
        Double alone = result.orderingAloneCost();
        if (alone == null) {
            return comparison.saving(result).filter(any -> result.model().addsOnlyTransfers());
        }
        double base = comparison.baseline().map(ModelResult::totalCost).orElse(alone);
        return Optional.of(Saving.between(base, base - (alone - result.totalCost())));
    }

    /** What its own way of ordering saves against no transfers, before it makes any. */
    public static Optional<Saving> fromOrdering(Comparison comparison, ModelResult result) {
        return comparison
                .baseline()
                .flatMap(baseline -> Optional.ofNullable(result.orderingAloneCost())
                        .map(alone -> Saving.between(baseline.totalCost(), alone)));
    }
}
