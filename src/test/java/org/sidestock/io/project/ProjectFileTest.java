package org.sidestock.io.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sidestock.Fixtures;
import org.sidestock.Projects;
import org.sidestock.Ranges;
import org.sidestock.model.AssortmentLine;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lineage;
import org.sidestock.model.Progress;
import org.sidestock.model.TransferDays;
import org.sidestock.model.Weekdays;
import org.sidestock.optimize.Origin;
import org.sidestock.policy.Models;
import org.sidestock.project.NamedScenario;
import org.sidestock.project.Project;
import org.sidestock.report.ResultNotes;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.study.Comparison;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Playback;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductResult;
import org.sidestock.study.today.LineChange;
import org.sidestock.study.today.SentList;
import org.sidestock.text.BadInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

class ProjectFileTest {
    private static final Path FORMAT_1 = Fixtures.file("projects/format-1.sidestock");

    private static final Path FORMAT_2 = Fixtures.file("projects/format-2.sidestock");

    @TempDir
    Path folder;

    @Test
    void aSavedProjectOpensToTheSameDataSettingsAndResults() {
        Project project = Projects.full();
        Path file = folder.resolve("a.sidestock");
        ProjectFile.write(file, project);
        assertThat(ProjectFile.read(file)).isEqualTo(project);
    }

    @Test
    void aSavedRangeOpensWithItsListsStudiesAndChanges() {
        Project project = Projects.range();
        Path file = folder.resolve("range.sidestock");
        ProjectFile.write(file, project);
        assertThat(ProjectFile.read(file)).isEqualTo(project);
    }

    @Test
    void aProjectSavedInFormatThreeStillOpensWhole() {
        Project project = ProjectFile.read(Fixtures.file("projects/format-3.sidestock"));
        Inputs made = Projects.range().inputs().withStoreRenamed(0, "Abbey");

        assertThat(project.inputs()).isEqualTo(made);
        assertThat(project.currentResults().orElseThrow().whole())
                .extracting(ProductResult::holdOut, ProductResult::risk, ProductResult::sweep)
                .doesNotContainNull();
        assertThat(project.scenarios()).extracting(NamedScenario::name).containsExactly("Whole range");
        assertThat(project.planToday(project.todaysModel(), Progress.NONE).changes())
                .containsExactly(new LineChange("Tea", "DC", "Abbey", 5));
    }

    @Test
    void aProjectSavedInFormatTwoStillOpensWhole() throws IOException {
        Project project = ProjectFile.read(FORMAT_2);
        Path again = folder.resolve("again.sidestock");
        ProjectFile.write(again, project);
        ObjectNode migrated = (ObjectNode) JsonMapper.shared().readTree(FORMAT_2);
        FormatTwo.migrated(migrated.required("project"));
        assertThat(ProjectFile.read(again).inputs().sales())
                .isEqualTo(project.inputs().sales())
                .isEqualTo(Projects.range().inputs().sales());
        // The sales, which are compared above, are now written in a shorter form.
        List<String> header = List.of("formatVersion", "savedBy", "sales");
        assertThat(withoutBlankCells(((ObjectNode) JsonMapper.shared().readTree(again)).remove(header)))
                .as("nothing is dropped")
                .isEqualTo(withoutBlankCells(shortened(migrated.remove(header))));
        assertThat(project.inputs().lists()).isEqualTo(Projects.range().inputs().lists());
        assertThat(project.results().costedAgain().comparison())
                .as("its policies cost what they did")
                .isEqualTo(project.results().comparison());
        assertThat(project.planToday(project.todaysModel(), Progress.NONE).changes())
                .containsExactly(new LineChange("Tea", "DC", "A", 5));
        assertThat(project.inputs().importNotes().get(0).chinese()).contains("提前期", "1,250");
    }

