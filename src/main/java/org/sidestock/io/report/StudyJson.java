package org.sidestock.io.report;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.policy.Model;
import org.sidestock.project.NamedScenario;
import org.sidestock.report.Explanation;
import org.sidestock.report.ScenarioChanges;
import org.sidestock.report.TodayWords;
import org.sidestock.report.Verdict;
import org.sidestock.simulation.Ledger;
import org.sidestock.simulation.StoreDay;
import org.sidestock.study.Risk;
import org.sidestock.study.Sweep;
import org.sidestock.study.today.Line;
import org.sidestock.study.today.ProductDay;
import org.sidestock.study.today.Today;

/** The JSON of everything but the comparison. Scripts rely on these names: add to them, and never change one. */
public final class StudyJson {
    private StudyJson() {}

    static Json risk(Risk risk) {
        return new Json()
                .with("draws", risk.draws())
                .with("verdict", Verdict.of(risk))
                .with(
                        "models",
                        risk.models().stream()
                                .map(model -> new Json()
                                        .with("model", model.model().id())
                                        .with("cost", spread(model.cost()))
                                        .with("saving", spread(model.saving()))
                                        .with("savingShare", spread(model.savingShare()))
                                        .with("shareOfDrawsWon", model.shareOfDrawsWon())));
    }

    private static Json spread(Risk.Spread spread) {
        return new Json().with("p5", spread.low()).with("p50", spread.median()).with("p95", spread.high());
    }

    static Json sweep(Sweep sweep) {
        return new Json()
                .with("input", sweep.input().id())
                .with("verdict", Verdict.of(sweep))
                .with("points", sweep.points().stream().map(point -> {
                    Json costs = new Json();
                    point.costs().forEach((model, cost) -> costs.with(model.id(), cost));
                    return new Json().with("value", point.value()).with("totalCost", costs);
                }))
                .with(
                        "breakEven",
                        sweep.breakEvens().stream()
                                .map(point -> new Json()
                                        .with("value", point.value())
                                        .with("transfersPayBelow", point.paysBelow())));
    }

    static Json today(Today today, ProductDay product, List<Line> lines) {
        return new Json()
                .with("date", today.date())
                .with("model", today.model().id())
                .with(
                        "actions",
                        lines.stream()
                                .filter(line -> line.units() > 0)
                                .map(action -> new Json()
                                        .with("type", action.isTransfer() ? "transfer" : "order")
                                        .with("from", action.from())
                                        .with("to", action.to())
                                        .with("units", action.units())
                                        .with("cost", action.cost())
                                        .with("reason", TodayWords.reason(today, action))))
                .with(
                        "stores",
                        product.levels().stream()
                                .map(store -> new Json()
                                        .with("store", store.store())
                                        .with("onHand", store.onHand())
                                        .with("inTransit", store.inTransit())
                                        .with("waitingCustomers", store.waitingCustomers())
                                        .with("reorderDays", store.reorderDays())
                                        .with("reorderPoint", store.reorderPoint())
                                        .with("coverDays", store.coverDays())
                                        .with("orderUpTo", store.orderUpTo())));
    }

    /** With what changed from the first to the second, if there are just two. */
    public static Json scenarios(List<NamedScenario> scenarios) {
        return new Json()
                .with(
                        "scenarios",
                        scenarios.stream()
                                .map(scenario -> new Json()
                                        .with("name", scenario.name())
                                        .with(
                                                "product",
                                                scenario.comparison().isOfRange()
                                                        ? ""
                                                        : scenario.comparison().product())
                                        .with(
                                                "models",
                                                scenario.comparison().results().stream()
                                                        .map(result -> new Json()
                                                                .with(
                                                                        "model",
                                                                        result.model()
                                                                                .id())
                                                                .with("totalCost", result.totalCost())
                                                                .with(
                                                                        "fillRate",
                                                                        result.outcome()
                                                                                .total()
                                                                                .fillRate())))))
                .with(
                        "changes",
                        scenarios.size() != 2
                                ? null
                                : ScenarioChanges.between(scenarios.get(0), scenarios.get(1)).stream()
                                        .map(change -> new Json()
                                                .with("input", change.input())
                                                .with("before", change.before())
                                                .with("after", change.after())));
    }

    public static Json replay(Ledger ledger, Model model, Explanation explanation, List<Integer> days) {
        List<String> names = ledger.horizon().scenario().network().storeNames();
        return new Json()
                .with("product", ledger.horizon().scenario().product())
                .with("model", model.id())
                .with(
                        "days",
                        days.stream()
                                .map(day -> new Json()
                                        .with("day", day)
                                        .with("date", ledger.horizon().date(day))
                                        .with("costSoFar", ledger.costSoFar(day))
                                        .with(
                                                "story",
                                                explanation.day(ledger, day).stream()
                                                        .map(Explanation.Line::text))
                                        .with(
                                                "stores",
                                                IntStream.range(0, names.size())
                                                        .mapToObj(store ->
                                                                storeDay(names.get(store), ledger.at(day, store))))));
    }

    private static Json storeDay(String store, StoreDay day) {
        return new Json()
                .with("store", store)
                .with("received", day.received())
                .with("demand", day.demand())
                .with("walkedAwayUnits", day.walkedAway())
                .with("unmetUnits", day.unmet())
                .with("unitsIn", day.unitsIn())
                .with("unitsOut", day.unitsOut())
                .with("closingStock", day.closingStock())
                .with("orderedUnits", day.ordered())
                .with("inTransit", day.inTransit())
                .with("reorderPoint", day.reorderPoint())
                .with("orderUpTo", day.orderUpTo());
    }

    public static Json written(Path file) {
        return new Json().with("written", file);
    }
}
