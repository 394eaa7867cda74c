package org.sidestock.ui.kit;

import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.ParsedNumber;
import org.sidestock.model.Interval;
import org.sidestock.model.Names;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Figures;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/** Reads a number, a date or a yes or no as a user types it. */
public final class Typed {
    private static final Pattern DIGITS = Pattern.compile("\\d{1,4}");

    private Typed() {}

    /** With the system's decimal mark where the text leaves a doubt. "30%" is 0.3. */
    public static double number(String text, Interval range, Message what) {
        // Tidied, two cells would read as one number with its thousands grouped.
        ParsedNumber number = text.chars().anyMatch(Character::isDigit) && !CellBlocks.isBlock(text)
                ? ParsedNumber.read(Names.tidy(inWesternDigits(text)))
                : null;
        if (number == null) {
            throw BadInputException.of("model.outOfRange", what, "“" + text.strip() + "”", range.describe());
        }
        double value = number.value(decimalMark() == ',');
        range.check(value, () -> what);
        return value;
    }

    /** That of the numbers on show, which have Western digits in every locale. */
    private static char decimalMark() {
        return DecimalFormatSymbols.getInstance(Figures.locale()).getDecimalSeparator() == ',' ? ',' : '.';
    }

    /** Some locales write digits, signs and marks of their own, with invisible marks of direction among them. */
    private static String inWesternDigits(String text) {
        DecimalFormatSymbols local = DecimalFormatSymbols.getInstance();
        StringBuilder western = new StringBuilder();
        text.codePoints()
                .filter(point -> Character.getType(point) != Character.FORMAT)
                .forEach(point -> {
                    if (Character.isDigit(point)) {
                        western.append(Character.digit(point, 10));
                    } else if (point == '٫' || (point > 127 && point == local.getDecimalSeparator())) {
                        western.append(decimalMark());
                    } else if (point == '٬' || point == '،' || (point > 127 && point == local.getGroupingSeparator())) {
                        western.append(' ');
                    } else {
                        western.appendCodePoint(point == '٪' ? '%' : point);
                    }
                });
        return western.toString();
    }

    /** Null for a blank. */
    public static @Nullable Double numberIfGiven(String text, Interval range, Message what) {
        return Names.tidy(text).isEmpty() ? null : number(text, range, what);
    }

    public static boolean yesOrNo(String text) {
        return Stream.of(true, false)
                .filter(yes -> Arrays.stream(Language.values())
                        .anyMatch(language ->
                                Names.same(text, Message.yesOrNo(yes).in(language))))
                .findFirst()
                .orElseThrow(() -> BadInputException.of("window.yesOrNo", text));
    }

    /** With the year first, or else with the day and the month in the system's order, as Excel copies them. */
    public static LocalDate date(String text) {
        List<String> parts = DIGITS.matcher(inWesternDigits(text))
                .results()
                .map(MatchResult::group)
                .toList();
        String local = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.SHORT, null, IsoChronology.INSTANCE, Locale.getDefault(Locale.Category.FORMAT));
        if (parts.size() == 3 && (parts.get(0).length() == 4 || parts.get(2).length() == 4)) {
            int[] order = parts.get(0).length() == 4
                    ? new int[] {0, 1, 2}
                    : local.startsWith("M") ? new int[] {2, 0, 1} : new int[] {2, 1, 0};
            int[] numbers = Arrays.stream(order)
                    .map(at -> Integer.parseInt(parts.get(at)))
                    .toArray();
            if (numbers[1] >= 1
                    && numbers[1] <= 12
                    && YearMonth.of(numbers[0], numbers[1]).isValidDay(numbers[2])) {
                return LocalDate.of(numbers[0], numbers[1], numbers[2]);
            }
        }
        throw BadInputException.of("window.notADate", text.strip());
    }

    /** For a cell with a check box, where a blank means no. */
    public static boolean isTicked(String text) {
        return !text.isBlank() && yesOrNo(text);
    }
}
