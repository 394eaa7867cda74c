package org.sidestock.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.workbook.InputFile;
import org.sidestock.io.workbook.Sample;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.project.Project;
import org.sidestock.text.BadInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file to read, and how to read it. */
final class InputOptions {
    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "INPUT",
            description = "A sales file or a saved project. Default: the built-in sample.")
    @Nullable
    Path input;

    @Option(
            names = "--network",
            order = 50,
            paramLabel = "FILE",
            description = "Take every sheet but Sales from this workbook.")
    @Nullable
    Path network;

    @Mixin
    ImportOptions reading = new ImportOptions();

    @Option(names = "--product", order = 10, paramLabel = "P", description = "Only this product. May be repeated.")
    List<String> products = new ArrayList<>();

    @Option(
            names = "--forecast",
            order = 56,
            paramLabel = "METHOD",
            description = "For a file without one: automatic, weekday-mean, smoothing or intermittent.")
    @Nullable
    ForecastMethod forecast;

    ImportChoices choices() {
        return reading.choices();
    }

    static @Nullable Boolean isFirst(String option, @Nullable String given, String first, String second) {
        if (given != null && !given.equalsIgnoreCase(first) && !given.equalsIgnoreCase(second)) {
            throw BadInputException.of("cli.oneOfTwo", option, given, first, second);
        }
        return given == null ? null : given.equalsIgnoreCase(first);
    }

    boolean isSalesFile() {
        return input != null && !ProjectFile.isProject(input);
    }

    Project read(Progress progress) {
        Project project;
        if (input != null && isSalesFile()) {
            project = Project.of(InputFile.read(input, network, choices(), progress));
        } else {
            project = input == null ? Project.of(Sample.SIX_STORES.read()) : ProjectFile.read(input);
            project = network == null ? project : project.withInputs(InputFile.withNetwork(project.inputs(), network));
        }
        Inputs inputs = project.inputs();
        return forecast == null
                ? project
                : project.withInputs(inputs.withOptions(inputs.options().withForecastMethod(forecast)));
    }

    List<String> productsOf(Sales sales) {
        return products.isEmpty()
                ? sales.productNames()
                : products.stream()
                        .map(name -> sales.product(name).product())
                        .distinct()
                        .toList();
    }

    List<Path> files() {
        return Stream.of(input, network).filter(Objects::nonNull).toList();
    }
}
