package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.io.formats.SpreadsheetFile;
import org.sidestock.io.lists.ListChoices;
import org.sidestock.io.lists.Sample;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.model.Inputs;
import org.sidestock.model.Setting;
import org.sidestock.project.NamedScenario;
import org.sidestock.project.Project;
import org.sidestock.study.Comparison;
import org.sidestock.tools.SampleGenerator;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.state.Preferences;
import org.sidestock.ui.state.Session;

class FilesTest extends WindowTestBase {
    private void openFile(Path file) {
        files.answer(file);
        shortcut(KeyCode.O);
    }

    @Test
    void saveRestartAndReopenShowsTheSameNumbers() {
        openAndRun(Fixtures.workedExample());
        click("#go-compare");
        List<List<String>> before = rows("#compare-breakdown");
        files.answer(folder.resolve("plan"));
        shortcut(KeyCode.S);
        shortcut(KeyCode.Q);
        assertThat(ask(stage::isShowing)).isFalse();

        openWindow();
        click("plan.sidestock");
        assertThat(rows("#compare-breakdown")).isEqualTo(before);
        assertThat(ask(workspace::hasUnsavedWork)).isFalse();
    }

    @Test
    void unsavedWorkIsNotLostWithoutAsking() {
        openAndRun(Fixtures.workedExample());
        shortcut(KeyCode.Q);
        click("Cancel");
        assertThat(ask(stage::isShowing)).isTrue();

        Path file = folder.resolve("kept.sidestock");
        files.answer(file);
        shortcut(KeyCode.Q);
        click("Save");
        assertThat(ask(stage::isShowing)).isFalse();
        assertThat(ProjectFile.read(file).results().comparisons()).containsExactly(comparison());
    }

    @Test
    void workThatACrashLeftBehindIsOfferedAndRestored() throws IOException {
        openAndRun(Fixtures.workedExample());
        Comparison before = comparison();
        Path copies = folder.resolve("home/recovery");
        Supplier<Optional<Path>> copy = () -> Stream.ofNullable(copies.toFile().listFiles())
                .flatMap(Arrays::stream)
                .map(File::toPath)
                .filter(file -> file.toString().endsWith(".sidestock"))
                .findFirst();
        waitUntil(() -> copy.get().isPresent());
        // A copy that no living window has locked is what a crash leaves.
        Files.copy(copy.get().orElseThrow(), copies.resolve("crashed.sidestock"));
        Session first = session;
        robot.interact(stage::hide);

        openWindow();
        assertThat(ask(() -> session.recovery().leftBehind())).containsExactly(copies.resolve("crashed.sidestock"));
        click("#welcome-restore");
        robot.interact(() -> first.recovery().close());
        assertThat(comparison()).isEqualTo(before);
        assertThat(ask(workspace::hasUnsavedWork)).isTrue();
    }

    @Test
    void aFileThatIsRefusedLeavesTheOpenProjectAsItWas() throws IOException {
        open(Fixtures.workedExample());
        Optional<Project> before = ask(workspace::project);
        for (Path file : List.of(
                Files.createFile(folder.resolve("empty.xlsx")),
                Files.writeString(folder.resolve("cut.sidestock"), "{\"formatVersion\":1,"))) {
            openFile(file);
            assertThat(text("#dialog-text")).contains(file.getFileName().toString());
            click("Close");
            assertThat(ask(workspace::project)).isEqualTo(before);
        }
    }

    @Test
    void theImportDialogAsksWhatIsAmbiguousAndRemembersTheColumns() throws IOException {
        openFile(Files.writeString(
                folder.resolve("a.csv"), "Date,Store,Qty,Units\n01/02/2025,A,1,20\n02/02/2025,A,1,20\n"));
        assertThat(text("#import-problem"))
                .contains("more than one column could be the Actual", "could have the day or the month first");
        choose("#column-actual", 4);
        assertThat(text("#import-problem")).contains("could have the day or the month first");
        choose("#import-date-order", 1);
        click("#import-accept");
        assertThat(ask(() -> workspace.inputs().sales().totalActual())).isEqualTo(40);

        openFile(Files.writeString(folder.resolve("b.csv"), "Date,Store,Qty,Units\n2025-03-01,A,1,7\n"));
        click("#import-accept");
        assertThat(ask(() -> workspace.inputs().sales().totalActual())).isEqualTo(7);
    }

    @Test
    void exportingOverTheImportedFileIsRefused() throws IOException {
        Path input = Files.copy(Fixtures.file("cases/worked-example.xlsx"), folder.resolve("in.xlsx"));
        openFile(input);
        click("#import-accept");
        click("#window-run");
        files.answer(input);
        click("#window-export");
        assertThat(text("#dialog-text")).contains("is the input file");
        assertThat(input).hasSameBinaryContentAs(Fixtures.file("cases/worked-example.xlsx"));
    }

    @Test
    void aChartIsSavedAsPng() throws IOException {
        open(Fixtures.workedExample());
        Path picture = folder.resolve("chart.png");
        files.answer(picture);
        click("#window-savePicture");
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isGreaterThan(1000);
    }

