package org.sidestock.io.export;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/** How a CSV's values become bytes. Each part is one of its {@link Part#choices}, which saved layouts and scripts rely on. */
public record CsvFormat(String separator, String decimalMark, String encoding, String dateForm) {
    /** Without a byte-order mark, Excel reads the file in the system's code page. */
    public static final CsvFormat DEFAULT = new CsvFormat("comma", "point", "utf-8-bom", "yyyy-MM-dd");

    /** One thing to choose. */
    public enum Part {
        SEPARATOR("separator", "layout.separator", "comma semicolon tab pipe"),
        DECIMAL_MARK("decimalMark", "layout.decimalMark", "point comma"),
        ENCODING(
                "encoding",
                "layout.encoding",
                "utf-8-bom utf-8 utf-16 windows-1250 windows-1251 windows-1252 iso-8859-1 gbk gb18030 big5 shift_jis euc-kr"),
        DATE_FORM(
                "dateForm",
                "layout.dateForm",
                "yyyy-MM-dd yyyy/MM/dd yyyyMMdd dd.MM.yyyy dd/MM/yyyy dd-MM-yyyy MM/dd/yyyy");
        final String savedKey;
        private final String labelKey;
        private final String choices;

        Part(String savedKey, String labelKey, String choices) {
            this.savedKey = savedKey;
            this.labelKey = labelKey;
            this.choices = choices;
        }

        public String labelKey() {
            return labelKey;
        }

        public List<String> choices() {
            return List.of(choices.split(" "));
        }

        private String choice(String typed) {
            String name = switch (typed) {
                case "," -> "comma";
                case ";" -> "semicolon";
                case "|" -> "pipe";
                case "." -> "point";
                default -> typed;
            };
            return choices().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> BadInputException.of(
                            "layout.unknownChoice", Message.of(labelKey), typed, Message.allOf(choices())));
        }
    }

    public CsvFormat {
        separator = Part.SEPARATOR.choice(separator);
        decimalMark = Part.DECIMAL_MARK.choice(decimalMark);
        encoding = Part.ENCODING.choice(encoding);
        dateForm = Part.DATE_FORM.choice(dateForm);
    }

    public static CsvFormat of(Function<Part, String> choice) {
        return new CsvFormat(
                choice.apply(Part.SEPARATOR),
                choice.apply(Part.DECIMAL_MARK),
                choice.apply(Part.ENCODING),
                choice.apply(Part.DATE_FORM));
    }

    public String get(Part part) {
        return switch (part) {
            case SEPARATOR -> separator;
            case DECIMAL_MARK -> decimalMark;
            case ENCODING -> encoding;
            case DATE_FORM -> dateForm;
        };
    }

    public CsvFormat with(Part changed, String choice) {
        return of(part -> part == changed ? choice : get(part));
    }

    char separatorChar() {
        return switch (separator) {
            case "semicolon" -> ';';
            case "tab" -> '\t';
            case "pipe" -> '|';
            default -> ',';
        };
    }

    Charset charset() {
        return switch (encoding) {
            case "utf-8-bom" -> StandardCharsets.UTF_8;
            case "utf-16" -> StandardCharsets.UTF_16LE;
            default -> Charset.forName(encoding);
        };
    }

    byte[] encode(String text) {
        boolean byteOrderMark = encoding.equals("utf-8-bom") || encoding.equals("utf-16");
        return (byteOrderMark ? '\uFEFF' + text : text).getBytes(charset());
    }
    /** Tested by a round trip, since some encoders put a look-alike in place of what they lack. */
    boolean holds(String text) {
        Charset charset = charset();
        return new String(text.getBytes(charset), charset).equals(text);
    }

    String text(Object value, Language language) {
        if (value instanceof BigDecimal number) {
            return number.toPlainString().replace('.', decimalMark.equals("comma") ? ',' : '.');
        }
        if (value instanceof LocalDate date) {
            return date.format(DateTimeFormatter.ofPattern(dateForm, Locale.ROOT));
        }
        return value instanceof Message message ? message.in(language) : value.toString();
    }
}
