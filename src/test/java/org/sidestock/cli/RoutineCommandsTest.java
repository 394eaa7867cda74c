package org.sidestock.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sidestock.Fixtures;
import org.sidestock.Ranges;
import org.sidestock.io.lists.InputWriter;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.model.StockLine;
import org.sidestock.project.NamedScenario;
import org.sidestock.project.Project;
import org.sidestock.study.Comparison;
import org.sidestock.text.Language;
import tools.jackson.databind.JsonNode;

/** The commands one after another on one project, as a planner would give them over the weeks. */
class RoutineCommandsTest {
    private static final List<Object> QUICK =
            List.of("--assume-distance", 12, "--set", "maximum-cover=8", "--set", "fixed-order-cost=10");

    @TempDir
    Path folder;

    private Path table(String name, String header, Stream<String> rows) throws IOException {
        return Files.write(
                folder.resolve(name), Stream.concat(Stream.of(header), rows).toList());
    }

    private Path sales(int first, int days, String... stores) throws IOException {
        return table(
                "sales-" + first + ".csv",
                "Date,Store,Product,Units",
                Ranges.sales(first, days, List.of(stores), "Tea", "Jam").products().stream()
                        .flatMap(product -> product.stores().stream()
                                .flatMap(store -> IntStream.range(0, days)
                                        .mapToObj(day -> store.actual().date(day) + "," + store.store() + ","
                                                + product.product() + ","
                                                + (int) store.actual().quantity(day)))));
    }

    private Path stock() throws IOException {
        return table("stock.csv", "Store,Product,On hand", Stream.of("A,Tea,1", "A,Jam,2", "B,Tea,3", "B,Jam,4"));
    }

    private Path project() {
        return folder.resolve("week.sidestock");
    }

    private static CommandLineTest.Run run(Object... parts) {
        return CommandLineTest.run(Arrays.stream(parts)
                .flatMap(part -> part instanceof List<?> many ? many.stream() : Stream.of(part))
                .toArray());
    }

    @Test
    void nextWeeksSalesAndStockGiveTheNextListUnderTheKeptPolicy() throws IOException {
        JsonNode before = run(
                        "plan",
                        sales(0, 56, "A", "B"),
                        "--network",
                        stock(),
                        QUICK,
                        "--model",
                        "nearest",
                        "--save",
                        project(),
                        "--json")
                .json();
        JsonNode update = run("update", project(), sales(49, 14, "A", "B"), "--save", project(), "--json")
                .json();
        CommandLineTest.Run stale = run("plan", project());
        JsonNode after = run("plan", project(), "--network", stock(), "--json").json();

        assertThat(update.get("daysAdded").intValue()).isEqualTo(7);
        assertThat(stale.status()).isEqualTo(2);
        assertThat(stale.err()).contains("counted on 2025-03-02");
        assertThat(after.at("/products/0/today/date").asString()).isEqualTo("2025-03-09");
        assertThat(after.findValuesAsString("coverDays"))
                .isNotEmpty()
                .isEqualTo(before.findValuesAsString("coverDays"));
    }

