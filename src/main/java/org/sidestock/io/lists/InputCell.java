package org.sidestock.io.lists;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.ParsedNumber;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.sales.Term;
import org.sidestock.model.Column;
import org.sidestock.model.Interval;
import org.sidestock.model.Names;
import org.sidestock.model.Setting;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * A cell of an input sheet that knows its place, so that a bad value is refused there.
 *
 * @param decimalComma what the sheet's other numbers show; null if they show neither a point nor a comma
 */
record InputCell(Sheet sheet, Row row, int column, @Nullable Boolean decimalComma) {

    private static final Pattern UNIT = Pattern.compile("^[A-Z]{3}\\s*|\\s*(?:[A-Z]{3}|km|days?|pcs|公里|天)$");

    InputCell(Sheet sheet, Row row, int column) {
        this(sheet, row, column, null);
    }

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

    /** Text such as "30%", "0,05" or "$14.60" is read too. */
    double number(Interval range, Supplier<Message> what) {
        double value = number(range.whole());
        return checked(() -> {
            range.check(value, what);
            return value;
        });
    }

    /** The value of a cell that is not blank. Dates need their whole column, and are read by {@link ListDates}. */
    Object value(Column column) {
        return switch (column.type()) {
            case NUMBER -> {
                double number = number(column.range(), column::label);
                yield column.range().whole() ? (Object) (long) number : (Object) number;
            }
            case YES_NO -> saysYes();

            default -> {
                String text = name();
                yield checked(() -> column.parse(text));
            }
        };
    }

    /** @param counted whether 1,200 can only be a thousand and more, since a fraction would make no sense */
    double number(boolean counted) {
        Cell cell = cell();
        if (cell.kind() == Cell.Kind.NUMBER) {
            return cell.number();
        }
        ParsedNumber number = numberIn(cell);
        if (number == null) {
            throw refusal(cell.kind() == Cell.Kind.ERROR ? "cells.errorCell" : "cells.notANumber", cell.quoted());
        }
        boolean comma = decimalComma != null ? decimalComma : sheet.separator() == ';';
        boolean takenAsThousands = number.isAmbiguous() && cell.raw().contains(",") != comma;
        if (takenAsThousands && decimalComma == null && !(counted && sheet.separator() != 0)) {
            throw refusal("workbook.ambiguousNumber", cell.quoted());
        }
        return number.value(comma);
    }

    boolean isNumber() {
        return cell().kind() == Cell.Kind.NUMBER || numberIn(cell()) != null;
    }

    /** A number of units. Accountants' formats show zero as a dash. */
    double quantity() {
        return isBlank() || cell().raw().equals("-") ? 0 : number(true);
    }

    /** Units that were computed from this cell, which is refused if they are no whole number in range. */
    long wholeUnits(double units, Column declared) {
        return checked(() -> {
            Interval.UNITS.check(units, declared::label);
            return (long) units;
        });
    }

    /** A dash is zero in a column of sales, but here it would make a cost or a distance vanish. */
    static @Nullable ParsedNumber numberIn(Cell cell) {
        if (!cell.isText() || cell.raw().chars().noneMatch(Character::isDigit)) {
            return null;
        }
        ParsedNumber plain = ParsedNumber.read(cell.raw());
        return plain != null
                ? plain
                : ParsedNumber.read(UNIT.matcher(cell.raw()).replaceAll(""));
    }

    double valueOf(Setting setting) {
        if (setting.isYesOrNo()) {
            return saysYes() ? 1 : 0;
        }
        return number(setting.range(), setting::label);
    }

    boolean saysYes() {
        NormalizedLabel answer = new NormalizedLabel(cell().text());
        boolean yes = Term.YES.is(answer) || answer.letters().equals("1");
        if (!yes && !Term.NO.is(answer) && !answer.letters().equals("0")) {
            throw refusal("workbook.yesOrNo", cell().quoted());
        }
        return yes;
    }

    InputCell filled(Column declared) {
        if (isBlank()) {
            throw refusal("workbook.blankKey", declared.label());
        }
        return this;
    }

    /** Whatever the model refuses is refused at this cell. */
    <T> T checked(Supplier<T> value) {
        try {
            return value.get();
        } catch (BadInputException e) {
            throw sheet.refusal(row.number(), column, e.reason());
        }
    }

    BadInputException refusal(String key, Object... values) {
        return sheet.refusal(row.number(), column, Message.of(key, values));
    }

    Message note(String key, Object... values) {
        return sheet.note(row.number(), column, Message.of(key, values));
    }
}
