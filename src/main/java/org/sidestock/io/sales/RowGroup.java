package org.sidestock.io.sales;

import org.sidestock.text.Message;

/**
 * The rows that have one value in a status, type or measure column, and what was done with them. Where the value is the
 * column's own header, they are all that fill it: with a date under "Cancelled at", or a number under "Returns".
 *
 * @param units their quantities added up, with the file's own signs
 */
public record RowGroup(String column, String value, double units, RowKind kind) {
    /** What names it among {@link ImportChoices#rows}. */
    public String key() {
        return column + ":" + value;
    }

    public Message valueLabel() {
        return value.equals(column)
                ? Message.of("import.anyValue")
                : value.isEmpty() ? Message.of("import.blankValue") : Message.verbatim(value);
    }
}
