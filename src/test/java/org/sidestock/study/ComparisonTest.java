package org.sidestock.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.io.workbook.InputFile;
import org.sidestock.io.workbook.Sample;
import org.sidestock.model.Inputs;
import org.sidestock.model.Model;
import org.sidestock.model.Network;
import org.sidestock.model.Progress;
import org.sidestock.model.Scenario;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.report.Verdict;
import org.sidestock.search.Workers;
import org.sidestock.tools.SampleGenerator;

class ComparisonTest {
    private static Scenario sixStores() {
        return Fixtures.withModels(InputFile.read(Fixtures.file("cases/synthetic-6x90.xlsx")), Model.PAPER)
                .scenario("");
    }

    private static double[] totals(Comparison comparison) {
        return comparison.results().stream().mapToDouble(ModelResult::totalCost).toArray();
    }

    @Test
    void theFullSearchFindsTheOptimumAndClaimsProofOnlyWhereItHasIt() {
        Comparison found = Comparison.search(sixStores(), Fixtures.EFFORT);
        assertThat(totals(found)).containsExactly(new double[] {184902.545, 176748.71, 177581.51}, within(0.001));
        assertThat(found.results())
                .extracting(ModelResult::origin)
                .containsExactly(ModelResult.Origin.PROVEN, ModelResult.Origin.SEARCHED, ModelResult.Origin.SEARCHED);
        assertThat(found.results()).allSatisfy(result -> {
            assertThat(result.convergence().costs())
                    .isSortedAccordingTo(Comparator.reverseOrder())
                    .endsWith(result.totalCost());
            assertThat(result.convergence().stageStarts())
                    .hasSize(2)
                    .first()
                    .extracting(Convergence.Change::stage)
                    .isEqualTo(Stage.SWARM);
        });
    }

    @Test
    void aSmallNetworkIsProvenByTryingEveryPolicy() {
        Comparison found = Comparison.search(
                Fixtures.withModels(Fixtures.workedExample(), Model.PAPER).scenario(""), Fixtures.EFFORT);
        assertThat(totals(found)).containsExactly(new double[] {2276.4, 2161.9, 2179.6}, within(0.001));
        assertThat(found.results()).allMatch(result -> result.origin() == ModelResult.Origin.PROVEN);
        assertThat(Verdict.of(found, "€").english())
                .isEqualTo(
                        "Most available costs least: €2,161.90 over 10 days, which saves €114.50 (5.0%) against no transfers.");
    }

    @Test
    void theSwarmAloneEndsWithinOnePercentAndProvesNothing() {
        Scenario scenario = sixStores();
        Comparison found =
                Comparison.search(scenario.withOptions(scenario.options().withSwarmOnly(true)), Fixtures.EFFORT);
        double[] optimum = {184902.545, 176748.71, 177581.51};
        for (int i = 0; i < optimum.length; i++) {
            assertThat(totals(found)[i]).isBetween(optimum[i] - 0.001, optimum[i] * 1.01);
        }
        assertThat(found.results())
                .allMatch(result -> result.origin() == ModelResult.Origin.SEARCHED
                        && result.convergence().stageStarts().size() == 1);
    }

    @Test
    void theResultDependsOnTheSeedAndNotOnTheNumberOfThreads() {
        Scenario scenario = SampleGenerator.network(5, 42, 1, 9).scenario("");
        Comparison onTwo = Comparison.search(scenario, Fixtures.EFFORT);
        for (int threads : new int[] {1, 5}) {
            try (Workers workers = new Workers(threads)) {
                assertThat(Comparison.search(scenario, new Execution(workers, Progress.NONE)))
                        .isEqualTo(onTwo);
            }
        }
        assertThat(Comparison.search(scenario.withOptions(scenario.options().withSeed(2)), Fixtures.EFFORT))
                .isNotEqualTo(onTwo);
    }

