package org.sidestock.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.model.Scenario;
import org.sidestock.study.Comparison;
import org.sidestock.study.Execution;
import org.sidestock.study.HoldOut;
import org.sidestock.study.ProductResult;
import org.sidestock.study.Risk;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "optimize", description = "Search each model's best policy, and print the comparison.")
final class OptimizeCommand extends StudyCommand {
    @Option(
            names = "--holdout-days",
            order = 11,
            paramLabel = "N",
            description = "Fit without the last N days, then cost on them.")
    @Nullable
    Integer holdOutDays;

    @Option(names = "--risk", order = 12, description = "Add ranges of cost and saving, from resampled weeks.")
    boolean risk;

    @Option(
            names = "--draws",
            order = 13,
            paramLabel = "N",
            description = "How many histories --risk draws. Default: 1000.")
    @Nullable
    Integer draws;

    @Override
    ProductResult study(Inputs inputs, Scenario scenario, Optional<Comparison> saved, Execution execution) {
        HoldOut test = holdOutDays == null ? null : HoldOut.test(scenario, holdOutDays, execution);
        Comparison comparison = test == null ? Comparison.search(scenario, execution) : test.fitted();
        ProductResult result = ProductResult.of(comparison).withHoldOut(test);
        if (!risk && draws == null) {
            return result;
        }
        Execution quietly = new Execution(execution.workers(), Progress.NONE);
        return result.withRisk(Risk.of(
                result.comparedScenario(inputs), comparison, draws == null ? Risk.USUAL_DRAWS : draws, quietly));
    }
}
