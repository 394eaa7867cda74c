package org.sidestock.io.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sidestock.io.Books;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.io.sales.ImportChoices;
import org.sidestock.model.Catalog;
import org.sidestock.model.Coordinates;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.Distances;
import org.sidestock.model.FileChoices;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.SingleUnitSales;
import org.sidestock.model.StockLine;
import org.sidestock.model.Store;
import org.sidestock.project.Project;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Language;
import org.sidestock.text.Message;

class ListFilesTest {
    /** The sales end on 2025-03-04. South never sold Jam. */
    private static final String WORKBOOK = """
            [Sales]
            Date|Store|Product|Actual
            2025-03-03|North|Tea|4
            2025-03-03|North|Jam|2
            2025-03-04|South|Tea|3
            [Distances]
            |DC|North|South
            DC|0|10|20
            North|10|0|5
            South|20|5|0
            [Stores]
            Store|Lead time (days)|Walk-away share
            North|2|0.2
            South|4|0.5
            [Settings]
            Review period (days)|7
            Running walk-away total|yes
            [Products]
            Product|Case pack
            Tea|6
            [Stock]
            Store|Product|On hand|In transit
            North|Tea|-4|9
            North|Jam|1|0
            South|Tea|2|0
            [Open orders]
            Store|Product|Units|Arrives
            south|tea|12|2025-03-06
            [DC stock]
            Date|Product|Units
            2025-01-01|Tea|100
            [Current rules]
            Store|Product|Min|Max
            North|Tea|5|20
            """;

    private static final LocalDate LAST_DAY = LocalDate.of(2025, 3, 4);

    @TempDir
    static Path folder;

    private static Inputs whole;

    @BeforeAll
    static void readTheWorkbook() throws IOException {
        whole = InputFile.read(Books.write(folder.resolve("whole.xlsx"), WORKBOOK));
    }

    /** Rows are parted by slashes with a space on each side. */
    private static Path csv(String name, String rows) throws IOException {
        return Files.writeString(folder.resolve(name), rows.replace(" / ", "\n"));
    }

    private static ListFiles.Loaded load(String rows) throws IOException {
        return load(whole, rows);
    }

    private static ListFiles.Loaded load(Inputs inputs, String rows) throws IOException {
        return ListFiles.load(inputs, List.of(csv("export.csv", rows)));
    }

    private static Inputs withoutNotes(Inputs inputs) {
        return inputs.withImportNotes(List.of());
    }

    private static StockLine onHand(String store, String product, long units) {
        return new StockLine(store, product, units, 0, 0, 0);
    }

    @Test
    void aWorkbookGivesEveryListUnderTheNamesOfTheSales() {
        assertThat(whole.settings().given())
                .isEqualTo(Map.of(Setting.REVIEW_PERIOD, 7.0, Setting.RUNNING_WALK_AWAY, 1.0));
        assertThat(whole.openOrders()).containsExactly(new OpenOrder("South", "Tea", 12, LAST_DAY.plusDays(2)));
        assertThat(whole.dcStock()).containsExactly(new DcReceipt(LocalDate.of(2025, 1, 1), "Tea", 100));
        assertThat(whole.currentRules()).containsExactly(new CurrentRule("North", "Tea", 5, 20));
        assertThat(whole.stockDate()).isEqualTo(LAST_DAY);
    }