    /** With each store's results as a row of values, and a parameter that is the same in every store as one value. */
    private static ObjectNode shortened(ObjectNode file) {
        for (JsonNode result : file.findParents("missedTargets")) {
            for (String field : List.of("stores", "besideCurrent")) {
                if (result.has(field)) {
                    JsonNode stores = result.get(field);
                    ArrayNode rows = ((ObjectNode) result).putArray(field);
                    stores.forEach(store -> rows.addArray().addAll(store.values()));
                }
            }
        }
        for (JsonNode policy : file.required("policies")) {
            for (String field : List.of("values", "orderingAlone")) {
                for (JsonNode byStore : policy.path(field)) {
                    if (Set.copyOf(byStore.values()).size() == 1) {
                        JsonNode only = byStore.get(0);
                        ((ArrayNode) byStore).removeAll().add(only);
                    }
                }
            }
        }
        return file;
    }

    /** Each list's rows as their filled cells by column, since a later format may add optional columns. */
    private static JsonNode withoutBlankCells(ObjectNode file) {
        for (JsonNode list : file.findParents("columns")) {
            JsonNode columns = ((ObjectNode) list).remove("columns");
            JsonNode rows = list.required("rows");
            ArrayNode cells = ((ObjectNode) list).putArray("rows");
            for (JsonNode row : rows) {
                ObjectNode filled = cells.addObject();
                IntStream.range(0, row.size())
                        .filter(at -> !row.get(at).asString().isEmpty())
                        .forEach(at -> filled.set(columns.get(at).asString(), row.get(at)));
            }
        }
        return file;
    }

