package org.sidestock.io.sales;

import org.sidestock.text.Message;

/**
 * The rows that have one value in a status, type or measure column, and what was done with them.
 *
 * @param units their quantities added up, with the file's own signs
 */
public record RowGroup(String column, String value, double units, RowKind kind) {
    /** What names it among {@link ImportChoices#rows}. */
    public String key() {
        return column + ":" + value;
    }

    public Message valueLabel() {
        return value.isEmpty() ? Message.of("import.blankValue") : Message.verbatim(value);
    }
}
