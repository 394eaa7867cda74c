package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.controlsfx.control.spreadsheet.SpreadsheetView;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.io.lists.InputFile;
import org.sidestock.io.lists.Sample;
import org.sidestock.model.Coordinates;
import org.sidestock.model.Distances;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.Setting;
import org.sidestock.model.Store;
import org.sidestock.policy.Models;
import org.sidestock.report.Answer;
import org.sidestock.report.Verdict;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.state.Place;

class EditingTest extends WindowTestBase {
    private final Inputs example = Fixtures.workedExample();

    private Network network() {
        return ask(() -> workspace.inputs().network());
    }

    private void openNetwork() {
        open(example);
        click("#go-network");
    }

    private void selectDistance(int from, int to) {
        SpreadsheetView sheet = find("#network-matrix");
        robot.clickOn(sheet)
                .interact(() -> sheet.getSelectionModel()
                        .clearAndSelect(from, sheet.getColumns().get(to)));
    }

    private String shownDistance(int from, int to) {
        return ask(() -> this.<SpreadsheetView>find("#network-matrix")
                .getGrid()
                .getRows()
                .get(from)
                .get(to)
                .getText());
    }

    @Test
    void importEditADistanceRunCompareAndExport() {
        files.answer(Fixtures.file("cases/worked-example.xlsx"));
        click("#window-open");
        assertThat(rows("#sales-preview").get(0)).containsExactly("2025-01-06", "North", "10", "5");
        click("#import-accept");
        click("#go-network");
        selectDistance(0, 1);
        robot.type(KeyCode.DIGIT1, KeyCode.DIGIT2, KeyCode.DIGIT0, KeyCode.ENTER);
        settle();
        click("#window-run");
        click("#go-compare");
        Path workbook = folder.resolve("results.xlsx");
        files.answer(workbook);
        click("#window-export");

        Inputs exported = InputFile.read(workbook);
        assertThat(exported.network().kmFromDc(0)).isEqualTo(120);
        assertThat(text("#verdict"))
                .isEqualTo(Verdict.headline(Answer.of(Fixtures.search(exported, Models.ALL)))
                        .english())
                .doesNotContain("5.0%");
    }

    @Test
    void aPastedMatrixIsOneEditThatCanBeUndoneAndRedone() {
        openNetwork();
        selectDistance(1, 1);
        paste("0\t7\tx\r\n8\t0\t1.5\r\n9\t2\t0\r\n");
        Network pasted = network();
        assertThat(List.of(pasted.kmBetween(0, 1), pasted.kmBetween(1, 0), pasted.kmBetween(0, 2)))
                .containsExactly(7.0, 8.0, Distances.CLOSED);
        assertThat(shownDistance(1, 3)).isEqualTo("x");

        shortcut(KeyCode.Z);
        assertThat(network()).isEqualTo(example.network());
        assertThat(shownDistance(1, 3)).isEqualTo("4");
        shortcut(KeyCode.Y);
        assertThat(network()).isEqualTo(pasted);
    }

    @Test
    void aBlockWithNamesGoesByItsNamesAndSymmetryMirrorsIt() {
        openNetwork();
        click("#network-symmetric");
        selectDistance(0, 0);
        paste("\tWest\neast\t33\n");
        assertThat(List.of(network().kmBetween(1, 2), network().kmBetween(2, 1)))
                .containsExactly(33.0, 33.0);
        click("#network-copyAll");
        assertThat(ask(() -> Clipboard.getSystemClipboard().getString()))
                .startsWith("\tDC\tNorth\tEast\tWest\nDC\t0\t20\t30\t25\n")
                .contains("East\t30\t12\t0\t33\n");
    }

    @Test
    void aBadPasteIsRefusedWithItsReasonAndChangesNothing() {
        openNetwork();
        selectDistance(1, 2);
        Map.of(
                        "5\tfar",
                        "Distance from North to West: Distance (km) cannot be “far”",
                        "-5",
                        "cannot be -5",
                        "1\t2\t3",
                        "room for 3 by 2",
                        "1\t2\n3",
                        "Copy a rectangle")
                .forEach((block, reason) -> {
                    paste(block);
                    assertThat(text("#distance-problem")).contains(reason);
                });
        assertThat(network()).isEqualTo(example.network());
        assertThat(ask(workspace::canUndo)).isFalse();
    }

