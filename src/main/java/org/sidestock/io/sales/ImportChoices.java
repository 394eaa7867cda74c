package org.sidestock.io.sales;

import java.nio.charset.Charset;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user settled instead of leaving it to detection; null where they did not.
 *
 * @param columns a header or a column letter for each role; "" says that the file has no such column
 */
public record ImportChoices(
        @Nullable String sheet,
        Map<Role, String> columns,
        @Nullable Boolean dayFirst,
        @Nullable Boolean decimalComma,
        @Nullable Charset encoding) {
    public static final ImportChoices DETECT = new ImportChoices(null, Map.of(), null, null, null);

    public ImportChoices {
        columns = Map.copyOf(columns);
    }

    public ImportChoices withColumns(Map<Role, String> chosen) {
        return new ImportChoices(sheet, chosen, dayFirst, decimalComma, encoding);
    }
}
