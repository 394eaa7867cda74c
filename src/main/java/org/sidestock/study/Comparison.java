package org.sidestock.study;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.sidestock.model.Network;
import org.sidestock.optimize.Convergence;
import org.sidestock.optimize.Origin;
import org.sidestock.policy.Model;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/**
 * The models side by side over the same days, for one product or summed over a range.
 *
 * @param product {@link #WHOLE_RANGE} for a sum
 * @param notes what the figures rest on: defaults, and assumptions about the forecast
 */
public record Comparison(
        String product, LocalDate firstDate, int days, List<ModelResult> results, List<Message> notes) {
    /** Stands for all the products together. No product has this name, since names are rid of control characters. */
    public static final String WHOLE_RANGE = "\0";

    public Comparison {
        results = results.stream()
                .sorted(Comparator.comparing(ModelResult::model, Model.ORDER))
                .toList();
        notes = List.copyOf(notes);
        if (results.isEmpty()) {
            throw new IllegalArgumentException("a comparison of no models");
        }
    }

    /** Over the models that every one of them has; empty if there is none. They end on the same day. */
    static Optional<Comparison> sum(Network network, List<Comparison> products, Map<Model, Convergence> curves) {
        List<ModelResult> sums = products.get(0).models().stream()
                .filter(model -> products.stream()
                        .allMatch(product -> product.result(model).isPresent()))
                .map(model -> ModelResult.sum(
                        network,
                        products.stream()
                                .map(product -> product.result(model).orElseThrow())
                                .toList(),
                        curves.getOrDefault(model, Convergence.NONE)))
                .toList();
        Comparison longest = longest(products);
        return sums.isEmpty()
                ? Optional.empty()
                : Optional.of(new Comparison(WHOLE_RANGE, longest.firstDate, longest.days, sums, List.of()));
    }

    public boolean isOfRange() {
        return product.equals(WHOLE_RANGE);
    }

    public LocalDate lastDate() {
        return firstDate.plusDays(days - 1L);
    }

    public List<Model> models() {
        return results.stream().map(ModelResult::model).toList();
    }

    public Optional<ModelResult> result(Model model) {
        return first(model::equals);
    }

    private Optional<ModelResult> first(Predicate<Model> wanted) {
        return results.stream().filter(result -> wanted.test(result.model())).findFirst();
    }

    /** The model without transfers, if it was run. */
    public Optional<ModelResult> baseline() {
        return first(Model::isBaseline);
    }

    /** The current rules, if they were given and run. */
    public Optional<ModelResult> current() {
        return first(Model::isGiven);
    }

    /** Against no transfers. */
    public Optional<Saving> saving(ModelResult result) {
        return baseline().map(baseline -> Saving.between(baseline.totalCost(), result.totalCost()));
    }

    public Optional<Saving> savingOverCurrent(ModelResult result) {
        return current()
                .map(current -> Saving.between(
                        current.totalCost(), result.againstCurrent().totalCost()));
    }

    /** The cheapest model that meets the targets, or the cheapest of all if none does. A tie goes to the simpler. */
    public ModelResult best() {
        return best(results);
    }

    public static ModelResult best(List<ModelResult> among) {
        return Collections.min(
                among,
                Comparator.comparing(
                                (ModelResult result) -> !result.missedTargets().isEmpty())
                        .thenComparing(result -> Figures.exact(result.totalCost())));
    }

    /** The best of the models that differ from no transfers in nothing else, so that its saving is what transfers alone save. */
    public Optional<ModelResult> bestTransferRule() {
        return Optional.of(results.stream()
                        .filter(result -> result.model().addsOnlyTransfers())
                        .toList())
                .filter(rules -> !rules.isEmpty())
                .map(Comparison::best);
    }

    public boolean wasStopped() {
        return results.stream().anyMatch(result -> result.origin() == Origin.STOPPED);
    }

    /** With these models alone; empty if it has none of them. */
    public Optional<Comparison> only(Collection<Model> models) {
        return Optional.of(results.stream()
                        .filter(result -> models.contains(result.model()))
                        .toList())
                .filter(kept -> !kept.isEmpty())
                .map(this::withResults);
    }

    public Comparison withResults(List<ModelResult> changed) {
        return new Comparison(product, firstDate, days, changed, notes);
    }

    /** Whether some model's saving against no transfers can be split into that of its ordering and that of its transfers. */
    public boolean hasSavingSplit() {
        return baseline().isPresent() && results.stream().anyMatch(result -> result.orderingAloneCost() != null);
    }

    static Comparison longest(List<Comparison> comparisons) {
        return Collections.max(comparisons, Comparator.comparingInt(Comparison::days));
    }
}
