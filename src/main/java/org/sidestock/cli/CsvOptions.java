package org.sidestock.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.export.CsvFormat;
import org.sidestock.io.export.CsvLayout;
import org.sidestock.io.export.ReadyLayout;
import org.sidestock.project.Project;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import picocli.CommandLine.Option;

/** The options that write today's list as CSV, and lay it out. */
final class CsvOptions {
    @Option(
            names = "--csv",
            order = 33,
            paramLabel = "FILE.csv",
            description = "Write the actions as CSV: with each store's levels, unless a layout is chosen.")
    @Nullable
    Path file;

    @Option(
            names = "--csv-layout",
            order = 33,
            paramLabel = "NAME",
            description =
                    "Start from plain, odoo, erpnext, or the project's own: saved. With --save, the project keeps the layout.")
    @Nullable
    String name;

    @Option(
            names = "--csv-columns",
            order = 33,
            paramLabel = "COLUMNS",
            description = "The columns of --csv in order, each perhaps renamed: to=Store,product=SKU,units.")
    @Nullable
    String columns;

    @Option(
            names = "--csv-constant",
            order = 33,
            paramLabel = "HEADER=TEXT",
            description = "Set or add a constant column; {to} in it stands for that column. May be repeated.")
    List<String> constants = new ArrayList<>();

    @Option(names = "--csv-separator", order = 33, paramLabel = "NAME", description = "comma, semicolon, tab or pipe.")
    @Nullable
    String separator;

    @Option(names = "--csv-decimal", order = 33, paramLabel = "NAME", description = "The decimal mark: point or comma.")
    @Nullable
    String decimalMark;

    @Option(
            names = "--csv-encoding",
            order = 33,
            paramLabel = "NAME",
            description = "Such as utf-8-bom, utf-8, windows-1252 or gbk.")
    @Nullable
    String encoding;

    @Option(
            names = "--csv-date",
            order = 33,
            paramLabel = "FORM",
            description = "Such as yyyy-MM-dd, dd.MM.yyyy or MM/dd/yyyy.")
    @Nullable
    String dateForm;

    @Option(
            names = "--csv-per-truck",
            order = 33,
            negatable = true,
            description = "Write a file for each truck, named after --csv.")
    @Nullable
    Boolean filePerTruck;

    @Option(
            names = "--csv-first-row-only",
            order = 33,
            negatable = true,
            description = "Write a truck's own fields on its first row only.")
    @Nullable
    Boolean firstRowOnly;

    /** The named layout, as the other options change it. The project's own is used only when it is named. */
    CsvLayout layout(Project project) {
        if (file == null && columns != null) {
            throw BadInputException.of("cli.columnsNeedCsv");
        }
        if (file == null
                && (!constants.isEmpty()
                        || Stream.of(name, separator, decimalMark, encoding, dateForm, filePerTruck, firstRowOnly)
                                .anyMatch(Objects::nonNull))) {
            throw BadInputException.of("layout.cli.needsCsv");
        }
        CsvLayout start = named(project);
        CsvFormat format = start.format();
        CsvLayout layout = new CsvLayout(
                columns == null ? start.fields() : CsvLayout.parse(columns).fields(),
                new CsvFormat(
                        Objects.requireNonNullElse(separator, format.separator()),
                        Objects.requireNonNullElse(decimalMark, format.decimalMark()),
                        Objects.requireNonNullElse(encoding, format.encoding()),
                        Objects.requireNonNullElse(dateForm, format.dateForm())),
                Objects.requireNonNullElse(filePerTruck, start.filePerTruck()),
                Objects.requireNonNullElse(firstRowOnly, start.firstRowOnly()));
        for (String constant : constants) {
            String[] parts = constant.split("=", 2);
            if (parts.length < 2) {
                throw BadInputException.of("layout.cli.constant", constant);
            }
            layout = layout.withConstant(parts[0], parts[1]);
        }
        return layout;
    }

    private CsvLayout named(Project project) {
        if (name == null) {
            return CsvLayout.DEFAULT;
        }
        if (!name.equalsIgnoreCase("saved")) {
            return ready().orElseThrow(() -> BadInputException.of("layout.cli.unknown", String.valueOf(name)))
                    .layout();
        }
        if (project.csvLayout().isEmpty()) {
            throw BadInputException.of("layout.cli.noneSaved");
        }
        return CsvLayout.fromSaved(project.csvLayout());
    }

    private Optional<ReadyLayout> ready() {
        return Arrays.stream(ReadyLayout.values())
                .filter(ready -> ready.name().equalsIgnoreCase(name))
                .findFirst();
    }
    /** A script that names no layout leaves the project's own alone. */
    Project keptIn(Project project) {
        return name == null ? project : project.withCsvLayout(layout(project).toSaved());
    }
    /** What a ready layout leaves to the user, until they have set any of it. */
    Stream<Message> notes() {
        return ready()
                .filter(ready -> ready != ReadyLayout.PLAIN && constants.isEmpty())
                .map(ReadyLayout::help)
                .stream();
    }
}
