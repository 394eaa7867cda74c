package org.sidestock.io.sales;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sidestock.Fixtures;
import org.sidestock.io.Books;
import org.sidestock.io.lists.InputFile;
import org.sidestock.model.FileChoices;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.model.StoreSales;
import org.sidestock.text.BadInputException;

/** The same four sales, as people save them. */
class SalesImportTest {
    private static final String PLAIN = """
            Date,Store,Actual,Forecast
            2025-01-12,North,1200,8.5
            2025-01-12,South,3,4
            2025-01-13,North,5,6
            2025-01-13,South,7,8
            """;

    @TempDir
    Path folder;

    private Path csv(String text) throws IOException {
        return Files.writeString(folder.resolve("sales.csv"), text);
    }

    private Sales expected() throws IOException {
        return InputFile.read(Files.writeString(folder.resolve("plain.csv"), PLAIN))
                .sales();
    }

    private static Inputs read(Path file, ImportChoices choices) {
        return InputFile.inspect(List.of(file), List.of(), choices, FileChoices.NONE, null, Progress.NONE)
                .orThrow();
    }

    @Test
    void thePlainFileReadsAsWritten() throws IOException {
        LocalDate first = LocalDate.of(2025, 1, 12);
        assertThat(expected().product("").stores())
                .containsExactly(
                        new StoreSales("North", Fixtures.daily(first, 1200, 5), Fixtures.daily(first, 8.5, 6)),
                        new StoreSales("South", Fixtures.daily(first, 3, 7), Fixtures.daily(first, 4, 8)));
    }

    static Stream<String> sameSales() {
        return Stream.of(
                PLAIN.replace(',', ';').replace("8.5", "8,5").replace("1200", "1.200"),
                PLAIN.replace(',', '\t').replace("1200", "1,200"),
                PLAIN.replace("1200", "\"1 200\"").replace("\n", "\r\n"),
                "sep=;\n" + PLAIN.replace(',', ';'),
                "\uFEFF" + PLAIN.replace("Date,Store,Actual,Forecast", " DATE ,shop_id,Units Sold,FCST"),
                PLAIN.replace("Date,Store,Actual,Forecast", "日期,门店编号,销量（件）,预测"),
                PLAIN.replace("13,North", "13,\u00A0NORTH "),
                "Sales report\nPeriod,2025-01-12,2025-01-13\n\n"
                        + PLAIN.replace("2025-01-13,North", ",,,\n2025-01-13,North")
                        + "Total,,1215,\nPrinted by the till\n",
                PLAIN.replace("2025-01-13,North", "2025-01-12,Subtotal,1203,\n2025-01-13,North")
                        + ",North Total,1205,\n",
                PLAIN + ",,1215,\n",
                PLAIN.replace("2025-01-13,North", "Date,Store,Actual,Forecast\n2025-01-13,North"),
                PLAIN.replace("North,5,6", "North,2,6\n2025-01-13,North,3,6"),
                PLAIN.replace("2025-01-12,South", ",South").replace("2025-01-13,South", ",South"),
                "Revenue,Qty,Branch,Day,Forecast\n9.99,1200,North,2025-01-12,8.5\n1,3,South,2025-01-12,4\n1,5,North,2025-01-13,6\n1,7,South,2025-01-13,8\n",
                "Store,Kind,2025-01-12,2025-01-13,Total\nNorth,Actual,1200,5,1205\nNorth,Forecast,8.5,6,14.5\nSouth,Actual,3,7,10\nSouth,Forecast,4,8,12\n",
                "<html><body><table><tr><td colspan=4>Sales</td></tr>"
                        + PLAIN.lines()
                                .map(line -> "<tr><td>" + line.replace(",", "</td><td>") + "</td></tr>")
                                .collect(Collectors.joining())
                        + "</table>");
    }

