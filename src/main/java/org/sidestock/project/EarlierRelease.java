package org.sidestock.project;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.sidestock.optimize.Origin;
import org.sidestock.policy.Model;
import org.sidestock.study.Comparison;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Portfolio;
import org.sidestock.text.Figures;

/** Checks the results that another release saved against what today's method gives for the same policies. */
public final class EarlierRelease {

    private EarlierRelease() {}

    /**
     * A model that costs what it did takes today's figures, which include any that were not saved then. Any other keeps its
     * saved figures, and is marked. It takes too long for the JavaFX thread.
     */
    public static Project checked(Project project) {
        Portfolio saved = project.results();
        if (saved == null) {
            return project;
        }
        Map<String, Comparison> replayed = saved.costedAgain().comparisons().stream()
                .collect(Collectors.toMap(Comparison::product, comparison -> comparison));
        BiFunction<Comparison, ModelResult, ModelResult> today =
                (comparison, result) -> Objects.requireNonNull(replayed.get(comparison.product()))
                        .result(result.model())
                        .orElseThrow();
        Set<Model> changed = saved.comparisons().stream()
                .flatMap(comparison -> comparison.results().stream()
                        .filter(result ->
                                Math.abs(today.apply(comparison, result).totalCost() - result.totalCost())
                                        >= Figures.HALF_A_CENT))
                .map(ModelResult::model)
                .collect(Collectors.toSet());
        return project.withResults(saved.withEach(product -> {
            Comparison comparison = product.comparison();
            return comparison == null
                    ? product
                    : product.withComparison(comparison.withResults(comparison.results().stream()
                            .map(result -> changed.contains(result.model())
                                    ? result.withOrigin(Origin.OLD_METHOD)
                                    : today.apply(comparison, result))
                            .toList()));
        }));
    }
}