    @Test
    void storesCanBeRenamedAddedAndLeftOutButNotNamedTwice() {
        openNetwork();
        typeInto("#network-stores", 1, 0, "east");
        assertThat(text("#store-problem")).contains("is taken");
        assertThat(network()).isEqualTo(example.network());

        robot.write("Quay").type(KeyCode.ENTER);
        focus("#network-stores", 2, 1);
        robot.type(KeyCode.SPACE);
        typeInto("#network-stores", 3, 3, "40%");
        click("#network-add");
        assertThat(network().storeNames()).containsExactly("Quay", "East", "West", "New store 1");
        assertThat(network().store(2).walkAwayShare()).isEqualTo(0.4);
        assertThat(ask(() -> workspace.inputs().problem("").network().storeNames()))
                .containsExactly("Quay", "West");
    }

    @Test
    void aCostIsCheckedAsItIsTypedAndABlankIsItsDefault() {
        open(example);
        click("#go-costs");
        replaceText("#holding-cost", "-2");
        assertThat(showing("Holding cost per unit per day cannot be -2. Enter a number from 0 to a trillion."))
                .isTrue();
        robot.type(KeyCode.ENTER);
        assertThat(ask(workspace::inputs)).isEqualTo(example);

        robot.eraseText(2).type(KeyCode.ENTER);
        assertThat(ask(() -> workspace.inputs().settings().isDefault(Setting.HOLDING_COST)))
                .isTrue();
        assertThat(showing("default")).isTrue();
    }

    @Test
    void coverDaysCanBeOverwrittenToTryAPolicy() {
        openAndRun(example);
        click("#go-compare");
        click("#compare-tab-policies");
        focus("#compare-coverDays", 0, 3);
        paste("6\n7\n8");
        assertThat(text("#total-nearest")).isEqualTo("2,503");
        paste("99");
        assertThat(text("#policy-problem")).contains("Cover days of North cannot be 99");
        shortcut(KeyCode.Z);
        assertThat(text("#total-nearest")).isEqualTo("2,180");
    }

    @Test
    void aTableSortsWithItsTotalsLastAndCopiesForExcel() {
        openAndRun(example);
        click("#go-compare");
        click("#compare-tab-stores");
        GridTable table = find("#compare-byStore");
        robot.interact(() -> table.getSortOrder().add(table.getColumns().get(0)));
        focus("#compare-byStore", 0, 0);
        shortcut(KeyCode.C);
        assertThat(ask(() -> Clipboard.getSystemClipboard().getString()).lines().map(line -> line.split("\t", -1)[0]))
                .containsExactly("Store", "East", "North", "West", "Total");
    }

    @Test
    void twoCellsPastedIntoAnOpenCellStayTwoCells() {
        openNetwork();
        selectDistance(1, 2);
        robot.type(KeyCode.ENTER);
        paste("11\t12");
        assertThat(List.of(network().kmBetween(0, 1), network().kmBetween(0, 2)))
                .containsExactly(11.0, 12.0);

        selectDistance(2, 0);
        paste("21\t22\r\n");
        robot.type(KeyCode.ENTER, KeyCode.ENTER);
        settle();
        assertThat(List.of(shownDistance(2, 0), shownDistance(2, 1))).containsExactly("21", "22");

        focus("#network-stores", 1, 2);
        robot.type(KeyCode.ENTER);
        paste("1\n2");
        assertThat(network().stores()).extracting(Store::leadTime).startsWith(1, 2);

        click("#go-costs");
        replaceText("#shortage-cost", "");
        paste("11\t120");
        robot.type(KeyCode.ENTER);
        assertThat(this.<TextField>find("#shortage-cost").getText()).isEqualTo("11; 120");
        assertThat(ask(workspace::inputs).settings()).isEqualTo(example.settings());
    }

