package org.sidestock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sidestock.io.lists.InputFile;
import org.sidestock.io.lists.InputWriter;
import org.sidestock.io.lists.ListFiles;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.FileChoices;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.Progress;
import org.sidestock.model.Series;
import org.sidestock.model.StockLine;
import org.sidestock.model.StoreSales;
import org.sidestock.model.Weekdays;
import org.sidestock.project.Project;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

/** Event columns, plans and the calendar's lists, through every way in and out. */
class PlansAndCalendarTest {
    @TempDir
    Path folder;

    private Path csv(String name, String rows) throws IOException {
        return Files.writeString(folder.resolve(name), rows.replace(" / ", "\n"));
    }

    /** Two stores sell tea and jam on these days of March, with a promotion on the 5th. */
    private Path sales(String name, int first, int last) throws IOException {
        return csv(
                name,
                IntStream.rangeClosed(first, last)
                        .boxed()
                        .flatMap(day -> Stream.of("North,Tea", "North,Jam", "South,Tea", "South,Jam")
                                .map(names ->
                                        "2025-03-%02d,%s,5,2.5,%d,%d".formatted(day, names, day == 5 ? 1 : 0, day % 2)))
                        .collect(Collectors.joining(" / ", "Date,Store,Product,Units,Price,Promotion,Rain / ", "")));
    }

    private Inputs read(Path... files) {
        return InputFile.inspect(
                        List.of(files),
                        List.of(),
                        ImportChoices.DETECT.withEvents(List.of("Rain")),
                        FileChoices.NONE,
                        5.0,
                        Progress.NONE)
                .orThrow();
    }

    private Path saved(Inputs inputs) {
        Path file = folder.resolve("chain.sidestock");
        ProjectFile.write(file, Project.of(inputs));
        return file;
    }

    private CommandLineTest.Run update(Path project, Object... more) {
        return CommandLineTest.run(Stream.concat(Stream.of("update", project, "--save", project), Arrays.stream(more))
                .toArray());
    }

    private static StoreSales northTea(Inputs inputs) {
        return inputs.sales().product("Tea").stores().get(0);
    }

    private static int march(int day) {
        return (int) LocalDate.of(2025, 3, day).toEpochDay();
    }

    private static Series promotion(StoreSales store) {
        return store.drivers().get(new DemandDriver("Promotion", DemandDriver.Kind.FLAG));
    }

    @Test
    void plansForAllStoresComeBesideTheSalesAndNewerValuesWin() throws IOException {
        Path project = saved(read(
                sales("sales.csv", 1, 20),
                csv("next.csv", "Date,Product,promotion / 2025-03-22,Tea,yes / 2025-03-25,Tea,yes")));
        assertThat(promotion(northTea(ProjectFile.read(project).inputs())).total())
                .isEqualTo(3);
        assertThat(update(project, sales("later.csv", 21, 23)).status()).isZero();
        StoreSales tea = northTea(ProjectFile.read(project).inputs());
        assertThat(IntStream.of(5, 22, 25).mapToObj(day -> promotion(tea).on(march(day))))
                .containsExactly(1.0, 0.0, 1.0);
        assertThat(tea.drivers()).hasSize(3);
    }

    @Test
    void aForecastForSomeDaysIsKeptAloneOrWithSales() throws IOException {
        Path project = saved(read(
                sales("sales.csv", 1, 20),
                csv("a.csv", "Date,Store,Product,Forecast / 2025-03-21,North,Tea,9 / 2025-03-22,North,Tea,9")));
        CommandLineTest.Run run = update(
                project, csv("b.csv", "Date,Store,Product,Forecast / 2025-03-22,north,Tea,15 / 2025-03-22,West,Tea,4"));
        assertThat(run.err()).contains("b.csv gives Forecast", "left out: West Tea");
        update(
                project,
                sales("later.csv", 21, 21),
                csv("c.csv", "Date,Store,Product,Forecast / 2025-03-23,North,Tea,20"));
        assertThat(northTea(ProjectFile.read(project).inputs()).forecast())
                .isEqualTo(new Series(new int[] {march(21), march(22), march(23)}, new double[] {9, 15, 20}));
    }

