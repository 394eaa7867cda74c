package org.sidestock.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sidestock.optimize.Execution;
import org.sidestock.project.Project;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;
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
            description = "How many histories --risk draws. Default: 1000, or fewer for a large range.")
    @Nullable
    Integer draws;

    @Override
    Portfolio study(Project project, List<String> products, Execution execution) {
        ProductRange range = ProductRange.of(project.inputs(), products);
        boolean drawn = risk || draws != null;
        Execution searching = execution.part(0, drawn ? 0.8 : 1);
        Portfolio results = holdOutDays == null
                ? Portfolio.search(range, project.options(), searching)
                : Portfolio.holdOut(range, project.options(), holdOutDays, searching);
        return drawn
                ? Risk.added(results, draws == null ? Risk.usualDraws(results) : draws, execution.part(0.8, 1))
                : results;
    }
}
