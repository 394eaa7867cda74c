package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sidestock.model.Column;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lineage;
import org.sidestock.model.ListRow;
import org.sidestock.model.Network;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StockLine;
import org.sidestock.model.StoreDetails;
import org.sidestock.model.StoreSales;
import org.sidestock.model.Weekdays;
import org.sidestock.policy.Models;
import org.sidestock.project.Project;
import org.sidestock.study.OutlookScope;
import org.sidestock.ui.state.OutlookChoice;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.stock.StockController;

class SendingScreenTest extends WindowTestBase {
    private static final String LIST = "#today-actions";
    private static final Project RANGE = SmallRange.runUnder(List.of(Models.CURRENT));

    private void openToday(Inputs inputs) {
        robot.interact(() -> {
            workspace.open(RANGE.withInputs(inputs), null, List.of(), true);
            workspace.show(Place.TODAY);
        });
        settle();
    }

    private Project project() {
        return ask(workspace::project).orElseThrow();
    }

    private List<String> names() {
        return rows(LIST).stream().map(row -> row.get(0)).toList();
    }

    private void tick(String table, int row, int column) {
        focus(table, row, column);
        robot.type(KeyCode.SPACE);
        settle();
    }

    @Test
    void aListIsSentOnceAskedAboutTheSecondTimeAndTakenBack() {
        openToday(RANGE.inputs());
        click("#today-markSent");
        assertThat(text("#today-sent")).contains("3 lines, 770 units", "on top");
        assertThat(rows(LIST)).isEmpty();
        shortcut(KeyCode.Z);
        assertThat(project()).isEqualTo(RANGE);
        shortcut(KeyCode.Y);

        click("#today-addLine");
        choose("#today-product", 2);
        choose("#today-to", 2);
        replaceText("#today-units", "0");
        click("#form-accept");
        assertThat(showing("#form-problem")).isTrue();
        replaceText("#today-units", "12");
        click("#form-accept");
        assertThat(names()).containsExactly("Delivery from DC to Store 3", "Product 3", "Whole list");
        click("#today-markSent");
        assertThat(text("#dialog-text")).contains("already marked as sent");
        click("#form-accept");
        choose("#today-view", 4);
        assertThat(rows("#today-view-record").get(0)).startsWith("2025-02-09", "770", "782");
        assertThat(rows("#today-pastLines")).hasSize(4);

        click("#today-takeBack");
        assertThat(project().inputs().openOrders()).isEmpty();
        assertThat(project().log().sent()).isEmpty();
    }

    @Test
    void anExportOutlivesUndoAndTheNextUpdateAsksAboutItAndAboutLateTrucks() throws IOException {
        openToday(RANGE.inputs());
        tick(LIST, 1, 1);
        click("#today-print");
        click("#today-printNow");
        shortcut(KeyCode.Z);
        assertThat(project().today().changes()).isEmpty();
        assertThat(showing("#today-markExported")).isTrue();

        StringBuilder sales = new StringBuilder("Date,Store,Product,Qty\n");
        StringBuilder stock = new StringBuilder("Store,Product,On hand\n");
        for (StockLine line : RANGE.inputs().stock().subList(1, 10)) {
            stock.append("%s,%s,400\n".formatted(line.store(), line.product()));
            IntStream.rangeClosed(10, 16)
                    .forEach(day -> sales.append("2025-02-%d,%s,%s,30\n".formatted(day, line.store(), line.product())));
        }
        drop(sales, stock);
        assertThat(text("#dialog-text")).contains("2 lines, 470 units");
        click("It was sent");
        click("#update-markLate");
        tick("#today-lateOrders", 0, 1);
        click("#sales-update");
        assertThat(project().inputs().openOrders()).extracting(OpenOrder::units).containsExactly(260L);

        click("#today-markLate");
        tick("#today-lateOrders", 1, 1);
        click("#form-accept");
        assertThat(project().inputs().openOrders()).extracting(OpenOrder::units).containsExactly(260L, 210L);
    }

    @Test
    void aProvisionalTruckIsSentOnlyOnceItIsTicked() {
        Network network = RANGE.inputs().network();
        openToday(RANGE.inputs()
                .withNetwork(network.withStore(
                        0, network.store(0).withLeadTime(1).withDeliveryDays(Weekdays.of(DayOfWeek.THURSDAY)))));
        assertThat(text("#today-summary")).contains("Send 1 delivery", "provisional");
        tick(LIST, names().indexOf("Delivery from DC to Store 1"), 3);
        assertThat(text("#today-summary")).contains("Send 2 deliveries").doesNotContain("provisional");
    }

    @Test
    void linesGoByNameAndCategoryAndAChangeIsMadeLasting() {
        openToday(RANGE.inputs()
                .withCells(
                        ProductDetails.LIST,
                        ListRow.BLANK
                                .with(Column.PRODUCT, "Product 2")
                                .with(Column.NAME, "Kettle")
                                .with(ProductDetails.CATEGORY, "Kitchen")));
        choose("#today-category", 1);
        assertThat(names()).containsExactly("Delivery from DC to Store 1", "Kettle", "Whole list");
        typeInto(LIST, 1, 7, "250");
        focus(LIST, 1, 0);
        robot.clickOn("#today-lineMenu");
        click("#today-neverHere");
        assertThat(names()).containsExactly("Whole list");
        assertThat(showing("#out-of-date")).isFalse();

        click("#go-stock");
        replaceText("#stock-count-filter", "kett");
        settle();
        assertThat(rows("#stock-count")).extracting(row -> row.get(1)).containsExactly("Kettle", "Kettle", "Kettle");
    }

