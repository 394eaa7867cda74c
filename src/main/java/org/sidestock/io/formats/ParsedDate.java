package org.sidestock.io.formats;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Interval;

/**
 * A date as a cell gives it, read both ways: day first and month first. The two are the same for every form that leaves
 * no doubt, and one is {@link #NONE} where only the other is a date.
 *
 * @param dotted written like 06.01.2025, which by custom has the day first
 */
public record ParsedDate(int dayFirst, int monthFirst, boolean dotted) {
    public static final int NONE = Integer.MIN_VALUE;

    static final int SECONDS_PER_DAY = 86_400;

    private static final int EPOCH_SERIAL_1900 = 25_569;
    private static final int EPOCH_SERIAL_1904 = 24_107;
    /** A plain number is read as an Excel serial date only from 1954 to 2119. */
    private static final Interval SERIALS = new Interval(20_000, 80_000, false);

    private static final Pattern TIME = Pattern.compile(
            "(?:t|[\\s,]+(?:at )?|(?<=日))(?:[上下]午 ?)?\\d{1,2}[:时]\\d{1,2}(?:[:分]\\d{1,2}(?:[.,]\\d+)?)?[分秒]?"
                    + "\\s*(?:[ap]\\.?m\\.?)?\\s*(?:z|utc|gmt)?\\s*(?:[+-]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern WEEKDAY = Pattern.compile("\\b(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)"
            + "(?:day)?\\b\\.?,?|\\(?(?:星期|周)[一二三四五六日天]\\)?|\\([月火水木金土日]\\)|^(?:mo|di|mi|do|fr|sa|so)\\.?,? ");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4}) ?[-/.年] ?(\\d{1,2})(?: ?[-/.月] ?(\\d{1,2}) ?[日号.]?|月)?");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}(?:[.,]\\d+)?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?:[ t]?\\d{6})?");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)\\.?");
    private static final Pattern ISO_WEEK = Pattern.compile("(\\d{4})-?w(\\d\\d)");
    private static final Pattern WEEK_END = Pattern.compile(
            "^(?:w/?e\\b|we(?=\\d)|w\\.e\\.|w(?:ee)?k end(?:ing|ed)?|woche bis|semaine au|截至|截止)[-:. ]*");
    private static final Pattern WEEK_START = Pattern.compile(
            "^(?:w/?[cb]\\b|week (?:of|commencing|beginning|starting)|woche (?:ab|vom)|semaine du|semana del?)[-:. ]*");
    /** The end of "6 Jan 2025 - 12 Jan 2025". */
    private static final Pattern RANGE_END = Pattern.compile(
            "(?<=\\d{4}|\\d{4}[-/.]\\d\\d[-/.]\\d\\d|日)(?: (?:[-–]|to|bis|au) | ?[~至] ?)(?=.*\\d{4}).{8,}$");

    private static final Pattern CLOCK = Pattern.compile("(?i)(\\d\\d?):(\\d\\d)[\\d:.]*(?:\\h*([ap])\\.?m)?");
    private static final Pattern WORD_OR_NUMBER = Pattern.compile("\\p{L}+|\\d+");
    private static final Set<String> FILLERS = Set.of("st", "nd", "rd", "th", "of", "de", "er", "г", "года");

    static int epochDayOfSerial(double serial, boolean uses1904) {
        // Half a second's tolerance: rounding error can store midnight as 45662.9999999.
        return (int) Math.floor(serial + 5e-6) - (uses1904 ? EPOCH_SERIAL_1904 : EPOCH_SERIAL_1900);
    }

    /** Null if the cell is no date. */
    public static @Nullable ParsedDate read(Cell cell, boolean uses1904) {
        return switch (cell.kind()) {
            case DATE -> unambiguous((int) cell.number());
            case NUMBER ->
                SERIALS.contains(cell.number())
                        ? unambiguous(epochDayOfSerial(cell.number(), uses1904))
                        : cell.number() >= 1e7 ? compact(cell.text()) : null;
            case TEXT -> couldBeDate(cell.raw()) ? read(cell.raw(), uses1904) : null;
            case BLANK, ERROR -> null;
        };
    }

    private static boolean couldBeDate(String text) {
        return text.length() >= 5
                && text.length() <= 60
                && text.chars().filter(Character::isDigit).count() >= 3;
    }

    private static @Nullable ParsedDate read(String written, boolean uses1904) {
        String text = Normalizer.normalize(written, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        Matcher ending = WEEK_END.matcher(text);
        if (ending.find()) {
            ParsedDate end = read(text.substring(ending.end()), uses1904);
            return end == null
                    ? null
                    : new ParsedDate(weekBefore(end.dayFirst), weekBefore(end.monthFirst), end.dotted);
        }
        text = RANGE_END.matcher(WEEK_START.matcher(text).replaceFirst("")).replaceFirst("");
        text = TIME.matcher(WEEKDAY.matcher(text).replaceAll("").strip())
                .replaceFirst("")
                .strip();
        if (SERIAL.matcher(text).matches()) {
            double serial = Double.parseDouble(text.replace(',', '.'));
            return SERIALS.contains(serial) ? unambiguous(epochDayOfSerial(serial, uses1904)) : null;
        }
        Matcher match = YEAR_FIRST.matcher(text);
        if (match.matches()) {
            boolean decimalNumber = match.group(3) == null && text.contains(".");
            return decimalNumber
                    ? null
                    : unambiguous(
                            date(match.group(1), match.group(2), Objects.requireNonNullElse(match.group(3), "1")));
        }
        if (match.usePattern(YEAR_LAST).matches()) {
            int dayFirst = date(match.group(4), match.group(3), match.group(1));
            int monthFirst = date(match.group(4), match.group(1), match.group(3));
            boolean neither = dayFirst == NONE && monthFirst == NONE;
            return neither
                    ? null
                    : new ParsedDate(dayFirst, monthFirst, match.group(2).equals("."));
        }
        if (match.usePattern(ISO_WEEK).matches()) {
            return monday(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
        }
        return COMPACT.matcher(text).matches() ? compact(text) : withMonthName(text);
    }

    /** True for 03/04/2025, which is a date both ways but not the same one. */
    public boolean isAmbiguous() {
        return dayFirst != NONE && monthFirst != NONE && dayFirst != monthFirst;
    }

    /** A week is dated by its first day. */
    private static int weekBefore(int lastDay) {
        return lastDay == NONE ? NONE : lastDay - 6;
    }

    /** The time of day that goes with a date, as a share of the day; 0 if it has none. */
    public static double timeOfDay(Cell cell) {
        if (cell.kind() == Cell.Kind.DATE) {
            return cell.raw().isEmpty() ? 0 : Double.parseDouble(cell.raw()) / SECONDS_PER_DAY;
        }
        if (cell.kind() == Cell.Kind.NUMBER
                || (cell.raw().length() > 6
                        && ".,".indexOf(cell.raw().charAt(5)) >= 0
                        && SERIAL.matcher(cell.raw()).matches())) {
            return Double.parseDouble(cell.text().replace(',', '.')) % 1;
        }
        if (cell.raw().indexOf(':') < 0) {
            return 0;
        }
        Matcher clock = CLOCK.matcher(cell.raw());
        if (!clock.find()) {
            return 0;
        }
        int written = Integer.parseInt(clock.group(1));
        int hour = clock.group(3) == null
                ? written
                : written % 12 + (clock.group(3).equalsIgnoreCase("p") ? 12 : 0);
        return (hour + Integer.parseInt(clock.group(2)) / 60.0) / 24;
    }

    /** By its name or short name in lower case, in any language that is read; null for another word. */
    public static @Nullable Month monthNamed(String word) {
        return MonthNames.ALL.get(word);
    }

    private static @Nullable ParsedDate compact(String text) {
        Matcher match = COMPACT.matcher(text);
        boolean plausible = match.matches() && match.group(1).matches("19..|2[0-2]..");
        return plausible ? unambiguous(date(match.group(1), match.group(2), match.group(3))) : null;
    }

    private static @Nullable ParsedDate monday(int year, int week) {
        LocalDate weekOne = LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY);
        LocalDate monday = weekOne.plusWeeks(week - 1L);
        return monday.get(IsoFields.WEEK_BASED_YEAR) == year ? unambiguous((int) monday.toEpochDay()) : null;
    }

    /** 6 January 2025, 06-Jan-25, Jan 6th, 2025; or a whole month, Jan 2025. */
    private static @Nullable ParsedDate withMonthName(String text) {
        List<String> numbers = new ArrayList<>();
        List<String> words = new ArrayList<>();
        WORD_OR_NUMBER
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(part -> !FILLERS.contains(part))
                .forEach(part -> (Character.isDigit(part.charAt(0)) ? numbers : words).add(part));
        if (words.size() != 1 || numbers.isEmpty() || numbers.stream().anyMatch(number -> number.length() > 4)) {
            return null;
        }
        Month named = monthNamed(words.get(0));
        if (named == null) {
            return null;
        }
        String month = String.valueOf(named.getValue());
        boolean yearFirst = numbers.get(0).length() == 4;
        return switch (numbers.size()) {
            case 1 -> yearFirst ? unambiguous(date(numbers.get(0), month, "1")) : null;
            case 2 -> unambiguous(date(numbers.get(yearFirst ? 0 : 1), month, numbers.get(yearFirst ? 1 : 0)));
            default -> null;
        };
    }

    private static int date(String year, String month, String day) {
        int number = Integer.parseInt(year);
        int full = year.length() > 2 ? number : number + (number < 70 ? 2000 : 1900);
        try {
            return (int) LocalDate.of(full, Integer.parseInt(month), Integer.parseInt(day))
                    .toEpochDay();
        } catch (DateTimeException e) {
            return NONE;
        }
    }

    private static @Nullable ParsedDate unambiguous(int epochDay) {
        return epochDay == NONE ? null : new ParsedDate(epochDay, epochDay, false);
    }

    /** Loaded only for a file that spells out its months. */
    private static final class MonthNames {
        /** Windows shortens some names in other ways than Java does. */
        private static final Map<String, Month> WINDOWS_ABBREVIATIONS = Map.of(
                "sept",
                Month.SEPTEMBER,
                "mrz",
                Month.MARCH,
                "mär",
                Month.MARCH,
                "jän",
                Month.JANUARY,
                "fév",
                Month.FEBRUARY,
                "aout",
                Month.AUGUST,
                "фев",
                Month.FEBRUARY,
                "мар",
                Month.MARCH,
                "сен",
                Month.SEPTEMBER,
                "ноя",
                Month.NOVEMBER);

        static final Map<String, Month> ALL = load();

        private static Map<String, Month> load() {
            Map<String, Month> months = new HashMap<>(WINDOWS_ABBREVIATIONS);
            for (String language : List.of("en", "de", "fr", "es", "pt", "it", "nl", "ru", "pl", "tr")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(
                            TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE, TextStyle.SHORT_STANDALONE)) {
                        String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                        months.putIfAbsent(name.toLowerCase(Locale.ROOT).replace(".", ""), month);
                    }
                }
            }
            return Map.copyOf(months);
        }
    }
}
