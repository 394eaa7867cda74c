package org.sidestock.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.io.report.StudyJson;
import org.sidestock.model.Inputs;
import org.sidestock.model.Interval;
import org.sidestock.model.Progress;
import org.sidestock.optimize.Execution;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.project.Project;
import org.sidestock.report.Explanation;
import org.sidestock.report.ResultNotes;
import org.sidestock.search.Workers;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Ledger;
import org.sidestock.study.Playback;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "replay",
        modelTransformer = PolicyOptions.Adder.class,
        description = "Tell one model's days in words, each decision with its sums (default: most-available).")
final class ReplayCommand extends Subcommand {
    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    SearchOptions search = new SearchOptions();

    @Option(names = "--day", order = 9, split = ",", paramLabel = "N", description = "Only these days, counted from 1.")
    List<Integer> days = new ArrayList<>();

    @Override
    public void run() {
        Project project = search.applied(input.read(Progress.NONE, this::note));
        Inputs inputs = project.inputs();
        List<String> products = input.productsOf(inputs.sales());
        if (products.size() > 1) {
            throw BadInputException.of("cli.oneProduct", Message.listOf(products));
        }
        String product = products.get(0);
        Horizon horizon = ProductRange.of(inputs, products).range().product(product);
        days.forEach(day -> Interval.whole(1, horizon.days()).check(day, () -> Message.verbatim("--day")));
        Model model = search.onlyModel().orElse(Models.MOST_AVAILABLE);
        Portfolio results;
        try (ProgressBar bar = progress("cli.searching");
                Workers workers = search.workers()) {
            results =
                    new PolicyOptions(spec).results(project, products, model, range -> {}, new Execution(workers, bar));
        }
        Ledger ledger = Playback.of(results).ledger(product, model);
        Explanation explanation = new Explanation(
                horizon.scenario().network(),
                results.comparison().result(model).orElseThrow().policy(),
                inputs.currency());
        List<Integer> told = days.isEmpty()
                ? IntStream.rangeClosed(1, horizon.days()).boxed().toList()
                : days;
        print(
                () -> StudyJson.replay(ledger, model, explanation, told),
                printer -> told.forEach(day -> {
                    printer.line(Message.of(
                            "cli.day",
                            day,
                            horizon.date(day),
                            Figures.money(ledger.costSoFar(day), inputs.currency())));
                    explanation.day(ledger, day).forEach(line -> printer.line(Message.of("cli.indented", line.text())));
                }),
                ResultNotes.of(results));
    }
}