    @Test
    void aNewStoreIsTakenOnceItHasALikeAndIsThenSuppliedAndForecast() {
        openToday(RANGE.inputs());
        robot.interact(() -> StockController.of(session).open(StoreDetails.LIST));
        settle();
        typeInto("#workbook-stores", 3, 0, "Harbour");
        assertThat(text("#workbook-stores-lacking")).contains("Like");
        typeInto("#workbook-stores", 3, 4, "Store 9");
        assertThat(text("#workbook-stores-problem")).startsWith("There is no store “Store 9”");
        assertThat(project().inputs()).isEqualTo(RANGE.inputs());
        robot.write("store 2").type(KeyCode.ENTER);
        settle();
        assertThat(project().inputs().network().storeNames()).endsWith("Harbour");

        robot.interact(() -> OutlookChoice.of(session).show(new OutlookScope("Product 1", "Harbour")));
        settle();
        assertThat(text("#outlook-notes")).contains("borrowed from Store 2");
        click("#go-today");

        assertThat(text("#empty-text")).startsWith("Current rules need a Min and a Max for every store");
        robot.interact(
                () -> workspace.editProject(open -> open.withToday(open.today().withModel(Models.RECOMMENDED))));
        click("#window-run");
        assertThat(ask(workspace::options)).isEqualTo(RANGE.options());
        assertThat(names()).anyMatch(name -> name.endsWith(" to Harbour"));
    }

    @Test
    void whatHasGoneQuietIsHeldBackUntilOneClickAndADoubtLeadsToItsLine() {
        Sales sales = RANGE.inputs().sales();
        List<ProductSales> products = new ArrayList<>(sales.products());
        List<StoreSales> stores = new ArrayList<>(products.get(0).stores());
        Series sold = stores.get(1).actual();
        stores.set(
                1,
                new StoreSales(
                        "Store 2",
                        new Series(
                                IntStream.range(0, 15).map(sold::epochDay).toArray(),
                                IntStream.range(0, 15)
                                        .mapToDouble(sold::quantity)
                                        .toArray()),
                        Series.EMPTY));
        products.set(0, new ProductSales("Product 1", stores));
        openToday(RANGE.inputs()
                .withSales(
                        "sales",
                        new Sales(sales.firstDate(), sales.lastDate(), sales.cadence(), products, sales.catalog())));
        assertThat(text("#today-summary")).startsWith("Send 1 delivery");
        click("#attention-stopped");
        click("#today-ended");
        assertThat(names()).doesNotContain("Delivery from DC to Store 2");
        shortcut(KeyCode.Z);
        click("#today-stillSelling");
        assertThat(text("#today-summary")).startsWith("Send 2 deliveries");

        typeInto(LIST, names().indexOf("Product 2"), 7, "90000");
        choose("#today-view", 2);
        click("#attention-first");
        click("#today-goToLine");
        assertThat(text("#today-reason")).startsWith("Product 2");
    }

    @Test
    void anUpdateJoinsARenamedProductAndOffersANewOneToTheOtherStores() throws IOException {
        openToday(RANGE.inputs().withCurrentRules(List.of()));
        robot.interact(
                () -> workspace.editProject(open -> open.withToday(open.today().withModel(Models.NO_TRANSFER))));
        click("#window-run");
        StringBuilder sales = new StringBuilder("Date,Store,Product,Qty\n");
        StringBuilder stock = new StringBuilder("Store,Product,On hand\nStore 1,Kite,0\n");
        IntStream.rangeClosed(10, 23).forEach(day -> sales.append("2025-02-%d,Store 1,Kite,30\n".formatted(day)));
        for (StockLine line : RANGE.inputs().stock().subList(1, 10)) {
            String shelf = line.store() + "," + line.product().replace("3", "3 B");
            stock.append(shelf).append(",400\n");
            IntStream.rangeClosed(10, 23).forEach(day -> sales.append("2025-02-%d,%s,30\n".formatted(day, shelf)));
        }
        drop(sales, stock);
        click("#today-join");
        click("#sales-update");
        assertThat(Lineage.ofProducts(project().inputs().lists()).successorOf("Product 3"))
                .contains("Product 3 B");

        click("#attention-new_product");
        click("#today-listEverywhere");
        assertThat(names()).filteredOn("Kite"::equals).hasSizeGreaterThan(1);
    }

    private void drop(CharSequence sales, CharSequence stock) throws IOException {
        List<Path> next = List.of(
                Files.writeString(folder.resolve("sales.csv"), sales),
                Files.writeString(folder.resolve("stock.csv"), stock));
        robot.interact(() -> session.imports().drop(next));
        settle();
    }
}
