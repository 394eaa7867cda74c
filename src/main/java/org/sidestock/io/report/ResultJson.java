package org.sidestock.io.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.Model;
import org.sidestock.model.Network;
import org.sidestock.model.Policy;
import org.sidestock.model.Scenario;
import org.sidestock.report.Verdict;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Ledger;
import org.sidestock.simulation.Outcome;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.study.Saving;
import org.sidestock.text.Version;

/** The JSON of the commands that search or simulate. Scripts rely on these names: add to them, and never change one. */
public final class ResultJson {
    private final Portfolio portfolio;
    private final boolean withEvents;
    private final String currency;

    private ResultJson(Portfolio portfolio, boolean withEvents) {
        this.portfolio = portfolio;
        this.withEvents = withEvents;
        this.currency = portfolio.inputs().currency();
    }

    public static Json of(Portfolio portfolio, boolean withEvents) {
        ResultJson json = new ResultJson(portfolio, withEvents);
        return new Json()
                .with("products", portfolio.products().stream().map(json::product))
                .with("portfolio", portfolio.products().size() > 1 ? json.totals() : null)
                .with("warnings", portfolio.warnings())
                .with("seed", portfolio.inputs().options().seed())
                .with("version", Version.number());
    }

    private Json totals() {
        return new Json()
                .with("productsRun", portfolio.productsRun())
                .with("totalCostOfBest", portfolio.totalOfBest())
                .with("saving", portfolio.totalSaving().map(Saving::amount).orElse(null))
                .with("verdict", Verdict.of(portfolio, currency));
    }

    private Json product(ProductResult result) {
        Comparison comparison = result.comparison();
        Json json = new Json().with("product", result.product());
        if (comparison == null) {
            return json.with("days", 0).with("models", List.of()).with("error", result.failure());
        }
        HoldOut holdOut = result.holdOut();
        Comparison shown = holdOut == null ? comparison : holdOut.fitted();
        return json.with("days", shown.days())
                .with("firstDate", shown.firstDate())
                .with("bestModel", shown.best().model().id())
                .with("verdict", Verdict.of(shown, currency))
                .with("models", shown.results().stream().map(model -> fitted(result, shown, model)))
                .with("holdoutDays", holdOut == null ? null : holdOut.heldOut().days())
                .with("holdoutVerdict", holdOut == null ? null : Verdict.of(holdOut))
                .with("risk", result.risk() == null ? null : StudyJson.risk(result.risk()))
                .with("sweep", result.sweep() == null ? null : StudyJson.sweep(result.sweep()))
                .with("today", result.today() == null ? null : StudyJson.today(result.today()));
    }

    private Json fitted(ProductResult product, Comparison comparison, ModelResult result) {
        HoldOut holdOut = product.holdOut();
        int heldOutDays = holdOut == null ? 0 : holdOut.heldOut().days();
        Supplier<Scenario> whole = () -> portfolio.inputs().scenario(product.product());
        Json json = result(comparison, result, () -> Horizon.of(HoldOut.fittedPart(whole.get(), heldOutDays)));
        if (result.origin() != ModelResult.Origin.GIVEN) {
            json.with("convergence", result.convergence().costs())
                    .with(
                            "stages",
                            result.convergence().stageStarts().stream()
                                    .map(start -> new Json()
                                            .with("stage", start.stage().id())
                                            .with("firstStep", start.step())))
                    .with("provenOptimal", result.origin() == ModelResult.Origin.PROVEN);
        }
        if (holdOut != null) {
            ModelResult unseen = holdOut.heldOut().result(result.model()).orElseThrow();
            json.with(
                    "holdout",
                    result(
                            holdOut.heldOut(),
                            unseen,
                            () -> Horizon.of(whole.get()).lastDays(heldOutDays)));
        }
        return json;
    }

    private Json result(Comparison comparison, ModelResult result, Supplier<Horizon> horizon) {
        Outcome outcome = result.outcome();
        Optional<Saving> saving = comparison.saving(result);
        Optional<Comparison.SavingSplit> split =
                comparison.savingSplit().filter(parts -> result.model() == Model.RECOMMENDED);
        return costs(new Json().with("model", result.model().id()), outcome.total())
                .with("saving", saving.map(Saving::amount).orElse(null))
                .with("savingShare", saving.map(Saving::share).orElse(null))
                .with(
                        "savingFromOrdering",
                        split.map(Comparison.SavingSplit::fromOrdering).orElse(null))
                .with(
                        "savingFromTransfers",
                        split.map(Comparison.SavingSplit::fromTransfers).orElse(null))
                .with("targetsMet", result.missedTargets().isEmpty())
                .with("stores", IntStream.range(0, outcome.stores().size()).mapToObj(store -> store(outcome, store)))
                .with("events", withEvents ? events(horizon.get(), result.policy()) : null);
    }

    private static Json store(Outcome outcome, int index) {
        StoreOutcome store = outcome.stores().get(index);
        Json json = new Json().with("store", store.store());
        outcome.policy().levers().forEach((lever, values) -> json.with(lever.id(), values.get(index)));
        return costs(json, store)
                .with("demand", store.demand())
                .with("orderCount", store.orderCount())
                .with("orderedUnits", store.orderedUnits())
                .with("walkedAwayUnits", store.walkedAwayUnits())
                .with("unmetUnits", store.unmetUnits())
                .with("transferCount", store.transferCount())
                .with("unitsIn", store.unitsIn())
                .with("unitsOut", store.unitsOut())
                .with("closingStock", store.closingStock());
    }

    private static Json costs(Json json, StoreOutcome outcome) {
        return json.with("replenishmentCost", outcome.replenishmentCost())
                .with("shortageCost", outcome.shortageCost())
                .with("holdingCost", outcome.holdingCost())
                .with("transferCost", outcome.transferCost())
                .with("totalCost", outcome.totalCost())
                .with("fillRate", outcome.fillRate());
    }

    private static Stream<Json> events(Horizon horizon, Policy policy) {
        Network network = horizon.scenario().network();
        return Ledger.decisions(horizon, policy).stream()
                .filter(Event::made)
                .map(event -> new Json()
                        .with("day", event.day())
                        .with("type", event instanceof Event.Order ? "order" : "transfer")
                        .with("from", event.from(network))
                        .with("to", network.store(event.receiver()).name())
                        .with("units", event.units()));
    }
}
