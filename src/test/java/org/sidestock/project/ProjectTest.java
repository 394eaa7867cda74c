package org.sidestock.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sidestock.Fixtures;
import org.sidestock.Projects;
import org.sidestock.Ranges;
import org.sidestock.io.project.ProjectFile;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.Inputs;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.Progress;
import org.sidestock.model.Setting;
import org.sidestock.model.Store;
import org.sidestock.optimize.Execution;
import org.sidestock.optimize.Origin;
import org.sidestock.policy.Models;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.study.Comparison;
import org.sidestock.study.EarlierStudies;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Portfolio;
import org.sidestock.study.ProductRange;
import org.sidestock.study.ProductResult;
import org.sidestock.study.Risk;
import org.sidestock.study.Sweep;
import org.sidestock.study.SweepInput;
import org.sidestock.study.today.LineChange;
import org.sidestock.study.today.Today;

class ProjectTest {
    private static final Inputs INPUTS = Ranges.teaAndJam();
    private static final Portfolio SEARCHED = Fixtures.search(INPUTS, Models.BASIC);
    private static final Portfolio STUDIED = Sweep.added(
            Risk.added(SEARCHED.withHoldOutOf(Fixtures.holdOut(INPUTS, Models.BASIC, 14)), 20, Fixtures.EXECUTION),
            SweepInput.SHORTAGE_COST,
            10,
            30,
            2,
            Fixtures.EXECUTION);

    private final Project project = Project.of(INPUTS).withResults(STUDIED);

    @Test
    void runningAgainOnTheSameInputsKeepsTheHoldOutRiskAndSweep() {
        assertThat(project.withRun(SEARCHED).results()).isEqualTo(STUDIED);
        assertThat(STUDIED.whole())
                .extracting(ProductResult::holdOut, ProductResult::risk, ProductResult::sweep)
                .doesNotContainNull();
    }

    @Test
    void aRunThatIsStoppedTakesThePlaceOfNothingFinished() {
        Progress stopped = new Progress() {
            @Override
            public boolean stopRequested() {
                return true;
            }
        };
        Portfolio cutShort = Portfolio.search(
                ProductRange.of(INPUTS), Fixtures.options(Models.BASIC), new Execution(Fixtures.WORKERS, stopped));
        assertThat(cutShort.wasStopped()).isTrue();
        assertThat(project.withRun(cutShort).results()).isEqualTo(STUDIED);
    }

    @Test
    void aRunOnEditedInputsDropsTheStudiesOfTheOldOnes() {
        Inputs edited = INPUTS.withSettingEverywhere(Setting.SHORTAGE_COST, 5);
        assertThat(project.withInputs(edited).resultsAreOutOfDate()).isTrue();
        Project again = project.withInputs(edited).withRun(Fixtures.search(edited, Models.BASIC));
        assertThat(again.resultsAreOutOfDate()).isFalse();
        assertThat(again.results().whole().hasFurtherStudies()).isFalse();
        assertThat(again.scenarios()).isEmpty();
    }

    @Test
    void runningOneProductOrModelKeepsTheOthers() {
        assertThat(project.withRun(Ranges.search(INPUTS, List.of(Models.NEAREST), "Jam"))
                        .results()
                        .products())
                .isEqualTo(STUDIED.products());
    }

    @Test
    void runningOneProductOnEditedInputsKeepsTheEarlierRangeAsAScenario() {
        Inputs edited = INPUTS.withSettingEverywhere(Setting.SHORTAGE_COST, 5);
        Project again = project.withInputs(edited).withRun(Ranges.search(edited, Models.BASIC, "Jam"));
        assertThat(again.scenario("Earlier results").comparison()).isEqualTo(STUDIED.comparison());
    }

    @Test
    void productsThatWereRunApartShareTheirTrucksOnceTheyStandTogether() {
        Inputs shared = INPUTS.withSettingEverywhere(Setting.FIXED_DELIVERY_COST, 100);
        Portfolio tea = Ranges.search(shared, List.of(Models.NO_TRANSFER), "Tea");
        Portfolio jam = Ranges.search(shared, List.of(Models.NO_TRANSFER), "Jam");
        Portfolio both = Project.of(shared).withRun(tea).withRun(jam).results();
        StoreOutcome total = both.comparison().best().outcome().total();
        double sharedTrucks = (double) total.orderCount() - total.deliveries();
        assertThat(List.of(tea.bearsSharedCostsAlone(), both.bearsSharedCostsAlone()))
                .containsExactly(true, false);
        assertThat(sharedTrucks).isPositive();
        assertThat(total.totalCost())
                .isCloseTo(
                        tea.comparison().best().totalCost()
                                + jam.comparison().best().totalCost()
                                - 100 * sharedTrucks,
                        within(1e-6));
        assertThat(both.comparison().best().origin()).isEqualTo(Origin.SEARCHED);
    }

    @Test
    void aRangesTotalAddsUpOnlyTheModelsThatEveryProductHas() {
        Portfolio mixed = Project.of(INPUTS)
                .withRun(Ranges.search(INPUTS, Models.BASIC, "Tea"))
                .withRun(Fixtures.search(INPUTS, List.of(Models.NEAREST)))
                .results();
        assertThat(mixed.of("Tea").orElseThrow().comparison().models()).isEqualTo(Models.BASIC);
        assertThat(mixed.comparison().models()).containsExactly(Models.NEAREST);
    }