    @Test
    void aFileThatTheSystemHandsOverIsOpenedOrItsFaultIsShown() {
        Path project = folder.resolve("plan.sidestock");
        robot.interact(() -> window.open(List.of(project.toString())));
        settle();
        expectError("plan.sidestock");
        robot.interact(() -> window.open(List.of("a\0b.sidestock")));
        expectError("Rename the file");

        ProjectFile.write(project, Project.of(Fixtures.workedExample()));
        robot.interact(() -> {
            com.sun.glass.ui.Application glass = com.sun.glass.ui.Application.GetApplication();
            OpenFileEvents.listen(window::open);
            glass.getEventHandler()
                    .handleOpenFilesAction(glass, 0, new String[] {"org.sidestock.Sidestock", project.toString()});
        });
        settle();
        assertThat(ask(workspace::file)).contains(project);
    }

    @Test
    void aListReplacesOnlyWhatItHoldsTellsWhatChangedAndCanBeUndone() throws IOException {
        Inputs before = Fixtures.workedExample();
        open(before);
        click("#go-network");
        files.answer(Files.writeString(
                folder.resolve("km.csv"),
                ",DC,North,East,West\nDC,0,99,30,25\nNorth,99,0,12,4\nEast,30,12,0,9\nWest,25,4,9,0\n"));
        click("#network-fromFile");
        click("#import-accept");

        Inputs after = ask(workspace::inputs);
        assertThat(after.network().kmFromDc(0)).isEqualTo(99);
        assertThat(after.settings()).isEqualTo(before.settings());
        assertThat(after.network().stores()).isEqualTo(before.network().stores());
        assertThat(text("#notice-text")).startsWith("Distances changed for");

        shortcut(KeyCode.Z);
        assertThat(ask(workspace::inputs)).isEqualTo(before);
        assertThat(text("#notice-text")).isEmpty();
    }

    @Test
    void aBadListAmongSeveralFilesIsNamedAndCanBeLeftOut() throws IOException {
        files.answer(
                Files.writeString(folder.resolve("prices.csv"), "Product,Price,Unit cost\nTea,5,3\n"),
                Files.writeString(folder.resolve("sales.csv"), "Date,Store,Product,Qty\n2025-03-01,A,Tea,7\n"),
                Files.writeString(folder.resolve("rules.csv"), "Store,Product,Min,Max\nA,Tea,9,2\n"));
        click("#window-open");
        assertThat(text("#import-refused")).startsWith("rules.csv cannot be read");
        choose("#list1-kind", ListChoices.kinds().indexOf(ListChoices.SKIP));
        click("#import-accept");

        assertThat(ask(workspace::inputs).settingsOf("Tea").get(Setting.SHORTAGE_COST))
                .isEqualTo(2);
        assertThat(ask(workspace::place)).isEqualTo(Place.CHECKLIST);
    }

    @Test
    void savingOverAnotherProjectKeepsItsScenariosThroughLaterSaves() {
        openAndRun(Fixtures.workedExample());
        Project run = ask(workspace::project).orElseThrow();
        Path file = folder.resolve("plan.sidestock");
        ProjectFile.write(file, run.withScenario(NamedScenario.of("Last year", run.results())));

        files.answer(file);
        shortcut(KeyCode.S);
        shortcut(KeyCode.S);

        assertThat(ProjectFile.read(file).scenarios())
                .extracting(NamedScenario::name)
                .containsExactly("Last year");
        assertThat(ask(workspace::hasUnsavedWork)).isFalse();
    }

    @Test
    void pricesInTheSalesFileAreOfferedOnTheChecklist() throws IOException {
        openFile(
                Files.writeString(
                        folder.resolve("till.csv"),
                        "Date,Store,Product,Qty,Unit price\n2025-03-01,A,Tea,7,10\n2025-03-02,A,Tea,2,10\n2025-03-02,A,Jam,1,4\n"));
        click("#import-accept");
        assertThat(ask(workspace::inputs).productSettings()).isEmpty();

        click("#checklist-usePrices");

        assertThat(text("#checklist-prices")).startsWith("A lost sale costs 1.2 to 3,");
    }

    @Test
    void resultsThatAreOutOfDateAreMarkedInTheirWorkbook() {
        openAndRun(SampleGenerator.of(Sample.TEACHING).withSettingEverywhere(Setting.MAXIMUM_COVER, 8));
        click("#window-basicModels");
        assertThat(exportedSummary()).doesNotContain("OUT OF DATE", "Recommended plan");

        robot.interact(() -> workspace.editSetting(Setting.SHORTAGE_COST, 41.0));

        assertThat(exportedSummary()).contains("OUT OF DATE");
    }

    private String exportedSummary() {
        Path workbook = folder.resolve("results.xlsx");
        files.answer(workbook);
        click("#window-export");
        try (SpreadsheetFile cells = SpreadsheetFile.open(workbook, null)) {
            return cells.sheets().get(0).firstRows(100).stream()
                    .flatMap(row -> row.cells().stream())
                    .map(cell -> cell.text())
                    .collect(Collectors.joining("\n"));
        }
    }

    @Test
    void fileDialogsStartBesideTheFilesThatWereDroppedEvenAfterARestart() throws IOException {
        Path exports = Files.createDirectory(folder.resolve("exports"));
        Path sales = Files.writeString(exports.resolve("sales.csv"), "Date,Store,Qty\n2025-01-06,North,5\n");

        robot.interact(() -> session.imports().drop(List.of(sales)));
        settle();

        assertThat(new Preferences(folder.resolve("home")).folder()).contains(exports);
    }

    @Test
    void aDropWithNoFilesSaysToSaveTheAttachmentFirst() {
        robot.interact(() -> session.imports().drop(List.of()));
        settle();

        expectError("mail attachment, save it to a folder first");
    }
}
