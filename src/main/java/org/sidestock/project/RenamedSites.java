package org.sidestock.project;

import java.util.stream.Collectors;
import org.sidestock.model.Inputs;
import org.sidestock.model.Renaming;
import org.sidestock.optimize.MissedTarget;
import org.sidestock.study.Comparison;
import org.sidestock.study.HoldOut;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.study.today.LineChange;

/** Gives results, scenarios and today's changes the names that their sites have now, so a rename puts nothing out of date. */
final class RenamedSites {
    private RenamedSites() {}

    static Portfolio in(Portfolio results, Inputs now) {
        Renaming renaming = Renaming.between(results.inputs(), now);
        return renaming.isEmpty()
                ? results
                : results.withInputs(results.inputs().renamed(renaming)).withEach(product -> in(product, renaming));
    }

    static NamedScenario in(NamedScenario scenario, Inputs now) {
        Renaming renaming = Renaming.between(scenario.inputs(), now);
        return renaming.isEmpty()
                ? scenario
                : new NamedScenario(
                        scenario.name(),
                        scenario.inputs().renamed(renaming),
                        scenario.options(),
                        in(scenario.comparison(), renaming));
    }

    static TodayChoices in(TodayChoices today, Renaming renaming) {
        return new TodayChoices(
                today.model(),
                today.date(),
                today.changes().stream()
                        .map(change -> new LineChange(
                                change.product(),
                                renaming.apply(change.from()),
                                renaming.apply(change.to()),
                                change.units()))
                        .toList(),
                today.sentEarly().stream().map(renaming).collect(Collectors.toSet()));
    }

    private static ProductResult in(ProductResult product, Renaming renaming) {
        HoldOut test = product.holdOut();
        return product.comparison() == null
                ? product
                : product.withComparison(in(product.comparison(), renaming))
                        .withHoldOut(
                                test == null
                                        ? null
                                        : new HoldOut(
                                                in(test.fitted(), renaming),
                                                in(test.heldOut(), renaming),
                                                test.carriedOn()));
    }

    private static Comparison in(Comparison comparison, Renaming renaming) {
        return comparison.withResults(comparison.results().stream()
                .map(result -> new ModelResult(
                        result.fit(),
                        result.outcome().renamed(renaming),
                        result.missedTargets().stream()
                                .map(missed -> in(missed, renaming))
                                .toList(),
                        result.orderingAloneCost(),
                        result.besideCurrent() == null
                                ? null
                                : result.besideCurrent().renamed(renaming)))
                .toList());
    }

    private static MissedTarget in(MissedTarget missed, Renaming renaming) {
        return missed.store() == null
                ? missed
                : new MissedTarget(missed.product(), renaming.apply(missed.store()), missed.target(), missed.reached());
    }
}
