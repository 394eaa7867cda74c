package org.sidestock.io.sales;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sidestock.io.sales.KnownHistory.DAILY;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sidestock.model.Sales;
import org.sidestock.report.RankedNotes;

/** Columns that change what a quantity means are asked about, and each answer that a question offers works. */
class QuestionsTest extends SalesFileTestBase {
    private static final String LINE = "{units}|{store}|{date}|{product}\n";
    private static final String HEADER = "Menge|Filiale|Datum|Artikel\n";

    /** Each sale with the first value, and for rice a further row of 9 with the other. */
    private static String split(String header, String usual, String other) {
        return header + "|" + HEADER
                + DAILY.rows(sale -> (usual + "|" + LINE
                                + (sale.product().equals("Rice") ? other + "|9|{store}|{date}|{product}" : ""))
                        .strip());
    }

    @ParameterizedTest
    @CsvSource({"Farbe,rot,blau", "Item size,38,40", "Einheit,Stück,Karton"})
    void variantsAndUnitsAreKeptApartOrAddedUpAsChosen(String header, String usual, String other) {
        String text = split(header, usual, other);
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll(header, other, "(--column variant=)");
        Sales apart = read(text, ImportChoices.DETECT.withColumn(Role.VARIANT, header))
                .sales();
        assertThat(apart.productNames()).hasSize(4).contains("Rice " + usual, "Rice " + other);
        SalesReading added = read(text, ImportChoices.DETECT.withColumn(Role.VARIANT, ""));
        assertThat(added.sales().productNames()).hasSize(3);
        assertThat(added.sales().totalActual())
                .isEqualTo(DAILY.total() + 28 * 9)
                .isEqualTo(apart.totalActual());
        assertThat(added.notes().toString()).contains("added up whatever their “" + header);
    }

    @Test
    void choosingTheSizeSplitsByColourToo() {
        assertThat(read(split("Size|Colour", "M|red", "M|blue"), ImportChoices.DETECT.withColumn(Role.VARIANT, "Size"))
                        .sales()
                        .productNames())
                .contains("Rice M red", "Rice M blue");
    }

    @Test
    void whatSplitsNoProductIsNotAskedAbout() {
        assertHolds(
                read("Size|Colour|UOM|" + HEADER
                        + DAILY.rows(sale -> "{storeCode}|{productCode}|" + (sale.units() % 2 == 0 ? "EA|" : "pcs|")
                                + LINE.strip())),
                DAILY);
    }

    @Test
    void aUnitThatChangesOnlyFarDownIsAskedAboutToo() {
        String text = "UOM|" + HEADER + "kg|1|A|2025-01-06|Tea\n".repeat(5100) + "g|1|A|2025-01-07|Tea\n";
        assertThatThrownBy(() -> read(text)).hasMessageContaining("mixes units");
    }

    @ParameterizedTest
    @CsvSource({"'4,00638E+12'", "4006380000000"})
    void barcodesThatWereCutAreAskedAboutUnlessTheProductsHaveNames(String code) {
        String text = DAILY.rows("EAN|Qty|Shop|Day", code + "|{units}|{store}|{date}");
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll(code, "(--column product=EAN)");
        assertThat(read(text, ImportChoices.DETECT.withColumn(Role.PRODUCT, "EAN"))
                        .notes()
                        .toString())
                .contains("cut short");
        String named = "Item code|Item name|Qty|Shop|Day\n"
                + DAILY.rows(sale -> (sale.product().equals("Figs") ? "5" + code.substring(1) : code)
                        + "|{product}|{units}|{store}|{date}");
        assertHolds(read(named), DAILY, "go by name");
    }

    @ParameterizedTest
    @CsvSource({"Richtung,Raus,Rein", "Kz,A,E", "In/Out,2,1"})
    void aColumnOfInAndOutIsAskedAbout(String header, String out, String in) {
        String text = split(header, out, in);
        String rows = header + ":" + in;
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll(rows, "=skip)", "=sale)");
        assertThat(Preview.of(write("ledger", text), ImportChoices.DETECT).rowsInDoubt())
                .extracting(RowGroup::value)
                .containsExactly(out, in);
        assertHolds(read(text, ImportChoices.DETECT.withRows(Map.of(rows, RowKind.SKIP))), DAILY);
        assertThat(read(text, ImportChoices.DETECT.withRows(Map.of(rows, RowKind.SALE)))
                        .sales()
                        .totalActual())
                .isEqualTo(DAILY.total() + 28 * 9);
    }

    @ParameterizedTest
    @CsvSource({"Qty|UoM, 2|Case, UoM", "Boxes sold|Size, 2|6, Boxes sold", "Quantity|Unit, 2|DZ, Unit"})
    void salesInCasesAreReadAsTheyStandWithAWarning(String headers, String cells, String named) {
        SalesReading reading =
                read(DAILY.rows("Shop|Day|" + headers, "{store}|{date}|" + cells.replace("2", "{units}")));
        assertThat(reading.sales().totalActual())
                .isEqualTo(read(DAILY.rows("Shop|Day|Qty", "{store}|{date}|{units}"))
                        .sales()
                        .totalActual());
        assertThat(RankedNotes.of(reading.notes()).important().toString())
                .contains("“" + named + "” says that sales are counted in");
    }
}
