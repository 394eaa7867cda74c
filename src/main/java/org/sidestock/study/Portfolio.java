package org.sidestock.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.sidestock.model.Inputs;
import org.sidestock.model.Model;
import org.sidestock.model.Scenario;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** The results for some products, with the inputs that they were worked out from. Each product is a problem of its own. */
public record Portfolio(Inputs inputs, List<ProductResult> products) {
    public Portfolio {
        products = List.copyOf(products);
    }

    /** Searches every model for each product. */
    public static Portfolio search(Inputs inputs, List<String> products, Execution execution) {
        return run(
                inputs, products, execution, (scenario, part) -> ProductResult.of(Comparison.search(scenario, part)));
    }

    /**
     * Studies the products side by side. One that cannot be run is listed with its reason, unless it is the only one:
     * that is refused.
     */
    public static Portfolio run(
            Inputs inputs,
            List<String> products,
            Execution execution,
            BiFunction<Scenario, Execution, ProductResult> study) {
        if (products.size() == 1) {
            return new Portfolio(inputs, List.of(study.apply(inputs.scenario(products.get(0)), execution)));
        }
        List<ProductResult> results = execution.each(products.size(), (i, part) -> {
            try {
                part.progress().throwIfStopped();
                return study.apply(inputs.scenario(products.get(i)), part);
            } catch (BadInputException e) {
                return ProductResult.failed(products.get(i), e.reason());
            } catch (CancellationException e) {
                return ProductResult.failed(products.get(i), Message.of("study.notReached"));
            }
        });
        if (results.stream().allMatch(result -> result.comparison() == null)) {
            execution.progress().throwIfStopped();
            throw BadInputException.of(
                    "study.noProductRan",
                    products.size(),
                    results.get(0).product(),
                    Objects.requireNonNull(results.get(0).failure()));
        }
        return new Portfolio(inputs, results);
    }

    public Optional<ProductResult> of(String product) {
        return products.stream()
                .filter(result -> result.product().equals(product))
                .findFirst();
    }

    /** With this result in place of its product's. */
    public Portfolio with(ProductResult changed) {
        return new Portfolio(
                inputs,
                products.stream()
                        .map(result -> result.product().equals(changed.product()) ? changed : result)
                        .toList());
    }

    /** In the sales' order, with the earlier results of any other products if those still hold. */
    public Portfolio completedFrom(Portfolio earlier) {
        Map<String, ProductResult> byName = new HashMap<>();
        if (earlier.inputs.runsLike(inputs)) {
            earlier.products.forEach(result -> byName.put(result.product(), result));
        }
        products.forEach(result ->
                byName.merge(result.product(), result, (old, fresh) -> fresh.comparison() == null ? old : fresh));
        return new Portfolio(
                inputs,
                inputs.sales().productNames().stream()
                        .map(byName::get)
                        .filter(Objects::nonNull)
                        .toList());
    }

    /** With today's actions under this model, for each product that has stock. One whose stock is incomplete is refused. */
    public Portfolio withToday(Model model) {
        return new Portfolio(
                inputs,
                products.stream().map(result -> withToday(result, model)).toList());
    }

    private ProductResult withToday(ProductResult result, Model model) {
        if (result.comparison() == null || inputs.stockOf(result.product()).isEmpty()) {
            return result;
        }
        try {
            return result.withToday(Today.plan(
                    inputs,
                    result.product(),
                    result.comparison().result(model).orElseThrow().policy()));
        } catch (BadInputException e) {
            throw new BadInputException(Message.of("explain.ofStore", result.product(), e.reason()), e);
        }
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

    public double total(Model model) {
        return comparisons().stream()
                .flatMap(each -> each.result(model).stream())
                .mapToDouble(ModelResult::totalCost)
                .sum();
    }

    /** With each product under its own best model. */
    public double totalOfBest() {
        return comparisons().stream()
                .mapToDouble(each -> each.best().totalCost())
                .sum();
    }

    public Optional<Saving> totalSaving() {
        return Optional.of(Saving.between(total(Model.NO_TRANSFER), totalOfBest()))
                .filter(saving ->
                        comparisons().stream().allMatch(each -> each.models().contains(Model.NO_TRANSFER)));
    }

    /** The import's notes, then each product's warnings. One that holds for a few products only names them. */
    public List<Message> warnings() {
        Map<Message, List<String>> productsByWarning = new LinkedHashMap<>();
        for (ProductResult result : products) {
            Stream<Message> own = result.comparison() != null
                    ? result.comparison().warnings().stream()
                    : Stream.of(Message.of("study.notRun", Objects.requireNonNull(result.failure())));
            Stream.concat(own, result.today() == null ? Stream.empty() : result.today().notes().stream())
                    .distinct()
                    .forEach(warning -> productsByWarning
                            .computeIfAbsent(warning, key -> new ArrayList<>())
                            .add(result.product()));
        }
        Stream<Message> ofProducts = productsByWarning.entrySet().stream()
                .map(entry -> entry.getValue().size() == products.size()
                        ? entry.getKey()
                        : Message.of("explain.ofStore", Message.listOf(entry.getValue()), entry.getKey()));
        return Stream.concat(inputs.importNotes().stream(), ofProducts).toList();
    }
}
