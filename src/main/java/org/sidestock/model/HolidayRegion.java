package org.sidestock.model;

import com.tyme.festival.LunarFestival;
import com.tyme.holiday.LegalHoliday;
import com.tyme.solar.SolarDay;
import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.LocalDate;
import java.time.Year;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/**
 * Where the stores are, for their public holidays. These come from Jollyday, and for mainland China from Tyme.
 *
 * @param code a country or one of its regions as ISO 3166 writes it, such as US or DE-BW; empty for no holidays
 */
public record HolidayRegion(String code) {
    public static final HolidayRegion NONE = new HolidayRegion("");

    private static final String CHINA = "CN";

    /** Tyme's numbers for the Spring Festival, Qingming, the Dragon Boat Festival and the Mid-Autumn Festival. */
    private static final List<Integer> LUNAR_HOLIDAYS = List.of(0, 4, 5, 8);

    /** One day off. Its id is the same in every year. */
    public record Holiday(LocalDate date, String id, Message label) {}

    /** A blank is none. An unknown code is refused. */
    public static HolidayRegion parse(String text) {
        String code = Names.key(text).toUpperCase(Locale.ROOT).replaceAll("[_ ]", "-");
        if (code.isEmpty() || code.equals("NONE")) {
            return NONE;
        }
        HolidayRegion region = new HolidayRegion(code);
        HolidayRegion country = new HolidayRegion(region.country());
        if (!countries().contains(country)) {
            throw BadInputException.of("calendar.unknownCountry", Names.tidy(text));
        }
        if (!region.equals(country) && !country.regions().contains(region)) {
            throw BadInputException.of(
                    "calendar.unknownRegion",
                    Names.tidy(text),
                    Message.allOf(Stream.concat(Stream.of(country), country.regions().stream())
                            .map(HolidayRegion::code)
                            .toList()));
        }
        return region;
    }

    public static List<HolidayRegion> countries() {
        Set<String> iso = Set.of(Locale.getISOCountries());
        return Stream.concat(HolidayManager.getSupportedCalendarCodes().stream(), Stream.of(CHINA))
                .map(code -> code.toUpperCase(Locale.ROOT))
                .filter(iso::contains)
                .distinct()
                .sorted()
                .map(HolidayRegion::new)
                .toList();
    }

    /** The regions of its country that the library knows. */
    public List<HolidayRegion> regions() {
        return isNone() || country().equals(CHINA)
                ? List.of()
                : manager().getCalendarHierarchy().getChildren().keySet().stream()
                        .map(id -> country() + "-" + id.toUpperCase(Locale.ROOT))
                        .sorted()
                        .map(HolidayRegion::new)
                        .toList();
    }

    public boolean isNone() {
        return code.isEmpty();
    }

    public String country() {
        return StringUtils.substringBefore(code, '-');
    }

    /** "Germany, Baden-Württemberg" */
    public String name(Language language) {
        String country = new Locale.Builder().setRegion(country()).build().getDisplayCountry(language.locale());
        CalendarHierarchy region = subdivision().isEmpty()
                ? null
                : manager().getCalendarHierarchy().getChildren().get(subdivision());
        return region == null ? country : country + ", " + region.getDescription(Locale.ENGLISH);
    }

    /** By date. Both ends are included. */
    public List<Holiday> holidays(LocalDate first, LocalDate last) {
        return isNone()
                ? List.of()
                : IntStream.rangeClosed(first.getYear(), last.getYear())
                        .boxed()
                        .flatMap(year -> code.equals(CHINA) ? inChina(year) : fromJollyday(year))
                        .filter(holiday -> !holiday.date().isBefore(first)
                                && !holiday.date().isAfter(last))
                        .distinct()
                        .sorted(Comparator.comparing(Holiday::date).thenComparing(Holiday::id))
                        .toList();
    }

    /** Names the years for which the library has no official days off. */
    public Optional<Message> missingYears(LocalDate first, LocalDate last) {
        List<String> years = IntStream.rangeClosed(first.getYear(), last.getYear())
                .filter(year -> !isNone()
                        && (code.equals(CHINA)
                                ? !isAnnounced(year)
                                : fromJollyday(year).findAny().isEmpty()))
                .mapToObj(String::valueOf)
                .toList();
        return years.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of(
                        code.equals(CHINA) ? "calendar.festivalsOnly" : "calendar.noHolidays",
                        code,
                        Message.listOf(years)));
    }

    private String subdivision() {
        return StringUtils.substringAfter(code, '-').toLowerCase(Locale.ROOT);
    }

    private HolidayManager manager() {
        return HolidayManager.getInstance(ManagerParameters.create(country().toLowerCase(Locale.ROOT)));
    }

    private Stream<Holiday> fromJollyday(int year) {
        String[] path = subdivision().isEmpty() ? new String[0] : new String[] {subdivision()};
        return manager().getHolidays(Year.of(year), path).stream()
                .map(day -> new Holiday(
                        day.getDate(), day.getPropertiesKey(), Message.verbatim(day.getDescription(Locale.ENGLISH))));
    }

    /** China announces each year's days off late in the year before. */
    private static boolean isAnnounced(int year) {
        return LegalHoliday.fromYmd(year, 10, 1) != null;
    }

    private static Stream<Holiday> inChina(int year) {
        if (isAnnounced(year)) {
            return LocalDate.of(year, 1, 1)
                    .datesUntil(LocalDate.of(year + 1, 1, 1))
                    .flatMap(date -> Stream.ofNullable(
                                    LegalHoliday.fromYmd(year, date.getMonthValue(), date.getDayOfMonth()))
                            .filter(day -> !day.isWork())
                            .map(day -> chinese(date, day.getName())));
        }
        Stream<Holiday> lunar = LUNAR_HOLIDAYS.stream().map(index -> {
            LunarFestival festival = LunarFestival.fromIndex(year, index);
            SolarDay day = festival.getDay().getSolarDay();
            return chinese(LocalDate.of(day.getYear(), day.getMonth(), day.getDay()), festival.getName());
        });
        return Stream.concat(
                lunar,
                Stream.of(
                        chinese(LocalDate.of(year, 1, 1), "元旦"),
                        chinese(LocalDate.of(year, 5, 1), "劳动节"),
                        chinese(LocalDate.of(year, 10, 1), "国庆节")));
    }

    private static Holiday chinese(LocalDate date, String name) {
        String key = switch (name.substring(0, 1)) {
            case "元" -> "calendar.newYear";
            case "春" -> "calendar.springFestival";
            case "清" -> "calendar.qingming";
            case "劳" -> "calendar.labourDay";
            case "端" -> "calendar.dragonBoat";
            case "中" -> "calendar.midAutumn";
            case "国" -> "calendar.nationalDay";
            default -> "calendar.otherHoliday";
        };
        return new Holiday(date, key, Message.of(key));
    }
}