    @Test
    void stoppingKeepsTheBestReportedSoFar() {
        List<List<SearchStep>> rounds = new ArrayList<>();
        Progress afterFiveRounds = new Progress() {
            @Override
            public boolean stopRequested() {
                return rounds.size() == 5;
            }
        };
        Comparison stopped =
                Comparison.search(sixStores(), new Execution(Fixtures.WORKERS, afterFiveRounds, rounds::add));

        assertThat(stopped.results()).allMatch(result -> result.origin() == ModelResult.Origin.STOPPED);
        assertThat(totals(stopped))
                .containsExactly(rounds.get(4).stream()
                        .mapToDouble(step -> step.convergence().latest().cost())
                        .toArray());
        assertThat(stopped.warnings().get(0).english()).contains("stopped early");
    }

    @Test
    void aTargetFillRateIsMetAtAPrice() {
        Inputs inputs = SampleGenerator.of(Sample.TEACHING).withSettingEverywhere(Setting.SHORTAGE_COST, 3);
        Comparison free = Comparison.search(inputs.scenario(""), Fixtures.EFFORT);
        Comparison bound = Comparison.search(
                inputs.withSettingEverywhere(Setting.TARGET_FILL_RATE, 0.96).scenario(""), Fixtures.EFFORT);
        for (Model model : Model.values()) {
            assertThat(free.result(model).orElseThrow().outcome().total().fillRate())
                    .as("%s unbound", model)
                    .isLessThan(0.96);
            assertThat(bound.result(model).orElseThrow().outcome().total().fillRate())
                    .as("%s bound", model)
                    .isGreaterThanOrEqualTo(0.96);
            assertThat(bound.result(model).orElseThrow().missedTargets()).isEmpty();
        }
        assertThat(totals(bound)[0]).isGreaterThan(totals(free)[0]);
    }

    @Test
    void aTargetThatCannotBeMetIsReportedWithTheBestReached() {
        Inputs inputs = Fixtures.withModels(Fixtures.workedExample(), List.of(Model.NO_TRANSFER));
        Network demanding =
                inputs.network().withStore(2, inputs.network().store(2).withTargetFillRate(0.99));
        Comparison found = Comparison.search(
                inputs.withNetwork(demanding)
                        .withSettingEverywhere(Setting.TARGET_FILL_RATE, 0.99)
                        .scenario(""),
                Fixtures.EFFORT);
        assertThat(found.warnings().toString())
                .contains(
                        "does not meet the target fill rate of 99.00%; the best it reaches is",
                        "West reaches", "Lower");
    }

    @Test
    void thePlansSavingSplitsIntoOrderingAndTransfers() {
        Comparison found = Comparison.search(SampleGenerator.of(Sample.TEACHING).scenario(""), Fixtures.EFFORT);
        Comparison.SavingSplit split = found.savingSplit().orElseThrow();
        assertThat(split.fromTransfers()).isPositive();
        assertThat(split.fromOrdering() + split.fromTransfers())
                .isCloseTo(
                        found.saving(found.result(Model.RECOMMENDED).orElseThrow())
                                .orElseThrow()
                                .amount(),
                        within(1e-6));
    }

    @Test
    void eachProductOfAPortfolioIsAsWhenRunAloneAndABadOneStopsNoOther() {
        Inputs inputs = SampleGenerator.network(3, 30, 3, 5)
                .withProductSettings(Map.of(
                        "product 2",
                        Settings.DEFAULTS.with(Setting.MAXIMUM_COVER, 1),
                        "Product 3",
                        Settings.DEFAULTS.with(Setting.CASE_PACK, 50)));
        Portfolio portfolio = Portfolio.search(inputs, inputs.sales().productNames(), Fixtures.EFFORT);

        assertThat(portfolio.of("Product 2").orElseThrow().failure().english()).contains("more than the maximum cover");
        assertThat(portfolio.comparisons())
                .containsExactly(
                        Comparison.search(inputs.scenario("Product 1"), Fixtures.EFFORT),
                        Comparison.search(inputs.scenario("Product 3"), Fixtures.EFFORT));
        assertThat(portfolio.comparisons().get(1).best().outcome().total().orderedUnits() % 50)
                .isZero();
        assertThat(portfolio.totalOfBest())
                .isEqualTo(portfolio.comparisons().get(0).best().totalCost()
                        + portfolio.comparisons().get(1).best().totalCost());
    }
}
