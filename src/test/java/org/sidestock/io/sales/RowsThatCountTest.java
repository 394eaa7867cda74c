package org.sidestock.io.sales;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sidestock.io.sales.KnownHistory.DAILY;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sidestock.io.sales.KnownHistory.Sale;
import org.sidestock.model.Sales;

/** Statuses, returns and names that look like totals: whatever may change the units sold is counted rightly, or is said. */
class RowsThatCountTest extends SalesFileTestBase {
    private static final String HEADER = "Day|Shop|Item|Units|";
    private static final String LINE = "{date}|{store}|{product}|{units}|";

    private static ImportChoices choosing(String rows, RowKind kind) {
        return ImportChoices.DETECT.withRows(Map.of(rows, kind));
    }

    /** The history, and on one day a further row of 9 units for each store and product: 54 in all. */
    private static String withOtherRows(String header, String usual, String other) {
        return HEADER + header + "\n"
                + DAILY.rows(sale -> LINE
                        + usual
                        + (sale.date().getDayOfMonth() == 3 ? "\n{date}|{store}|{product}|9|" + other : ""));
    }

    @ParameterizedTest
    @CsvSource({"Tila,Valmis,Peruttu", "Line status,Valmis,Peruttu", "Peruttu,'',kyllä"})
    void aStatusInUnknownWordsIsShownAndCanBeLeftOut(String header, String usual, String other) {
        String text = withOtherRows(header, usual, other);
        assertThat(read(text).notes().toString()).contains("“" + other + "” (54 units) counted as sales");
        assertHolds(read(text, choosing(other, RowKind.SKIP)), DAILY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date|Store|Units",
                "Date|Store|Qty|Units",
                "Sales by day\nDate|Store_ID|Store_Name|Product_ID|Product_Name|Units_Sold"
            })
    void aHeaderWithNoRowsIsRefusedForThatAndNotForItsColumns(String header) {
        assertThatThrownBy(() -> read(header + "\n").sales())
                .hasMessageContaining("no actual sales below the header")
                .hasMessageNotContaining("more than one column");
    }

    @Test
    void aColumnThatGoesWithTheProductOrTheDayIsNoStatus() {
        SalesReading reading = read(HEADER + "Ryhmä|Sää\n"
                + DAILY.rows(sale -> LINE
                        + (sale.product().equals("Figs") ? "Hedelmät|" : "Kuivat|")
                        + (sale.date().getDayOfMonth() == 3 ? "Sade" : "Pouta")));
        assertThat(reading.rowGroups()).isEmpty();
        assertThat(reading.unusedColumns()).containsExactly("Ryhmä", "Sää");
    }

