package org.sidestock.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.lists.ListChoices;
import org.sidestock.io.lists.RowStatus;
import org.sidestock.io.lists.SheetReview;
import org.sidestock.io.lists.SortedFiles;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.model.Column;
import org.sidestock.model.FileChoices;
import org.sidestock.model.InputLists;
import org.sidestock.model.Names;
import org.sidestock.project.Project;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import picocli.CommandLine.Option;

/** What each file holds and how a list is read, where that should not be left to detection. */
final class ListOptions {
    private static final String UNUSED = "unused";

    @Option(
            names = "--read-as",
            order = 50,
            paramLabel = "NAME=KIND",
            description = "What a file or sheet holds: sales, a list such as stock or open-orders, or skip.")
    Map<String, String> kinds = new LinkedHashMap<>();

    @Option(
            names = "--list-column",
            order = 50,
            paramLabel = "[NAME:]ROLE=HEADER",
            description = "The column of a list that has a role, such as on-hand. The role unused leaves it unread.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--list-rows",
            order = 50,
            paramLabel = "[NAME:]VALUE=KIND",
            description = "What a list's rows with this status are: count, in-transit or skip.")
    List<String> rows = new ArrayList<>();

    /** One option's value, and the sheets that it is about: the named ones, or all. */
    private record Assignment(List<SheetReview> sheets, String name, String value) {}

    Project appliedTo(Project project, List<Path> files) {
        return project.withInputs(
                project.inputs().withFileChoices(over(project.inputs().fileChoices(), files)));
    }

    /** The earlier choices, with these options applied to the files' sheets. */
    FileChoices over(FileChoices earlier, List<Path> files) {
        if (kinds.isEmpty() && columns.isEmpty() && rows.isEmpty()) {
            return earlier;
        }
        List<SheetReview> sheets = files.stream()
                .filter(file -> !ProjectFile.isProject(file))
                .flatMap(file -> SortedFiles.sheetsOf(file).stream())
                .toList();
        FileChoices choices = earlier;
        for (Map.Entry<String, String> kind : kinds.entrySet()) {
            String id = OptionValues.oneOf(
                    "--read-as", kind.getValue(), ListChoices.kinds().toArray(String[]::new), each -> each);
            List<SheetReview> named = named(sheets, kind.getKey());
            if (named.isEmpty()) {
                throw BadInputException.of("cli.noSuchSheet", kind.getKey(), titles(sheets));
            }
            choices = changed(choices, named, own -> own.withKind(id));
        }
        for (String column : columns) {
            choices = withColumn(choices, parse("--list-column", column, sheets));
        }
        for (String status : rows) {
            Assignment given = parse("--list-rows", status, sheets);
            RowStatus kind = OptionValues.oneOf("--list-rows", given.value(), RowStatus.values(), RowStatus::id);
            choices = changed(choices, given.sheets(), own -> own.withStatus(given.name(), kind));
        }
        return choices;
    }

    private static FileChoices withColumn(FileChoices choices, Assignment given) {
        Map<String, @Nullable Column> roles = new LinkedHashMap<>();
        InputLists.EMPTY.schemas().stream()
                .flatMap(kind -> SheetReview.rolesOf(kind).stream())
                .forEach(role ->
                        roles.put(role.id().replaceAll("(?=\\p{Lu})", "-").toLowerCase(Locale.ROOT), role));
        roles.put(UNUSED, null);
        Column role = roles.get(
                OptionValues.oneOf("--list-column", given.name(), roles.keySet().toArray(String[]::new), id -> id));
        List<SheetReview> holding = given.sheets().stream()
                .filter(sheet -> sheet.headers().stream().anyMatch(header -> Names.same(header, given.value())))
                .toList();
        if (holding.isEmpty()) {
            throw BadInputException.of(
                    "cli.noSuchHeader",
                    given.value(),
                    titles(given.sheets()),
                    Message.allOf(given.sheets().stream()
                            .flatMap(sheet -> sheet.headers().stream())
                            .distinct()
                            .toList()));
        }
        return changed(choices, holding, own -> own.withRole(given.value(), role));
    }

    /** A status may hold a colon too, so what stands before one is a name only if a file or sheet has it. */
    private static Assignment parse(String option, String text, List<SheetReview> sheets) {
        int equals = text.indexOf('=');
        if (equals < 0) {
            throw BadInputException.of("cli.needsEquals", option, text);
        }
        int colon = text.lastIndexOf(':', equals);
        List<SheetReview> named = colon < 0 ? List.of() : named(sheets, text.substring(0, colon));
        return new Assignment(
                named.isEmpty() ? sheets : named,
                text.substring(named.isEmpty() ? 0 : colon + 1, equals),
                text.substring(equals + 1));
    }

    private static List<SheetReview> named(List<SheetReview> sheets, String name) {
        String fileName = name.replaceAll("^.*[/\\\\]", "");
        return sheets.stream()
                .filter(sheet -> Names.same(sheet.fileName(), fileName) || Names.same(sheet.title(), name))
                .toList();
    }

    private static Message titles(List<SheetReview> sheets) {
        return Message.allOf(sheets.stream().map(SheetReview::title).toList());
    }

    private static FileChoices changed(
            FileChoices choices, List<SheetReview> sheets, UnaryOperator<ListChoices> change) {
        FileChoices all = choices;
        for (SheetReview sheet : sheets) {
            all = sheet.chosen(all, change);
        }
        return all;
    }
}
