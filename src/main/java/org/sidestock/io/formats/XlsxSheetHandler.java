package org.sidestock.io.formats;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.xml.sax.Attributes;

/** The cells of one xlsx sheet, as raw values. A formula gives its cached result. */
final class XlsxSheetHandler extends XmlPartHandler {
    private final RowBuilder rows;
    private final List<CellFormat> styles;
    private final IntFunction<Cell> sharedStrings;
    private final boolean uses1904;
    private int row;
    private int column;
    private String type = "n";
    private CellFormat style = CellFormat.PLAIN;
    private boolean formula;

    XlsxSheetHandler(RowBuilder rows, List<CellFormat> styles, IntFunction<Cell> sharedStrings, boolean uses1904) {
        this.rows = rows;
        this.styles = styles;
        this.sharedStrings = sharedStrings;
        this.uses1904 = uses1904;
    }

    @Override
    void onStart(String element, Attributes attributes) {
        switch (element) {
            case "c" -> openCell(attributes);
            case "f" -> formula = true;
            case "row" -> {
                String number = attributes.getValue("r");
                row = number == null ? row + 1 : Integer.parseInt(number);
                column = -1;
                if (isTrue(attributes.getValue("hidden"))) {
                    rows.hide(row);
                }
            }
            default -> {}
        }
    }

    private void openCell(Attributes attributes) {
        String reference = attributes.getValue("r");
        String styleIndex = attributes.getValue("s");
        int index = styleIndex == null ? 0 : Integer.parseInt(styleIndex);
        column = reference == null ? column + 1 : columnOf(reference);
        style = index < styles.size() ? styles.get(index) : CellFormat.PLAIN;
        type = Objects.requireNonNullElse(attributes.getValue("t"), "n");
        formula = false;
        text.setLength(0);
    }

    private static int columnOf(String reference) {
        int number = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
            number = 26 * number + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return number - 1;
    }

    @Override
    void onEnd(String element) {
        if (element.equals("c")) {
            rows.put(row, column, value());
        }
    }

    private Cell value() {
        if (text.isEmpty()) {
            // A program that writes formulas without evaluating them leaves no cached result, and that is not a blank.
            return formula && !type.equals("str") ? Cell.ofError("=…") : Cell.BLANK;
        }
        return switch (type) {
            case "n" -> number();
            case "s" -> sharedStrings.apply(Integer.parseInt(text.toString().strip()));
            case "b" -> Cell.ofBoolean(text.charAt(0) != '0');
            case "e" -> Cell.ofError(text.toString());
            default -> Cell.ofText(unescaped(text.toString()));
        };
    }

    private Cell number() {
        try {
            return style.cell(ParsedNumber.parsePlain(text), uses1904);
        } catch (NumberFormatException e) {
            return Cell.ofText(text.toString());
        }
    }
}
