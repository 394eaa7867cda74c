package org.sidestock.io.sales;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sidestock.io.sales.KnownHistory.DAILY;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
}
