package org.sidestock.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Inputs;
import org.sidestock.model.Interval;
import org.sidestock.model.Scenario;
import org.sidestock.study.Comparison;
import org.sidestock.study.Execution;
import org.sidestock.study.ProductResult;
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
                    "fixed-transfer-cost (the default), transfer-cost-per-unit-km, shortage-cost, holding-cost, fixed-order-cost, order-cost-per-unit-km, review-period, walk-away-share, lead-time or forecast-error.")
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
    ProductResult study(Inputs inputs, Scenario scenario, Optional<Comparison> saved, Execution execution) {
        Interval span = varied.suggestedSpan(scenario.settings());
        Sweep sweep = Sweep.of(
                scenario,
                varied,
                from == null ? span.lowest() : from,
                to == null ? span.highest() : to,
                points,
                execution);
        return ProductResult.of(saved.orElseGet(() -> Comparison.search(scenario, execution)))
                .withSweep(sweep);
    }

    @Override
    boolean printsComparison() {
        return false;
    }
}