    @Test
    void aFileOfWhichNothingIsReadIsRefused() throws IOException {
        Path project = saved(read(sales("sales.csv", 1, 20)));
        Path unknown = csv("report.csv", "Wo,Was,Wieviel / 1,2,3");
        assertThat(update(project, sales("later.csv", 21, 23), unknown).err()).contains("report.csv holds no list");
        assertThat(ProjectFile.read(project).inputs().sales().days()).isEqualTo(20);
        assertThatThrownBy(() -> read(sales("sales.csv", 1, 20), unknown))
                .hasMessageContaining("report.csv holds no list");
    }

    @Test
    void choicesOutliveAnExtraColumnButNotTheirOwn() throws IOException {
        Path project = saved(read(sales("sales.csv", 1, 20)));
        update(
                project,
                csv("r1.csv", "Store,Product,Soll,Ist / North,Tea,9,1 / South,Tea,9,2"),
                "--read-as",
                "r1.csv=stock",
                "--list-column",
                "on-hand=Ist");
        assertThat(update(project, csv("r2.csv", "Store,Aisle,Product,Soll,Ist / North,A,Tea,9,3 / South,A,Tea,9,4"))
                        .err())
                .contains("still apply", "aisle")
                .doesNotContain("r1.csv");
        assertThat(ProjectFile.read(project).inputs().stock().stream()
                        .mapToLong(StockLine::onHand)
                        .sum())
                .isEqualTo(7);
        assertThat(update(project, csv("r3.csv", "Store,Product,Soll,On hand / North,Tea,9,3 / South,Tea,9,4"))
                        .err())
                .contains("do not apply");
    }

    private Inputs withCalendar(String stores, String settings, String products, String events) throws IOException {
        return ListFiles.load(
                        read(sales("sales.csv", 1, 20)),
                        List.of(
                                csv("d.csv", events),
                                csv("a.csv", stores),
                                csv("b.csv", settings),
                                csv("c.csv", products)))
                .inputs();
    }

    private Inputs inEnglish() throws IOException {
        return withCalendar(
                "Store;Delivery days;Closed on / North;Mon, Thu;Sun / South;Tue;",
                "Setting;Value / Transfers on;Mon, Fri / Holidays;DE-BW",
                "Product;Category / Tea;Drinks / Jam;Food",
                "Event;From;To;Store;Category;Effect / Offer;2025-03-22;2025-03-24;;Drinks;+40% / Refit;2025-03-25;2025-03-25;South;;closed / Fair;2025-03-02;2025-03-02;;;");
    }

    private static List<Object> calendarOf(Inputs inputs) {
        return List.of(
                inputs.network().stores().stream()
                        .map(store -> List.of(store.deliveryDays(), store.closedWeekdays()))
                        .toList(),
                inputs.calendar(),
                ProductDetails.categories(inputs),
                inputs.events());
    }

    @Test
    void theCalendarIsReadInChineseAndUnderOtherHeaders() throws IOException {
        Inputs english = inEnglish();
        assertThat(english.events())
                .extracting(event -> event.effect().factor())
                .containsExactly(1.4, 0.0, 1.0);
        assertThat(english.network().store(0).deliveryDays())
                .isEqualTo(Weekdays.of(DayOfWeek.MONDAY, DayOfWeek.THURSDAY));
        assertThat(english.calendar().holidays().code()).isEqualTo("DE-BW");
        assertThat(
                        calendarOf(
                                withCalendar(
                                        "门店,送货日,休息日 / North,周一、周四,星期日 / South,周二,",
                                        "设置,值 / 调拨日,周一、周五 / 节假日,de-bw",
                                        "商品,品类 / Tea,Drinks / Jam,Food",
                                        "活动,开始日期,结束日期,门店,品类,影响 / Offer,2025年3月22日,2025年3月24日,,Drinks,＋40％ / Refit,2025/3/25,2025/3/25,South,,闭店 / Fair,2025/3/2,2025/3/2,,,")))
                .isEqualTo(calendarOf(english));
        assertThat(
                        calendarOf(
                                withCalendar(
                                        "Branch,Truck days,Closed days / North,Monday and Thursday,Sundays / South,Tues,none",
                                        "Transfers on,Mon/Fri / Holiday region,DE_BW",
                                        "Item,Product group / Tea,Drinks / Jam,Food",
                                        "Campaign,Start date,End date,Shop,Product group,Uplift / Offer,22.03.2025,24.03.2025,All,drinks,40% / Refit,25.03.2025,25.03.2025,South,all,Closed / Fair,02.03.2025,02.03.2025,,,")))
                .isEqualTo(calendarOf(english));
    }

