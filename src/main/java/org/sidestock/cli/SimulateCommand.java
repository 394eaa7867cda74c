package org.sidestock.cli;

import java.util.Optional;
import org.sidestock.model.Inputs;
import org.sidestock.model.Policy;
import org.sidestock.model.Scenario;
import org.sidestock.study.Comparison;
import org.sidestock.study.Execution;
import org.sidestock.study.ProductResult;
import org.sidestock.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "simulate", description = "Cost one policy, given by --model and --cover-days.")
final class SimulateCommand extends StudyCommand {
    @Mixin
    PolicyOptions policy = new PolicyOptions();

    @Override
    ProductResult study(Inputs inputs, Scenario scenario, Optional<Comparison> saved, Execution execution) {
        if (search.models.isEmpty() || policy.coverDays.isEmpty()) {
            throw BadInputException.of("cli.needsPolicy");
        }
        Policy[] policies = inputs.options().models().stream()
                .flatMap(model -> policy.policy(model, scenario).stream())
                .toArray(Policy[]::new);
        return ProductResult.of(Comparison.ofPolicy(scenario, policies));
    }
}