    @ParameterizedTest
    @CsvSource({
        "Stato,Completato,Annullato",
        "Status,Voltooid,Geannuleerd",
        "Status,Zrealizowane,Anulowane",
        "Durum,Tamamlandı,İptal",
        "상태,완료,주문취소",
        "Voided,0,1"
    })
    void cancelledRowsAreLeftOut(String header, String usual, String other) {
        assertHolds(read(withOtherRows(header, usual, other)), DAILY, "(54 units) left out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Is return", "Return flag", "是否退货"})
    void aFlagOfOnesAndZerosMarksReturns(String header) {
        assertThat(read(withOtherRows(header, "0", "1")).sales().totalActual()).isEqualTo(DAILY.total() - 54);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Returns", "Qty returned", "Refunded", "Retourenmenge", "Unidades devueltas", "退货数量"})
    void aColumnOfReturnedUnitsIsNamedAndTakenOffOnlyIfChosen(String header) {
        String text = HEADER + header + "\n2025-01-06|A|Tea|10|1\n2025-01-06|B|Tea|20|-2\n2025-01-07|A|Tea|30|\n"
                + "2025-01-07|B|Tea||4\nTotal|||60|3\n";
        SalesReading kept = read(text);
        assertThat(kept.sales().totalActual()).isEqualTo(60);
        assertThat(kept.notes().toString()).contains("“" + header + "” holds 7 ", "not taken off");

        SalesReading netted = read(text, choosing(kept.rowGroups().get(0).key(), RowKind.RETURN));
        assertThat(KnownHistory.unitsOf(netted.sales()))
                .isEqualTo(Map.of(
                        "A Tea 2025-01-06",
                        9.0,
                        "B Tea 2025-01-06",
                        18.0,
                        "A Tea 2025-01-07",
                        30.0,
                        "B Tea 2025-01-07",
                        -4.0));
        assertThat(netted.unusedColumns()).isEmpty();
    }

    @Test
    void noReturnsBesideAForecastDoNotMakeItADayOfSales() {
        String text = HEADER + "Forecast|Returns\n2025-01-06|A|Tea|10|9|1\n2025-01-07|A|Tea||9|0\n";
        Sales sales = read(text, choosing("Returns", RowKind.RETURN)).sales();
        assertThat(sales.lastDate()).isEqualTo("2025-01-06");
        assertThat(sales.totalActual()).isEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Units|Refund amount", "Units|Return rate", "Net units|Returns"})
    void moneyRatesAndUnitsThatAreAlreadyNetLeaveNoReturnsToTakeOff(String headers) {
        assertThat(read(DAILY.rows("Day|Shop|Item|" + headers, LINE + "2")).rowGroups())
                .isEmpty();
    }

    private static KnownHistory renamed(String name, String to) {
        return new KnownHistory(DAILY.sales().stream()
                .map(sale -> new Sale(
                        sale.date(),
                        sale.store().replace(name, to),
                        sale.product().replace(name, to),
                        sale.units(),
                        0))
                .toList());
    }

    @ParameterizedTest
    @CsvSource({"Lund,Total Wine", "Rice,Colgate Total", "Figs,Colgate Total"})
    void aNameWithTheWordTotalKeepsItsSalesInAPivot(String name, String to) {
        KnownHistory history = renamed(name, to);
        String across = "Shop|Item" + history.dates("{date}")
                + history.each(
                        Sale::store,
                        store -> store.first().store()
                                + store.each(
                                        Sale::product, one -> "|" + one.first().product() + one.sums(Sale::date))
                                + "|Total groceries" + store.sums(Sale::date));
        assertHolds(read(across), history, "2 total rows");

        String down = "Shop|Item|Day|Units\n"
                + history.each(
                        Sale::store,
                        store -> store.first().store()
                                + store.rows(sale -> "|{product}|{date}|{units}")
                                + store.first().store() + " Total|||" + store.total() + "\n");
        assertHolds(read(down), history, "2 total rows");
    }

    @Test
    void aSubtotalThatNamesItsGroupNeedNotAddUp() {
        String text = "Shop|Item" + DAILY.dates("{date}")
                + DAILY.each(
                        Sale::store,
                        store -> store.first().store()
                                + store.each(
                                        Sale::product, one -> "|" + one.first().product() + one.sums(Sale::date))
                                + "|" + store.first().store() + " Total" + store.dates("99"));
        assertHolds(read(text), DAILY, "2 total rows");
    }

    @Test
    void aStoreColumnThatIsAllBlankIsNamedAsTheCause() {
        String text = "Day|Shop|Units\n2025-01-06||1\n2025-01-07||2\n";
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("blank in every row", "--column store=)");
        assertThat(read(text, ImportChoices.DETECT.withColumn(Role.STORE, ""))
                        .sales()
                        .totalActual())
                .isEqualTo(3);
    }

    @Test
    void elevenAtNightIsTheNextDayOnATwelveHourClockToo() {
        String text = "Day|Shop|Item|Units\n"
                + DAILY.rows(sale -> (sale.date().getMonthValue() == 2
                                ? "{date} 12:00:00 AM"
                                : sale.date().minusDays(1) + " 11:00:00 PM")
                        + "|{store}|{product}|{units}");
        assertHolds(read(text), DAILY, "23:00");
    }

    @Test
    void wordsForStockMeanTheSameUnderAHeaderThatSaysOutOfStock() {
        var flags =
                read("Day|Shop|Units|Out of stock\n2025-01-06|A|5|In stock\n2025-01-07|A|0|Out\n2025-01-08|A|4|no\n")
                        .sales()
                        .products()
                        .get(0)
                        .stores()
                        .get(0)
                        .inStock();
        assertThat(new double[] {flags.quantity(0), flags.quantity(1), flags.quantity(2)})
                .containsExactly(1, 0, 1);
    }
}
