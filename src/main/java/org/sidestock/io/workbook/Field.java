package org.sidestock.io.workbook;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.Cell;
import org.sidestock.io.cells.NumberText;
import org.sidestock.io.cells.Row;
import org.sidestock.io.cells.Sheet;
import org.sidestock.model.Interval;
import org.sidestock.model.Names;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** A cell of an input sheet that knows its place, so that a bad value is refused there. */
record Field(Sheet sheet, Row row, int column) {
    Cell cell() {
        return row.get(column);
    }

    boolean isBlank() {
        return cell().isBlank();
    }

    String name() {
        if (cell().kind() == Cell.Kind.ERROR) {
            throw refusal("cells.errorCell", cell().quoted());
        }
        return Names.tidy(cell().text());
    }

    /** Text such as "30%" or "0,05" is read too. */
    double number(Interval range, Supplier<Message> what) {
        double value = number();
        try {
            range.check(value, what);
        } catch (BadInputException e) {
            throw sheet.refusal(row.number(), column, e.reason());
        }
        return value;
    }

    @Nullable
    Double numberIfGiven(Interval range, Heading heading) {
        return isBlank() ? null : number(range, heading::label);
    }

    private double number() {
        Cell cell = cell();
        if (cell.kind() == Cell.Kind.NUMBER) {
            return cell.number();
        }
        // A dash is zero in a column of sales, but here it would make a cost or a distance vanish.
        NumberText number =
                cell.isText() && cell.raw().chars().anyMatch(Character::isDigit) ? NumberText.read(cell.raw()) : null;
        if (number == null) {
            throw refusal(cell.kind() == Cell.Kind.ERROR ? "cells.errorCell" : "cells.notANumber", cell.quoted());
        }
        if (number.isAmbiguous() && cell.raw().contains(",") != (sheet.separator() == ';')) {
            throw refusal("workbook.ambiguousNumber", cell.quoted());
        }
        return number.value(sheet.separator() == ';');
    }

    BadInputException refusal(String key, Object... values) {
        return sheet.refusal(row.number(), column, Message.of(key, values));
    }

    Message note(String key, Object... values) {
        return sheet.note(row.number(), column, Message.of(key, values));
    }
}
