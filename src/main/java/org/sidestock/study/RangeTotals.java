package org.sidestock.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.model.Network;
import org.sidestock.policy.Model;

/** Adds up a portfolio's products, like with like. */
final class RangeTotals {
    private RangeTotals() {}

    /** Those of the last day that most products end on; of them, all if they share a searched model, and else those like the first. */
    static List<ProductResult> comparable(Portfolio portfolio) {
        List<ProductResult> sameDays = Collections.max(
                portfolio.products().stream()
                        .filter(result -> result.comparison() != null)
                        .collect(Collectors.groupingBy(
                                result -> comparison(result).lastDate(), TreeMap::new, Collectors.toList()))
                        .descendingMap()
                        .values(),
                Comparator.comparingInt(List::size));
        List<Model> first = comparison(sameDays.get(0)).models();
        boolean shareAModel = first.stream()
                .anyMatch(model -> sameDays.stream()
                        .allMatch(result -> comparison(result).result(model).isPresent()));
        return shareAModel
                ? sameDays
                : sameDays.stream()
                        .filter(result -> comparison(result).models().containsAll(first))
                        .toList();
    }

    static ProductResult whole(Portfolio portfolio) {
        return sum(portfolio, comparable(portfolio), UnaryOperator.identity())
                .withRisk(portfolio.ofRange().risk())
                .withSweep(portfolio.ofRange().sweep());
    }

    static Optional<ProductResult> againstCurrent(Portfolio portfolio) {
        List<ProductResult> ruled = comparable(portfolio).stream()
                .filter(result -> comparison(result).current().isPresent())
                .toList();
        return ruled.isEmpty()
                ? Optional.empty()
                : Optional.of(sum(
                        portfolio,
                        ruled,
                        each -> each.withResults(each.results().stream()
                                .map(ModelResult::againstCurrent)
                                .toList())));
    }

    private static ProductResult sum(
            Portfolio portfolio, List<ProductResult> products, UnaryOperator<Comparison> view) {
        Network network = portfolio.inputs().network();
        Function<Stream<Comparison>, Optional<Comparison>> added =
                each -> Comparison.sum(network, each.map(view).toList(), Map.of());
        Comparison comparison = Comparison.sum(
                        network,
                        products.stream().map(RangeTotals::comparison).map(view).toList(),
                        portfolio.ofRange().curves())
                .orElseThrow();
        List<HoldOut> tests = products.stream()
                .map(ProductResult::holdOut)
                .filter(Objects::nonNull)
                .toList();
        boolean testedAlike = tests.size() == products.size()
                && tests.stream()
                                .map(test -> List.of(test.heldOut().firstDate(), test.carriedOn()))
                                .distinct()
                                .count()
                        == 1;
        HoldOut test = !testedAlike
                ? null
                : added.apply(tests.stream().map(HoldOut::fitted))
                        .map(fitted -> new HoldOut(
                                fitted,
                                added.apply(tests.stream().map(HoldOut::heldOut))
                                        .orElseThrow(),
                                tests.get(0).carriedOn()))
                        .orElse(null);
        return ProductResult.of(comparison).withHoldOut(test);
    }

    private static Comparison comparison(ProductResult result) {
        return Objects.requireNonNull(result.comparison());
    }
}