    @Test
    void anEffectMayBeAPercentCell() throws IOException {
        Path file = folder.resolve("offers.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            var sheet = book.createSheet("Events");
            var header = sheet.createRow(0);
            var row = sheet.createRow(1);
            Stream.of("Event", "From", "To", "Effect")
                    .forEach(text ->
                            header.createCell(header.getPhysicalNumberOfCells()).setCellValue(text));
            Stream.of("Offer", "2025-03-22", "2025-03-23")
                    .forEach(text ->
                            row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text));
            var percent = book.createCellStyle();
            percent.setDataFormat((short) 9);
            row.createCell(3).setCellValue(1.5);
            row.getCell(3).setCellStyle(percent);
            book.write(out);
        }
        assertThat(ListFiles.load(read(sales("sales.csv", 1, 20)), List.of(file))
                        .inputs()
                        .events())
                .extracting(event -> event.effect().factor())
                .containsExactly(2.5);
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void theCalendarAndTheEventColumnsSurviveTheWorkbookAndTheProject(Language language) throws IOException {
        Inputs inputs = ListFiles.load(
                        inEnglish(),
                        List.of(csv("open.csv", "Date,Store,Open,Promotion,Event: Rain / 2025-03-28,North,no,yes,no")))
                .inputs();
        Path book = folder.resolve("input.xlsx");
        InputWriter.write(book, inputs, language, List.of(), Progress.NONE);
        for (Inputs again :
                List.of(InputFile.read(book), ProjectFile.read(saved(inputs)).inputs())) {
            assertThat(calendarOf(again)).isEqualTo(calendarOf(inputs));
            assertThat(again.sales()).isEqualTo(inputs.sales());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Store,Delivery days / North,Mon / South,Thorsday|B3|Write them like",
                "Store,Closed on / North,Mon-Sun|B2|Leave it a day",
                "Store,Delivery days,Closed on / North,Sun,Sun|C2|Give it a delivery day",
                "Store,Delivery days / North,Sun|A2|Give it a delivery day",
                "Setting,Value / Transfers on,sometimes|B2|review days",
                "Setting,Value / Holidays,DE-XX|B2|DE-BW",
                "Setting,Value / Holidays,Atlantis|B2|two letters",
                "Event,From,To,Store / Offer,2025-03-22,2025-03-23,Nrth|D2|North",
                "Event,From,To,Product / Offer,2025-03-22,2025-03-23,Tee|D2|Tea",
                "Event,From,To,Category / Offer,2025-03-22,2025-03-23,Toys|D2|Drinks",
                "Event,From,To / Offer,2025-03-22,2025-03-21|C2|Swap the dates",
                "Event,From,To,Effect / Offer,2025-03-22,2025-03-23,-120%|D2|from -100%",
                "Event,From,To,Effect / Offer,2025-03-22,2025-03-23,40|D2|+40%",
                "Event,From,To,Product,Effect / Refit,2025-03-22,2025-03-23,Tea,closed|E2|Clear"
            })
    void aFaultIsRefusedAtItsCellAndChangesNothing(String rows, String place, String fix) throws IOException {
        Path project = saved(inEnglish());
        byte[] before = Files.readAllBytes(project);
        CommandLineTest.Run run = update(project, csv("x.csv", rows));
        assertThat(run.err()).contains(place, fix);
        assertThat(run.status()).isNotZero();
        assertThat(project).hasBinaryContent(before);
    }

    @Test
    void daysThatTheListsCloseAreNoGaps() throws IOException {
        Path sales =
                csv("gaps.csv", Files.readString(sales("gaps.csv", 1, 28)).replaceAll("2025-03-1[0-6],North.*\\n", ""));
        assertThat(read(sales).importNotes())
                .extracting(Message::key)
                .containsExactly("import.missingDays", "import.zeroRuns");
        assertThat(read(sales, csv("x.csv", "Event,From,To,Store,Effect / Refit,2025-03-10,2025-03-16,North,closed"))
                        .importNotes())
                .isEmpty();
    }
}
