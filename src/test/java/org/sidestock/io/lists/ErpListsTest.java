package org.sidestock.io.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.FileChoices;
import org.sidestock.model.Inputs;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.Setting;
import org.sidestock.model.StockLine;
import org.sidestock.text.BadInputException;

/** Lists as ERP systems write them. The sales end on 2025-03-04, the lead time is 2 days, and Tea comes in cases of 6. */
class ErpListsTest {
    @TempDir
    static Path folder;

    private static Inputs shop;

    @BeforeAll
    static void openTheShop() throws IOException {
        shop = load(sales("North", "South", "Tea", "Jam"), "Product,Case pack / Tea,6")
                .inputs();
        shop = load(shop, "Store,Lead time / North,2 / South,2").inputs();
    }

    private static Inputs sales(String store, String otherStore, String product, String otherProduct)
            throws IOException {
        return InputFile.read(csv(
                "sales.csv",
                "Date,Store,Product,Units / 2025-03-03,%1$s,%3$s,4 / 2025-03-03,%1$s,%4$s,2 / 2025-03-04,%2$s,%3$s,3"
                        .formatted(store, otherStore, product, otherProduct)));
    }

    /** Rows are parted by slashes with a space on each side. */
    private static Path csv(String name, String rows) throws IOException {
        return Files.writeString(folder.resolve(name), rows.replace(" / ", "\n"));
    }

    private static ListFiles.Loaded load(Inputs inputs, String rows) throws IOException {
        return ListFiles.load(inputs, List.of(csv("export.csv", rows)));
    }

    private static StockLine onHand(String store, String product, long units) {
        return new StockLine(store, product, units, 0, 0, 0);
    }

