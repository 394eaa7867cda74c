package org.sidestock.report;

import static org.sidestock.report.Grid.cells;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.sidestock.optimize.Origin;
import org.sidestock.policy.Model;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.study.Comparison;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.study.Saving;
import org.sidestock.text.Message;

/** A range, product by product. Rows are in the order of the portfolio's products. */
public final class ProductGrids {
    private ProductGrids() {}

    /** Every product under one model, and the range's totals. */
    public static Grid products(Portfolio portfolio, Model model) {
        ProductResult whole = portfolio.whole();
        Optional<ProductResult> ruled = portfolio.againstCurrent();
        Function<ProductResult, Optional<Saving>> overCurrent =
                product -> (product.product().equals(whole.product()) ? ruled : Optional.of(product))
                        .map(ProductResult::comparison)
                        .flatMap(comparison -> comparison.result(model).flatMap(comparison::savingOverCurrent));
        Table<ProductResult> table = Table.of(portfolio.products())
                .column(Grids.PRODUCT, product -> Grids.productName(product.product()))
                .column(Message.of("grid.sales"), figure(model, total -> Value.whole((double) total.demand())))
                .column(Measure.TOTAL_COST.label(), figure(model, total -> Value.money(total.totalCost())))
                .saving(
                        Objects.requireNonNull(whole.comparison()).baseline().isPresent(),
                        Grids.SAVING,
                        Grids.SAVING_SHARE,
                        product -> Optional.ofNullable(product.comparison())
                                .flatMap(comparison -> comparison.result(model).flatMap(comparison::saving)))
                .saving(
                        ruled.isPresent(),
                        Message.of("grid.overCurrent"),
                        Message.of("grid.overCurrentShare"),
                        overCurrent)
                .column(Measure.FILL_RATE.label(), figure(model, total -> Value.percent(total.fillRate())))
                .column(Message.of("grid.lostSales"), figure(model, total -> Value.whole((double) total.lostUnits())))
                .column(Message.of("grid.daysOfStock"), figure(model, ProductGrids::daysOfStock))
                .column(Message.of("grid.note"), product -> note(product, model));
        List<Object> totals = cells(table.cells(whole));
        totals.set(0, Grids.TOTAL);
        totals.set(totals.size() - 1, "");
        return table.grid().withTotals(totals);
    }

    /** Each product's cost under every model. Its best one's saving has no total, since shared trucks follow one model. */
    public static Grid underEveryModel(Portfolio portfolio) {
        Comparison whole = portfolio.comparison();
        Function<ProductResult, Optional<Comparison>> own = product -> Optional.ofNullable(product.comparison());
        Table<ProductResult> table = Table.of(portfolio.products())
                .column(Grids.PRODUCT, product -> Grids.productName(product.product()))
                .column(
                        Message.of("grid.bestModel"),
                        product -> own.apply(product)
                                .<Object>map(each -> each.best().model().label())
                                .orElse(""))
                .saving(
                        true,
                        Grids.SAVING,
                        Grids.SAVING_SHARE,
                        product -> own.apply(product).flatMap(each -> each.saving(each.best())));
        whole.models()
                .forEach(model -> table.column(model.label(), figure(model, total -> Value.money(total.totalCost()))));
        return table.column(
                        Message.of("grid.note"),
                        product -> Objects.requireNonNullElse(
                                product.failure(),
                                own.apply(product)
                                                .filter(Comparison::wasStopped)
                                                .isPresent()
                                        ? Origin.STOPPED.label()
                                        : ""))
                .grid()
                .withTotals(cells(
                        Grids.TOTAL,
                        "",
                        "",
                        "",
                        whole.results().stream().map(result -> Value.money(result.totalCost())),
                        ""));
    }

    private static Function<ProductResult, Object> figure(Model model, Function<StoreOutcome, Object> cell) {
        return product -> result(product, model)
                .map(result -> cell.apply(result.outcome().total()))
                .orElse("");
    }

    private static Optional<ModelResult> result(ProductResult product, Model model) {
        return Optional.ofNullable(product.comparison()).flatMap(comparison -> comparison.result(model));
    }

    /** The mean stock, over a day's mean demand. */
    private static Object daysOfStock(StoreOutcome total) {
        return total.demand() == 0 ? "" : Value.decimal((double) total.unitDaysHeld() / (double) total.demand());
    }

    private static Object note(ProductResult product, Model model) {
        if (product.failure() != null) {
            return product.failure();
        }
        ModelResult result = result(product, model).orElse(null);
        if (result == null) {
            return Message.of("grid.notUnderModel");
        }
        if (!result.missedTargets().isEmpty()) {
            return Message.of("grid.missesTarget");
        }
        return result.origin() == Origin.STOPPED || result.origin() == Origin.STARTING
                ? result.origin().label()
                : "";
    }
}
