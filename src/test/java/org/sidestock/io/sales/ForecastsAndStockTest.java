package org.sidestock.io.sales;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sidestock.model.Cadence;
import org.sidestock.model.History;

/** The two optional measures beside the sales. */
class ForecastsAndStockTest extends SalesFileTestBase {
    /** A Monday, and the first of a month. */
    private static final LocalDate FIRST = LocalDate.of(2025, 9, 1);

    /** The cell of a day: ten units for each day of the period that begins on it, or blank if none does. */
    private static String tenADay(Cadence cadence, LocalDate date) {
        boolean begins = cadence == Cadence.DAILY
                || (cadence == Cadence.WEEKLY ? date.getDayOfWeek() == DayOfWeek.MONDAY : date.getDayOfMonth() == 1);
        return begins ? String.valueOf(10 * cadence.daysFrom(date)) : "";
    }

    private static String days(String header, int days, Function<LocalDate, String> cells) {
        return "Date|Store|" + header + "\n"
                + FIRST.datesUntil(FIRST.plusDays(days))
                        .map(date -> date + "|A|" + cells.apply(date) + "\n")
                        .collect(Collectors.joining());
    }

    private static void assertTenADay(SalesReading reading) {
        History history = History.of(reading.sales(), "");
        IntStream.range(0, history.days())
                .forEach(day -> assertThat(history.forecast(0, day)).isCloseTo(10, within(1e-9)));
    }

    private static List<Integer> daysOut(SalesReading reading) {
        History history = History.of(reading.sales(), "");
        return IntStream.range(0, history.days())
                .filter(day -> history.ranOut(0, day))
                .boxed()
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"DAILY,WEEKLY", "DAILY,MONTHLY", "WEEKLY,DAILY", "WEEKLY,MONTHLY", "MONTHLY,DAILY", "MONTHLY,WEEKLY"})
    void aForecastByAnotherPeriodThanTheSalesCountsOnce(Cadence ofSales, Cadence ofForecast) {
        SalesReading reading =
                read(days("Actual|Forecast", 91, date -> tenADay(ofSales, date) + "|" + tenADay(ofForecast, date)));
        assertThat(reading.sales().cadence()).isEqualTo(ofSales);
        assertTenADay(reading);
        assertThat(reading.notes().toString()).contains("counted once");
    }

    @Test
    void aWeeksForecastRepeatedOnItsDaysOrPutOnItsLastCountsOnce() {
        assertTenADay(read(days("Actual|Forecast", 28, date -> "9|70")));
        SalesReading onSundays = read(days(
                "Actual|Forecast",
                21,
                date -> "9|" + (date.getDayOfWeek() == DayOfWeek.SUNDAY ? 7 * date.getDayOfMonth() : "")));
        assertThat(History.of(onSundays.sales(), "").forecast(0, 7)).isEqualTo(14);
    }

    @Test
    void aDaysForecastThatIsGivenOnceAWeekIsNotSpread() {
        assertTenADay(read(
                days("Actual|Forecast", 28, date -> "9|" + (date.getDayOfWeek() == DayOfWeek.MONDAY ? "10" : ""))));
    }

    @Test
    void aForecastThatIsNotAvailableIsMissingAndNotZero() {
        SalesReading reading = read("[S]\n"
                + days(
                        "Prognose|Menge",
                        9,
                        date -> (date.getDayOfMonth() == 1 ? "#N/A" : date.getDayOfMonth() == 2 ? "N.A." : "10")
                                + "|9"));
        assertTenADay(reading);
        assertThat(reading.notes().toString()).contains("2 rows have n/a");
    }

    @ParameterizedTest
    @CsvSource({
        "Closing stock,4,0",
        "Stock on hand,4,-2",
        "In stock,yes,No",
        "In stock?,TRUE,FALSE",
        "Out of stock,,x",
        "Stockout,0,1",
        "Stock status,In stock,Out of stock",
        "有货,是,否",
        "Endbestand,4,0"
    })
    void aStockColumnSaysWhenAStoreRanOut(String header, String had, String hadNone) {
        String text = days(
                "Opening stock|Units|" + header,
                6,
                date -> "0|5|" + (date.getDayOfMonth() == 3 ? hadNone : Objects.toString(had, "")));
        assertThat(daysOut(read(text))).containsExactly(2);
        assertThat(read(text, ImportChoices.DETECT.withColumn(Role.STOCK, ""))
                        .sales()
                        .hasStockFlags())
                .isFalse();
    }

    @Test
    void aWeekOrAMonthOutOfStockIsAllItsDays() {
        assertThat(daysOut(
                        read("Date|Store|Units|In stock\n2025-01-06|A|5|yes\n2025-01-13|A|1|no\n2025-01-20|A|5|yes\n")))
                .containsExactly(7, 8, 9, 10, 11, 12, 13);
        assertThat(daysOut(read(
                        "Date|Store|Units|Shelf\n2025-01-31|A|5|9\n2025-02-28|A|1|0\n2025-03-31|A|5|9\n",
                        ImportChoices.DETECT.withColumn(Role.STOCK, "Shelf"))))
                .hasSize(28)
                .startsWith(31);
    }

    @Test
    void flagsMayComeInAFileOfTheirOwn() {
        String dates = "Store|2025-01-06|2025-01-07|2025-01-08\n";
        assertThat(daysOut(read(write("sales", dates + "A|5|0|5\n"), write("in-stock", dates + "A|True|False|True\n"))))
                .containsExactly(1);
    }

    @Test
    void aStockColumnThatIsUnreadableOrAlwaysEmptyInventsNoDemand() {
        String words = days("Units|Closing stock", 3, date -> "5|ask Depot");
        assertThat(read(words).notes().toString()).contains("neither a count nor yes or no");
        assertThatThrownBy(() -> read(words, ImportChoices.DETECT.withColumn(Role.STOCK, "Closing stock")))
                .hasMessageContaining("“ask Depot”");

        SalesReading oneCell = read(days("Units|Closing stock", 3, date -> date.getDayOfMonth() == 2 ? "5|?" : "5|8"));
        assertThat(daysOut(oneCell)).isEmpty();
        assertThat(oneCell.notes().toString()).contains("cell D3", "read as in stock");

        assertThat(read(days("Units|Balance", 3, date -> date.getDayOfMonth() == 2 ? "5|19.90" : "5|0"))
                        .sales()
                        .hasStockFlags())
                .isFalse();

        SalesReading empty = read(days("Units|Closing stock", 3, date -> "5|0"));
        assertThat(empty.sales().hasStockFlags()).isFalse();
        assertThat(empty.notes().toString()).contains("never had stock");
    }

    @Test
    void aRunOfZerosIsPointedOutForASteadySellerOnly() {
        Predicate<LocalDate> inRun = date -> date.getDayOfMonth() >= 10 && date.getDayOfMonth() <= 14;
        assertThat(read(days("Units", 28, date -> inRun.test(date) ? "0" : "6"))
                        .notes()
                        .toString())
                .contains("A (2025-09-10 to 2025-09-14)");
        assertThat(read(days("Units", 28, date -> inRun.test(date) || date.getDayOfMonth() % 2 == 0 ? "0" : "1"))
                        .notes())
                .isEmpty();
    }
}
