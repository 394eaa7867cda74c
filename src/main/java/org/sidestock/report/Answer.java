package org.sidestock.report;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.policy.Model;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.study.Saving;

/**
 * A product's or a range's result with the days and the model that its verdict speaks of. Every sentence, card and table
 * of the answer is made from it, so that they agree.
 *
 * @param result it has a comparison
 * @param advised the cheapest on the days of the {@link #headline}. For a product of a range, the range's:
 *     its products share trucks, so they follow one model
 * @param partOfRange whether the advice is the range's, and the result one product's
 * @param withCurrent where only some products of the range have current rules, the totals of those
 */
public record Answer(
        ProductResult result,
        Model advised,
        boolean partOfRange,
        @Nullable Ruled withCurrent,
        String currency,
        Set<Caveat> caveats) {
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
        return of(whole, ruled, portfolio.inputs().currency(), Caveat.of(portfolio));
    }

    /** For the portfolio's whole, or one of its products that has a comparison. */
    public static Answer of(Portfolio portfolio, ProductResult shown) {
        return of(portfolio).forProduct(shown);
    }

    /** For a result that stands alone. */
    public static Answer of(ProductResult result, String currency) {
        return of(result, null, currency, Caveat.of(List.of(result)));
    }

    private static Answer of(ProductResult result, @Nullable Ruled ruled, String currency, Set<Caveat> caveats) {
        Answer open = new Answer(result, comparison(result).best().model(), false, ruled, currency, caveats);
        return new Answer(result, open.headline().best().model(), false, ruled, currency, caveats);
    }

    /** Results do not know of later edits, so whoever holds the project says. */
    public Answer outOfDate(boolean edited) {
        return edited
                ? new Answer(
                        result,
                        advised,
                        partOfRange,
                        withCurrent,
                        currency,
                        Stream.concat(caveats.stream(), Stream.of(Caveat.OUT_OF_DATE))
                                .collect(Collectors.toSet()))
                : this;
    }

    /** From the whole's answer. A product that was not run under the advised model has advice of its own. */
    public Answer forProduct(ProductResult product) {
        if (product.product().equals(result.product())) {
            return this;
        }
        return comparison(product).result(advised).isPresent()
                ? new Answer(product, advised, true, null, currency, caveats)
                : of(product, null, currency, caveats);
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

    /** The days that the policies were fitted on. They are all the days, unless the run itself held some out. */
    public Comparison fittedDays() {
        return comparison(measured());
    }

    /** The held-out days, if every model was tested on them by today's method. */
    public Optional<Comparison> unseenDays() {
        return measured().testOfEveryModel().filter(HoldOut::carriedOn).map(HoldOut::heldOut);
    }

    /** Whether {@link #fittedDays} end where the held-out ones begin. */
    public boolean holdsDaysOut() {
        return unseenDays()
                .filter(later -> later.firstDate().isAfter(fittedDays().lastDate()))
                .isPresent();
    }

    /** Whether the models differ in nothing but their transfers, with and without them. */
    public boolean isOfBasicModels() {
        Comparison comparison = fittedDays();
        return comparison.baseline().isPresent()
                && comparison.results().size() > 1
                && comparison.models().stream().allMatch(model -> model.isBaseline() || model.addsOnlyTransfers());
    }

    /**
     * Whether the verdict is of the unseen days, and so can advise. It is not for a typed policy, which the test did not try,
     * nor for the basic models alone, whose finding is of all the days.
     */
    public boolean restsOnUnseenDays() {
        return unseenDays().isPresent() && !caveats.contains(Caveat.TYPED) && (!isOfBasicModels() || holdsDaysOut());
    }

    /** The days and products that the verdict speaks of. */
    public Comparison headline() {
        return period(restsOnUnseenDays());
    }

    /** The unseen days, which there must then be, or else the fitted ones. */
    public Comparison period(boolean unseen) {
        return unseen ? unseenDays().orElseThrow() : fittedDays();
    }

    /** Led by the model that won the hold-out test, even where the verdict is of all the days. */
    Answer ledByTest() {
        return measured()
                .testOfEveryModel()
                .filter(any -> !partOfRange)
                .map(test -> new Answer(result, test.heldOut().best().model(), false, withCurrent, currency, caveats))
                .orElse(this);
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

    /** What its transfers save, as a share of what the same ordering costs without them; empty where that cannot be told apart. */
    public static Optional<Saving> fromTransfers(Comparison comparison, ModelResult result) {
        Double alone = result.orderingAloneCost();
        if (alone == null) {
            return comparison.saving(result).filter(any -> result.model().addsOnlyTransfers());
        }
        return Optional.of(Saving.between(alone, result.totalCost()));
    }

    /** What its own way of ordering saves against no transfers, before it makes any. */
    public static Optional<Saving> fromOrdering(Comparison comparison, ModelResult result) {
        return comparison
                .baseline()
                .flatMap(baseline -> Optional.ofNullable(result.orderingAloneCost())
                        .map(alone -> Saving.between(baseline.totalCost(), alone)));
    }
}
