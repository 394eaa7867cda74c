package org.sidestock.cli;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.io.sales.Role;
import picocli.CommandLine.Option;

/** How to read the sales, where that should not be left to detection. */
final class ImportOptions {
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

    ImportChoices choices() {
        return new ImportChoices(
                sheet,
                columns,
                InputOptions.isFirst("--date-order", dateOrder, "dmy", "mdy"),
                InputOptions.isFirst("--decimal", decimal, "comma", "point"),
                encoding);
    }
}
