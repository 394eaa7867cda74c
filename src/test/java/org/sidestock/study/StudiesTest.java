package org.sidestock.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sidestock.Fixtures;
import org.sidestock.io.workbook.Sample;
import org.sidestock.model.History;
import org.sidestock.model.Inputs;
import org.sidestock.model.Interval;
import org.sidestock.model.Model;
import org.sidestock.model.Policy;
import org.sidestock.model.Scenario;
import org.sidestock.model.Setting;
import org.sidestock.model.StockLine;
import org.sidestock.project.NamedScenario;
import org.sidestock.report.Verdict;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Ledger;
import org.sidestock.simulation.Outcome;
import org.sidestock.simulation.PlainSimulator;
import org.sidestock.simulation.Simulator;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.tools.SampleGenerator;

class StudiesTest {
    private final Inputs teaching = Fixtures.withModels(SampleGenerator.of(Sample.TEACHING), Model.PAPER);
    private final Scenario scenario = teaching.scenario("");

    private static Comparison costing(double noTransfer, double nearest) {
        BiFunction<Model, Double, ModelResult> result = (model, cost) -> new ModelResult(
                new Outcome(
                        Policy.of(model, 3), List.of(new StoreOutcome("A", cost, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0))),
                ModelResult.Origin.GIVEN,
                Convergence.NONE,
                List.of(),
                null);
        return new Comparison(
                "",
                SampleGenerator.FIRST_DATE,
                28,
                List.of(result.apply(Model.NO_TRANSFER, noTransfer), result.apply(Model.NEAREST, nearest)),
                List.of());
    }

    @Test
    void heldOutDaysAreARunOfTheirOwnWithOpeningStockByTheUsualRule() {
        HoldOut test = HoldOut.test(scenario, 20, Fixtures.EFFORT);
        History whole = scenario.history();
        long[][] demand = new long[3][20];
        double[][] forecast = new double[3][50];
        for (int store = 0; store < 3; store++) {
            int at = store;
            Arrays.setAll(demand[store], day -> whole.demand(at, 36 + day));
            Arrays.setAll(forecast[store], day -> whole.forecast(at, 36 + day));
        }
        Scenario alone =
                scenario.withHistory(new History(whole.firstDate(), whole.stores(), demand, forecast, List.of()));

        assertThat(test.fitted().days()).isEqualTo(36);
        assertThat(test.heldOut().results())
                .hasSize(3)
                .allSatisfy(result -> assertThat(result.totalCost())
                        .isCloseTo(
                                new PlainSimulator(
                                                alone,
                                                result.model(),
                                                result.policy().toArray())
                                        .totalCost,
                                within(1e-6)));
    }

    @ParameterizedTest
    @CsvSource({
        "90, 92, The saving holds:",
        "90, 97, The saving holds only in part",
        "90, 101, The saving does not hold",
        "100, 95, There is no saving to trust"
    })
    void theVerdictSaysPlainlyHowFarASavingHolds(double fitted, double heldOut, String opening) {
        assertThat(Verdict.of(new HoldOut(costing(100, fitted), costing(100, heldOut)))
                        .english())
                .startsWith(opening);
    }

    @Test
    void tooLittleHistorySaysWhatIsNeeded() {
        Scenario tenDays = Fixtures.workedExample().scenario("");
        assertThatThrownBy(() -> HoldOut.test(scenario, 50, Fixtures.EFFORT))
                .hasMessageContaining("Hold out from 1 to 42 days");
        assertThatThrownBy(() -> HoldOut.test(tenDays, 3, Fixtures.EFFORT)).hasMessageContaining("at least 21");
        assertThatThrownBy(() -> Risk.of(tenDays, costing(1, 1), 100, Fixtures.EFFORT))
                .hasMessageContaining("at least 28 days");
    }

    @Test
    void aDrawTakesWholeWeeksAndTheSameOnesForEveryStore() {
        History real = scenario.history();
        History drawn = new Resampling(Horizon.of(scenario))
                .ofSingleWeeks(new SplittableRandom(1))
                .scenario()
                .history();
        BiFunction<History, Integer, List<String>> week = (history, number) -> IntStream.range(0, 21)
                .mapToObj(i ->
                        history.demand(i / 7, 7 * number + i % 7) + "/" + history.forecast(i / 7, 7 * number + i % 7))
                .toList();
        List<List<String>> realWeeks = IntStream.range(0, 8)
                .mapToObj(number -> week.apply(real, number))
                .toList();
        assertThat(IntStream.range(0, 8)
                        .mapToObj(number -> week.apply(drawn, number))
                        .toList())
                .isSubsetOf(realWeeks)
                .isNotEqualTo(realWeeks);
    }

