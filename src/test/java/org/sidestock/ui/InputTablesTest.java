package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.model.Cadence;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.StockLine;
import org.sidestock.model.StoreSales;
import org.sidestock.tools.SampleGenerator;
import org.sidestock.ui.kit.GridTable;

class InputTablesTest extends WindowTestBase {
    private final Inputs range = range();

    /** Two stores and three products, with no costs of their own. */
    private static Inputs range() {
        Inputs generated = SampleGenerator.network(2, 20, 3, 5);
        return Inputs.of("range", generated.sales()).withNetwork(generated.network());
    }

    private Inputs inputs() {
        return ask(workspace::inputs);
    }

    private String origin(int row, int column) {
        GridTable table = find("#costs-byProduct");
        return ask(() -> table.getItems().get(row).cells().get(column) instanceof GridTable.Placeholder placeholder
                ? placeholder.origin().english()
                : "own");
    }

    @Test
    void pastedPricesGoByNameAndEachCostShowsItsFigureAndOrigin() {
        open(range);
        click("#go-costs");
        click("By product");
        focus("#costs-byProduct", 0, 0);

        paste("Product\tUnit cost\tPrice\nproduct 3\t73\t100\nProduct 1\t5\t4\n");
        assertThat(rows("#costs-byProduct").get(2)).containsExactly("Product 3", "100", "73", "0.25", "27", "0.05");
        assertThat(List.of(origin(2, 1), origin(2, 4), origin(1, 4))).containsExactly("own", "price − cost", "default");
        assertThat(text("#no-margin")).contains("for Product 1,");

        typeInto("#costs-byProduct", 2, 4, "31");
        assertThat(inputs().settingsOf("Product 3").get(Setting.SHORTAGE_COST)).isEqualTo(31);

        Inputs before = inputs();
        focus("#costs-byProduct", 0, 0);
        paste("Product 2\t9\nProduct 7\t9");
        assertThat(text("#product-cost-problem")).contains("“Product 7”, which is not in this table");
        assertThat(inputs()).isEqualTo(before);
    }

    @Test
    void aFilteredTableEditsTheProductInSight() {
        open(range);
        click("#go-costs");
        click("By product");

        replaceText("#costs-byProduct-filter", "t 2");
        typeInto("#costs-byProduct", 0, 1, "8");

        assertThat(inputs().productSettings()).containsOnlyKeys("Product 2");
    }

    @Test
    void correctingAnOldCountDoesNotMakeItNew() {
        String store = range.network().store(1).name();
        LocalDate lastWeek = range.sales().lastDay().minusDays(7);
        open(range.withStock(List.of(new StockLine(store, "Product 1", 4, 0, 0, 0)), lastWeek));
        click("#go-stock");
        focus("#stock-count", 0, 0);

        paste(store + "\tProduct 3\t12\t5");
        assertThat(inputs().stock())
                .containsExactly(
                        new StockLine(store, "Product 1", 4, 0, 0, 0), new StockLine(store, "Product 3", 12, 5, 0, 0));
        assertThat(text("#stock-date")).startsWith("The stock was counted on " + lastWeek);

        click("#stock-upToDate");
        assertThat(inputs().stockIsOld()).isFalse();
    }

    @Test
    void aRuleCountsOnceItHasBothLevelsAndMinIsNotAboveMax() {
        open(range);
        click("#go-stock");
        click("Current rules");

        typeInto("#stock-rules", 0, 2, "10");
        assertThat(inputs().currentRules()).isEmpty();
        assertThat(text("#stock-rules-lacking")).contains("still lacks: Max");
        typeInto("#stock-rules", 0, 3, "5");
        assertThat(text("#stock-rules-problem")).contains("above its Max of 5");
        robot.write("25").type(KeyCode.ENTER);

        assertThat(inputs().currentRules())
                .containsExactly(new CurrentRule(range.network().store(0).name(), "Product 1", 10, 25));
    }

    @Test
    void receiptsArePastedPastTheLastRowRefusedWholeAndCleared() {
        open(range);
        click("#go-stock");
        click("DC stock");
        focus("#stock-dcStock", 0, 0);

        paste("2025-01-06\tProduct 1\t50\n2205-02-03\tProduct 1\t70");
        assertThat(text("#stock-dcStock-problem")).contains("Check its year");
        paste("Product\tDate\tUnits\nproduct 1\t2025-01-06\t50\nProduct 2\t2/3/2025\t70");
        assertThat(text("#stock-dcStock-problem")).isEmpty();
        List<DcReceipt> receipts = List.of(
                new DcReceipt(LocalDate.of(2025, 1, 6), "Product 1", 50),
                new DcReceipt(LocalDate.of(2025, 2, 3), "Product 2", 70));
        assertThat(inputs().dcStock()).isEqualTo(receipts);

        focus("#stock-dcStock", 0, 2);
        robot.type(KeyCode.DELETE);
        assertThat(text("#stock-dcStock-problem")).startsWith("A line needs every cell.");
        robot.interact(() -> {
            GridTable table = find("#stock-dcStock");
            table.getSelectionModel().selectRange(0, table.getVisibleLeafColumn(0), 0, table.getVisibleLeafColumn(2));
        });
        robot.type(KeyCode.DELETE);
        assertThat(inputs().dcStock()).containsExactly(receipts.get(1));
        shortcut(KeyCode.Z);

        click("#stock-dcStock-clear");
        assertThat(inputs().dcStock()).isEmpty();
        shortcut(KeyCode.Z);
        assertThat(inputs().dcStock()).isEqualTo(receipts);
    }

    @Test
    void salesShowsTheDemandThatAnEmptyShelfHid() {
        LocalDate first = LocalDate.of(2025, 1, 6);
        StoreSales store = new StoreSales(
                "A",
                Fixtures.daily(
                        first,
                        IntStream.range(0, 56)
                                .mapToDouble(day -> day == 50 ? 0 : 20)
                                .toArray()),
                Series.EMPTY,
                Fixtures.daily(
                        first,
                        IntStream.range(0, 56)
                                .mapToDouble(day -> day == 50 ? 0 : 1)
                                .toArray()));
        open(Inputs.of(
                "sales",
                new Sales(first, first.plusDays(55), Cadence.DAILY, List.of(new ProductSales("", List.of(store))))));

        assertThat(rows("#sales-daily").get(49)).startsWith("2025-02-24", "20", "");
        assertThat(rows("#sales-daily").get(50)).startsWith("2025-02-25", "0", "20");
        assertThat(text("#sales-stock-outs")).isEqualTo("This store ran out on 1 day, and lost an estimated 20 units.");
    }

    @Test
    void aBlankFieldShowsNoDefaultThatNoProductUses() {
        Settings priced = Settings.DEFAULTS.with(Setting.PRICE, 9).with(Setting.UNIT_COST, 5);
        open(range.withProductSettings(Map.of("Product 1", priced, "Product 2", priced)));
        click("#go-costs");
        TextField shortage = find("#" + Setting.SHORTAGE_COST.id());
        assertThat(ask(shortage::getPromptText)).isEqualTo("30");

        robot.interact(() -> workspace.edit(inputs ->
                inputs.withProductSettings(Map.of("Product 1", priced, "Product 2", priced, "Product 3", priced))));

        assertThat(ask(shortage::getPromptText)).isEmpty();
    }
}
