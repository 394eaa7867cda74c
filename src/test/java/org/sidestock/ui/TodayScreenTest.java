package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.io.lists.Sample;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.model.Setting;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.project.Project;
import org.sidestock.report.Answer;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;
import org.sidestock.text.Figures;
import org.sidestock.tools.SampleGenerator;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.state.Place;

class TodayScreenTest extends WindowTestBase {
    private static final String LIST = "#today-actions";
    private static final int SEND = 1;
    private static final int UNITS = 7;
    private static final Project RANGE = SmallRange.runUnder(List.of(Models.CURRENT));

    private void openToday(Project project) {
        robot.interact(() -> {
            workspace.open(project, null, List.of(), true);
            workspace.show(Place.TODAY);
        });
        settle();
    }

    /** Each row's name and units. */
    private List<String> list() {
        return rows(LIST).stream()
                .map(row -> String.join(" | ", row.get(0), row.get(UNITS)))
                .toList();
    }

    private int rowOf(String name) {
        return rows(LIST).stream().map(row -> row.get(0)).toList().indexOf(name);
    }

    private Path export(String item, String name) {
        Path file = folder.resolve(name);
        files.answer(file);
        robot.clickOn("#today-export");
        click(item);
        return file;
    }

    @Test
    void theRangeIsOneListByDeliveryWhichSortsWithinEachAndFilters() {
        openToday(RANGE);
        assertThat(list())
                .containsExactly(
                        "Delivery from DC to Store 1 | 560",
                        "Product 2 | 300",
                        "Product 1 | 260",
                        "Delivery from DC to Store 2 | 210",
                        "Product 1 | 210",
                        "Whole list | 770");
        assertThat(rows(LIST).get(0))
                .last()
                .isEqualTo(Figures.money(RANGE.planToday(Models.CURRENT, Progress.NONE)
                        .trucks()
                        .get(0)
                        .gain()));
        focus(LIST, 2, 0);
        assertThat(text("#today-reason")).contains("On hand 40 + in transit 0", "order 260");
        assertThat(showing("#attention-stock_out")).isTrue();

        GridTable table = find(LIST);
        robot.interact(() -> table.getSortOrder().add(table.getColumns().get(UNITS)));
        assertThat(rows(LIST))
                .extracting(row -> row.get(UNITS))
                .containsExactly("210", "210", "560", "260", "300", "770");

        choose("#today-store", 2);
        assertThat(rows(LIST))
                .extracting(row -> row.get(0))
                .containsExactly("Delivery from DC to Store 2", "Product 1", "Whole list");
        click("1 of 3 lines: show all");
        replaceText("#today-actions-filter", "uct 2");
        shortcut(KeyCode.L);
        assertThat(rows(LIST))
                .extracting(row -> row.get(0))
                .containsExactly("Delivery from DC to Store 1", "Product 2", "Whole list");
    }

    @Test
    void changesAreAddedUpCheckedAgainstTheStockSavedExportedAndUndone() {
        openToday(RANGE);
        typeInto(LIST, 2, UNITS, "291");
        assertThat(text("#today-problem")).startsWith("DC has 500, and this list would take 501");
        robot.write("290").type(KeyCode.ENTER);
        assertThat(ask(() -> stage.getScene().getFocusOwner()))
                .as("the cursor stays in the list")
                .isSameAs(find(LIST));
        focus(LIST, rowOf("Product 2"), SEND);
        robot.type(KeyCode.SPACE);
        settle();
        List<String> changed = list();
        assertThat(changed).contains("Delivery from DC to Store 1 | 290", "Product 2 | 0", "Whole list | 500");
        assertThat(text("#today-summary")).contains("2 deliveries", "500 units");
        assertThat(text("#today-scale")).contains("64.00");
        assertThat(export("#today-csv", "list.csv"))
                .content()
                .contains("order,DC,Store 1,Product 1,Product 1,290,")
                .doesNotContain("Product 2");

        Path saved = folder.resolve("week.sidestock");
        files.answer(saved);
        shortcut(KeyCode.S);
        shortcut(KeyCode.Z);
        assertThat(list()).contains("Product 2 | 300", "Product 1 | 290");
        openToday(ProjectFile.read(saved));
        assertThat(list()).isEqualTo(changed);
        click("Undo 2 changes");
        assertThat(list()).endsWith("Whole list | 770");
    }

    @Test
    void aPickListIsPrintedForEachTruckThatGoesOrSavedWhereThereIsNoPrinter() {
        openToday(RANGE);
        focus(LIST, rowOf("Delivery from DC to Store 2"), SEND);
        robot.type(KeyCode.SPACE);
        click("#today-print");
        assertThat(ask(() -> find("#today-printNow").getScene().getFocusOwner().getId()))
                .isEqualTo("today-printNow");
        click("#today-printNow");
        assertThat(printers.pages())
                .singleElement()
                .asString()
                .contains("Delivery from DC to Store 1", "Product 1 | 260", "Product 2 | 300", "Total | 560");

        printers.unplug();
        Path file = folder.resolve("pick.xlsx");
        files.answer(file);
        click("#today-print");
        assertThat(text("#printer-state")).startsWith("No printer was found.");
        assertThat(find("#today-printNow").isDisabled()).isTrue();
        click("#today-saveInstead");
        assertThat(file).isNotEmptyFile();
    }

    @Test
    void pickListsAreBlackOnWhiteInTheDarkLook() {
        openToday(RANGE);
        robot.interact(() -> session.preferences().setDark(true));
        settle();
        click("#today-print");

        assertThat(ask(() -> find(".paper").lookupAll("Text").stream()
                        .map(text -> ((Text) text).getFill())
                        .toList()))
                .isNotEmpty()
                .containsOnly(Color.BLACK);
    }

