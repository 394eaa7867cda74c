package org.sidestock.project;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.sidestock.optimize.Execution;
import org.sidestock.optimize.RangeFit;
import org.sidestock.optimize.RunOptions;
import org.sidestock.policy.Model;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;
import org.sidestock.study.ProductResult;
import org.sidestock.study.RangeStudies;
import org.sidestock.study.today.TodayPlanner;

/** A project's results for a command that was not asked to search, so that it searches only where it must. */
public final class ReusableResults {
    private final Project project;
    private final List<String> products;

    public ReusableResults(Project project, List<String> products) {
        this.project = project;
        this.products = products;
    }

    /** Under at least these models: the saved results, or else the fitted policies costed again. Further studies are left out. */
    public Optional<Portfolio> withoutSearch(List<Model> models) {
        return withoutSearch(models, range -> range);
    }

    private Optional<Portfolio> withoutSearch(List<Model> models, UnaryOperator<ProductRange> daysCosted) {
        Portfolio results = project.results();
        if (results == null || !project.policiesHold() || !results.options().searchesLike(project.options())) {
            return Optional.empty();
        }
        Portfolio kept = ofTheProducts(results);
        if (!isComplete(kept, models)) {
            return Optional.empty();
        }
        if (project.resultsAreOutOfDate()) {
            return Optional.of(Portfolio.of(
                    daysCosted.apply(ProductRange.of(project.inputs(), products)),
                    kept.options(),
                    kept.fits().stream().map(RangeFit::asKept).toList(),
                    0));
        }
        return Optional.of(kept.products().size() < results.products().size() ? kept.costedAgain() : kept);
    }

    private Portfolio ofTheProducts(Portfolio results) {
        Set<String> wanted = Set.copyOf(products);
        List<ProductResult> saved = results.products().stream()
                .filter(result -> wanted.contains(result.product()))
                .map(result -> result.withHoldOut(null).withRisk(null).withSweep(null))
                .toList();
        RangeStudies curves = saved.size() == results.products().size()
                ? results.ofRange().withRisk(null).withSweep(null)
                : RangeStudies.NONE;
        return new Portfolio(project.inputs(), results.options(), saved, curves);
    }

    private boolean isComplete(Portfolio kept, List<Model> models) {
        List<Model> needed = models.stream()
                .filter(model -> !model.isGiven() || models.size() == 1)
                .toList();
        return kept.products().size() == products.size()
                && kept.productsRun() > 0
                && kept.comparisons().stream()
                        .allMatch(each -> each.models().containsAll(needed)
                                && each.lastDate()
                                        .equals(project.inputs().sales().lastDay()));
    }

    /** One model's policies for today's list, with results that may cover only a large range's latest weeks. They are searched for if none can be reused. */
    public Portfolio forList(Model model, Execution execution) {
        Portfolio saved = project.results();
        if (saved != null
                && project.hasUnreplayedSales()
                && project.policiesHold()
                && saved.fit(model).isPresent()
                && products.size() == project.inputs().sales().products().size()) {
            return saved;
        }
        return withoutSearch(List.of(model), ProductRange::recent).orElseGet(() -> {
            ProductRange range = ProductRange.of(project.inputs(), products);
            TodayPlanner.checkStock(range);
            return Portfolio.searchForList(range, project.options().withModels(List.of(model)), execution);
        });
    }

    /** One model's results over all the days. They are searched for if none can be reused. */
    public Portfolio orSearched(Model model, Execution execution) {
        return withoutSearch(List.of(model)).orElseGet(() -> {
            ProductRange range = ProductRange.of(project.inputs(), products);
            RunOptions alone = project.options().withModels(List.of(model));

            return Portfolio.search(range, alone, execution);
        });
    }
}
