package org.sidestock.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.Role;
import org.sidestock.io.workbook.InputFile;
import org.sidestock.io.workbook.Sample;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.project.Project;
import org.sidestock.text.BadInputException;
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

    @Option(names = "--sheet", order = 51, paramLabel = "NAME", description = "The sheet that holds the sales.")
    @Nullable
    String sheet;

    @Option(
            names = "--column",
            order = 52,
            paramLabel = "ROLE=HEADER",
            description = "The column for date, store, product, actual or forecast.")
    Map<Role, String> columns = new HashMap<>();

    @Option(
            names = "--date-order",
            order = 53,
            paramLabel = "dmy|mdy",
            description = "Whether the day or the month comes first.")
    @Nullable
    String dateOrder;

    @Option(names = "--decimal", order = 54, paramLabel = "point|comma", description = "The decimal mark.")
    @Nullable
    String decimal;

    @Option(
            names = "--encoding",
            order = 55,
            paramLabel = "NAME",
            description = "Of a text file, such as GBK or windows-1251.")
    @Nullable
    Charset encoding;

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
        return new ImportChoices(
                sheet,
                columns,
                isFirst("--date-order", dateOrder, "dmy", "mdy"),
                isFirst("--decimal", decimal, "comma", "point"),
                encoding);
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