    @Test
    void everyModelFacesTheSameDraws() {
        Scenario impatient =
                scenario.withNetwork(scenario.network().withEveryStore(store -> store.withWalkAwayShare(1.0)));
        Risk risk = Risk.of(
                impatient,
                Comparison.ofPolicy(
                        impatient, Policy.of(Model.NO_TRANSFER, 7, 7, 7), Policy.of(Model.NEAREST, 7, 7, 7)),
                100,
                Fixtures.EFFORT);
        Risk.ModelRisk nearest = risk.models().get(1);

        assertThat(nearest.cost()).isEqualTo(risk.models().get(0).cost());
        assertThat(nearest.cost().low()).isLessThan(nearest.cost().median());
        assertThat(nearest.saving()).isEqualTo(new Risk.Spread(0, 0, 0));
        assertThat(nearest.shareOfDrawsWon()).isZero();
    }

    @Test
    void percentilesLieBetweenTheNearestValues() {
        assertThat(Risk.Spread.of(DoubleStream.of(30, 0, 10, 20, 40))).isEqualTo(new Risk.Spread(2, 20, 38));
    }

    @Test
    void aSweepSearchesAgainAtEachPointAndFindsWhereTransfersStopPaying() {
        Sweep sweep = Sweep.of(scenario, SweepInput.WALK_AWAY_SHARE, 0.2, 1, 3, Fixtures.EFFORT);
        assertThat(sweep.points()).extracting(Sweep.Point::value).containsExactly(0.2, 0.6, 1.0);
        assertThat(sweep.costs(Model.NEAREST).get(0))
                .isEqualTo(Comparison.search(scenario, Fixtures.EFFORT)
                        .result(Model.NEAREST)
                        .orElseThrow()
                        .totalCost());
        assertThat(sweep.breakEvens()).singleElement().satisfies(point -> {
            assertThat(point.value()).isBetween(0.6, 1.0);
            assertThat(point.paysBelow()).isTrue();
        });
    }

    @ParameterizedTest
    @EnumSource(SweepInput.class)
    void everySweptInputChangesTheCost(SweepInput input) {
        Interval span = input.suggestedSpan(scenario.settings());
        ToDoubleFunction<Double> cost =
                value -> new Simulator(input.applied(scenario, value), Model.NEAREST).cost(new int[] {10, 11, 12});
        assertThat(cost.applyAsDouble(span.lowest())).isNotEqualTo(cost.applyAsDouble(span.highest()));
    }

    @Test
    void twoScenariosListWhatWasChanged() {
        Inputs changed = teaching.withSettingEverywhere(Setting.SHORTAGE_COST, 35)
                .withNetwork(teaching.network()
                        .withStore(1, teaching.network().store(1).withLeadTime(4)));
        assertThat(new NamedScenario("A", teaching, costing(1, 1))
                        .changesTo(new NamedScenario("B", changed, costing(1, 1))))
                .extracting(change -> change.input() + ": " + change.before() + " > " + change.after())
                .containsExactly("Shortage cost per unit: 20 > 35", "Lead time (days) of East: 2 > 4");
    }

    @Test
    void eachDecisionIsExplainedWithItsSums() {
        Scenario example = Fixtures.workedExample().scenario("");
        Policy policy = Policy.of(Model.NEAREST, 6, 7, 8);
        Ledger ledger = Ledger.of(Horizon.of(example), policy);
        Explanation words = new Explanation(example.network(), policy, "");

        assertThat(words.day(ledger, 6))
                .extracting(line -> line.text().english())
                .contains("West is short by 13; 6 wait. North can spare 17. Moving 6 saves 63.00 and costs 22.40.");
        assertThat(IntStream.rangeClosed(1, 10).boxed().flatMap(day -> words.day(ledger, day).stream()))
                .anyMatch(line -> line.kind() == Explanation.Kind.TURNED_DOWN
                        && line.text().english().endsWith("so it is turned down."));
    }

    @Test
    void todayGivesEachActionItsReason() {
        assertThat(Today.plan(teaching, "", Policy.of(Model.NEAREST, 7, 7, 7)).actions())
                .extracting(action -> action.reason().english())
                .containsExactly(
                        "At West, 12 customers wait. North can spare 117. Moving 12 saves 246.00 and costs 38.76.",
                        "On hand 22 + in transit 0 is below 33 (2 days of forecast): order 118 to cover 7 days.",
                        "On hand 0 + in transit 0 is below 33 (2 days of forecast): order 140 to cover 7 days.");
    }

    @Test
    void aStockTableThatIsWrongSaysWhatIsNeeded() {
        Function<List<StockLine>, Runnable> check =
                lines -> () -> Today.checkStock(teaching.withStock(lines), scenario);
        assertThatThrownBy(check.apply(List.of())::run).hasMessageContaining("Add a Stock sheet");
        assertThatThrownBy(check.apply(teaching.stock().subList(0, 2))::run).hasMessageContaining("no line for West");
        assertThatThrownBy(check.apply(List.of(new StockLine("Nort", "", 1, 0, 0, 0)))::run)
                .hasMessageContainingAll("“Nort”", "nearest spelling is “North”");
    }
}
