package org.sidestock.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.WholeFile;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.io.report.ResultJson;
import org.sidestock.io.report.ResultWorkbook;
import org.sidestock.model.Inputs;
import org.sidestock.model.Scenario;
import org.sidestock.project.NamedScenario;
import org.sidestock.project.Project;
import org.sidestock.report.Grids;
import org.sidestock.report.Verdict;
import org.sidestock.search.Workers;
import org.sidestock.study.Comparison;
import org.sidestock.study.Execution;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that reads an input, works something out for each product, and prints, exports or saves it. */
abstract class StudyCommand extends Subcommand {
    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    SearchOptions search = new SearchOptions();

    @Option(names = "--events", order = 92, description = "Add every order and transfer to the JSON.")
    boolean events;

    @Option(names = "--out", order = 30, paramLabel = "FILE.xlsx", description = "Write the result workbook.")
    @Nullable
    Path out;

    @Option(
            names = "--save",
            order = 31,
            paramLabel = "FILE.sidestock",
            description = "Save the data, settings and results as a project.")
    @Nullable
    Path save;

    @Option(
            names = "--keep-as",
            order = 32,
            paramLabel = "NAME",
            description = "With --save, keep this run as a named scenario.")
    @Nullable
    String keepAs;

    /** Works out one product. The comparison that the project already holds is offered, if its inputs still stand. */
    abstract ProductResult study(Inputs inputs, Scenario scenario, Optional<Comparison> saved, Execution execution);

    /** Whether a person wants the whole comparison printed, or just this command's own study. */
    boolean printsComparison() {
        return true;
    }

    List<Path> outputs() {
        return Stream.of(out).filter(Objects::nonNull).toList();
    }

    void writeMore(Portfolio results) {}

    @Override
    public final void run() {
        checkOutputs();
        Project opened;
        try (ProgressBar bar = progress("cli.reading")) {
            opened = input.read(bar);
        }
        Inputs inputs = search.applied(opened.inputs());
        List<String> products = input.productsOf(inputs.sales());
        if (keepAs != null && (save == null || products.size() > 1)) {
            throw BadInputException.of("cli.keepAsNeeds");
        }
        Portfolio results;
        try (ProgressBar bar = progress("cli.searching");
                Workers workers = search.workers()) {
            results = Portfolio.run(
                    inputs,
                    products,
                    new Execution(workers, bar),
                    (scenario, execution) -> study(inputs, scenario, saved(opened, inputs, scenario), execution));
        }
        write(opened.withInputs(inputs).withResults(results), results);
        print(() -> ResultJson.of(results, events), printer -> print(printer, results), results.warnings());
    }

    /** Before the search, so that a long run is not lost to a slip in a file's name. */
    private void checkOutputs() {
        outputs().forEach(file -> WholeFile.refuseOverwriting(file, input.files()));
        if (save != null && !ProjectFile.isProject(save)) {
            WholeFile.refuseOverwriting(save, input.files());
        }
        Stream.concat(outputs().stream(), Stream.ofNullable(save)).forEach(WholeFile::checkWritable);
    }

    static Optional<Comparison> saved(Project opened, Inputs inputs, Scenario scenario) {
        return Optional.ofNullable(opened.results())
                .filter(saved -> saved.inputs()
                        .runsLike(inputs.withOptions(inputs.options()
                                .withModels(saved.inputs().options().models()))))
                .flatMap(saved -> saved.of(scenario.product()))
                .map(ProductResult::comparison)
                .filter(comparison ->
                        comparison.models().containsAll(inputs.options().models()))
                .filter(comparison ->
                        comparison.lastDate().equals(scenario.history().lastDate()));
    }

    private void write(Project project, Portfolio results) {
        Project kept = keepAs == null
                ? project
                : project.withScenario(new NamedScenario(
                        keepAs, results.inputs(), results.comparisons().get(0)));
        if (save != null) {
            ProjectFile.write(save, kept);
        }
        if (out != null) {
            try (ProgressBar bar = progress("cli.writing")) {
                ResultWorkbook.write(
                        out, results, results.products().get(0).product(), kept.scenarios(), language, bar);
            }
        }
        writeMore(results);
    }

    private void print(Printer printer, Portfolio results) {
        String currency = results.inputs().currency();
        boolean many = results.products().size() > 1;
        if (many && printsComparison()) {
            printer.line(Verdict.of(results, currency)).gap().table(Grids.portfolio(results));
        }
        for (ProductResult result : results.products()) {
            boolean inFull = !many && printsComparison();
            if (!result.product().isEmpty() && (inFull || result.hasFurtherStudies())) {
                printer.line(Message.of("cli.product", result.product()));
            }
            if (inFull && result.comparison() != null) {
                printer.comparison(result.comparison(), currency);
            }
            printer.studies(result);
        }
    }
}
