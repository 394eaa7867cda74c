package org.sidestock.io.sales;

import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the product codes that a spreadsheet has rounded, such as a barcode saved as 5.01234E+12. */
final class CutCodes {
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,](\\d+))?[Ee]\\+(\\d\\d)");

    /** What such a code becomes once it is saved again as a number. */
    private static final Pattern PADDED = Pattern.compile("[1-9]\\d{5}0{6,}");

    private final Table table;
    private final Set<Integer> padded;
    private @Nullable LocatedCell firstIgnored;
    private @Nullable LocatedCell firstKept;

    CutCodes(Table table) {
        this.table = table;
        this.padded = Stream.of(
                        table.layout().column(Role.PRODUCT), table.layout().code(Role.PRODUCT))
                .filter(column -> table.header()
                        .mostly(column, cell -> PADDED.matcher(cell.text()).matches()))
                .collect(Collectors.toSet());
    }

    /** Whether the code was cut, and so is to be ignored. It is kept where the row has no name to go by. */
    boolean ignores(Entry.At code, boolean hasName) {
        if (!isCut(code)) {
            return false;
        }
        if (hasName && firstIgnored == null) {
            firstIgnored = new LocatedCell(table.sheet(), code);
        } else if (!hasName && firstKept == null) {
            firstKept = new LocatedCell(table.sheet(), code);
        }
        return hasName;
    }

    private boolean isCut(Entry.At code) {
        if (code.cell().raw().indexOf('+') < 0) {
            return !padded.isEmpty()
                    && padded.contains(code.column())
                    && PADDED.matcher(code.cell().text()).matches();
        }
        Matcher number = SCIENTIFIC.matcher(code.cell().raw());
        return number.matches() && Objects.toString(number.group(1), "").length() < Integer.parseInt(number.group(2));
    }

    Diagnostics diagnostics() {
        Diagnostics diagnostics = new Diagnostics();
        Header header = table.header();
        if (firstIgnored != null) {
            diagnostics.note(firstIgnored.note("import.cutCodesIgnored"));
        }
        if (firstKept != null
                && (header.isChosen(Role.PRODUCT) || table.layout().across() == Role.PRODUCT)) {
            diagnostics.note(firstKept.note("import.cutCodesKept"));
        } else if (firstKept != null) {
            diagnostics.ask(firstKept.note(
                    "import.cutCodes",
                    ColumnQuestions.option(header, Role.PRODUCT, firstKept.at().column())));
        }
        return diagnostics;
    }
}
