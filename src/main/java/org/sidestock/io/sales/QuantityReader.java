package org.sidestock.io.sales;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.Cell;
import org.sidestock.io.cells.NumberText;
import org.sidestock.io.cells.Sheet;
import org.sidestock.text.Message;

/** Reads a table's quantities, and settles from all of them whether decimals follow a point or a comma. */
final class QuantityReader {
    private final Sheet sheet;
    private final Convention decimalPoint;
    private double largestUngrouped;

    QuantityReader(Sheet sheet, @Nullable Boolean decimalComma) {
        this.sheet = sheet;
        this.decimalPoint = new Convention(decimalComma == null ? null : !decimalComma);
    }

    double read(Entry.At at) {
        Cell cell = at.cell();
        if (cell.kind() == Cell.Kind.NUMBER) {
            return cell.number();
        }
        NumberText number = cell.isText() && !cell.raw().endsWith("%") ? NumberText.read(cell.raw()) : null;
        if (number == null) {
            throw new Convention.Sighting(sheet, at)
                    .refusal(cell.kind() == Cell.Kind.ERROR ? "cells.errorCell" : "cells.notANumber");
        }
        if (number.isAmbiguous()) {
            decimalPoint.sawDoubtful(sheet, at);
        } else if (number.withPoint() == number.withComma()) {
            largestUngrouped = Math.max(largestUngrouped, Math.abs(number.withPoint()));
        } else if (!decimalPoint.saw(Double.isNaN(number.withComma()), sheet, at)) {
            throw new Convention.Sighting(sheet, at).refusal("import.againstDecimal");
        }
        return number.value(!decimalPoint.forNow());
    }

    /** After the last row: true if the doubtful numbers were read right, false if they have a decimal comma. */
    boolean readRight(List<Message> notes) {
        Convention.Sighting doubtful = decimalPoint.doubtful();
        if (doubtful == null) {
            return true;
        }
        Boolean shown = decimalPoint.shown("import.mixedDecimal");
        if (shown != null) {
            return shown;
        }
        boolean writtenWithComma = doubtful.value().contains(",");
        if (sheet.separator() == ',' && !writtenWithComma) {
            return true;
        }
        // Among whole numbers that reach the hundreds but never a thousand, 1,234 is how a thousand is written.
        if (sheet.separator() == ',' || (largestUngrouped >= 100 && largestUngrouped < 1000)) {
            notes.add(doubtful.note("import.readAsThousands"));
            return writtenWithComma;
        }
        throw doubtful.refusal("import.whichDecimal");
    }
}
