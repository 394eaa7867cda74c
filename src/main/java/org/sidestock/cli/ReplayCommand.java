package org.sidestock.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.io.report.StudyJson;
import org.sidestock.model.Inputs;
import org.sidestock.model.Interval;
import org.sidestock.model.Model;
import org.sidestock.model.Progress;
import org.sidestock.model.Scenario;
import org.sidestock.project.Project;
import org.sidestock.search.Workers;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Ledger;
import org.sidestock.study.Comparison;
import org.sidestock.study.Execution;
import org.sidestock.study.Explanation;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "replay",
        description = "Tell one model's days in words, each decision with its sums (default: most-available).")
final class ReplayCommand extends Subcommand {
    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    SearchOptions search = new SearchOptions();

    @Mixin
    PolicyOptions policy = new PolicyOptions();

    @Option(names = "--day", order = 9, split = ",", paramLabel = "N", description = "Only these days, counted from 1.")
    List<Integer> days = new ArrayList<>();

    @Override
    public void run() {
        Project project = input.read(Progress.NONE);
        Inputs inputs = search.applied(project.inputs());
        List<String> products = input.productsOf(inputs.sales());
        if (products.size() > 1) {
            throw BadInputException.of("cli.oneProduct", Message.listOf(products));
        }
        Scenario scenario = inputs.scenario(products.get(0));
        Horizon horizon = Horizon.of(scenario);
        days.forEach(day -> Interval.whole(1, horizon.days()).check(day, () -> Message.verbatim("--day")));
        Model model = search.onlyModel().orElse(Model.MOST_AVAILABLE);
        Comparison comparison;
        try (ProgressBar bar = progress("cli.searching");
                Workers workers = search.workers()) {
            comparison = policy.comparison(
                    model, scenario, StudyCommand.saved(project, inputs, scenario), new Execution(workers, bar));
        }
        Ledger ledger =
                Ledger.of(horizon, comparison.result(model).orElseThrow().policy());
        Explanation explanation =
                new Explanation(scenario.network(), ledger.outcome().policy(), inputs.currency());
        List<Integer> told = days.isEmpty()
                ? IntStream.rangeClosed(1, horizon.days()).boxed().toList()
                : days;
        print(
                () -> StudyJson.replay(ledger, explanation, told),
                printer -> told.forEach(day -> {
                    printer.line(Message.of(
                            "cli.day",
                            day,
                            horizon.date(day),
                            Figures.money(ledger.costSoFar(day), inputs.currency())));
                    explanation.day(ledger, day).forEach(line -> printer.line(Message.of("cli.indented", line.text())));
                }),
                Stream.concat(inputs.importNotes().stream(), comparison.warnings().stream())
                        .toList());
    }
}