    @Test
    void aNoteWhoseKeyALaterReleaseDroppedDoesNotKeepAProjectFromOpening() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.sidestock"), Files.readString(FORMAT_2).replace("model.andMore", "model.gone"));
        assertThat(ProjectFile.read(file).inputs().importNotes().toString()).contains("Lead time (days), 1250");
    }

    @Test
    void aProjectSavedInFormatOneStillOpensWhole() throws IOException {
        Project project = ProjectFile.read(FORMAT_1);
        ProductResult result = project.results().products().get(0);

        Path again = folder.resolve("again.sidestock");
        ProjectFile.write(again, project);

        assertThat(project.inputs().network().storeNames()).containsExactly("=1+1", "007", "+1 Main St");
        assertThat(project.scenarios()).extracting(NamedScenario::name).containsExactly("As it is", "Packs");
        assertThat(Arrays.asList(
                        result.holdOut(),
                        result.risk(),
                        result.sweep(),
                        project.today().model()))
                .doesNotContainNull();
        assertThat(result.comparison().results())
                .hasSize(4)
                .isEqualTo(project.results().costedAgain().comparison().results());
        assertThat(result.holdOut().carriedOn()).isFalse();
        assertThat(ProjectFile.read(again)).isEqualTo(project);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            "formatVersion":1   > "formatVersion":9    > was saved by a newer Sidestock
            "formatVersion":1,  > ''                   > is damaged
            "currency":"€"      > "currency":null      > is damaged
            "currency":"€",     > ''                   > is damaged
            "givenLeadTime":2   > "givenLeadTime":-2   > is damaged
            "sales":0           > "sales":7            > is damaged
            "MAXIMUM_COVER":12  > "MAXIMUM_COVER":3    > is damaged
            """)
    void aNewerOrDamagedFileIsRefusedAndLeftUntouched(String good, String bad, String message) throws IOException {
        String text = Files.readString(FORMAT_1).replace(good, bad);
        Path file = Files.writeString(folder.resolve("a.sidestock"), text);
        assertThatThrownBy(() -> ProjectFile.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("a.sidestock " + message);
        assertThat(Files.readString(file)).isEqualTo(text);
    }

    @Test
    void aFileCutShortAnywhereIsRefused() throws IOException {
        byte[] bytes = Files.readAllBytes(FORMAT_1);
        for (int length : new int[] {1, 30, bytes.length / 2, bytes.length - 1}) {
            Path file = Files.write(folder.resolve("a.sidestock"), Arrays.copyOf(bytes, length));
            assertThatThrownBy(() -> ProjectFile.read(file)).hasMessageContaining("is damaged");
        }
    }

    @Test
    void aRangeOfFormatOneCountsATruckOnceHoweverManyProductsItCarried() {
        Portfolio results =
                ProjectFile.read(Fixtures.file("projects/eight.sidestock")).results();
        Playback playback = Playback.of(results);

        for (ModelResult result : results.comparison().results()) {
            StoreOutcome total = result.outcome().total();
            long trucks = playback.run(Comparison.WHOLE_RANGE, result.model())
                    .shipments()
                    .size();
            assertThat(total.deliveries() + total.trips()).isCloseTo((double) trucks, within(1e-6));
            assertThat(total.deliveries()).isLessThan((double) total.orderCount());
        }
    }

    @Test
    void figuresThatTodaysMethodDoesNotGiveAreShownAsSavedAndMarked() throws IOException {
        Project project = Project.of(Ranges.teaAndJam()).withResults(Fixtures.search(Ranges.teaAndJam(), Models.BASIC));
        Path file = folder.resolve("a.sidestock");
        ProjectFile.write(file, project);
        Files.writeString(
                file,
                Files.readString(file)
                        .replaceFirst("Sidestock [^\"]*", "Sidestock 2.9")
                        // A row has the store's name and then its four costs, with that of transfers last.
                        .replaceFirst("(\"stores\":\\[\\[(?:[^,]*,){4})0\\.0", "$17.0"));

        Portfolio opened = ProjectFile.read(file).results();

        assertThat(opened.comparison().results())
                .extracting(result -> result.origin() == Origin.OLD_METHOD)
                .containsExactly(true, false, false);
        assertThat(opened.comparison()
                        .baseline()
                        .orElseThrow()
                        .outcome()
                        .total()
                        .transferCost())
                .isEqualTo(7);
        assertThat(ResultNotes.of(opened).toString()).contains("Old method: the costs of No transfers");
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5})
    void aProjectWithACalendarAndALogStillOpensWhole(int format) {
        Project project = ProjectFile.read(Fixtures.file("projects/format-" + format + ".sidestock"));
        Inputs inputs = project.inputs();

        assertThat(inputs.sales().days()).isEqualTo(56);
        assertThat(inputs.sales().drivers()).extracting(DemandDriver::name).containsExactly("Promotion");
        assertThat(inputs.calendar().transferDays()).isEqualTo(TransferDays.parse("Wed, Sun"));
        assertThat(inputs.network().store(0).deliveryDays()).isEqualTo(Weekdays.parse("Wed, Sat"));
        assertThat(inputs.events()).extracting(CalendarEvent::name).containsExactly("Fair");
        assertThat(inputs.lists().lines(AssortmentLine.LIST)).hasSize(1);
        assertThat(Lineage.ofProducts(inputs.lists()).of("Mate").like()).isEqualTo("Tea");
        assertThat(Lineage.ofStores(inputs.lists()).of("South").until()).isEqualTo("2025-12-31");
        assertThat(project.log().sent()).extracting(SentList::units).containsExactly(503L);
        assertThat(project.log().settled()).hasSize(6);
        assertThat(project.log().counts()).hasSize(1);
        assertThat(project.log().exported()).isNotNull();
        assertThat(project.csvLayout()).isNotEmpty();
        assertThat(project.planToday(project.todaysModel(), Progress.NONE).trucksToSend())
                .isNotEmpty();
    }

    @Test
    void resultsOnEarlierDaysShareTheirSalesWithTheInputs() throws IOException {
        Project project = ProjectFile.read(Fixtures.file("projects/format-5.sidestock"));
        Path again = folder.resolve("again.sidestock");
        ProjectFile.write(again, project);

        assertThat(project.results().inputs().sales().lastDay())
                .isBefore(project.inputs().sales().lastDay());
        assertThat(project.results().costedAgain().comparison())
                .isEqualTo(project.results().comparison());
        assertThat(JsonMapper.shared().readTree(again).required("sales").get(1).required("products"))
                .isNotEmpty()
                .noneMatch(product -> product.has("stores"));
        assertThat(ProjectFile.read(again)).isEqualTo(project);
    }
}