    private static String told(ListFiles.Loaded loaded) {
        return loaded.changes() + " " + loaded.notes();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Item,Qty allocated,Branch,SOH / Tea,8,North,20 / Tea,,South,5 > 8 units are reserved
            Verfügbar;Filiale;Artikel;Bestand / 12;North;Tea;20 / 9;South;Tea;5 > 8 units are on hand but not available
            Store,Item,Available,Committed / North,Tea,12,8 / South,Tea,5,1 > “Committed” is not read
            Store,Item,On hand,Available / North,Tea,12,1 / South,Tea,5,1 > “Available” is not read
            Estado,Tienda,Producto,Existencias / Disponible,North,Tea,12 / Dañado,North,Tea,30 / ,South,Tea,5 > 30 units are left out, because the status
            门店,库存状态,商品,库存数量 / North,冻结,Tea,7 / North,正常,Tea,12 / South,正常,Tea,5 > 7 units are left out, because the status
            Store,Item,On hand,Status / North,Tea,12,Z4 / South,Tea,5,OK > 12 units have a status that Sidestock does not know, and count in full: “Z4”
            DLC;Magasin;Produit;Quantité / 04.03.2025;North;Tea;9 / 05.03.2025;North;Tea;12 / ;South;Tea;5 > 9 units are left out, having expired
            Store,Item,On hand,UOM / North,Tea,12,kg / South,Tea,5,kg > 2 quantities are read as written
            Store,Item,On hand,Best before / North,Tea,12,none / South,Tea,5,2031-01-01 > 12 units have no usable expiry date
            Loja,Unidade,Produto,Estoque / North,CX,Tea,2 / South,UN,Tea,5 > which adds 10 to the quantities
            Store,Item,On hand,UOM,Pack size / North,Tea,3,Box,4 / South,Tea,5,EA,4 > which adds 9 to the quantities
            Item,Site,On hand / Tea,North,12 / Tea,South,5 / Tea,,17 > subtotals of 17 units
            Site,Item,On hand / North,Tea,12 / North Total,,12 / South,Tea,5 / South,Total South,5 > subtotals of 17 units
            Store,Item,On hand / North,Tea,7 / South,Tea,5 / North,Tea,5 > added up, which adds 5
            As of,zz_art,Stock,zz_pdv / 2025-03-04,Tea,12,North / 2025-03-04,Tea,5,South > read as Stock, with Date from “As of”, Product from “zz_art”, On hand from “Stock”, Store from “zz_pdv”
            Location,BU,Item,On hand / Aisle 1,North,Tea,12 / Aisle 2,South,Tea,5 > Store from “BU”
            """)
    void aStockReportGivesWhatCanBeSoldAndSaysWhy(String rows, String note) throws IOException {
        ListFiles.Loaded loaded = load(shop, rows);
        assertThat(loaded.inputs().stock())
                .containsExactlyInAnyOrder(
                        onHand("North", "Tea", 12), onHand("North", "Jam", 0), onHand("South", "Tea", 5));
        assertThat(loaded.inputs().dcStock()).isEmpty();
        assertThat(told(loaded)).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Bestellstatus;Liefertermin;Filiale;Artikel;Menge / Offen;06.03.2025;North;Tea;12 / Storniert;;South;Tea;5 / Geliefert;01.03.2025;South;Tea;4 > 9 units are left out, because the status
            Store,Item,Qty,ETA,Status,Line status / North,Tea,12,2025-03-06,Open,Partially received / South,Tea,5,2025-03-06,Open,Cancelled by vendor > 5 units are left out
            Store,Item,Qty,ETA,Status / North,Tea,12,2025-03-06,To be received > 12 units have a status that Sidestock does not know
            Cantidad recibida,Tienda,Producto,Cantidad,Fecha de entrega / 8,North,Tea,20,2025-03-06 / 7,South,Tea,5,2025-03-06 > 13 units were already received
            Store,Item,Ordered,Received,Open qty,ETA / North,Tea,20,8,12,2025-03-06 > Outstanding from “Open qty”
            Store,Item,Qty,Received,ETA / North,Tea,12,no,2025-03-06 / South,Tea,5,yes,2025-03-06 > 5 units were already received
            单位,门店,商品,数量,预计到货 / 箱,North,Tea,2,2025-03-06 > which adds 10
            Store,Item,Qty (cases),ETA / North,Tea,2,2025-03-06 > which adds 10
            Store,Item,Qty (cases),Received units,ETA / North,Tea,3,6,2025-03-06 > 6 units were already received
            Store,Item,Qty,Received (cases),ETA / North,Tea,18,1,2025-03-06 > 6 units were already received
            Store,Item,Qty,Unit,ETA / North,Tea,0.5,Case of 24,2025-03-06 > converted to single units
            Order,Cost,Node,Item,Qty,Due date / 4711,3.5,North,Tea,12,2025-03-06 > read as Open orders
            Store,Item,Qty,ETA / North,Tea,12,2025-03-06 / North,,12, > subtotals of 12 units
            Menge;Nach;Von;Artikel;Eingangsdatum / 12;North;South;Tea;06.03.2025 > 12 units come from another store
            From store,To store,Item,Qty,ETA / DC,North,Tea,12,2025-03-06 / South,DC,Tea,5,2025-03-06 > 5 units are on the way to the DC
            date,product,type,from,to,units,cost,reorderPoint,orderUpTo / 2025-03-04,Tea,order,DC,North,12,9,4,20 / 2025-03-04,Tea,transfer,North,South,3,1,4,20 / 2025-03-04,Jam,none,,North,0,0,1,2 > 3 units are in transfers
            """)
    void ordersGiveWhatIsStillToComeAndSayWhy(String rows, String note) throws IOException {
        ListFiles.Loaded loaded = load(shop, rows);
        assertThat(loaded.inputs().openOrders())
                .containsExactly(new OpenOrder("North", "Tea", 12, LocalDate.of(2025, 3, 6)));
        assertThat(loaded.inputs().runsLike(shop)).isTrue();
        assertThat(told(loaded)).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Store,Item,Qty,UOM,ETA / North,Tea,2,Pallet,2025-03-06 > cell D2: “Pallet” cannot be converted
            Store,Item,Qty,UOM,ETA / North,Jam,2,Case,2025-03-06 > cell C2: this quantity is in cases (“Case”), and the product has no case pack
            Store,Item,On hand / North,Tea,7 / North,,9 / South,Tea,5 > cell B3: the Product is blank
            Store,Item,On hand / North,Tea,7 / South,Tea,5 / North,Tea,7 / South,Tea,5 > cell A4: “North / Tea” is listed twice, and so are most
            Store,Item,On hand,Expiry / North,Tea,7,02/06/2025 / South,Tea,5, > cell D2: “02/06/2025” could have its day or its month first
            Date,xx,Item,On hand / 2025-03-04,Oslo,Tea,7 / 2025-03-04,Bergen,Tea,5 > this looks like a stock report
            xx,yy,Item,Qty,ETA / North,South,Tea,7,2025-03-06 / South,North,Tea,5,2025-03-06 > there is no Store column
            """)
    void whatCannotBeKnownIsRefused(String rows, String message) {
        assertThatThrownBy(() -> load(shop, rows))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void boxesWithoutACasePackAreReadAsWrittenWithANote() throws IOException {
        ListFiles.Loaded loaded =
                load(shop, "Store,Item,On hand,UOM / North,Jam,7,Box / North,Tea,2,Box / South,Tea,5,EA");
        assertThat(loaded.inputs().stock())
                .containsExactlyInAnyOrder(
                        onHand("North", "Jam", 7), onHand("North", "Tea", 12), onHand("South", "Tea", 5));
        assertThat(told(loaded)).contains("1 quantity is read as written", "give the product a Case pack");
    }

    @Test
    void stockWhoseStatusIsInTransitIsNotOnHand() throws IOException {
        assertThat(load(
                                shop,
                                "Store,Item,Qty,Stock type / North,Tea,4,In transit / North,Tea,3,Good / South,Tea,1,Good")
                        .inputs()
                        .stock())
                .contains(new StockLine("North", "Tea", 3, 4, 0, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Item,Warehouse,South,North / Tea,90,5,12
            Artikel;North;Zentrallager;South / Tea;12;90;5
            Store,DC stock,Item,On hand / North,90,Tea,12 / South,90,Tea,5
            """)
    void theDcMayHaveAColumn(String rows) throws IOException {
        assertThat(ListFiles.load(shop, List.of(csv("inventory.csv", rows)))
                        .inputs()
                        .stock())
                .contains(onHand("DC", "Tea", 90), onHand("North", "Tea", 12), onHand("South", "Tea", 5));
    }

