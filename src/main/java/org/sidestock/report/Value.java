package org.sidestock.report;

import org.jspecify.annotations.Nullable;
import org.sidestock.text.Figures;

/** A number for a cell, with its format and perhaps the formula that gives it. Text and dates need no wrapping. */
public record Value(double number, Format format, @Nullable String formula) {
    public enum Format {
        GENERAL("General"),
        WHOLE("#,##0"),
        DECIMAL("#,##0.0"),
        MONEY("#,##0.00"),
        PERCENT("0.0%"),
        CHANGE("+0.0%;-0.0%;0.0%"),
        DATE("yyyy-mm-dd"),
        TEXT("@");

        private final String pattern;

        Format(String pattern) {
            this.pattern = pattern;
        }

        /** As a spreadsheet writes it. */
        public String pattern() {
            return pattern;
        }
    }

    /** A cell that {@link Grid#isNumber}. */
    public static Value of(Object number) {
        return number instanceof Value formatted
                ? formatted
                : new Value(
                        ((Number) number).doubleValue(),
                        number instanceof Double ? Format.GENERAL : Format.WHOLE,
                        null);
    }

    Value plus(Value other) {
        return format == Format.MONEY ? money(number + other.number) : new Value(number + other.number, format, null);
    }

    /** Whether a total of such values is their sum, as it is not of rates and means. */
    boolean addsUp() {
        return format == Format.WHOLE || format == Format.MONEY;
    }

    /** A mean, shown to one decimal. */
    public static Value decimal(double mean) {
        return new Value(mean, Format.DECIMAL, null);
    }

    public static Value money(double amount) {
        return new Value(Figures.exact(amount).doubleValue(), Format.MONEY, null);
    }

    public static Value percent(double share) {
        return new Value(share, Format.PERCENT, null);
    }

    public static Value change(double share) {
        return new Value(share, Format.CHANGE, null);
    }

    public static Value whole(double count) {
        return new Value(count, Format.WHOLE, null);
    }

    /** This number as the cached result of a formula, which is written without its "=". */
    public Value from(String formulaText) {
        return new Value(number, format, formulaText);
    }

    /** About how many characters it takes when shown. */
    public int width() {
        int digits = (int) Math.log10(Math.max(1, Math.abs(number))) + 1;
        return switch (format) {
            case WHOLE -> digits + digits / 3 + 1;
            case DECIMAL, MONEY -> digits + digits / 3 + 4;
            case PERCENT, CHANGE -> digits + 6;
            default -> Math.min(12, Double.toString(number).length());
        };
    }
}
