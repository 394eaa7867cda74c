package org.sidestock.io.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import org.sidestock.model.Names;

/**
 * One cell's value. A date's number is its {@link LocalDate#toEpochDay}, whatever the workbook's date system, and its raw
 * text is its time in seconds since midnight, if it has one.
 */
public record Cell(Kind kind, double number, String raw) {
    public static final Cell BLANK = new Cell(Kind.BLANK, 0, "");

    private static final int MAX_QUOTE_LENGTH = 60;

    /** What the file says that the cell is. In a text file every cell is text. */
    public enum Kind {
        BLANK,
        TEXT,
        NUMBER,
        DATE,
        ERROR
    }

    public static Cell ofText(String text) {
        boolean plain =
                !text.isEmpty() && isVisibleAscii(text.charAt(0)) && isVisibleAscii(text.charAt(text.length() - 1));
        String trimmed = plain ? text : Names.tidy(text);
        return trimmed.isEmpty() ? BLANK : new Cell(Kind.TEXT, 0, trimmed);
    }

    private static boolean isVisibleAscii(char c) {
        return c > ' ' && c < 0x7F;
    }

    static Cell ofBoolean(boolean value) {
        return ofText(value ? "TRUE" : "FALSE");
    }

    static Cell ofError(String shown) {
        return new Cell(Kind.ERROR, 0, shown);
    }

    public boolean isBlank() {
        return kind == Kind.BLANK;
    }

    public boolean isText() {
        return kind == Kind.TEXT;
    }

    /** Whether it is a number, or text that reads as one. */
    public boolean isNumeric() {
        return kind == Kind.NUMBER || (isText() && ParsedNumber.read(raw) != null);
    }

    /** The value as text, so that the number 101 and the text "101" read alike. */
    public String text() {
        if (kind == Kind.DATE) {
            return LocalDate.ofEpochDay((long) number).toString();
        }
        if (kind == Kind.NUMBER && raw.isEmpty()) {
            long whole = (long) number;
            return (double) whole == number
                    ? Long.toString(whole)
                    : new BigDecimal(number, new MathContext(15))
                            .stripTrailingZeros()
                            .toPlainString();
        }
        return raw;
    }

    /** Short enough to quote in a message. */
    public String quoted() {
        String text = Names.tidy(text());
        return text.length() <= MAX_QUOTE_LENGTH ? text : text.substring(0, MAX_QUOTE_LENGTH) + "…";
    }
}