    @Test
    void codesMatchWithOtherLeadingZerosUnlessThatIsAmbiguous() throws IOException {
        Inputs coded = sales("007", "7", "00417", "52");
        ListFiles.Loaded loaded = load(coded, "SKU,Price,Cost / 417,3,1 / 0052,5,1");
        assertThat(loaded.inputs().settingsOf("00417").get(Setting.PRICE)).isEqualTo(3);
        assertThat(told(loaded)).contains("0052 = 52, 417 = 00417");
        assertThat(load(coded, "SKU,Price,Cost / 417,9,1 / 00417,3,1")
                        .inputs()
                        .settingsOf("00417")
                        .get(Setting.PRICE))
                .isEqualTo(3);
        assertThatThrownBy(() -> load(coded, "Store,Product,Min,Max / 07,417,1,2"))
                .hasMessageContaining("there is no store “07”");
    }

    @Test
    void aListOfStoresIsKnownByItsValues() throws IOException {
        assertThat(load(shop, "Lead time,Kiosk / 5,North / 6,South")
                        .inputs()
                        .network()
                        .store(1)
                        .leadTime())
                .isEqualTo(6);
    }

    @Test
    void aStockReportWithRivalStoreColumnsIsNoPriceList() throws IOException {
        Inputs numbered = sales("1", "2", "Tea", "Jam");
        assertThatThrownBy(() -> load(numbered, "Unit cost,xx,yy,SOH,Item / 3,1,2,5,Tea / 3,2,1,4,Tea"))
                .hasMessageContaining("there is no Store column");
    }

    @Test
    void namesThatACsvGuardsAreReadBack() throws IOException {
        assertThat(load(sales("=North", "South", "@Tea", "Jam"), "Store,Product,Min,Max / '=North,'@Tea,1,2")
                        .inputs()
                        .currentRules())
                .containsExactly(new CurrentRule("=North", "@Tea", 1, 2));
    }

    @Test
    void aDroppedListIsKnownByTheProjectsNames() throws IOException {
        Path stock = csv("dropped.csv", "zz_pdv,zz_art,On hand,Date / North,Tea,1,2025-03-04 / South,Tea,2,2025-03-04");
        assertThat(isListFor(shop, stock)).isTrue();
        assertThat(isListFor(shop, csv("dropped.csv", "zz_pdv,zz_art,Qty,Date / North,Tea,1,2025-03-05")))
                .isFalse();
    }

    private static boolean isListFor(Inputs project, Path file) {
        return SortedFiles.of(List.of(file), project, FileChoices.NONE, ImportChoices.DETECT)
                .sales()
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "On hand (cases), Case pack, Reserved units, 11",
        "Boxes on hand, Units per box, Reserved pcs, 11",
        "On hand (cases), Case pack, Reserved, 6"
    })
    void whatIsReservedIsInTheUnitThatItsHeaderNames(String onHand, String pack, String reserved, long left)
            throws IOException {
        ListFiles.Loaded loaded = load(
                shop,
                "Store,Item," + String.join(",", onHand, pack, reserved) + " / North,Tea,2,6,1 / South,Tea,2,6,1");
        assertThat(loaded.inputs().stock())
                .filteredOn(line -> line.product().equals("Tea"))
                .extracting(StockLine::onHand)
                .containsExactly(left, left);
    }
}
