package org.sidestock.io.sales;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sidestock.io.sales.KnownHistory.DAILY;

import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sidestock.io.sales.KnownHistory.Sale;
import org.sidestock.model.Sales;

/** A header that names its role wins. Values only warn or ask, and the answer that a question suggests works. */
class NamedColumnsTest extends SalesFileTestBase {
    private static final String LABELS = "{product}|{date}|{store}|";

    private static String table(String headers, Function<Sale, String> cells) {
        return "Article|Day|Branch|" + headers + "\n" + DAILY.rows(sale -> LABELS + cells.apply(sale));
    }

    private static int index(Sale sale) {
        return DAILY.sales().indexOf(sale);
    }

    private SalesReading answered(String text, Role role, String suggested) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining("--column " + role.id() + "=" + suggested + ")");
        return read(text, ImportChoices.DETECT.withColumn(role, suggested.replace("\"", "")));
    }

    @Test
    void yearsAndVisitorsDoNotReplaceTheSales() {
        SalesReading reading = read(table(
                "Built|Visitors|Net sales",
                sale -> (2001 + sale.price()) + "|" + (2500 + sale.units()) + "|" + (5000 + index(sale)) + ".25"));
        assertThat(reading.columns()).containsEntry(Role.ACTUAL, "Net sales");
        assertThat(reading.notes().toString()).contains("looks like money");
    }

    @Test
    void aListBesideTheTableIsNoPartOfItWhateverItsHeaders() {
        assertHolds(
                read(table("Sales||Qty|Status", sale -> "{units}||" + (index(sale) < 3 ? index(sale) + "|Void" : "|"))),
                DAILY);
    }

    @ParameterizedTest
    @CsvSource({"Sales,{takings}", "Qty,{left}"})
    void valuesThatContradictAHeaderRaiseAQuestion(String header, String cell) {
        assertHolds(
                answered(table(header + "|Antall solgt", sale -> cell + "|{units}"), Role.ACTUAL, "\"Antall solgt\""),
                DAILY);
    }

    @Test
    void valuesDecideBetweenTwoNamedColumnsWithANote() {
        assertHolds(read(table("Qty|Units", sale -> "{left}|{units}")), DAILY, "read from “Units”");
    }

    @Test
    void anUnreadableDateColumnIsNotReplacedUnasked() {
        assertHolds(
                answered(
                        DAILY.rows("Date|Shop|Item|Qty|Kirjattu", "soon|{store}|{product}|{units}|{date}"),
                        Role.DATE,
                        "Kirjattu"),
                DAILY);
    }

    @Test
    void theOneColumnThatFitsIsGuessed() {
        assertHolds(read(table("Item moved|Item price", sale -> "{units}|{price}")), DAILY, "judging by its values");
        assertHolds(
                read(table("Vuosi|Rivi|Kpl", sale -> (2020 + index(sale) % 3) + "|" + index(sale) + "|{units}")),
                DAILY);
    }

    @Test
    void yearsSerialNumbersAndPricesAreNeverGuessedToBeTheUnits() {
        Stream.<Function<Sale, Integer>>of(sale -> 2020 + sale.units() % 3, NamedColumnsTest::index, Sale::price)
                .forEach(number -> assertThatThrownBy(() -> read(table("Luku", sale -> "" + number.apply(sale))))
                        .hasMessageContaining("--column actual="));
    }

    @Test
    void onesAndZerosAreTheUnitsOnlyWhereEveryDayHasARow() {
        Function<Sale, String> oneOrZero = sale -> "" + sale.units() % 2;
        SalesReading slowSeller = read(table("Luku", oneOrZero));
        assertThat(slowSeller.sales().totalActual())
                .isEqualTo(DAILY.sales().stream()
                        .mapToInt(sale -> sale.units() % 2)
                        .sum());
        assertThat(slowSeller.notes().toString()).contains("“Luku” is read as the");

        String someDays = "Article|Day|Branch|Luku\n"
                + DAILY.where(sale -> index(sale) % 5 < 3).rows(sale -> LABELS + oneOrZero.apply(sale));
        assertThatThrownBy(() -> read(someDays)).hasMessageContaining("--column actual=Luku");
    }

    @Test
    void unitsBesideTheirTakingsAreNotTwoStores() {
        KnownHistory oslo = DAILY.where(sale -> sale.store().equals("Oslo"));
        Sales sales = read(oslo.rows("Myynti|Kpl|Item|Day", "{takings}|{units}|{product}|{date}"))
                .sales();
        assertThat(sales.storeNames()).hasSize(1);
        assertThat(sales.totalActual()).isEqualTo(oslo.total());
    }

    @Test
    void aMakerIsNotTheStore() {
        String text = "Qty|Maker|Item|Till|Day\n"
                + DAILY.rows(sale -> "{units}|"
                        + (sale.product().equals("Rice") && sale.store().equals("Oslo") ? "Acme" : "Zenith")
                        + "|{product}|{store}|{date}");
        assertHolds(answered(text, Role.STORE, "Till"), DAILY);
    }

    @Test
    void roundTakingsUnderAHeaderOfSalesAreWarnedOf() {
        assertThat(read(table("Daily sales", sale -> "{units}00")).notes().toString())
                .contains("looks like money");
    }

    @ParameterizedTest
    @CsvSource({"Stock|Stock sent", "Inventory level|Inventory sent"})
    void ofTwoStockColumnsTheLevelIsRead(String headers) {
        assertThat(read(table("Qty|" + headers, sale -> "{units}|{left}|0")).columns())
                .containsEntry(Role.STOCK, headers.substring(0, headers.indexOf('|')));
    }

    @Test
    void aRunningBalanceOfMoneyIsNotStock() {
        int[] balance = {-200};
        String text = table(
                "Closing balance|Value|Qty",
                sale -> (balance[0] += sale.units() * sale.price()) + "|{takings}|{units}");
        assertThat(read(text).columns()).doesNotContainKey(Role.STOCK);
        assertThat(read(text, ImportChoices.DETECT.withColumn(Role.STOCK, "Closing balance"))
                        .columns())
                .containsKey(Role.STOCK);
    }

    @Test
    void aTypeThatGoesWithTheStoreIsNoStatus() {
        assertThat(read(table("Estado|Qty", sale -> (sale.store().equals("Oslo") ? "Sonora" : "Jalisco") + "|{units}"))
                        .rowGroups())
                .isEmpty();
    }

    @Test
    void aStrayFigureCanBeLeftOutAsAdvised() {
        String text = table("Qty", sale -> "{units}") + "|||77\n";
        assertThatThrownBy(() -> read(text)).hasMessageContaining("(--blank-stores skip)");
        assertHolds(read(text, ImportChoices.DETECT.withFillDown(false)), DAILY, "with 77 units");
    }

    @Test
    void sheetsAndColumnsThatCouldEachBeTheStoresAreAskedAbout() {
        String text = DAILY.each(
                Sale::product,
                one -> "[" + one.first().product() + "]\nDay|Oslo|Lund\n"
                        + one.each(Sale::date, day -> day.first().date() + day.sums(Sale::store)));
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("--join products", "--join stores");
        assertHolds(
                read(text, ImportChoices.DETECT.withJoining(Joining.PRODUCTS)),
                DAILY,
                "one product, by its name: Rice");
        assertThat(read(text, ImportChoices.DETECT.withJoining(Joining.STORES))
                        .sales()
                        .storeNames())
                .containsExactlyInAnyOrder("Rice", "Salt", "Figs");
        assertThat(read(text.replace("Oslo", "Oslo shop")).sales().productNames())
                .containsExactlyInAnyOrder("Rice", "Salt", "Figs");
    }

    @Test
    void datesOfUnequalWidthMayStandOverGroupedRows() {
        Function<KnownHistory, String> days = rows -> rows.each(
                        Sale::date, day -> "|0" + (day.first().date().getDayOfMonth() == 25 ? "||" : "|") + day.total())
                + "\n";
        Function<String, String> top = cells -> DAILY.each(
                        Sale::date,
                        day -> day.first()
                                .fill(cells.replace("~", day.first().date().getDayOfMonth() == 25 ? "||" : "|")))
                + "\n";
        String text = "|" + top.apply("|{date}~") + "Item|Shop" + top.apply("|Amount~Qty")
                + DAILY.each(
                        Sale::store,
                        store -> store.first().store() + "|" + days.apply(store)
                                + store.each(
                                        Sale::product, one -> one.first().fill("{product}|{store}") + days.apply(one)));
        assertHolds(read(text), DAILY, "head the rows");
    }
}
