package org.sidestock.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.lists.InputFile;
import org.sidestock.io.lists.ListFiles;
import org.sidestock.io.lists.Sample;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.model.FileChoices;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.project.Project;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file to read, and how to read it. */
final class InputOptions {
    @Parameters(
            index = "0..*",
            arity = "0..*",
            paramLabel = "INPUT",
            description = "Sales files, read as one history, or a saved project. Default: the built-in sample.")
    List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--network",
            order = 50,
            paramLabel = "FILE",
            description =
                    "Take what this list, workbook or project holds, other than sales: distances, prices, stock and so on. May be repeated.")
    List<Path> lists = new ArrayList<>();

    @Option(
            names = "--assume-distance",
            order = 49,
            paramLabel = "KM",
            description = "Between sites whose distance is not otherwise known.")
    @Nullable
    Double assumedKm;

    @Mixin
    ImportOptions reading = new ImportOptions();

    @Mixin
    ListOptions listReading = new ListOptions();

    @Option(names = "--product", order = 10, paramLabel = "P", description = "Only this product. May be repeated.")
    List<String> products = new ArrayList<>();

    @Option(
            names = "--forecast",
            order = 56,
            paramLabel = "METHOD",
            description = "For a file without one: automatic, weekday-mean, smoothing or intermittent.")
    @Nullable
    ForecastMethod forecast;

    @Option(
            names = "--real",
            order = 57,
            paramLabel = "DATE",
            description = "The odd sales, or the gap, that a note dates from this day are real. May be repeated.")
    List<LocalDate> realDates = new ArrayList<>();

    /** With what the options say about the forecast. */
    Inputs applied(Inputs given) {
        Inputs confirmed = given.withRealDates(
                Stream.concat(given.realDates().stream(), realDates.stream()).collect(Collectors.toSet()));
        return forecast == null ? confirmed : confirmed.withForecastMethod(forecast);
    }

    boolean isSalesFile() {
        return !inputs.isEmpty() && inputs.stream().noneMatch(ProjectFile::isProject);
    }

    /** The sales files and the lists. If only the lists cannot be read, it holds the reason. */
    InputFile.Inspection inspect(Progress progress) {
        return InputFile.inspect(
                inputs, lists, reading.choices(), listReading.over(FileChoices.NONE, files()), assumedKm, progress);
    }

    /** As it is stored, without what the options change. */
    Optional<Project> stored() {
        Optional<Path> project = inputs.stream().filter(ProjectFile::isProject).findFirst();
        if (project.isPresent() && inputs.size() > 1) {
            throw BadInputException.of("cli.projectAlone", project.get());
        }
        return project.map(ProjectFile::read);
    }

    /** What each list changed is told to the listener. */
    Project read(Progress progress, Consumer<Message> changes) {
        Project project = isSalesFile()
                ? imported(progress, changes)
                : withLists(
                        listReading.appliedTo(stored().orElseGet(() -> Project.of(Sample.SIX_STORES.read())), lists),
                        changes);
        return forecast == null && realDates.isEmpty() ? project : project.withInputs(applied(project.inputs()));
    }

    private Project imported(Progress progress, Consumer<Message> changes) {
        InputFile.Inspection inspection = inspect(progress);
        Project project = Project.of(inspection.orThrow());
        inspection.changes().forEach(changes);
        return project;
    }

    static Inputs withAssumedKm(Inputs inputs, @Nullable Double km) {
        return km == null ? inputs : inputs.withNetwork(inputs.network().withAssumedKm(km));
    }

    private Project withLists(Project project, Consumer<Message> changes) {
        Inputs assumed = withAssumedKm(project.inputs(), assumedKm);
        if (lists.isEmpty()) {
            return project.withInputs(assumed);
        }
        ListFiles.Loaded loaded = ListFiles.load(assumed, lists);
        loaded.changes().forEach(changes);
        return project.withInputs(loaded.inputs());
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
        return Stream.concat(inputs.stream(), lists.stream()).toList();
    }
}
