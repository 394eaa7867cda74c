package org.sidestock.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sidestock.model.Progress;
import org.sidestock.optimize.Convergence;
import org.sidestock.optimize.Execution;
import org.sidestock.optimize.Optimizer;
import org.sidestock.optimize.RangeFit;
import org.sidestock.optimize.RunOptions;
import org.sidestock.policy.Model;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Runs the searches and simulations that make a {@link Portfolio}. */
final class PortfolioRunner {
    private PortfolioRunner() {}

    /** The policies are fitted on one span of days, and may be costed on another. */
    static Portfolio fitAndCost(
            RangeHorizon fitted, ProductRange costed, RunOptions options, int heldOutDays, Execution execution) {
        double learned = Workload.learningShare(fitted);
        double searched = 1 - Workload.costingShare(costed.range());
        Workload.learnForecast(
                costed.inputs(), fitted, options.models(), execution.progress().part(0, learned));
        List<RangeFit> fits = Optimizer.fit(fitted, options, execution.part(learned, searched));
        return cost(
                costed,
                options,
                fits,
                heldOutDays,
                execution.progress().part(searched, 1).finishing());
    }

    static Portfolio cost(
            ProductRange productRange, RunOptions options, List<RangeFit> fits, int heldOutDays, Progress progress) {
        if (fits.isEmpty()) {
            throw BadInputException.of("study.noCurrentRules");
        }
        Map<String, ProductResult> costed = new Costing(productRange.range(), fits, heldOutDays, progress).results();
        List<ProductResult> results = productRange.products().stream()
                .map(product -> Objects.requireNonNullElseGet(
                        costed.get(product),
                        () -> ProductResult.failed(
                                product,
                                productRange.failures().getOrDefault(product, Message.of("study.rulesMissAStore")))))
                .toList();
        Map<Model, Convergence> curves = results.size() == 1
                ? Map.of()
                : fits.stream().collect(Collectors.toMap(RangeFit::model, RangeFit::convergence));
        return new Portfolio(
                productRange.inputs(), options, results, new RangeStudies(curves, null, null, EarlierStudies.NONE));
    }

    /** Products that end on the same day are costed together. */
    static Portfolio costAgain(Portfolio results) {
        ProductRange productRange = results.productRange();
        Map<String, ProductResult> costed = new HashMap<>();
        results.comparisons().stream()
                .collect(Collectors.groupingBy(Comparison::lastDate))
                .forEach((lastDate, alike) -> costed.putAll(new Costing(
                                productRange.daysOf(Comparison.longest(alike), 0),
                                Portfolio.fitsOf(alike, Map.of()),
                                0,
                                Progress.NONE)
                        .results()));
        return results.withEach(result -> Optional.ofNullable(costed.get(result.product()))
                .map(ProductResult::comparison)
                .map(result::withComparison)
                .orElse(result));
    }
}
