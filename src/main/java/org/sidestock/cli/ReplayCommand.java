package org.sidestock.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.io.export.ReplayJson;
import org.sidestock.model.Interval;
import org.sidestock.model.Progress;
import org.sidestock.optimize.Execution;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.project.Project;
import org.sidestock.report.Explanation;
import org.sidestock.report.ReplayWords;
import org.sidestock.search.Workers;
import org.sidestock.simulation.Ledger;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.RangeLedger;
import org.sidestock.study.Playback;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "replay",
        modelTransformer = PolicyOptions.Adder.class,
        description =
                "Tell one model's days in words, each decision with its sums, or a range's trucks (default: most-available).")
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
        List<String> products = input.productsOf(project.inputs().sales());
        RangeHorizon range = ProductRange.of(project.inputs(), products).range();
        days.forEach(day -> Interval.whole(1, range.days()).check(day, () -> Message.verbatim("--day")));
        List<Integer> told =
                days.isEmpty() ? IntStream.rangeClosed(1, range.days()).boxed().toList() : days;
        Model model = search.onlyModel().orElse(Models.MOST_AVAILABLE);
        Portfolio results;
        try (ProgressBar bar = progress("cli.searching");
                Workers workers = search.workers()) {
            results = new PolicyOptions(spec).results(project, products, model, new Execution(workers, bar));
        }
        if (results.isRange()) {
            replayRange(results, model, told);
        } else {
            replayProduct(results, model, told);
        }
    }

    private void replayProduct(Portfolio results, Model model, List<Integer> told) {
        String currency = results.inputs().currency();
        Ledger ledger = Playback.of(results).ledger(results.comparison().product(), model, Progress.NONE);
        Explanation explanation = new Explanation(
                ledger.horizon().problem().network(),
                results.comparison().result(model).orElseThrow().policy(),
                currency);
        print(
                () -> ReplayJson.of(ledger, model, explanation, told),
                printer -> told.forEach(day -> printer.day(
                        day,
                        ledger.horizon().date(day),
                        Figures.money(ledger.costSoFar(day), currency),
                        ReplayWords.day(explanation, ledger, day))),
                new PolicyOptions(spec).notes(results));
    }

    private void replayRange(Portfolio results, Model model, List<Integer> told) {
        String currency = results.inputs().currency();
        RangeLedger ledger = Playback.of(results).rangeLedger(model, Progress.NONE);
        print(
                () -> ReplayJson.of(ledger, model, currency, told),
                printer -> told.forEach(day -> printer.day(
                        day,
                        ledger.run().range().date(day),
                        Figures.money(ledger.costSoFar(day), currency),
                        ReplayWords.day(ledger, day, currency))),
                new PolicyOptions(spec).notes(results));
    }
}