    @Test
    void enterMovesDownAndTabAcrossSoThatNoEntryOverwritesTheLast() {
        openNetwork();
        focus("#network-stores", 1, 2);
        robot.write("4")
                .type(KeyCode.ENTER)
                .write("5")
                .type(KeyCode.ENTER)
                .write("6")
                .type(KeyCode.TAB)
                .write("0.9")
                .type(KeyCode.ENTER);

        assertThat(network().stores()).extracting(Store::leadTime).containsExactly(4, 5, 6);
        assertThat(network().store(2).walkAwayShare()).isEqualTo(0.9);

        focus("#network-stores", 1, 2);
        robot.write("7").type(KeyCode.TAB, KeyCode.TAB).write("0.8").type(KeyCode.ENTER);
        assertThat(network().store(0).targetFillRate())
                .as("a second Tab skips a cell")
                .isEqualTo(0.8);
    }

    @Test
    void aLatitudeAloneWaitsForItsLongitude() {
        openNetwork();
        typeInto("#network-stores", 1, 5, "51.5");
        assertThat(network()).isEqualTo(example.network());
        assertThat(rows("#network-stores").get(1)).endsWith("51.5", "");
        assertThat(text("#half-placed")).contains("for North");

        typeInto("#network-stores", 1, 6, "-0.1");
        assertThat(network().store(0).coordinates()).isEqualTo(new Coordinates(51.5, -0.1));
        assertThat(text("#half-placed")).isEmpty();

        focus("#network-stores", 1, 5);
        robot.type(KeyCode.DELETE);
        assertThat(network().store(0).coordinates()).isNull();
        assertThat(rows("#network-stores").get(1)).endsWith("", "-0.1");
    }

    @Test
    void nothingIsRunSavedOrExportedWhileAFieldIsRed() {
        open(example);
        click("#go-costs");
        replaceText("#holding-cost", "-2");
        click("#go-sales");
        click("#window-run");
        expectError("Holding cost per unit per day cannot be -2");
        assertThat(ask(workspace::place)).isEqualTo(Place.COSTS);

        shortcut(KeyCode.D);
        assertThat(this.<TextField>find("#holding-cost").getText()).isEqualTo("-2");
        files.answer(folder.resolve("plan.sidestock"));
        shortcut(KeyCode.S);
        expectError("Correct the red field");
        robot.interact(() -> session.documents().exportInputs());
        expectError("Correct the red field");
        assertThat(folder.resolve("plan.sidestock")).doesNotExist();
        assertThat(ask(workspace::results)).isEmpty();

        robot.clickOn("#holding-cost").type(KeyCode.ESCAPE);
        shortcut(KeyCode.S);
        assertThat(folder.resolve("plan.sidestock")).exists();
    }

    @Test
    void aShortcutTakesTheCellThatIsBeingTypedOrStopsAtIt() {
        openNetwork();
        selectDistance(0, 1);
        robot.type(KeyCode.DIGIT7, KeyCode.DIGIT7);
        shortcut(KeyCode.S);
        assertThat(network().kmFromDc(0)).isEqualTo(77);

        focus("#network-stores", 1, 2);
        robot.write("0").type(KeyCode.F5);
        settle();
        expectError("That entry was not taken");
        assertThat(ask(workspace::results)).isEmpty();
    }

    @Test
    void pastedCoordinatesGoByTheirStoresNames() {
        openNetwork();
        focus("#network-stores", 1, 5);

        paste("West\t3\t4\nDC\t1\t2");

        assertThat(network().dcCoordinates()).isEqualTo(new Coordinates(1, 2));
        assertThat(network().stores())
                .extracting(Store::coordinates)
                .containsExactly(null, null, new Coordinates(3, 4));
    }

    @Test
    void aNumberStillInItsFieldBelongsToTheProjectThatItWasTypedIn() {
        open(example);
        click("#go-costs");
        replaceText("#holding-cost", "77");

        robot.interact(() -> session.documents().open(Sample.TEACHING));
        settle();
        assertThat(ask(workspace::inputs).settings().get(Setting.HOLDING_COST)).isEqualTo(77);
        click("Don’t save");

        assertThat(ask(workspace::inputs).settings())
                .isEqualTo(Sample.TEACHING.read().settings());
        assertThat(ask(workspace::options).models()).isEqualTo(Models.BASIC);
    }
}
