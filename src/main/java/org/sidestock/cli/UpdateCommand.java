package org.sidestock.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.AtomicFile;
import org.sidestock.io.Checksum;
import org.sidestock.io.export.UpdateJson;
import org.sidestock.io.lists.ListFiles;
import org.sidestock.io.lists.NewerSales;
import org.sidestock.io.lists.SalesChoices;
import org.sidestock.io.lists.SortedFiles;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.SalesReading;
import org.sidestock.project.Project;
import org.sidestock.project.ProjectUpdate;
import org.sidestock.project.Succession;
import org.sidestock.report.SendingWords;
import org.sidestock.report.UpdateWords;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "update",
        description = "Add newer sales, or lists, to a project. Whatever they do not hold stays as it is.")
final class UpdateCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "PROJECT", description = "A saved project.")
    Path file = Path.of("");

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "Newer sales, which replace the days that they hold whole and add the rest. Lists, such as a stock report, and forecasts or plans may be among them, or come alone.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--save",
            order = 1,
            paramLabel = "FILE.sidestock",
            description = "Save the updated project. Without it, only say what would change.")
    @Nullable
    Path save;

    @Option(
            names = "--force",
            order = 2,
            description = "Go ahead although the file removes sales, or has older dates or other stores or products.")
    boolean force;

    @Option(
            names = "--network",
            order = 50,
            paramLabel = "FILE",
            description = "A list to load after the sales. May be repeated.")
    List<Path> lists = new ArrayList<>();

    @Option(
            names = "--assume-distance",
            order = 49,
            paramLabel = "KM",
            description = "Between sites whose distance is not otherwise known, such as a new store.")
    @Nullable
    Double assumedKm;

    @Mixin
    ImportOptions reading = new ImportOptions();

    @Mixin
    ListOptions listReading = new ListOptions();

    @Mixin
    SendingOptions earlier = new SendingOptions();

    @Override
    public void run() {
        List<Path> sources = Stream.concat(files.stream(), lists.stream()).toList();
        if (save != null) {
            AtomicFile.refuseOverwriting(save, sources);
            AtomicFile.checkWritable(save);
        }
        Checksum beforeReading = save == null ? null : ProjectFile.checksum(save);
        Project project = listReading.appliedTo(earlier.withAnswer(ProjectFile.read(file)), sources);
        SortedFiles sorted =
                SortedFiles.of(files, project.inputs(), project.inputs().fileChoices(), reading.choices());
        List<Path> sales = sorted.sales();
        Project assumed = project.withInputs(InputOptions.withAssumedKm(project.inputs(), assumedKm));
        List<Message> leftOut = new ArrayList<>();
        ProjectUpdate update =
                sales.isEmpty() ? ProjectUpdate.withoutSales(assumed) : withSales(assumed, sales, leftOut);
        List<Message> doubts = UpdateWords.doubts(update.change());
        if (!doubts.isEmpty() && !force && save != null) {
            throw BadInputException.of(
                    "cli.updateRefused", doubts.stream().reduce(Message::then).orElseThrow());
        }
        List<Path> listFiles =
                Stream.concat(sorted.lists().stream(), lists.stream()).toList();
        ListFiles.Loaded loaded = listFiles.isEmpty()
                ? new ListFiles.Loaded(update.after().inputs(), List.of(), List.of())
                : ListFiles.load(update.after().inputs(), listFiles);
        Project after = earlier.withLateOrders(update.after().withInputs(loaded.inputs()));
        if (save != null) {
            ProjectFile.write(
                    save,
                    beforeReading,
                    save.equals(file)
                            ? after
                            : ProjectFile.existing(save).map(after::savedOver).orElse(after));
        }
        ProjectUpdate done = update.withAfter(after);
        List<Message> changes = new ArrayList<>();
        List<Message> warnings = new ArrayList<>(doubts);
        if (!sales.isEmpty()) {
            changes.addAll(UpdateWords.changes(done));
            warnings.addAll(leftOut);
            warnings.addAll(NewerSales.notesOf(done));
            Succession.suggestedBy(update.change(), after.inputs())
                    .forEach(pair -> warnings.add(SendingWords.offer(pair).then(Message.of("sending.cli.join"))));
        }
        changes.addAll(loaded.changes());
        loaded.notes().stream().filter(note -> !warnings.contains(note)).forEach(warnings::add);
        if (!after.log().equals(project.log())) {
            changes.addAll(SendingWords.settlement(after.log()));
        }
        SendingOptions.question(after).forEach(warnings::add);
        report(done, changes, warnings);
    }

    /** @param leftOut is given the notes on lists beside the sales that are not loaded */
    private ProjectUpdate withSales(Project project, List<Path> sales, List<Message> leftOut) {
        ImportChoices choices =
                reading.choices().over(SalesChoices.recall(project.inputs().fileChoices(), sales));
        SalesReading newer;
        try (ProgressBar bar = progress("cli.reading")) {
            newer = SalesReading.of(sales, choices, bar);
        }
        if (!lists.containsAll(sales)) {
            leftOut.addAll(NewerSales.notesOnListsBeside(sales, newer, project.inputs()));
        }
        return NewerSales.update(project, sales, newer, choices);
    }

    private void report(ProjectUpdate done, List<Message> changes, List<Message> warnings) {
        print(
                () -> UpdateJson.of(done, changes, save != null, warnings),
                printer -> {
                    changes.forEach(printer::line);
                    printer.line(save == null ? Message.of("cli.notSaved") : Message.of("cli.written", save));
                },
                warnings);
    }
}
