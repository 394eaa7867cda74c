package org.sidestock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sidestock.cli.CommandLineTest.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sidestock.io.lists.InputWriter;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.model.Setting;
import org.sidestock.model.StockLine;
import org.sidestock.text.Language;
import org.sidestock.tools.SampleGenerator;
import tools.jackson.databind.JsonNode;

class RangeOutputTest {
    @TempDir
    Path folder;

    private Path input;

    @BeforeEach
    void writeThreeProductsOnSharedTrucks() {
        Inputs sales = SampleGenerator.network(2, 28, 3, 5);
        List<String> products = sales.sales().productNames();
        List<String> stores = sales.network().storeNames();
        Inputs inputs = sales.withSettingEverywhere(Setting.FIXED_DELIVERY_COST, 50)
                .withDcStock(List.of(new DcReceipt(SampleGenerator.FIRST_DATE, products.get(0), 100_000)))
                .withCurrentRules(products.stream()
                        .flatMap(product -> stores.stream().map(store -> new CurrentRule(store, product, 5, 30)))
                        .toList())
                .withStock(products.stream()
                        .flatMap(product -> stores.stream().map(store -> new StockLine(store, product, 0, 0, 0, 0)))
                        .toList());
        input = folder.resolve("range.xlsx");
        InputWriter.write(input, inputs, Language.ENGLISH, List.of(), Progress.NONE);
    }

    private static double sum(JsonNode items, String pointer) {
        return items.valueStream()
                .mapToDouble(item -> item.at(pointer).doubleValue())
                .sum();
    }

    @Test
    void theRangeIsTheSumOfItsProductsUnderOneAdvisedModel() {
        JsonNode json = run(
                        "optimize",
                        input,
                        "--model",
                        "current",
                        "--model",
                        "no-transfer",
                        "--holdout-days",
                        7,
                        "--json")
                .json();
        for (String field : List.of(
                "/models/1/totalCost",
                "/models/1/savingOverCurrent",
                "/models/1/deliveries",
                "/models/1/holdout/savingOverCurrent")) {
            assertThat(json.at("/portfolio" + field).doubleValue())
                    .as(field)
                    .isNotZero()
                    .isCloseTo(sum(json.get("products"), field), within(1e-4));
        }
        assertThat(json.findValuesAsString("advisedModel")).hasSize(4).containsOnly("no-transfer");
        assertThat(json.at("/portfolio/verdict").asString())
                .matches(
                        "Use No transfers: on 1 week that it had not seen, it cost [0-9.]+% less than your current rules[.]");
    }

    @Test
    void replayTellsWhatEachTruckCarriedAndWhatTheDcHasLeft() {
        JsonNode days =
                run("replay", input, "--model", "current", "--json").json().get("days");
        long shipped = days.findValues("lines").stream()
                .flatMap(JsonNode::valueStream)
                .filter(line -> line.get("product").asString().equals("Product 1"))
                .mapToLong(line -> line.get("units").longValue())
                .sum();
        assertThat(shipped).isPositive();
        assertThat(days.at("/27/dcStock").longValue()).isEqualTo(100_000 - shipped);
        assertThat(days.toString()).contains("Delivery from DC to", "Product 1 × ");
    }

    @Test
    void todayGoesByTruckAndEachPaysItsFixedCostOnce() {
        Path csv = folder.resolve("today.csv");
        JsonNode today = run(
                        "plan", input, "--model", "current", "--csv", csv, "--csv-columns", "truck=No,units", "--json")
                .json()
                .get("today");
        assertThat(today.get("trucks")).hasSize(2).allSatisfy(truck -> {
            assertThat(truck.get("units").intValue()).isEqualTo(3 * 30);
            assertThat(truck.get("cost").doubleValue()).isCloseTo(50 + sum(truck.get("lines"), "/cost"), within(1e-4));
        });
        assertThat(today.get("attention").findValuesAsString("kind")).contains("stock-out");
        assertThat(csv)
                .content()
                .isEqualToNormalizingNewlines("\uFEFFNo,units\n" + "1,30\n".repeat(3) + "2,30\n".repeat(3));
    }

    @Test
    void aLayoutIsSavedInTheProjectAndUsedOnlyWhenNamed() throws IOException {
        Path project = folder.resolve("p.sidestock");
        Path csv = folder.resolve("o.csv");
        run(
                "plan",
                input,
                "--model",
                "current",
                "--csv",
                csv,
                "--csv-layout",
                "erpnext",
                "--csv-constant",
                "items.warehouse={to} - AB",
                "--save",
                project);
        List<String> rows = Files.readAllLines(csv);
        assertThat(rows.get(1)).contains(",Material Transfer,", " - AB,");
        assertThat(rows.get(2)).startsWith(",,,,,Product").contains(" - AB,");
        run("plan", project, "--csv", csv, "--save", project);
        assertThat(csv).content().startsWith("\uFEFFdate,product,type,from,to,units,cost,");
        run("plan", project, "--csv", csv, "--csv-layout", "saved");
        assertThat(Files.readAllLines(csv)).isEqualTo(rows);
    }
}
