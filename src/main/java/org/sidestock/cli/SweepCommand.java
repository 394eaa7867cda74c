package org.sidestock.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Interval;
import org.sidestock.optimize.Execution;
import org.sidestock.policy.Model;
import org.sidestock.project.Project;
import org.sidestock.project.ReusableResults;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;
import org.sidestock.study.Sweep;
import org.sidestock.study.SweepInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "sweep",
        description = "Vary one input, search again at each point, and find where transfers stop paying.")
final class SweepCommand extends StudyCommand {
    @Option(
            names = "--vary",
            order = 2,
            paramLabel = "INPUT",
            description =
                    "fixed-transfer-cost (the default), transfer-cost-per-unit-km, shortage-cost, holding-cost, fixed-order-cost, order-cost-per-unit-km, fixed-trip-cost, fixed-delivery-cost, transfer-time, review-period, walk-away-share, lead-time or forecast-error.")
    SweepInput varied = SweepInput.FIXED_TRANSFER_COST;

    @Option(
            names = "--from",
            order = 3,
            paramLabel = "X",
            description = "The first value. Default: one that suits the input.")
    @Nullable
    Double from;

    @Option(names = "--to", order = 4, paramLabel = "X", description = "The last value.")
    @Nullable
    Double to;

    @Option(names = "--points", order = 5, paramLabel = "N", description = "Default: 10.")
    int points = Sweep.USUAL_POINTS;

    @Override
    Portfolio study(Project project, List<String> products, Execution execution) {
        Interval span = varied.suggestedSpan(
                products.size() == 1
                        ? project.inputs().settingsOf(products.get(0))
                        : project.inputs().settings());
        List<Model> models = project.options().models();
        Portfolio results = new ReusableResults(project, products)
                .withoutSearch(models)
                .map(saved -> saved.only(models))
                .orElseGet(() -> Portfolio.search(
                        ProductRange.of(project.inputs(), products), project.options(), execution.part(0, 0.1)));
        return Sweep.added(
                results,
                varied,
                from == null ? span.lowest() : from,
                to == null ? span.highest() : to,
                points,
                execution.part(0.1, 1));
    }

    @Override
    boolean printsComparison() {
        return false;
    }
}
