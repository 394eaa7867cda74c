package org.sidestock.project;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Inputs;
import org.sidestock.model.Names;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** All that a planner has: the inputs as they now stand, the latest results, and the runs kept by name. */
public record Project(Inputs inputs, @Nullable Portfolio results, List<NamedScenario> scenarios) {
    public Project {
        scenarios = List.copyOf(scenarios);
    }

    public static Project of(Inputs inputs) {
        return new Project(inputs, null, List.of());
    }

    /** Whether the inputs were edited after the results were worked out. */
    public boolean resultsAreOutOfDate() {
        return results != null && !results.inputs().runsLike(inputs);
    }

    /** Results that still hold take the new stock and currency along, and drop the actions that rested on the old stock. */
    public Project withInputs(Inputs changed) {
        if (results == null || !results.inputs().runsLike(changed)) {
            return new Project(changed, results, scenarios);
        }
        boolean sameStock = results.inputs().stock().equals(changed.stock());
        List<ProductResult> kept = results.products().stream()
                .map(result -> sameStock ? result : result.withToday(null))
                .toList();
        return new Project(changed, new Portfolio(changed, kept), scenarios);
    }

    public Project withResults(@Nullable Portfolio changed) {
        return new Project(inputs, changed, scenarios).withInputs(inputs);
    }

    /** In place of any scenario of the same name. */
    public Project withScenario(NamedScenario kept) {
        return new Project(
                inputs,
                results,
                Stream.concat(withoutScenario(kept.name()).scenarios.stream(), Stream.of(kept))
                        .toList());
    }

    public Project withoutScenario(String name) {
        return new Project(
                inputs,
                results,
                scenarios.stream()
                        .filter(each -> !Names.same(each.name(), name))
                        .toList());
    }

    public NamedScenario scenario(String name) {
        return scenarios.stream()
                .filter(each -> Names.same(each.name(), name))
                .findFirst()
                .orElseThrow(() -> BadInputException.of(
                        "study.unknownScenario",
                        name,
                        Message.allOf(
                                scenarios.stream().map(NamedScenario::name).toList())));
    }
}
