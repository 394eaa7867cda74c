package org.sidestock.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.Joining;
import org.sidestock.io.sales.Role;
import org.sidestock.io.sales.RowKind;
import org.sidestock.model.Limits;
import org.sidestock.text.BadInputException;
import picocli.CommandLine.Option;

/** How to read the sales, where that should not be left to detection. */
final class ImportOptions {
    private static final String EVENT = "event";

    @Option(
            names = "--sheet",
            order = 51,
            paramLabel = "NAME",
            description = "The sheet that holds the sales. May be repeated.")
    List<String> sheets = new ArrayList<>();

    @Option(
            names = "--header-row",
            order = 51,
            paramLabel = "N",
            description = "The row of the header; 0 if there is none.")
    @Nullable
    Integer headerRow;

    @Option(
            names = "--column",
            order = 52,
            paramLabel = "ROLE=HEADER",
            description =
                    "The column for date, store, product, actual, forecast, stock or variant (such as a size), or a further event column, which may be repeated. No HEADER says that there is none.")
    List<String> columns = new ArrayList<>();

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

    @Option(names = "--count-rows", order = 52, description = "Count each row as one unit.")
    boolean countRows;

    @Option(
            names = "--rows",
            order = 52,
            paramLabel = "VALUE=KIND",
            description =
                    "What the rows with this status, type or measure are: sale, return, forecast, stock or skip. VALUE may be HEADER:VALUE.")
    Map<String, String> rows = new HashMap<>();

    @Option(
            names = "--blank-stores",
            order = 52,
            paramLabel = "above|skip",
            description = "Whether a blank store is the one above, or its row is left out.")
    @Nullable
    String blankStores;

    @Option(
            names = "--join",
            order = 51,
            paramLabel = "HOW",
            description = "What several sheets or files are: periods (a day counts once), add, stores or products.")
    @Nullable
    String joining;

    @Option(names = "--year", order = 53, paramLabel = "YEAR", description = "Of dates that are written without one.")
    @Nullable
    Integer year;

    ImportChoices choices() {
        Map<String, RowKind> kinds = new HashMap<>();
        rows.forEach(
                (value, kind) -> kinds.put(value, OptionValues.oneOf("--rows", kind, RowKind.values(), RowKind::id)));
        Map<Role, String> byRole = new HashMap<>();
        List<String> events = new ArrayList<>();
        String[] roles = Stream.concat(Arrays.stream(Role.values()).map(Role::id), Stream.of(EVENT))
                .toArray(String[]::new);
        for (String column : columns) {
            String[] parts = column.split("=", 2);
            if (parts.length < 2) {
                throw BadInputException.of("cli.needsEquals", "--column", column);
            }
            String role = OptionValues.oneOf("--column", parts[0].toLowerCase(Locale.ROOT), roles, id -> id);
            if (role.equals(EVENT)) {
                events.add(parts[1]);
            } else {
                byRole.put(Role.valueOf(role.toUpperCase(Locale.ROOT)), parts[1]);
            }
        }
        ImportChoices choices = new ImportChoices(
                sheets,
                byRole,
                OptionValues.isFirst("--date-order", dateOrder, "dmy", "mdy"),
                OptionValues.isFirst("--decimal", decimal, "comma", "point"),
                encoding,
                OptionValues.within("--header-row", headerRow, 0, Limits.SALES_ROWS),
                kinds,
                OptionValues.isFirst("--blank-stores", blankStores, "above", "skip"),
                joining == null ? null : OptionValues.oneOf("--join", joining, Joining.values(), Joining::id),
                OptionValues.within("--year", year, ImportChoices.FIRST_YEAR, ImportChoices.LAST_YEAR),
                events);
        return countRows ? choices.withColumn(Role.ACTUAL, "") : choices;
    }
}
