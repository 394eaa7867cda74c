package org.sidestock.model;

import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Some days of the week, such as those on which a store gets its deliveries. */
public record Weekdays(Set<DayOfWeek> days) {
    public static final Weekdays NONE = new Weekdays(Set.of());
    public static final Weekdays ALL = new Weekdays(EnumSet.allOf(DayOfWeek.class));

    private static final Set<String> EVERY_DAY = Set.of("every day", "everyday", "daily", "all", "每天", "每日");
    private static final Set<String> NO_DAY = Set.of("none", "never", "-", "无");
    private static final Pattern SEPARATOR = Pattern.compile("[,;/+&.、和\\s]+|\\band\\b|(?<=[一二三四五六日天])(?=[周星一二三四五六日])");
    private static final Pattern SPAN = Pattern.compile("\\s*(?:[-–—~至到]|\\bto\\b)\\s*");
    private static final Pattern CHINESE_PREFIX = Pattern.compile("^每?(?:周|星期|礼拜)");
    private static final String CHINESE_DAYS = "一二三四五六日";

    public Weekdays {
        days = Collections.unmodifiableSet(new TreeSet<>(days));
    }

    public static Weekdays of(DayOfWeek... days) {
        return new Weekdays(Set.of(days));
    }

    /** "Mon, Thu", "Monday to Friday", "周一、周四" or "every day". A blank is none. */
    public static Weekdays parse(String text) {
        String key = Names.key(text);
        if (EVERY_DAY.contains(key)) {
            return ALL;
        }
        if (NO_DAY.contains(key)) {
            return NONE;
        }
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        SEPARATOR
                .splitAsStream(SPAN.matcher(key).replaceAll("-"))
                .filter(part -> !part.isEmpty())
                .forEach(part -> {
                    int dash = part.indexOf('-');
                    DayOfWeek last = day(part.substring(dash + 1), text);
                    days.add(last);
                    for (DayOfWeek day = dash < 0 ? last : day(part.substring(0, dash), text);
                            day != last;
                            day = day.plus(1)) {
                        days.add(day);
                    }
                });
        return new Weekdays(days);
    }

    private static DayOfWeek day(String word, String text) {
        String chinese = CHINESE_PREFIX.matcher(word).replaceFirst("").replace('天', '日');
        if (chinese.length() == 1 && CHINESE_DAYS.contains(chinese)) {
            return DayOfWeek.of(CHINESE_DAYS.indexOf(chinese) + 1);
        }
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> word.length() > 1 && (day.name().toLowerCase(Locale.ROOT) + "s").startsWith(word))
                .findFirst()
                .orElseThrow(() -> BadInputException.of("calendar.unknownWeekday", Names.tidy(text)));
    }

    public boolean isEmpty() {
        return days.isEmpty();
    }

    public boolean contains(DayOfWeek day) {
        return days.contains(day);
    }

    public boolean containsEpochDay(long epochDay) {
        return days.contains(DayOfWeek.THURSDAY.plus(epochDay));
    }

    /** For quick loops: bit i is set if the day that is i days after this epoch day is one of them. */
    public int maskFrom(long epochDay) {
        return IntStream.range(0, DayOfWeek.values().length)
                .filter(later -> containsEpochDay(epochDay + later))
                .map(later -> 1 << later)
                .sum();
    }

    public Weekdays with(DayOfWeek day, boolean included) {
        return new Weekdays(Arrays.stream(DayOfWeek.values())
                .filter(each -> each == day ? included : contains(each))
                .collect(Collectors.toSet()));
    }

    /** "Mon, Thu", which {@link #parse} reads back in either language. */
    public Message label() {
        return Message.allOf(days.stream().map(Weekdays::label).toList());
    }

    public static Message label(DayOfWeek day) {
        return Message.of(
                switch (day) {
                    case MONDAY -> "calendar.mon";
                    case TUESDAY -> "calendar.tue";
                    case WEDNESDAY -> "calendar.wed";
                    case THURSDAY -> "calendar.thu";
                    case FRIDAY -> "calendar.fri";
                    case SATURDAY -> "calendar.sat";
                    case SUNDAY -> "calendar.sun";
                });
    }

    /** As it is saved. */
    public String text() {
        return label().english();
    }
}