    @Test
    void negativeStockIsZeroWithANoteThatGoesWithItsList() throws IOException {
        assertThat(whole.stock()).contains(new StockLine("North", "Tea", 0, 9, 0, 0));
        assertThat(whole.importNotes().toString()).contains("sheet Stock, cell C2: 1 quantity is below zero");
        assertThat(load("Product,Price,Cost / Tea,3,1").inputs().importNotes().toString())
                .contains("below zero");
        assertThat(load("Store,Product,On hand / North,Tea,1 / North,Jam,1 / South,Tea,1")
                        .inputs()
                        .importNotes()
                        .toString())
                .doesNotContain("below zero");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "km,DC,North,South / DC,0,10,20 / North,10,0,7 / South,20,7,0",
                "From;To;Distance (km) / South;North;7"
            })
    void distancesAloneChangeNothingElse(String rows) throws IOException {
        ListFiles.Loaded loaded = load(rows);
        double[][] km = {{0, 10, 20}, {10, 0, 7}, {20, 7, 0}};
        assertThat(loaded.inputs())
                .isEqualTo(
                        whole.withNetwork(whole.network().withDistances(Distances.of(3, (from, to) -> km[from][to]))));
        assertThat(loaded.changes())
                .map(Message::english)
                .containsExactly("Distances changed for 1 pair of sites.", "export.csv is read as Distances.");
    }

    @Test
    void aMatrixInAnotherOrderTakesEachStoresLeadTimeAlong() throws IOException {
        Network network =
                load(",Hub,South,North / Hub,0,21,11 / South,21,0,5").inputs().network();
        assertThat(network.stores())
                .extracting(Store::name, Store::leadTime)
                .containsExactly(tuple("South", 4), tuple("North", 2));
        assertThat(network.kmFromDc(1)).isEqualTo(11);
    }

    @Test
    void coordinatesKeepLeadTimesAndGivenDistances() throws IOException {
        ListFiles.Loaded loaded =
                load("Store_Name,Store_City,Lat,Lng / Depot,A,31,120 / North,B,32,120 / South,C,30,120");
        Network network = loaded.inputs().network();
        assertThat(network.store(0)).isEqualTo(whole.network().store(0).withCoordinates(new Coordinates(32, 120)));
        assertThat(network.dcCoordinates()).isEqualTo(new Coordinates(31, 120));
        assertThat(network.distances()).isEqualTo(whole.network().distances());
        assertThat(loaded.notes().toString()).contains("“Store_City” is not read", "stay as they are");
    }

    @Test
    void distancesThatCameFromCoordinatesFollowNewOnes() throws IOException {
        Inputs placed = load(
                        Inputs.of("sales", whole.sales()), "Store,Lat,Lon / DC,31,120 / North,32,120 / South,30,120")
                .inputs();
        assertThat(load(placed, "Store,Lat,Lon / North,33,120")
                        .inputs()
                        .network()
                        .kmFromDc(0))
                .isEqualTo(222.39);
    }

    @Test
    void aPriceListKeepsCasePacksAndNamesPricesAtOrBelowCost() throws IOException {
        ListFiles.Loaded loaded = load(
                "Product_ID,Product_Name,Product_Cost,Product_Price / 1,Tea,$14.60 ,$20.00  / 2,Jam,$7.30 ,$7.30 ");
        Settings tea = loaded.inputs().settingsOf("Tea");
        assertThat(List.of(tea.get(Setting.SHORTAGE_COST), tea.get(Setting.HOLDING_COST), tea.get(Setting.CASE_PACK)))
                .containsExactly(5.4, 0.01, 6.0);
        assertThat(loaded.notes()).singleElement().asString().contains("at or below the unit cost for Jam.");
        assertThat(loaded.changes().toString()).contains("Price changed for Tea, Jam.", "Currency is now $.");
    }

    @Test
    void pricesThatAGivenCostOverrulesAreSaidToBe() throws IOException {
        Inputs costed = load("Setting,Value / Shortage cost per unit,9").inputs();
        assertThat(costed.settings().get(Setting.REVIEW_PERIOD)).isEqualTo(7);
        assertThat(load(costed, "Item,Retail price,Cost / Tea,3,1").notes().toString())
                .contains("entered directly for Tea");
    }

    @Test
    void aDottedArrivalDateHasTheDayFirst() throws IOException {
        assertThat(load("Store,Product,On hand,In transit,ETA / North,Tea,1,5,04.05.2025 / South,Tea,1,5,04/05/2025")
                        .inputs()
                        .stock())
                .filteredOn(line -> line.inTransit() > 0)
                .extracting(StockLine::arrivesInDays)
                .containsExactly(61, 32);
    }

    @Test
    void aBlankOnHandKeepsTheUnitsInTransit() throws IOException {
        ListFiles.Loaded loaded = load("Store,Product,On hand,In transit / North,Tea,,5 / North,Jam,2, / South,Tea,1,");
        assertThat(loaded.inputs().stock()).contains(new StockLine("North", "Tea", 0, 5, 0, 0));
        assertThat(loaded.notes().toString()).contains("cell C2: 1 quantity on hand is blank");
    }

    @Test
    void theOldChineseLabelOfTheReviewPeriodIsStillRead() throws IOException {
        assertThat(load("盘点周期（天）,5").inputs().settings().get(Setting.REVIEW_PERIOD))
                .isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Store_ID,Product_ID,Stock_On_Hand / North,Tea,1200 / North,Jam,0 / South,Tea,7",
                "Stock report / Branch,SKU,Qty On Hand,Stock value / North,Tea,\"1,200\",9 / North,Jam,-,0 / South,Tea,7,1 / Total,,1207,10 / Page 1 of 1",
                "Filiale;Artikel;Bestand / North;Tea;1.200,0 / North;Jam;-2,0 / South;Tea;7,5",
                "门店,商品,库存数量 / North,Tea,1200 / South,Tea,7  / South,Jam,3 / 已关店,Tea,900",
                "Store,Item,Batch,Quantity / North,Tea,a,1000 / North,Tea,b,200 / North,Jam,a,0 / South,Tea,a,7",
                "Date,Store,Product,Closing stock / 03/03/2025,North,Jam,5 / 03/03/2025,North,Tea,5 / 04/03/2025,North,Tea,1200 / 04/03/2025,South,Tea,7"
            })
    void stockReportsAsSystemsWriteThemReadTheSame(String rows) throws IOException {
        Inputs inputs = load(rows).inputs();
        assertThat(inputs.stock())
                .containsExactlyInAnyOrder(
                        onHand("North", "Tea", 1200), onHand("North", "Jam", 0), onHand("South", "Tea", 7));
        assertThat(withoutNotes(inputs)).isEqualTo(withoutNotes(whole.withStock(inputs.stock())));
    }

    @Test
    void aLeftOutProductAndANeverSoldOneAreNoted() throws IOException {
        assertThat(load("Store,Product,On hand / North,Tea,1 / South,Tea,1 / South,Jam,3")
                        .notes()
                        .toString())
                .contains(
                        "cell A4: 1 line is left out, because the store never sold the product: South / Jam",
                        "as zero: North / Jam");
    }

    @Test
    void aDatedCountKeepsItsDate() throws IOException {
        ListFiles.Loaded loaded = load("Store,Product,On hand,As of / North,Tea,1,2025-02-25 / South,Tea,1,2025-02-25");
        assertThat(loaded.inputs().stockDate()).isEqualTo(LAST_DAY.minusDays(7));
        assertThat(loaded.notes().toString()).contains("counted on 2025-02-25");
        assertThat(loaded.notes().stream().filter(ListFiles::isAboutAList))
                .as("what outlives newer sales")
                .singleElement()
                .asString()
                .contains("North / Jam");
    }

    @Test
    void eachStoresOwnReportJoinsTheOthers() throws IOException {
        List<Path> reports = List.of(
                csv("north.csv", "Store,Product,On hand / North,Tea,1 / North,Jam,2"),
                csv("south.csv", "Store,Product,On hand / South,Tea,3"));
        assertThat(ListFiles.load(whole, reports).inputs().stock())
                .containsExactly(onHand("North", "Tea", 1), onHand("North", "Jam", 2), onHand("South", "Tea", 3));
    }

    @Test
    void aStockReportWithMinAndMaxGivesTheRulesToo() throws IOException {
        Inputs inputs =
                load("Store,Product,SOH,Reorder point,Max qty / North,Tea,1,2,3 / South,Tea,4,, / South,Salt,1,1,2")
                        .inputs();
        assertThat(inputs.currentRules()).containsExactly(new CurrentRule("North", "Tea", 2, 3));
        assertThat(inputs.stock()).contains(onHand("South", "Tea", 4));
    }

    @Test
    void listsMayGiveCodesForNames() throws IOException {
        Sales sales = whole.sales();
        Catalog codes = new Catalog(Map.of("North", "007", "South", "7"), Map.of("Tea", "T1", "Jam", "J1"));
        Inputs coded = whole.withSales(
                "coded", new Sales(sales.firstDate(), sales.lastDate(), sales.cadence(), sales.products(), codes));
        assertThat(load(coded, "Store,Product,Min,Max / 007,J1,1,2 / 7,Tea,3,4")
                        .inputs()
                        .currentRules())
                .containsExactly(new CurrentRule("North", "Jam", 1, 2), new CurrentRule("South", "Tea", 3, 4));
        assertThat(load(coded, ",DC,007,7 / DC,0,10,20 / 007,10,0,5").inputs().network())
                .isEqualTo(whole.network());
    }

    @Test
    void openOrdersArriveOnTheirDueDateAndOverdueOnesAreNoted() throws IOException {
        ListFiles.Loaded loaded = load(
                "Order date,Store,Item,Order qty,Open qty,Expected delivery / 2025-02-20,North,Tea,10,6,2025-03-01");
        assertThat(loaded.inputs().openOrders())
                .containsExactly(new OpenOrder("North", "Tea", 6, LocalDate.of(2025, 3, 1)));
        assertThat(loaded.notes().toString()).contains("cell F2: 1 open order was due by the last day of sales");
    }

    @Test
    void anEmptyListClearsOnlyWhenItComesAlone() throws IOException {
        assertThat(load("Store,Product,Units,Arrives").inputs().openOrders()).isEmpty();
        Path book = Books.write(
                folder.resolve("lists.xlsx"),
                "[Settings]\nReview period|7\n[Open orders]\nStore|Product|Units|Arrives");
        assertThat(ListFiles.load(whole, List.of(book)).changes())
                .singleElement()
                .asString()
                .startsWith("Nothing changed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Date,Product,Units / 2025-03-01,Tea,-5            > cell C2: Units cannot be -5
            Date,Product,Units / 2205-03-01,Tea,5             > cell A2: 2205-03-01 is years away from the sales
            Date,Product,Units / 2025-02-30,Tea,5             > cell A2: “2025-02-30” is not a date
            Date,Product,Units / ,Tea,5                       > cell A2: the Date is blank
            Date,Product,Units / 2025-03-01,Tee,5             > cell B2: the sales have no product “Tee”. The nearest spelling is “Tea”
            Date,Units / 2025-03-01,5                         > there is no Product column
            Store,Product,Min,Max / North,Tea,9,5             > cell C2: The Min of North is 9, above its Max of 5
            Store,Product,Min,Max / North,Tea,9,              > cell D2: the Max is blank
            Store,Product,Min,Max / Nort,Tea,1,5              > cell A2: there is no store “Nort”. The nearest spelling is “North”
            Store,Product,Min,Max / North,Tea,1,5 / North,Tea,2,5 > cell A3: “North / Tea” is listed twice
            Store,Product,Units,Arrives / North,Tea,1,soon    > cell D2: “soon” is not a date
            Store,Product,On hand / North,Tea,1               > there is no stock for South
            Store,Product,On hand / North,Tea,1 / Suoth,Tea,1 > cell A3: there is no stock for South, and “Suoth” is not a store
            Product,Fixed cost per trip / Tea,5               > cell B2: Fixed cost per trip is shared by all products
            Running walk-away total,perhaps                   > cell B1: “perhaps” is neither yes nor no
            Store,Lead time / North,1 / Soth,2                > cell A3: the store “Soth” has no distances
            Store,Product,On hand / North,T1,1 / South,T1,1 > cell B2: no product in this list is in the sales
            Product,Price,Cost / T1,3,1                       > cell A2: no product in this list is in the sales
            Date,Product,On hand / 2025-03-01,Tea,5 / 2025-03-02,Tea,4 > cell C3: this is the DC’s stock on a second day
            Product,On hand / Tea,5                           > there is no Store column
            Colour,Size / Red,4                               > holds no list that Sidestock knows. Its first row is: Colour, Size
            Date,Store,Product,Units sold,Stock / 2025-03-04,North,Tea,1,2 > holds no list
            """)
    void aBadListNamesItsCellAndTheMend(String rows, String message) {
        assertThatThrownBy(() -> load(rows))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("export.csv", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Store_ID,Product_ID,Stock_On_Hand / 1,2,3                       > true
            Date,Store,Product,On hand,On order / 2025-03-04,North,Tea,3,1              > true
            Store,Product,Qty,ETA / North,Tea,3,2025-03-09                  > true
            Product,Price,Cost / Tea,3,1                                    > true
            km,DC,North / DC,0,4 / North,4,0                                > true
            Date,Store,Product,Units / 2025-03-04,North,Tea,3               > false
            Date,Store,Product,Qty,Closing stock / 2025-03-04,North,Tea,3,9 > false
            Date,Store,Product,Qty,Price,Cost / 2025-03-04,North,Tea,3,9,4  > false
            Order date,Store,Qty,Delivery date / 2025-03-04,North,3,2025-03-06 > false
            Week,Store,Product,Units / 202510,North,Tea,3 > false
            Posting Date,Item,Warehouse,Qty / 2025-03-04,Tea,North,3 > false
            Päivä,Myymälä,Product,Price,Qty / 2025-03-04,North,Tea,9,3 > false
            Store,Item,Price,Jan-25,Feb-25,Mar-25 / North,Tea,9,3,4,5 > false
            Store,Product,Price,2025-03-03,2025-03-04 / North,Tea,9,3,4     > false
            """)
    void aDroppedFileIsToldFromSalesByItsHeaders(String rows, boolean isList) throws IOException {
        assertThat(isList(csv("dropped.csv", rows))).isEqualTo(isList);
    }

    @Test
    void aSavedProjectGivesAllButItsSalesAndNeverAnOlderCount() {
        Path project = folder.resolve("saved.sidestock");
        ProjectFile.write(project, Project.of(whole));
        assertThat(withoutNotes(ListFiles.load(Inputs.of(whole.source(), whole.sales()), List.of(project))
                        .inputs()))
                .isEqualTo(withoutNotes(whole));
        Inputs counted = whole.withStock(List.of(onHand("North", "Tea", 77)), LAST_DAY.plusDays(1));
        assertThat(ListFiles.load(counted, List.of(project)).inputs().stock()).isEqualTo(counted.stock());
    }

    @Test
    void listsAmongTheSalesFilesAreSortedOutAndAGapInTheMatrixTakesTheAssumedDistance() throws IOException {
        List<Path> files = List.of(
                csv("km.csv", ",DC,North / DC,0,10 / North,10,0"),
                csv("sales.csv", "Date,Store,Units / 2025-03-04,North,1 / 2025-03-04,South,1"));
        assertThat(InputFile.inspect(files, List.of(), ImportChoices.DETECT, FileChoices.NONE, null, Progress.NONE)
                        .fault())
                .hasMessageContaining("km.csv: The store “South” has sales but no distances");
        Network network = InputFile.inspect(
                        files, List.of(), ImportChoices.DETECT, FileChoices.NONE, 12.0, Progress.NONE)
                .orThrow()
                .network();
        assertThat(network.kmFromDc(0)).isEqualTo(10);
        assertThat(network.unknownPairs()).isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everyListReadsBackFromAnExportedWorkbook(Language language) {
        Inputs inputs = whole.withStock(whole.stock(), LAST_DAY.minusDays(2))
                .withNetwork(whole.network().withDistances(Distances.unknown(3)).withAssumedKm(12.0));
        Path file = folder.resolve("whole again.xlsx");
        InputWriter.write(file, inputs, language, List.of(), Progress.NONE);
        assertThat(withoutNotes(InputFile.read(file)))
                .isEqualTo(withoutNotes(inputs.withSales("whole again.xlsx", whole.sales())));
    }

    @Test
    void stockMayHaveItsStoresAcrossOrInTheFilesNames() throws IOException {
        List<StockLine> expected =
                List.of(onHand("North", "Tea", 1), onHand("North", "Jam", 2), onHand("South", "Tea", 3));
        Path across = csv("stock.csv", "Product,North,South,Total / Tea,1,3,4 / Jam,2,,2");
        assertThat(isList(across)).isTrue();
        assertThat(ListFiles.load(whole, List.of(across)).inputs().stock())
                .containsExactlyInAnyOrderElementsOf(expected);
        List<Path> each =
                List.of(csv("North.csv", "Item,On hand / Tea,1 / Jam,2"), csv("stock_south.csv", "Item,Qty / Tea,3"));
        assertThat(ListFiles.load(whole, each).inputs().stock()).isEqualTo(expected);
    }

    @Test
    void aSettingsValueIsUnderItsHeaderWhereverThatIs() throws IOException {
        ListFiles.Loaded loaded = load("Setting,Unit,Value / Fixed cost per trip,EUR,15 / Lead time,days,2");
        assertThat(loaded.inputs().settings().get(Setting.FIXED_TRIP_COST)).isEqualTo(15);
        assertThat(loaded.notes().toString()).contains("Lead time (days) stays as it was for South");
    }

    @Test
    void unitsThatAreLikelyGivenTwiceOrReceivedTooLateAreNoted() throws IOException {
        assertThat(load("Store,Product,Units,Arrives / North,Tea,9,2025-03-09")
                        .notes()
                        .toString())
                .contains("In transit equals the open orders for North / Tea");
        assertThat(load("Date,Product,Units / 2025-06-01,Tea,9 / 2025-03-20,Jam,9")
                        .notes()
                        .toString())
                .contains("after the first sale of Tea, and");
    }

    @Test
    void aBadSheetBesideTheSalesIsPassedOverOnlyIfAFileTakesItsPlace() throws IOException {
        List<Path> book =
                List.of(Books.write(folder.resolve("bad.xlsx"), WORKBOOK.replace("North|10|0|5", "North|10|0|far")));
        Path km = csv("km.csv", ",DC,North,South / DC,0,10,20 / North,10,0,5");
        Path prices = csv("prices.csv", "Product,Price,Cost / Tea,3,1");
        assertThat(InputFile.inspect(book, List.of(km), ImportChoices.DETECT, FileChoices.NONE, null, Progress.NONE)
                        .orThrow()
                        .network())
                .isEqualTo(whole.network());
        assertThat(InputFile.inspect(book, List.of(prices), ImportChoices.DETECT, FileChoices.NONE, null, Progress.NONE)
                        .fault())
                .hasMessageContaining("“far” is not a number");
    }

    @Test
    void singleUnitSalesSuggestTheRunningTotalUntilItIsAnswered() throws IOException {
        Inputs slow = InputFile.read(csv(
                "slow.csv", "Date,Store,Units / 2025-03-01,A,1 / 2025-03-02,A,1 / 2025-03-03,A,1 / 2025-03-05,A,4"));
        assertThat(SingleUnitSales.suggestion(slow).orElseThrow().english()).contains("75.0%");
        assertThat(SingleUnitSales.suggestion(slow.withSettingEverywhere(Setting.RUNNING_WALK_AWAY, 0)))
                .isEmpty();
        assertThat(SingleUnitSales.suggestion(whole.withSettings(Settings.DEFAULTS)))
                .isEmpty();
    }

    @Test
    void anIncompleteStockSheetBesideTheSalesDoesNotHoldUpAComparison() throws IOException {
        Inputs inputs = InputFile.read(Books.write(
                folder.resolve("partial.xlsx"),
                WORKBOOK.replace("South|Tea|2|0", "West||2|0").replace("North|Jam|1|0", "North||1|0")));
        assertThat(inputs.runsLike(whole)).isTrue();
        assertThat(inputs.stock()).extracting(StockLine::store).containsOnly("North");
        assertThat(inputs.importNotes().toString()).contains("there is no stock for South, and “West” is not a store");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void codesAndDaysOutOfStockReadBackFromAnExportedWorkbook(Language language) throws IOException {
        Inputs inputs = InputFile.read(
                csv(
                        "coded.csv",
                        "Date,Store_ID,Store_Name,SKU,Item name,Qty,In stock / 2025-03-01,007,North,T1,Tea,4,yes"
                                + " / 2025-03-02,007,North,T1,Tea,0,no / 2025-03-01,7,South,T1,Tea,2,yes / 2025-03-02,7,South,J1,Jam,1,no"));
        assertThat(inputs.sales().catalog().storeCodes()).containsEntry("North", "007");
        assertThat(inputs.sales().hasStockFlags()).isTrue();
        Path file = folder.resolve("coded.xlsx");
        InputWriter.write(file, inputs, language, List.of(), Progress.NONE);
        assertThat(InputFile.read(file).sales()).isEqualTo(inputs.sales());
    }

    @Test
    void aStockReportMayCountTheDcWhoseLinesFollowItsName() throws IOException {
        ListFiles.Loaded loaded = load("Store,Product,On hand / North,Tea,1 / South,Tea,1 / Central warehouse,Jam,90");
        assertThat(loaded.notes().toString()).contains("“Central warehouse” is taken to be the DC");
        assertThat(loaded.inputs().stock())
                .filteredOn(line -> line.store().equals("DC"))
                .containsExactly(onHand("DC", "Jam", 90));
        assertThat(load(loaded.inputs(), ",Hub,North,South / Hub,0,10,20 / North,10,0,5")
                        .inputs()
                        .stock())
                .contains(onHand("Hub", "Jam", 90));
    }

    @Test
    void salesWithPricesServeAsAPriceList() throws IOException {
        Inputs priced =
                load("Date,Store,Product,Units sold,Unit price,Unit cost / 2025-03-03,North,Tea,4,5,3 / 2025-03-04,South,Tea,2,5,3")
                        .inputs();
        assertThat(priced.settingsOf("Tea").get(Setting.SHORTAGE_COST)).isEqualTo(2);
        assertThat(priced.sales()).isEqualTo(whole.sales());
    }

    @Test
    void salesOnASheetNamedLikeAListAreNoList() throws IOException {
        Path book = Books.write(folder.resolve("items.xlsx"), "[Items]\nDate|Store|Item|Qty\n2025-03-04|North|Tea|3");
        assertThat(isList(book)).isFalse();
    }

    private static boolean isList(Path file) {
        return SortedFiles.of(List.of(file), null, FileChoices.NONE, ImportChoices.DETECT)
                .sales()
                .isEmpty();
    }
}