    @Test
    void anUpdateWithAnotherNetworksFileChangesNothing() throws IOException {
        run("optimize", sales(0, 56, "A", "B"), QUICK, "--model", "nearest", "--save", project());
        byte[] saved = Files.readAllBytes(project());
        CommandLineTest.Run wrong = run("update", project(), sales(56, 7, "X", "Y"), "--save", project());
        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.err()).contains("None of the file’s stores is in the project", "--force");
        assertThat(project()).hasBinaryContent(saved);
    }

    @Test
    void anUpdateWithAStockReportAloneLoadsIt() throws IOException {
        ProjectFile.write(project(), Project.of(Fixtures.workedExample()));
        Path count = Files.writeString(folder.resolve("count.csv"), "Store,On hand\nNorth,1\nEast,2\nWest,3");
        assertThat(run("update", project(), count, "--save", project()).status())
                .isZero();
        assertThat(ProjectFile.read(project()).inputs().stock())
                .extracting(StockLine::onHand)
                .containsExactly(1L, 2L, 3L);
    }

    @Test
    void anUpdateNamesTheListsBesideTheSalesAndItsAdviceLoadsThem() {
        Inputs example = Fixtures.workedExample();
        ProjectFile.write(
                project(),
                Project.of(example.withStock(List.of(), example.sales().lastDay())));
        Path workbook = folder.resolve("week.xlsx");
        List<StockLine> count = Stream.of("North", "East", "West")
                .map(store -> new StockLine(store, "", 5, 0, 0, 0))
                .toList();
        InputWriter.write(
                workbook,
                example.withStock(count, example.sales().lastDay()),
                Language.ENGLISH,
                List.of(),
                Progress.NONE);

        assertThat(run("update", project(), workbook).err())
                .contains("Only the sales are taken from week.xlsx", "Stock");
        assertThat(run("update", project(), workbook, "--network", workbook, "--save", project())
                        .err())
                .doesNotContain("Only the sales");
        assertThat(ProjectFile.read(project()).inputs().stock()).containsExactlyInAnyOrderElementsOf(count);
    }

    @Test
    void twoOutputsCannotShareAFile() {
        Path csv = folder.resolve("today.csv");
        CommandLineTest.Run refused = run("plan", "--csv", csv, "--levels-csv", folder.resolve("./today.csv"));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("is named for two outputs");
        assertThat(csv).doesNotExist();
    }

    @Test
    void savingOneProductOverAProjectKeepsItsScenariosAndTheOtherProduct() throws IOException {
        Path sales = sales(0, 56, "A", "B");
        for (String product : List.of("Tea", "Jam")) {
            run(
                    "optimize",
                    sales,
                    QUICK,
                    "--model",
                    "nearest",
                    "--product",
                    product,
                    "--save",
                    project(),
                    "--keep-as",
                    product);
        }
        Project saved = ProjectFile.read(project());
        assertThat(saved.scenarios()).extracting(NamedScenario::name).containsExactly("Tea", "Jam");
        assertThat(saved.results().comparisons())
                .extracting(Comparison::product)
                .containsExactly("Tea", "Jam");
    }

    @Test
    void planOnAProjectWithOneProductsResultsComparesLikeWithLike() throws IOException {
        run(
                "optimize",
                sales(0, 56, "A", "B"),
                "--network",
                stock(),
                QUICK,
                "--search",
                "swarm",
                "--product",
                "Tea",
                "--save",
                project());
        JsonNode plan = run("plan", project(), "--model", "nearest", "--out", folder.resolve("plan.xlsx"), "--json")
                .json();
        assertThat(plan.at("/portfolio/models")
                        .valueStream()
                        .map(model -> model.get("model").asString()))
                .containsExactly("nearest");
        assertThat(plan.get("products").valueStream()).hasSize(2).allMatch(product -> product.has("today"));
    }

    @Test
    void exportedLevelsReadBackAsCurrentRules() throws IOException {
        Path sales = sales(0, 56, "A", "B");
        Path levels = folder.resolve("levels.csv");
        JsonNode planned = run(
                        "plan",
                        sales,
                        "--network",
                        stock(),
                        QUICK,
                        "--model",
                        "no-transfer",
                        "--cover-days",
                        7,
                        "--levels-csv",
                        levels,
                        "--json")
                .json();
        JsonNode current = run(
                        "plan", sales, "--network", stock(), "--network", levels, QUICK, "--model", "current", "--json")
                .json();
        assertThat(current.findValuesAsString("orderUpTo"))
                .hasSize(4)
                .isEqualTo(planned.findValuesAsString("orderUpTo"));
        assertThat(current.findValuesAsString("units")).isNotEmpty().isEqualTo(planned.findValuesAsString("units"));
    }

    @Test
    void severalFilesAreOneHistory() throws IOException {
        List<Object> policy =
                List.of("--model", "nearest", "--cover-days", 7, "--set", "running-walk-away=yes", "--json");
        JsonNode whole = run("simulate", sales(0, 56, "A", "B"), QUICK, policy).json();
        JsonNode inParts = run("simulate", sales(0, 30, "A", "B"), sales(30, 26, "A", "B"), QUICK, policy)
                .json();
        assertThat(inParts.get("products")).isEqualTo(whole.get("products"));
        assertThat(whole.get("warnings").toString()).contains("12 km is assumed");
    }

    @Test
    void aProjectThatDoesNotOpenStillGetsItsWindow() {
        List<String> opened = new ArrayList<>();
        Terminal silent = new Terminal(
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                StandardCharsets.UTF_8,
                StandardCharsets.UTF_8,
                false);
        assertThat(RootCommand.execute(
                        silent,
                        file -> {
                            opened.add(file);
                            return Optional.empty();
                        },
                        "gone.sidestock"))
                .isZero();
        assertThat(opened).containsExactly("gone.sidestock");
    }
}
