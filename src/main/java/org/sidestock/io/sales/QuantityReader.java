package org.sidestock.io.sales;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.ParsedNumber;
import org.sidestock.io.formats.Sheet;

/** Reads a table's quantities, and infers the decimal separator from the whole column. */
final class QuantityReader {

    private final Header header;
    private final Sheet sheet;
    private final FormatVote decimalPoint;
    private double largestUngrouped;
    private int endingInZeros;
    private int otherAmbiguous;
    private Cell latestCell = Cell.BLANK;
    private @Nullable ParsedNumber latestNumber;

    QuantityReader(Header header, @Nullable Boolean decimalComma) {
        this.header = header;
        this.sheet = header.sheet();
        this.decimalPoint = new FormatVote(decimalComma == null ? null : !decimalComma);
    }

    /** "n/a" or #N/A, as a failed look-up leaves. Other errors are mistakes in the workbook, and are refused. */
    static boolean isNotAvailable(Cell cell) {
        return !cell.isNumeric() && Term.NOT_AVAILABLE.is(new NormalizedLabel(cell.raw()));
    }

    /** Parses a cell without counting it as evidence for the separator; NaN if it is not a number. */
    double peek(Cell cell) {
        if (cell.kind() == Cell.Kind.NUMBER) {
            return cell.number();
        }
        ParsedNumber number = parse(cell);
        return number == null
                ? Double.NaN
                : number.value(!decimalPoint.assumed()
                        || (sheet.separator() == ';' && cell.raw().contains(",")));
    }

    private @Nullable ParsedNumber parse(Cell cell) {
        if (!cell.equals(latestCell)) {
            latestCell = cell;
            latestNumber = cell.isText() && !cell.raw().endsWith("%") ? ParsedNumber.read(cell.raw()) : null;
        }
        return latestNumber;
    }

    double read(Entry.At at) {
        Cell cell = at.cell();
        if (cell.kind() == Cell.Kind.NUMBER) {
            return cell.number();
        }
        ParsedNumber number = parse(cell);
        if (number == null) {
            throw new LocatedCell(sheet, at)
                    .refusal(cell.kind() == Cell.Kind.ERROR ? "cells.errorCell" : "cells.notANumber");
        }
        if (number.isAmbiguous()) {
            decimalPoint.observeAmbiguous(sheet, at);
            boolean zeros = number.withPoint() % 1 == 0 && number.withComma() % 1 == 0;
            endingInZeros += zeros ? 1 : 0;
            otherAmbiguous += zeros ? 0 : 1;
        } else if (number.withPoint() == number.withComma()) {
            largestUngrouped = Math.max(largestUngrouped, Math.abs(number.withPoint()));
        } else if (!decimalPoint.observe(Double.isNaN(number.withComma()), sheet, at)) {
            throw new LocatedCell(sheet, at).refusal("import.againstDecimal");
        }
        return number.value(!decimalPoint.assumed());
    }

    /** After the last row: whether the numbers showed a decimal comma; null if none showed either mark. */
    @Nullable
    Boolean observedDecimalComma() {
        Boolean point = decimalPoint.observedUnanimously();
        return point == null ? null : !point;
    }

    /**
     * Whether the ambiguous numbers have a decimal comma; null if there were none, or it had to be asked.
     *
     * @param elsewhere what the history's other tables showed
     */
    @Nullable
    Boolean decimalComma(@Nullable Boolean elsewhere, Diagnostics diagnostics) {
        LocatedCell ambiguous = decimalPoint.ambiguous();
        if (ambiguous == null) {
            return null;
        }
        Boolean point = decimalPoint.observed("import.mixedDecimal");
        boolean writtenWithComma = ambiguous.value().contains(",");
        if (point != null || (sheet.separator() == ',' && !writtenWithComma)) {
            return point != null && !point;
        }
        // Among whole numbers that reach the hundreds but never a thousand, 1,234 is how a thousand is written.
        if (sheet.separator() == ',' || (largestUngrouped >= 100 && largestUngrouped < 1000)) {
            diagnostics.note(ambiguous.note("import.readAsThousands"));
            return !writtenWithComma;
        }
        // Nobody sells in round thousands alone.
        boolean roundThousands = largestUngrouped == 0
                && endingInZeros >= Thresholds.MIN_ROUND_NUMBERS
                && endingInZeros > otherAmbiguous;
        Boolean comma = roundThousands
                ? Boolean.valueOf(writtenWithComma)
                : elsewhere != null ? elsewhere : commaInOtherColumns();
        if (comma == null) {
            diagnostics.ask(ambiguous.note("import.whichDecimal"));
        } else {
            diagnostics.note(
                    ambiguous.note(comma == writtenWithComma ? "import.readAsDecimals" : "import.readAsThousands"));
        }
        return comma;
    }

    /** An amount such as 21,50 in another column shows the file's decimal separator. */
    private @Nullable Boolean commaInOtherColumns() {
        List<Boolean> marks = header.sample().stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.isText() && cell.raw().matches("-?[\\d.,]*[.,]\\d\\d") && cell.isNumeric())
                .map(cell -> cell.raw().charAt(cell.raw().length() - 3) == ',')
                .distinct()
                .toList();
        return marks.size() == 1 ? marks.get(0) : null;
    }
}
