package org.sidestock.cli;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sidestock.model.ProductProblem;
import org.sidestock.optimize.Convergence;
import org.sidestock.optimize.Execution;
import org.sidestock.optimize.Fit;
import org.sidestock.optimize.Optimizer;
import org.sidestock.optimize.RangeFit;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.project.Project;
import org.sidestock.project.ReusableResults;
import org.sidestock.report.ResultNotes;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A policy given on the command line. Every model's every parameter is an option, with a value for each store or one for all. */
final class PolicyOptions {
    private static final List<PolicyParameter> PARAMETERS = Models.ALL.stream()
            .flatMap(model -> model.reportedParameters().stream())
            .distinct()
            .toList();

    private final Map<PolicyParameter, List<Integer>> given = new HashMap<>();

    /** Adds the options to a command. */
    static final class Adder implements CommandLine.IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            for (PolicyParameter parameter : PARAMETERS) {
                String help = parameter.explanation().english().replace("%", "%%")
                        + (parameter == PolicyParameter.COVER_DAYS
                                ? " One number for each store in the order of the distances, or one for all."
                                : " Recommended plan only.");
                command.addOption(OptionSpec.builder(parameter.option())
                        .order(100)
                        .hidden(Models.ALL.stream()
                                .noneMatch(model -> model.parameters().contains(parameter)))
                        .paramLabel("N")
                        .splitRegex(",")
                        .type(List.class)
                        .auxiliaryTypes(Integer.class)
                        .description(help)
                        .build());
            }
            return command;
        }
    }

    PolicyOptions(CommandSpec command) {
        for (PolicyParameter parameter : PARAMETERS) {
            OptionSpec option = command.findOption(parameter.option());
            List<Integer> values = option == null ? null : option.getValue();
            if (values != null) {
                given.put(parameter, values);
            }
        }
    }

    boolean isGiven() {
        return !given.isEmpty();
    }

    /** The notes on the results, led by one that names any option that was given and steered nothing. */
    List<Message> notes(Portfolio results) {
        List<String> ignored = results.comparisons().get(0).results().stream()
                .flatMap(result -> result.policy().descriptiveParameters().stream())
                .filter(given::containsKey)
                .map(PolicyParameter::option)
                .toList();
        return Stream.concat(
                        ignored.isEmpty()
                                ? Stream.empty()
                                : Stream.of(Message.of("cli.ignoredOptions", Message.allOf(ignored))),
                        ResultNotes.of(results).stream())
                .toList();
    }

    /** The given policy, costed under each model. A product that it does not fit is listed with the reason, unless none is left. */
    Portfolio costed(Project project, List<String> names, List<Model> models) {
        ProductRange products = ProductRange.of(project.inputs(), names)
                .checked(problem -> models.forEach(model -> policy(model, problem)));
        return Portfolio.of(
                products,
                project.options(),
                models.stream()
                        .map(model -> fit(model, products.range()))
                        .filter(fit -> !fit.products().isEmpty())
                        .toList(),
                0);
    }

    private RangeFit fit(Model model, RangeHorizon range) {
        if (model.isGiven()) {
            return Optimizer.given(model, range);
        }
        Map<String, Fit> fits = new LinkedHashMap<>();
        range.products().forEach(product -> fits.put(product.product(), Fit.given(policy(model, product.problem()))));
        return new RangeFit(model, fits, Convergence.NONE);
    }

    private Policy policy(Model model, ProductProblem problem) {
        if (model.isGiven()) {
            return Policy.none(model);
        }
        if (Models.steeredBy(model, given.keySet()).parameters().contains(PolicyParameter.COVER_DAYS)
                && !given.containsKey(PolicyParameter.COVER_DAYS)) {
            throw BadInputException.of("cli.needsPolicy");
        }
        return Policy.given(model, given, problem);
    }

    /** The given policy costed; else the saved results; else a search of this one model. */
    Portfolio results(Project project, List<String> products, Model model, Execution execution) {

        return isGiven()
                ? costed(project, products, List.of(model))
                : new ReusableResults(project, products).orSearched(model, execution);
    }
}
