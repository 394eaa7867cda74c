package org.sidestock.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.recursive.comparison.RecursiveComparisonConfiguration;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.io.lists.InputFile;
import org.sidestock.io.lists.Sample;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.Progress;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.optimize.Convergence;
import org.sidestock.optimize.Effort;
import org.sidestock.optimize.Execution;
import org.sidestock.optimize.Origin;
import org.sidestock.optimize.RunOptions;
import org.sidestock.optimize.SearchStep;
import org.sidestock.optimize.Stage;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.report.ResultNotes;
import org.sidestock.search.Workers;
import org.sidestock.simulation.Recount;
import org.sidestock.simulation.Run;
import org.sidestock.simulation.Shipment;
import org.sidestock.tools.SampleGenerator;

class ComparisonTest {
    private static final double[] SIX_STORES_OPTIMA = {184902.545, 176748.71, 177581.51};

    private static Inputs sixStores() {
        return InputFile.read(Fixtures.file("cases/synthetic-6x90.xlsx"));
    }

    private static Comparison search(Inputs inputs, List<Model> models) {
        return Fixtures.search(inputs, models).comparison();
    }

    private static double[] totals(Comparison comparison) {
        return comparison.results().stream().mapToDouble(ModelResult::totalCost).toArray();
    }

    @Test
    void theFullSearchFindsTheOptimumAndClaimsProofOnlyWhereItHasIt() {
        Comparison found = search(sixStores(), Models.BASIC);
        assertThat(totals(found)).containsExactly(SIX_STORES_OPTIMA, within(0.001));
        assertThat(found.results())
                .extracting(ModelResult::origin)
                .containsExactly(Origin.PROVEN, Origin.SEARCHED, Origin.SEARCHED);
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
        Comparison found = search(Fixtures.workedExample(), Models.BASIC);
        assertThat(totals(found)).containsExactly(new double[] {2276.4, 2161.9, 2179.6}, within(0.001));
        assertThat(found.results()).allMatch(result -> result.origin() == Origin.PROVEN);
    }

    @Test
    void theSwarmAloneEndsWithinOnePercentAndProvesNothing() {
        Comparison found = Fixtures.search(
                        sixStores(), Fixtures.options(Models.BASIC).withSwarmOnly(true))
                .comparison();
        for (int i = 0; i < SIX_STORES_OPTIMA.length; i++) {
            assertThat(totals(found)[i]).isBetween(SIX_STORES_OPTIMA[i] - 0.001, SIX_STORES_OPTIMA[i] * 1.01);
        }
        assertThat(found.results())
                .allMatch(result -> result.origin() == Origin.SEARCHED
                        && result.convergence().stageStarts().size() == 1);
    }

    @Test
    void theResultDependsOnTheSeedAndNotOnTheNumberOfThreads() {
        for (Inputs inputs : List.of(
                SampleGenerator.network(5, 42, 1, 9),
                SampleGenerator.network(5, 28, 5, 9).withSettingEverywhere(Setting.FIXED_DELIVERY_COST, 300))) {
            RunOptions options =
                    RunOptions.DEFAULTS.withEffort(inputs.sales().products().size() > 1 ? Effort.QUICK : Effort.FULL);
            Portfolio onTwo = Fixtures.search(inputs, options);
            for (int threads : new int[] {1, 5}) {
                try (Workers workers = new Workers(threads)) {
                    assertThat(Portfolio.search(
                                    ProductRange.of(inputs), options, new Execution(workers, Progress.NONE)))
                            .isEqualTo(onTwo);
                }
            }
            assertThat(Fixtures.search(inputs, options.withSeed(2)).products()).isNotEqualTo(onTwo.products());
        }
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
        Comparison stopped = Portfolio.search(
                        ProductRange.of(sixStores()),
                        Fixtures.options(Models.BASIC),
                        new Execution(Fixtures.WORKERS, afterFiveRounds, rounds::add))
                .comparison();

        assertThat(stopped.results()).allMatch(result -> result.origin() == Origin.STOPPED);
        assertThat(totals(stopped))
                .containsExactly(rounds.get(4).stream()
                        .mapToDouble(step -> step.convergence().latest().cost())
                        .toArray());
        assertThat(ResultNotes.of(stopped).get(0).english()).contains("stopped early");
    }

    @Test
    void aTargetFillRateIsMetAtAPrice() {
        Inputs inputs = SampleGenerator.of(Sample.TEACHING).withSettingEverywhere(Setting.SHORTAGE_COST, 3);
        Comparison free = search(inputs, Models.ALL);
        Comparison bound = search(inputs.withSettingEverywhere(Setting.TARGET_FILL_RATE, 0.96), Models.ALL);
        for (Model model : bound.models()) {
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
        Inputs inputs = Fixtures.workedExample();
        Network demanding =
                inputs.network().withStore(2, inputs.network().store(2).withTargetFillRate(0.99));
        Comparison found = search(
                inputs.withNetwork(demanding).withSettingEverywhere(Setting.TARGET_FILL_RATE, 0.99),
                List.of(Models.NO_TRANSFER));
        assertThat(ResultNotes.of(found).toString())
                .contains(
                        "does not meet the target fill rate of 99.00%; the best it reaches is",
                        "West reaches", "Lower");
    }

    @Test
    void thePlansSavingSplitsIntoOrderingAndTransfers() {
        Inputs inputs = SampleGenerator.of(Sample.TEACHING);
        Comparison found = search(inputs, Models.ALL);
        ModelResult plan = found.result(Models.RECOMMENDED).orElseThrow();
        Run ordering = Run.of(
                ProductRange.of(inputs).range(), plan.fit().orderingAlone().withoutTransfers());
        double recounted = Recount.totalCost(ordering, found.days());
        assertThat(ordering.shipments()).isNotEmpty().noneMatch(Shipment::isTrip);
        assertThat(found.hasSavingSplit()).isTrue();
        assertThat(plan.orderingAloneCost()).isCloseTo(recounted, within(1e-6)).isGreaterThan(plan.totalCost());
    }

    @Test
    void eachProductOfAPortfolioIsAsWhenRunAloneAndABadOneStopsNoOther() {
        Inputs inputs = SampleGenerator.network(3, 30, 3, 5)
                .withProductSettings(Map.of(
                        "product 2",
                        Settings.DEFAULTS.with(Setting.MAXIMUM_COVER, 1),
                        "Product 3",
                        Settings.DEFAULTS.with(Setting.CASE_PACK, 50)));
        Portfolio portfolio = Fixtures.search(inputs, Models.BASIC);

        assertThat(portfolio.of("Product 2").orElseThrow().failure().english()).contains("more than the maximum cover");
        assertThat(portfolio.comparisons())
                .usingRecursiveFieldByFieldElementComparator(RecursiveComparisonConfiguration.builder()
                        .withIgnoredFieldsMatchingRegexes(".*\\.(deliveries|trips)")
                        .build())
                .containsExactlyElementsOf(Stream.of("Product 1", "Product 3")
                        .map(product -> Portfolio.search(
                                        ProductRange.of(inputs, List.of(product)),
                                        Fixtures.options(Models.BASIC),
                                        Fixtures.EXECUTION)
                                .comparison())
                        .toList());
        assertThat(portfolio.comparisons().get(1).best().outcome().total().orderedUnits() % 50)
                .isZero();
    }
}
