package org.sidestock.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.AtomicFile;
import org.sidestock.io.Checksum;
import org.sidestock.io.export.ResultJson;
import org.sidestock.io.export.ResultWorkbook;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.optimize.Execution;
import org.sidestock.project.NamedScenario;
import org.sidestock.project.Project;
import org.sidestock.report.TodayWords;
import org.sidestock.search.Workers;
import org.sidestock.study.Portfolio;
import org.sidestock.study.today.Today;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that reads an input, works something out for its products, and prints, exports or saves it. */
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

    /** The project is as the options leave it. */
    abstract Portfolio study(Project project, List<String> products, Execution execution);

    /** Today's list, for a command that makes one. The project holds the results. */
    @Nullable
    Today today(Project project) {
        return null;
    }

    /** The project as this command's own options leave it, before anything is worked out. */
    Project prepared(Project project) {
        return project;
    }

    /** What is to be saved once today's list is made. */
    Project withListRecorded(Project project, Today today) {
        return project;
    }

    /** What the command has to say of the project, besides its results. */
    Stream<Message> notes(Project project) {
        return Stream.empty();
    }

    /** Whether a person wants the whole comparison printed, or just this command's own study. */
    boolean printsComparison() {
        return true;
    }

    List<Path> outputs() {
        return Stream.of(out).filter(Objects::nonNull).toList();
    }

    void writeMore(Today today) {}

    @Override
    public final void run() {
        checkOutputs();
        Checksum beforeReading = save == null ? null : ProjectFile.checksum(save);
        Project opened;
        try (ProgressBar bar = progress("cli.reading")) {
            opened = prepared(input.read(bar, this::note));
        }
        Project project = search.applied(opened);
        Optional<Project> overwritten = Optional.ofNullable(save).flatMap(ProjectFile::existing);
        Portfolio results;
        try (ProgressBar bar = progress("cli.searching");
                Workers workers = search.workers()) {
            results = study(project, input.productsOf(project.inputs().sales()), new Execution(workers, bar));
        }
        Project run = project.withResults(results);
        Today today = today(run);
        Project kept = keepAs == null ? run : run.withScenario(NamedScenario.of(keepAs, results));
        Project both = save == null
                ? kept
                : today == null ? kept.savedOver(opened) : withListRecorded(kept.savedOver(opened), today);
        // A list that could not be written must not be recorded as sent. A long search is saved first, so that it is
        // not lost.
        if (today != null) {
            write(kept, today);
        }
        if (save != null) {
            ProjectFile.write(
                    save,
                    beforeReading,
                    overwritten
                            .filter(other -> !input.inputs.contains(save))
                            .map(both::savedOver)
                            .orElse(both));
        }
        if (today == null) {
            write(kept, null);
        }
        List<Message> warnings = Stream.of(
                        notes(both),
                        new PolicyOptions(spec).notes(results).stream(),
                        Stream.ofNullable(today).flatMap(list -> TodayWords.notes(list).stream()))
                .flatMap(notes -> notes)
                .distinct()
                .toList();
        print(
                () -> ResultJson.of(results, today, events, warnings),
                printer -> printer.results(
                        results, today, printsComparison(), outputs().isEmpty()),
                warnings);
    }

    /** Before the search, so that a long run is not lost to a slip in a file's name. */
    private void checkOutputs() {
        if (keepAs != null && save == null) {
            throw BadInputException.of("cli.keepAsNeeds");
        }
        outputs().forEach(file -> AtomicFile.refuseOverwriting(file, input.files()));
        if (save != null && !ProjectFile.isProject(save)) {
            AtomicFile.refuseOverwriting(save, input.files());
        }
        Set<Path> named = new HashSet<>();
        for (Path file :
                Stream.concat(outputs().stream(), Stream.ofNullable(save)).toList()) {
            AtomicFile.checkWritable(file);
            if (!named.add(file.toAbsolutePath().normalize())) {
                throw BadInputException.of("cli.sameOutput", file);
            }
        }
    }

    private void write(Project project, @Nullable Today today) {
        if (out != null) {
            try (ProgressBar bar = progress("cli.writing")) {
                ResultWorkbook.write(out, project, today, language, bar);
            }
        }
        if (today != null) {
            writeMore(today);
        }
    }
}
