package org.sidestock.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.report.TodayCsv;
import org.sidestock.model.Inputs;
import org.sidestock.model.Model;
import org.sidestock.model.Scenario;
import org.sidestock.study.Comparison;
import org.sidestock.study.Execution;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.study.Today;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description =
                "Today's orders and transfers, from the Stock sheet and one model's policy (default: recommended).")
final class PlanCommand extends StudyCommand {
    @Mixin
    PolicyOptions policy = new PolicyOptions();

    @Option(
            names = "--csv",
            order = 33,
            paramLabel = "FILE.csv",
            description = "Write the actions, with each store's levels, as CSV.")
    @Nullable
    Path csv;

    @Override
    ProductResult study(Inputs inputs, Scenario scenario, Optional<Comparison> saved, Execution execution) {
        List<Model> offered = inputs.options().models();
        Model model = search.onlyModel().orElse(offered.get(offered.size() - 1));
        Today.checkStock(inputs, scenario);
        Comparison comparison = policy.comparison(model, scenario, saved, execution);
        return ProductResult.of(comparison)
                .withToday(Today.plan(
                        inputs,
                        scenario.product(),
                        comparison.result(model).orElseThrow().policy()));
    }

    @Override
    boolean printsComparison() {
        return false;
    }

    @Override
    List<Path> outputs() {
        return Stream.concat(super.outputs().stream(), Stream.ofNullable(csv)).toList();
    }

    @Override
    void writeMore(Portfolio results) {
        if (csv != null) {
            TodayCsv.write(csv, results, language);
        }
    }
}
