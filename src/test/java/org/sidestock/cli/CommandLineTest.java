package org.sidestock.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sidestock.Fixtures;
import org.sidestock.policy.Models;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.text.Message;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

public class CommandLineTest {
    private static final Path EXAMPLE = Fixtures.file("cases/worked-example.xlsx");
    private static final Path TEACHING = Path.of("samples/teaching.xlsx");

    @TempDir
    Path folder;

    public record Run(int status, String out, String err) {
        JsonNode json() {
            assertThat(status).as(err).isZero();
            return JsonMapper.shared().readTree(out);
        }

        JsonNode model(int index) {
            return json().at("/products/0/models/" + index);
        }
    }

    public static Run run(Object... args) {
        return run(false, args);
    }

    private static Run run(boolean onATerminal, Object[] args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = RootCommand.execute(
                new Terminal(out, err, StandardCharsets.UTF_8, StandardCharsets.UTF_8, onATerminal),
                file -> Optional.of(Message.of("window.noDisplay")),
                Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private static String column(JsonNode result, String field) {
        return result.get("stores")
                .valueStream()
                .map(store -> store.get(field).asString())
                .collect(Collectors.joining(","));
    }

    private static void assertHolds(JsonNode got, JsonNode wanted, String where) {
        if (wanted.isObject()) {
            wanted.forEachEntry((name, value) -> assertHolds(got.path(name), value, where + "." + name));
        } else if (wanted.isArray()) {
            assertThat(got.size()).as(where).isEqualTo(wanted.size());
            IntStream.range(0, wanted.size())
                    .forEach(i -> assertHolds(got.get(i), wanted.get(i), where + "[" + i + "]"));
        } else if (wanted.isNumber()) {
            assertThat(got.doubleValue()).as(where).isCloseTo(wanted.doubleValue(), within(0.0051));
        } else {
            assertThat(got.asString()).as(where).isEqualTo(wanted.asString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"worked-example", "synthetic-ties", "synthetic-6x90"})
    void simulateGivesEveryKnownFigureAndEvent(String name) {
        JsonNode known = JsonMapper.shared()
                .readTree(Fixtures.file("cases/" + name + ".json"))
                .get("simulated");
        assertThat(known.size()).isGreaterThanOrEqualTo(3);
        for (JsonNode wanted : known) {
            Run run = run(
                    "simulate",
                    Fixtures.file("cases/" + name + ".xlsx"),
                    "--model",
                    wanted.get("model").asString(),
                    "--cover-days",
                    column(wanted, "coverDays"),
                    "--events",
                    "--json");
            assertHolds(run.model(0), wanted, name);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "same-chinese-gbk.csv",
                "same-decimal-comma.csv",
                "same-unicode-text.txt",
                "same-stores-across-1904.xlsx"
            })
    void theExamplesSalesInAnotherFormCostTheSame(String name) {
        Path file = Fixtures.file("imports/" + name);
        assertThat(run("simulate", file, "--network", EXAMPLE, "--model", "nearest", "--cover-days", "6,7,8", "--json")
                        .model(0)
                        .get("totalCost")
                        .doubleValue())
                .isEqualTo(2502.9);
        assertHolds(run("inspect", file, "--json").json(), JsonMapper.shared().readTree("""
                {"products": [""], "firstDate": "2025-01-06", "lastDate": "2025-01-15", "totalActual": 452, "hasForecast": true}"""), name);
    }

    @Test
    void optimizePrintsAReadableTableAndNothingButRealWarnings() {
        Run run = run("optimize", EXAMPLE);
        assertThat(run.out())
                .containsPattern("Most available +2,162 +5.0% +5.0% +74.3% +5.9")
                .containsPattern("Total +2,161.90 +569.40 +1,160.00 +272.50 +160.00 +7 +440 +6 +74.3%")
                .contains("Most available: Proven optimal", "Recommended plan");
        assertThat(run.err())
                .isEqualToIgnoringNewLines(
                        "Note: The forecast ends on 2025-01-15. Past that day it repeats its last seven days.");
    }

    @Test
    void aProgressBarIsDrawnOnlyOnATerminal() {
        Object[] args = {"optimize", EXAMPLE, "--model", "nearest"};
        assertThat(run(true, args).err()).contains("Searching [", "100%");
        assertThat(run(false, args).err()).doesNotContain("\r", "Searching");
    }

    @Test
    void theRecommendedPlansParametersCanBeGivenBackToSimulate() {
        JsonNode found =
                run("optimize", TEACHING, "--model", "recommended", "--json").model(0);
        List<Object> args = new ArrayList<>(List.of("simulate", TEACHING, "--model", "recommended", "--json"));
        for (PolicyParameter parameter : Models.RECOMMENDED.reportedParameters()) {
            args.addAll(List.of(parameter.option(), column(found, parameter.id())));
        }
        assertThat(run(args.toArray()).model(0).get("stores").toString())
                .isEqualTo(found.get("stores").toString());
    }

    @Test
    void aHoldOutDescribesTheFittedDaysAndNestsTheHeldOutOnes() {
        Run run = run(
                "optimize",
                TEACHING,
                "--search",
                "swarm",
                "--holdout-days",
                14,
                "--draws",
                50,
                "--events",
                "--json",
                "--out",
                folder.resolve("r.xlsx"));
        assertThat(run.json().at("/products/0/days").intValue()).isEqualTo(42);
        assertThat(run.json().at("/products/0/models").size()).isEqualTo(3);
        assertThat(run.model(1).at("/holdout/events").findValues("day"))
                .isNotEmpty()
                .allMatch(day -> day.intValue() <= 14);
        assertThat(run.model(1).get("provenOptimal").booleanValue()).isFalse();
        assertThat(run.json().at("/products/0/risk/models/1/saving/p95").doubleValue())
                .isPositive();
        assertThat(folder.resolve("r.xlsx")).isNotEmptyFile();
    }

    @Test
    void theTemplateRunsAsItIsWrittenAndPlansToday() {
        Path template = folder.resolve("template.xlsx");
        Path csv = folder.resolve("today.csv");
        assertThat(run("template", template, "--language", "zh").status()).isZero();
        JsonNode today = run("plan", template, "--model", "nearest", "--cover-days", 7, "--csv", csv, "--json")
                .json()
                .at("/products/0/today");
        assertThat(today.get("actions").findValuesAsString("units")).containsExactly("12", "118", "140");
        assertThat(csv).content().contains("2025-03-02,,order,DC,East,118,");
    }

    @Test
    void scenariosAreKeptInAProjectAndCompared() {
        Path project = folder.resolve("p.sidestock");
        run("optimize", EXAMPLE, "--save", project, "--keep-as", "Now");
        run("optimize", project, "--set", "shortage-cost=40", "--save", project, "--keep-as", "Dearer");
        assertHolds(
                run("scenarios", project, "Now", "Dearer", "--json").json().get("changes"),
                JsonMapper.shared().readTree("""
                [{"input": "Shortage cost per unit", "before": "10", "after": "40"}]"""),
                "changes");
    }

    @Test
    void sweepAndReplayGiveWhatTheWindowShows() {
        assertThat(run("sweep", EXAMPLE, "--vary", "walk-away-share", "--points", 3)
                        .out())
                .contains("Transfers stop paying when “Walk-away share” reaches a value between 0.55 and 1.");
        assertThat(run("replay", EXAMPLE, "--cover-days", "6,7,8", "--day", 6).out())
                .contains("West is short by 13; 6 wait. North can spare 19. Moving 6 saves 63.00 and costs 22.40.");
    }

    @Test
    void withoutAWindowItSaysWhyAndPrintsTheComparison() {
        Run run = run(EXAMPLE);
        assertThat(run.status()).isZero();
        assertThat(run.err()).startsWith("No window can open, because there is no display");
        assertThat(run.out()).contains("2,161.90");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            simulate EXAMPLE --model nearest --cover-days 9    > Cover days of North cannot be 9. Enter a whole number from 2 to 8.
            simulate EXAMPLE --model nearest --cover-days 6,7  > 2 values were given for 3 stores
            simulate EXAMPLE                                   > Give the policy with --model and --cover-days
            optimize EXAMPLE --model closest                   > Choose one of current, no-transfer, most-available, nearest, recommended
            optimize EXAMPLE --threads 0                       > --threads cannot be 0
            optimize EXAMPLE --product tea                     > The sales name no products
            optimize EXAMPLE --out EXAMPLE                     > is the input file
            optimize EXAMPLE --set shortage-cost=-1            > Shortage cost per unit cannot be -1
            optimize EXAMPLE --holdout-days 5                  > only 10 days
            optimize EXAMPLE --fast                            > See sidestock optimize --help
            optimize missing.xlsx                              > There is no file missing.xlsx
            optimise                                           > There is no file or command “optimise”
            plan EXAMPLE --language zh                         > 今日行动需要每家门店的库存
            """)
    void badInputEndsInASentenceAndStatusTwo(String line, String message) {
        Run run = run((Object[]) line.replace("EXAMPLE", EXAMPLE.toString()).split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    void helpAndVersionAreGiven() {
        assertThat(run("--help").out()).contains("optimize", "simulate", "inspect", "plan", "template");
        assertThat(run("--version").out()).matches("Sidestock \\d+\\.\\d+\\.\\d+\\R");
    }
}
