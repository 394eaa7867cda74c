package org.sidestock.cli;

import java.util.List;
import org.sidestock.optimize.Execution;
import org.sidestock.policy.Model;
import org.sidestock.project.Project;
import org.sidestock.study.Portfolio;
import org.sidestock.text.BadInputException;
import picocli.CommandLine.Command;

@Command(
        name = "simulate",
        modelTransformer = PolicyOptions.Adder.class,
        description = "Cost one policy, given by --model and --cover-days.")
final class SimulateCommand extends StudyCommand {
    @Override
    Portfolio study(Project project, List<String> products, Execution execution) {
        PolicyOptions policy = new PolicyOptions(spec);
        if (search.models.isEmpty()
                || (!policy.isGiven() && !search.models.stream().allMatch(Model::isGiven))) {
            throw BadInputException.of("cli.needsPolicy");
        }
        return policy.costed(project, products, project.options().models());
    }
}