    @Test
    void savingOverAnotherProjectKeepsItsScenariosAndResults() {
        Project other = project.withScenario(NamedScenario.of("First", SEARCHED));
        Portfolio jam = Ranges.search(INPUTS, Models.BASIC, "Jam");
        Project written = Project.of(INPUTS)
                .withResults(jam)
                .withScenario(NamedScenario.of("Second", jam))
                .savedOver(other);
        assertThat(written.scenarios()).extracting(NamedScenario::name).containsExactly("First", "Second");
        assertThat(written.results().products()).isEqualTo(STUDIED.products());
    }

    @Test
    void restoringAScenarioKeepsTodaysStockAndNewerSales() {
        NamedScenario then = NamedScenario.of("Then", SEARCHED);
        Project updated = ProjectUpdate.of(
                        project, "next.csv", Ranges.sales(42, 7, List.of("A", "B", "C", "D"), "Tea", "Jam"), List.of())
                .after();
        Inputs now = updated.inputs()
                .withSettingEverywhere(Setting.SHORTAGE_COST, 5)
                .withStock(Ranges.stock(9, "Tea", "Jam"))
                .withOpenOrders(List.of(new OpenOrder("A", "Tea", 3, Ranges.FIRST.plusDays(50))));
        Inputs edited = now.withNetwork(now.network().withEveryStore(store -> store.withLeadTime(5)));
        Inputs restored = updated.withInputs(edited).withInputsOf(then).inputs();
        assertThat(restored)
                .extracting(Inputs::sales, Inputs::stock, Inputs::openOrders, Inputs::settings)
                .containsExactly(now.sales(), now.stock(), now.openOrders(), INPUTS.settings());
        assertThat(restored.network().stores()).extracting(Store::leadTime).containsExactly(3, 3, 3, 5);
    }

    @Test
    void todayIsMarkedOutOfDateByAnEditOfCostsAndNotByNewStock() {
        Inputs restocked = INPUTS.withStock(Ranges.stock(1, "Tea", "Jam"))
                .withDcStock(List.of(new DcReceipt(Ranges.FIRST, "Tea", 5000)));
        assertThat(project.withInputs(restocked)
                        .planToday(Models.NEAREST, Progress.NONE)
                        .outOfDate())
                .isFalse();
        assertThat(project.withInputs(INPUTS.withSettingEverywhere(Setting.HOLDING_COST, 2))
                        .planToday(Models.NEAREST, Progress.NONE)
                        .outOfDate())
                .isTrue();
    }

    @Test
    void thePlannersChangesStayWithTheirDayAndModel() {
        Today changed =
                project.planToday(Models.NEAREST, Progress.NONE).with(List.of(new LineChange("Tea", "DC", "A", 1)));
        Project kept = project.withToday(TodayChoices.of(changed));
        Project nextWeek = ProjectUpdate.of(
                        kept, "next.csv", Ranges.sales(42, 7, Ranges.STORES, "Tea", "Jam"), List.of())
                .after();
        assertThat(kept.planToday(Models.NEAREST, Progress.NONE).changes())
                .containsExactly(new LineChange("Tea", "DC", "A", 1));
        assertThat(kept.planToday(Models.NO_TRANSFER, Progress.NONE).changes()).isEmpty();
        assertThat(nextWeek.withInputs(nextWeek.inputs().withStock(INPUTS.stock()))
                        .planToday(Models.NEAREST, Progress.NONE)
                        .changes())
                .isEmpty();
    }

    @Test
    void newReceiptsAtTheDcNeedNoSearchAndProveNothing() {
        Project restocked = project.withInputs(INPUTS.withDcStock(List.of(new DcReceipt(Ranges.FIRST, "Tea", 50))));
        Portfolio kept = new ReusableResults(restocked, List.of("Tea", "Jam"))
                .withoutSearch(Models.BASIC)
                .orElseThrow();
        assertThat(kept.comparison().results()).extracting(ModelResult::origin).containsOnly(Origin.KEPT);
        assertThat(kept.comparisons().get(0).best().outcome().total().orderedUnits())
                .isEqualTo(50);
    }

    @Test
    void aRunAfterAnEditKeepsTheRiskAndSweepAsEarlierStudiesThroughASave(@TempDir Path folder) {
        Project studied = Projects.range();
        Project edited = studied.withInputs(studied.inputs().withSettingEverywhere(Setting.HOLDING_COST, 2));

        Project run = edited.withRun(Fixtures.search(edited.inputs(), Models.BASIC));
        ProjectFile.write(folder.resolve("a.sidestock"), run);

        EarlierStudies earlier = ProjectFile.read(folder.resolve("a.sidestock"))
                .results()
                .ofRange()
                .earlier();
        assertThat(run.results().whole().sweep()).isNull();
        assertThat(earlier.sweeps().get(Comparison.WHOLE_RANGE))
                .isEqualTo(studied.results().whole().sweep());
        assertThat(earlier.risks().get("Tea"))
                .isEqualTo(studied.results().of("Tea").orElseThrow().risk());
    }
}
