package org.sidestock.io.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sidestock.Fixtures;
import org.sidestock.io.lists.Sample;
import org.sidestock.model.Inputs;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.policy.SevenOptions;
import org.sidestock.report.PickList;
import org.sidestock.report.TodayGrids;
import org.sidestock.report.TodayWords;
import org.sidestock.study.today.LineChange;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.Today;
import org.sidestock.text.Language;
import org.sidestock.tools.SampleGenerator;

class TodayExportsTest {
    private static final Inputs INPUTS = SampleGenerator.of(Sample.TEACHING)
            .withStoreRenamed(0, "=1+1")
            .withStoreRenamed(1, "007")
            .withStoreRenamed(2, "101");

    /** One transfer of 12 from the first store to the third, and orders of 118 and 140. */
    private static final Today TODAY = Fixtures.today(INPUTS, Policy.of(Models.NEAREST, 7, 7, 7));

    @TempDir
    Path folder;

    private List<String> csv(Today today, CsvLayout layout) throws IOException {
        Path file = folder.resolve("today.csv");
        TodayCsv.write(file, today, layout, Language.ENGLISH, List.of());
        return Files.readString(file).substring(1).lines().toList();
    }

    @Test
    void codesGoOutAsTheyCameInAndOnlyFormulasAreGuarded() throws IOException {
        assertThat(csv(TODAY, CsvLayout.parse("from,to,units")))
                .containsExactlyInAnyOrder("from,to,units", "'=1+1,101,12", "DC,007,118", "DC,101,140");
        assertThat(Stream.of("007", "-5", "1-2", "1e5", "Mar 1", "TRUE", "-"))
                .allMatch(text -> TodayCsv.asText(text).equals(text));
        assertThat(Stream.of("@a", "-b", "+1 Main St", "-2+3", "＝A1", "\t=A1"))
                .allMatch(text -> TodayCsv.asText(text).equals("'" + text));
    }

    @Test
    void theUsualLayoutKeepsItsColumnsAndARowForEveryStore() throws IOException {
        assertThat(csv(TODAY, CsvLayout.DEFAULT))
                .map(line -> line.replaceAll("^((?:[^,]*,){6}).*", "$1"))
                .containsExactly(
                        "date,product,type,from,to,units,",
                        "2025-03-02,,transfer,'=1+1,101,12,",
                        "2025-03-02,,order,DC,007,118,",
                        "2025-03-02,,order,DC,101,140,",
                        "2025-03-02,,none,,'=1+1,0,");
        assertThat(csv(TODAY, CsvLayout.DEFAULT).get(0))
                .endsWith("units,cost,reorderDays,reorderPoint,coverDays,orderUpTo,reason");
    }

    @Test
    void aLayoutChoosesOrdersAndRenamesColumnsAndReadsBackAsSaved() throws IOException {
        CsvLayout layout = CsvLayout.parse("units=Qty, TO = Store,\"arrives=Due, a=b\"");
        assertThat(csv(TODAY, layout)).startsWith("Qty,Store,\"Due, a=b\"").contains("118,007,2025-03-04");
        assertThat(CsvLayout.fromSaved(layout.toSaved())).isEqualTo(layout);
        assertThatThrownBy(() -> CsvLayout.parse("to,qty")).hasMessageContaining("no column “qty”");
        assertThatThrownBy(() -> CsvLayout.parse(" ")).hasMessageContaining("at least one column");
    }

    @Test
    void thePlannersChangesAreExported() throws IOException {
        Today changed = TODAY.with(List.of(new LineChange("", "DC", "007", 100), new LineChange("", "DC", "101", 0)));
        assertThat(csv(changed, CsvLayout.parse("to,units,proposedUnits")))
                .containsExactlyInAnyOrder("to,units,proposedUnits", "101,12,12", "007,100,118");
        assertThat(PickList.all(changed, changed.trucks()))
                .map(list -> list.title() + " " + list.grid().rows().get(0).get(1))
                .containsExactlyInAnyOrder("Trip from =1+1 to 101 12", "Delivery from DC to 007 100");
        assertThat(TodayWords.summary(changed).english())
                .contains("Send 1 delivery (1 line, 100 units). Make 1 trip between stores (1 line, 12 units).");
    }

    @Test
    void aListThatIsOutOfDateIsMarkedInEveryRowOfEveryLayout() throws IOException {
        Today old = TODAY.markedOutOfDate(true);
        for (CsvLayout layout : List.of(CsvLayout.DEFAULT, CsvLayout.parse("to,units"))) {
            assertThat(csv(old, layout).stream().skip(1)).isNotEmpty().allMatch(row -> row.contains("OUT OF DATE"));
            assertThat(csv(TODAY, layout).toString()).doesNotContain("OUT OF DATE", "warning");
        }
        TodayCsv.writeLevels(folder.resolve("levels.csv"), old);
        assertThat(folder.resolve("levels.csv")).content().contains("Store,Product,Min,Max,warning", "OUT OF DATE");
        assertThat(PickList.of(old, old.trucks().get(0)).subtitle().english()).startsWith("OUT OF DATE");
    }

    @Test
    void aDonorsOrderSaysThatItsSumsAreAfterTheTransfer() {
        Policy givesThenOrders = Policy.given(
                Models.RECOMMENDED,
                Map.of(
                        PolicyParameter.COVER_DAYS,
                        List.of(14),
                        SevenOptions.REORDER_DAYS,
                        List.of(12),
                        SevenOptions.RESERVE_DAYS,
                        List.of(0)),
                INPUTS.problem(""));
        Today today = Fixtures.today(INPUTS, givesThenOrders);
        long counted = INPUTS.stock().get(0).onHand();
        long given = today.lines().stream()
                .filter(line -> line.from().equals("=1+1"))
                .mapToLong(ListLine::units)
                .sum();
        ListLine order = today.lines().stream()
                .filter(line -> line.to().equals("=1+1"))
                .findFirst()
                .orElseThrow();
        assertThat(given).isPositive();
        assertThat(TodayWords.reason(today, order).english())
                .startsWith("The count is " + counted + " on hand")
                .contains("after the transfer it is " + (counted - given), "On hand " + (counted - given) + " +");
    }

    @Test
    void aStoreThatNeverOrdersIsExplainedBesideItsLevels() {
        Today today = Fixtures.today(
                INPUTS,
                Policy.given(
                        Models.RECOMMENDED,
                        Map.of(PolicyParameter.COVER_DAYS, List.of(7), SevenOptions.REORDER_DAYS, List.of(2, 0, 2)),
                        INPUTS.problem("")));
        assertThat(TodayGrids.levels(today).rows())
                .map(row -> row.get(row.size() - 1).toString())
                .containsExactly("", "Does not order, even when empty", "");
    }

    @Test
    void eachTruckHasAPickListOnAPageOfItsOwn() throws IOException {
        Path file = folder.resolve("pick.xlsx");
        TodayWorkbook.writePickLists(file, TODAY, TODAY.trucks(), Language.ENGLISH);
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(file))) {
            var sheet = book.getSheetAt(0);
            assertThat(IntStream.concat(IntStream.of(-1), IntStream.of(sheet.getRowBreaks()))
                            .mapToObj(
                                    above -> sheet.getRow(above + 1).getCell(0).toString()))
                    .containsExactlyInAnyOrder(
                            "Trip from =1+1 to 101", "Delivery from DC to 007", "Delivery from DC to 101");
        }
    }
}