    @Test
    void theCsvsColumnsAreChosenOrderedRenamedAndRemembered() {
        openToday(RANGE);
        robot.interact(() -> session.preferences().set("csvLayout", "product,to,cost"));
        Path first = export("#today-columns", "first.csv");
        replaceText("#header-product", "SKU");
        robot.clickOn("#today-moveUp-to").clickOn("#column-cost");
        robot.interact(() -> this.<CheckBox>find("#column-units").fire());
        click("#columns-export");
        assertThat(first).content().startsWith("\uFEFFto,SKU,units\r\n").contains("Store 2,Product 1,210");

        Project saved = workspace.project().orElseThrow();
        assertThat(saved.csvLayout()).containsEntry("2.header", "SKU");
        openToday(RANGE.withCsvLayout(saved.csvLayout()));
        assertThat(export("#today-csv", "second.csv")).hasSameBinaryContentAs(first);
        assertThat(export("#today-levelsCsv", "levels.csv")).content().contains("Store 3,Product 2,100,300");
    }

    @Test
    void aListFromPoliciesThatNoLongerFitIsMarkedOnScreenAndOnPaper() {
        openToday(RANGE);
        assertThat(showing("#today-outOfDate")).isFalse();
        robot.interact(() -> workspace.editSetting(Setting.FIXED_DELIVERY_COST, 40.0));
        settle();
        assertThat(text("#today-outOfDate")).startsWith("OUT OF DATE");
        click("#today-print");
        click("#today-printNow");
        assertThat(printers.pages()).hasSize(2).allMatch(page -> page.contains("OUT OF DATE"));
    }

    @Test
    void anEstimateOfTheDcsStockIsPointedOutUntilThereIsACount() {
        openToday(RANGE);
        assertThat(showing("#today-dcEstimated")).isFalse();

        robot.interact(() -> workspace.edit(inputs -> inputs.withStock(inputs.stock().stream()
                .filter(line -> !line.store().equals("DC"))
                .toList())));
        settle();

        assertThat(text("#today-dcEstimated")).startsWith("The DC’s stock of 1 product is an estimate");
    }

    @Test
    void aMissingOrOldCountIsExplainedAndAStockReportMendsIt() throws IOException {
        Inputs inputs = RANGE.inputs();
        openToday(RANGE.withInputs(inputs.withStock(List.of())));
        assertThat(text("#empty-text")).contains("needs each store’s stock at the close of 2025-02-09");

        openToday(RANGE.withInputs(inputs.withStock(inputs.stock(), LocalDate.of(2025, 2, 2))));
        assertThat(text("#empty-text")).contains("counted on 2025-02-02");
        files.answer(Files.writeString(
                folder.resolve("stock.csv"),
                "Store,Product,On hand\n"
                        + Stream.of(1, 2, 3)
                                .flatMap(store -> Stream.of(1, 2, 3)
                                        .map(product -> "Store %d,Product %d,%d\n"
                                                .formatted(store, product, store * product == 9 ? 25 : 400)))
                                .collect(Collectors.joining())));
        click("#today-loadStock");
        click("#import-accept");
        assertThat(list()).startsWith("Delivery from DC to Store 3 | 275", "Product 3 | 275");
    }

    @Test
    void todayNamesTheAdvisedModelWhenItFollowsAnother() {
        Inputs teaching = SampleGenerator.of(Sample.TEACHING);
        Portfolio tested = Fixtures.holdOut(teaching, List.of(Models.NO_TRANSFER, Models.NEAREST), 14);
        Model advised = Answer.of(tested).advised();
        int place = tested.comparison().models().indexOf(advised);
        openToday(Project.of(teaching).withResults(tested));

        choose("#today-policy", 1 - place);
        assertThat(text("#today-advice"))
                .isEqualTo("Compare advises " + advised.label().english() + ".");
        choose("#today-policy", place);
        assertThat(showing("#today-advice")).isFalse();
    }

    @Test
    void oneProductsLinesStandAloneWithTheirReasons() {
        Inputs teaching = SampleGenerator.of(Sample.TEACHING);
        openToday(Project.of(teaching)
                .withResults(Fixtures.costed(
                        teaching, Policy.of(Models.MOST_AVAILABLE, 6, 7, 8), Policy.of(Models.NEAREST, 30, 30, 30))));
        choose("#today-policy", 1);
        assertThat(showing("#today-advice")).as("no advice without unseen days").isFalse();
        choose("#today-policy", 0);
        assertThat(rows(LIST)).anySatisfy(row -> {
            assertThat(row).startsWith("Trip from North to West");
            assertThat(row.get(2)).isEqualTo("12");
            assertThat(row.get(row.size() - 1)).contains("North can spare", "Moving 12");
        });
    }

    @Test
    void reasonsAreShownToTheirLastWord() {
        Inputs teaching = SampleGenerator.of(Sample.TEACHING);
        useProjector();
        openToday(
                Project.of(teaching).withResults(Fixtures.costed(teaching, Policy.of(Models.MOST_AVAILABLE, 6, 7, 8))));

        List<String> first = rows(LIST).get(0);
        assertThat(drawnTexts(LIST)).contains(first.get(first.size() - 1)).noneMatch(text -> text.endsWith("..."));
    }

    @Test
    void aListForPartOfTheRangeNamesItsProductsAndSaysWhatItLeavesOut() {
        ProductRange second = ProductRange.of(RANGE.inputs(), List.of("Product 2"));
        openToday(RANGE.withResults(Portfolio.search(second, RANGE.options(), Fixtures.EXECUTION)));
        assertThat(list()).startsWith("Delivery from DC to Store 1 | 300", "Product 2 | 300");
        assertThat(text("#today-leftOut")).startsWith("This list covers 1 of the 3 products.");
    }
}
