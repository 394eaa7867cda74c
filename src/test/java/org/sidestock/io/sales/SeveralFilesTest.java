package org.sidestock.io.sales;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sidestock.io.sales.KnownHistory.DAILY;
import static org.sidestock.io.sales.KnownHistory.FIRST;
import static org.sidestock.io.sales.KnownHistory.WEEKLY;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sidestock.model.Limits;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;

class SeveralFilesTest extends SalesFileTestBase {
    private static final String HEADER = "Date|Store|Product|Units";
    private static final String ROW = "{date}|{store}|{product}|{units}";

    private static KnownHistory days(int from, int to) {
        return DAILY.where(sale ->
                !sale.date().isBefore(FIRST.plusDays(from)) && sale.date().isBefore(FIRST.plusDays(to)));
    }

    @Test
    void aDayThatTwoFilesHoldCountsOnceAsTheLaterHasIt() {
        Path cutOff =
                write("first", days(0, 8).rows(HEADER, ROW) + days(8, 9).rows(sale -> "{date}|{store}|{product}|0"));
        Path later = write(
                "second", days(7, 14).rows("Menge|Artikel|Filiale|Datum", "{units}|{product}|{store}|{dd.MM.yyyy}"));
        assertHolds(
                read(later, cutOff),
                DAILY,
                "first.csv and second.csv overlap from 2025-03-03 to 2025-03-04, in 12 store-days, of which 6 differ");
    }

    @Test
    void filesWithOtherSalesOnTheSameDaysAreAskedAboutAndCanBeAdded() {
        List<Path> tills = List.of(
                write("till", DAILY.rows(HEADER, ROW)),
                write("web", DAILY.rows(HEADER, "{date}|{store}|{product}|100")));
        assertThatThrownBy(() -> SalesReading.of(tills, ImportChoices.DETECT, Progress.NONE))
                .hasMessageContaining("--join");
        assertThat(SalesReading.of(tills, ImportChoices.DETECT.withJoining(Joining.ADD), Progress.NONE)
                        .sales()
                        .totalActual())
                .isEqualTo(DAILY.total() + 8400);
    }

    @Test
    void aShortLastFileTakesItsDateOrderFromTheOthers() {
        String row = ROW.replace("{date}", "{M/d/yyyy}");
        assertHolds(
                read(
                        write("a", days(0, 5).rows(HEADER, row)),
                        write("b", days(5, 14).rows(HEADER, row))),
                DAILY);
    }

    @Test
    void aFileWithCodesAloneJoinsOneWithCodesAndNames() {
        SalesReading reading = read(
                write("a", days(0, 5).rows(HEADER, "{date}|{storeCode}|{product}|{units}")),
                write("b", days(5, 14).rows(HEADER + "|Store ID", ROW + "|{storeCode}")));
        assertHolds(reading, DAILY);
        assertThat(reading.sales().catalog().storeCodes()).isEqualTo(Map.of("Oslo", "01", "Lund", "02"));
    }

    @Test
    void weeksAndDaysAreNotMixed() {
        assertThatThrownBy(() -> read(write("a", DAILY.rows(HEADER, ROW)), write("b", WEEKLY.rows(HEADER, ROW))))
                .hasMessageContaining("a.csv has daily sales, and b.csv has weekly");
    }

    @Test
    void listsWithDatesAndUnitsAreNeverSales() {
        String receipts = "Date|Product|Units\n2025-02-24|Rice|500\n2025-03-03|Rice|500\n";
        String orders = HEADER + "\n2025-03-20|Oslo|Rice|50\n";
        SalesReading inOneBook =
                read("[Export]\n" + DAILY.rows(HEADER, ROW) + "[DC stock]\n" + receipts + "[Open orders]\n" + orders);
        SalesReading inFiles = read(
                write("export", DAILY.rows(HEADER, ROW)), write("dc-stock", receipts), write("open_orders", orders));
        assertHolds(inOneBook, DAILY);
        assertHolds(inFiles, DAILY);
        assertThat(inOneBook.notes()).isEmpty();
        assertThat(inFiles.notes())
                .containsExactly(SalesReading.unreadNote("dc-stock.csv"), SalesReading.unreadNote("open_orders.csv"));
        assertThatThrownBy(() -> read("[DC stock]\n" + receipts)).hasMessageContaining("holds no sales table");
    }

    @Test
    void theLimitOnStoresHoldsForAllFilesTogether() {
        IntFunction<Path> thousand = from -> write(
                "from" + from,
                HEADER
                        + IntStream.rangeClosed(from, from + 1000)
                                .mapToObj(store -> "\n2025-01-06|S" + store + "|Tea|1")
                                .collect(Collectors.joining()));
        assertThatThrownBy(() -> read(thousand.apply(0), thousand.apply(5000)))
                .hasMessageContainingAll("from5000.csv", "limit of 2,000");
    }

    @Test
    void filesWithoutAStoreAreOneStoreIfTheirDaysDiffer() {
        SalesReading reading = read(
                write("part1", "Date|Qty\n2025-01-06|1\n2025-01-07|1\n"),
                write("part2", "Date|Qty\n2025-01-08|1\n2025-01-09|1\n"));
        assertThat(reading.sales().storeNames()).hasSize(1);
    }

    @Test
    void sheetsThatAreCalledStoresHaveTheirProductsAcross() {
        Sales sales =
                read("[Shop 1]\nDate|Tea|Jam\n2025-01-06|1|2\n2025-01-07|1|2\n[Shop 2]\nDate|Tea|Jam\n2025-01-06|3|4\n2025-01-07|3|4\n")
                        .sales();
        assertThat(sales.storeNames()).containsExactly("Shop 1", "Shop 2");
        assertThat(sales.productNames()).containsExactly("Tea", "Jam");
    }

    @Test
    void theLimitOnRowsHoldsForAllFilesTogetherAndIsToldUnread() {
        // The cell at fault would be refused first, if the rows were read.
        String half = "Date,Store,Qty\n2025-01-06,A,1\n2025-01-06,A,one\n" + "2025-01-06,A,1\n".repeat(20)
                + "1\n".repeat(Limits.SALES_ROWS / 2);
        assertThatThrownBy(() -> read(write("a", half), write("b", half)))
                .hasMessageContaining("a.csv, b.csv: there are more than 5,000,000 sales rows");
    }

    @Test
    void aFileOfTotalsIsNoStoreButOneWithAnOddNameIs() {
        String days = "Date|Qty\n2025-01-06|1\n2025-01-07|1\n";
        SalesReading reading = read(write("Quay", days), write("Transfer Station", days), write("Total", days));
        assertThat(reading.sales().storeNames()).containsExactly("Quay", "Transfer Station");
        assertThat(reading.notes().toString()).contains("were not read: Total.csv");
    }
}