    @ParameterizedTest
    @MethodSource("sameSales")
    void theSameSalesSavedAnotherWayGiveTheSameResult(String text) throws IOException {
        assertThat(InputFile.read(csv(text)).sales()).isEqualTo(expected());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2025/1/%d",
                "202501%d",
                "%d.01.2025",
                "%d/01/2025",
                "1/%d/25",
                "%d-Jan-25",
                "2025年1月%d日",
                "January %dth, 2025",
                "Monday, %d January 2025",
                "2025-01-%dT23:59:59+08:00",
                "1/%d/2025 9:05 PM",
                "%d Januar 2025"
            })
    void everyUsualSpellingOfADateIsRead(String spelling) throws IOException {
        String text = PLAIN.replace("2025-01-12", '"' + spelling.formatted(12) + '"')
                .replace("2025-01-13", '"' + spelling.formatted(13) + '"');
        assertThat(InputFile.read(csv(text)).sales()).isEqualTo(expected());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16, 北京店",
        "UTF-16LE, North",
        "UTF-16BE, North",
        "GBK, 北京店",
        "windows-1251, Москва",
        "windows-1252, Münster Süd"
    })
    void namesSurviveEveryUsualEncoding(String encoding, String name) throws IOException {
        Path file = Files.write(
                folder.resolve("sales.txt"), PLAIN.replace("North", name).getBytes(encoding));
        assertThat(InputFile.read(file).sales().storeNames()).containsExactly(name, "South");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sales.xlsx", "sales.xls"})
    void storesAcrossWithForecastsOnASecondSheetAreFoundBehindOtherSheets(String name) throws IOException {
        Path book = Books.write(folder.resolve(name), """
                [Pivot]
                Row Labels|Sum of Units
                North|1205
                [Units]
                Sales in January
                |North|South|Grand Total
                2025-01-12|1200|3|1203
                45670|5|'7|12
                Grand Total|1205|10|1215
                [预测]
                Date|South|North
                2025-01-12|4|8.5
                2025-01-13|8|6
                """);
        assertThat(InputFile.read(Files.move(book, folder.resolve("misnamed.csv")))
                        .sales())
                .isEqualTo(expected());
    }

    @Test
    void aNumberAndItsTextAreOneStoreButLeadingZerosAreKept() throws IOException {
        Path book = Books.write(
                folder.resolve("s.xlsx"),
                "[S]\nDate|Store|Actual\n2025-01-12|101|1\n2025-01-13|'101|1\n2025-01-13|'007|1\n2025-01-13|7|1");
        assertThat(InputFile.read(book).sales().storeNames()).containsExactly("101", "007", "7");
    }

    @Test
    void aNameThatOnlyContainsTheWordTotalIsNoTotal() throws IOException {
        Sales sales = InputFile.read(csv(
                        "Date,Store,Product,Qty\n2025-01-12,Total Wine,Paste,1\n2025-01-12,Total Wine,Paste Total,2\n"))
                .sales();
        assertThat(sales.productNames()).containsExactly("Paste", "Paste Total");
        assertThat(sales.totalActual()).isEqualTo(3);
    }

    @Test
    void whatIsOddIsCountedInTheNotes() throws IOException {
        Inputs inputs = InputFile.read(
                csv("Date,Store,Takings\n2025-01-06,A,1.5\n2025-01-06,A,1.5\n2025-01-07,A,(2)\n2025-01-10,A,0.25\n"));
        assertThat(inputs.sales().totalActual()).isEqualTo(1.25);
        assertThat(inputs.importNotes().toString())
                .contains(
                        "looks like money",
                        "1 row repeats",
                        "no row for 2 combinations",
                        "1 quantity is not whole",
                        "1 store-day nets below zero");
    }

    @Test
    void namesThatDifferOnlyInPunctuationAreKeptApartWithANote() throws IOException {
        assertThat(InputFile.read(csv(PLAIN.replace("13,North", "13,North.")))
                        .importNotes()
                        .toString())
                .contains("“North” and “North.”");
    }

    @Test
    void aStrayByteInAUtf8FileIsRefusedAtItsCell() throws IOException {
        byte[] bytes =
                PLAIN.replace("North", "北京店").replace("13,South", "13,S?uth").getBytes(StandardCharsets.UTF_8);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf('?')] = (byte) 0xF6;
        Path file = Files.write(folder.resolve("sales.csv"), bytes);
        assertThatThrownBy(() -> InputFile.read(file)).hasMessageContainingAll("cell B5", "--encoding");
    }

    @Test
    void weeklyAndMonthlySalesAreToldByTheirDates() throws IOException {
        Inputs weekly = InputFile.read(csv("Store,2025-01-06,2025-01-13,2025-01-20\nA,7,14,21\n"));
        assertThat(weekly.sales().days()).isEqualTo(21);
        assertThat(weekly.importNotes().toString()).contains("weekly", "understated");
        assertThat(InputFile.read(csv("Month,Store,Units\n2025-01-31,A,31\n2025-02-28,A,28\n2025-03-31,A,31\n"))
                        .sales()
                        .days())
                .isEqualTo(90);
    }

    @Test
    void dateCellsThatLookSwappedAreWarnedOf() throws IOException {
        Path book = Books.write(
                folder.resolve("s.xlsx"), "[S]\nDate|Store|Actual\n2025-11-01|A|1\n2025-12-01|A|1\n13/01/2025|A|1");
        assertThat(InputFile.read(book).importNotes().toString()).contains("swapped days and months");
    }

    @Test
    void whatIsTrulyAmbiguousNamesTheOptionThatSettlesIt() throws IOException {
        Path dates = csv("Date,Store,Actual\n01/02/2025,A,1\n02/02/2025,A,1\n");
        assertThatThrownBy(() -> InputFile.read(dates))
                .hasMessageContainingAll("cell A2", "01/02/2025", "--date-order");
        assertThat(read(dates, ImportChoices.DETECT.withDayFirst(false)).sales().firstDate())
                .isEqualTo("2025-01-02");

        Path numbers = csv("Date;Store;Actual\n2025-01-12;A;1,234\n");
        assertThatThrownBy(() -> InputFile.read(numbers)).hasMessageContainingAll("cell C2", "--decimal");
        assertThat(read(numbers, ImportChoices.DETECT.withDecimalComma(true))
                        .sales()
                        .totalActual())
                .isEqualTo(1.234);

        Path columns = csv("Date,Store,Qty,Units\n2025-01-12,A,1,2\n");
        assertThatThrownBy(() -> InputFile.read(columns))
                .hasMessageContainingAll("“Qty” (C), “Units” (D)", "--column actual=");
        assertThat(read(columns, ImportChoices.DETECT.withColumns(Map.of(Role.ACTUAL, "units")))
                        .sales()
                        .totalActual())
                .isEqualTo(2);

        Path sheets = Books.write(
                folder.resolve("s.xlsx"),
                "[Jan]\nDate|Store|Qty\n2025-01-12|A|1\n[Feb]\nDay|Shop|Units\n2025-02-12|A|2");
        assertThatThrownBy(() -> InputFile.read(sheets)).hasMessageContainingAll("Jan, Feb", "--sheet");
        assertThat(read(sheets, ImportChoices.DETECT.withSheets(List.of("feb")))
                        .sales()
                        .totalActual())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            North,5,6         > North,five,6        > cell C4: “five” is not a number
            North,5,6         > North,5,#REF!       > cell D4: “#REF!” is not a number
            North,5,6         > North,5,-6          > cell D4: the forecast -6 is negative
            North,5,6         > North,1000000001,6  > cell C4: 1000000001 is more than the limit of 1,000,000,000
            North,5,6         > North,5,6,5         > cell E4: the row has 5 fields and the header 4
            North,5,6         > ,5,6                > cell B4: the Store is blank
            2025-01-13,North  > 2025-02-30,North    > cell A4: “2025-02-30” is not a date
            2025-01-13,North  > 2205-01-13,North    > cell A4: with “2205-01-13” the dates run
            13,South,7,8      > 13,Sou              > cell C5: the row has 2 fields
            13,South,7,8      > 13,"South,7         > a quotation mark is not closed
            Date,Store        > Date,Cashier        > there is no Store column
            """)
    void aBadCellIsNamed(String good, String bad, String message) throws IOException {
        Path file = csv(PLAIN.replace(good, bad));
        assertThatThrownBy(() -> InputFile.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("sales.csv", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#N/A", "=1+1"})
    void anErrorOrUncalculatedFormulaIsNeverZero(String cell) throws IOException {
        Path book =
                Books.write(folder.resolve("s.xlsx"), "[Sales]\nDate|Store|Forecast|Actual\n2025-01-12|A|1|" + cell);
        assertThatThrownBy(() -> InputFile.read(book))
                .hasMessageContaining("s.xlsx, sheet Sales, cell D2: the cell holds the error or uncalculated formula");
    }

    @Test
    void tooManyStoresAreRefusedAtTheFirstTooMany() throws IOException {
        Path file = csv("Date,Store,Qty\n"
                + IntStream.range(0, 2001)
                        .mapToObj(i -> "2025-01-12,S" + i + ",1\n")
                        .collect(Collectors.joining()));
        assertThatThrownBy(() -> InputFile.read(file)).hasMessageContainingAll("cell B2002", "limit of 2,000");
    }
}
