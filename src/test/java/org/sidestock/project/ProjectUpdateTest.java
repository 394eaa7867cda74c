package org.sidestock.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.Ranges;
import org.sidestock.model.Cadence;
import org.sidestock.model.Distances;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.Setting;
import org.sidestock.model.StoreSales;
import org.sidestock.optimize.Origin;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.report.UpdateWords;
import org.sidestock.study.ModelResult;
import org.sidestock.study.Portfolio;

class ProjectUpdateTest {
    private static final Inputs INPUTS = Ranges.teaAndJam();
    private static final Policy POLICY = Policy.of(Models.NEAREST, 6, 7, 9);
    private static final Project PROJECT = Project.of(INPUTS).withResults(Fixtures.costed(INPUTS, POLICY));

    private static ProjectUpdate update(Sales newer) {
        return ProjectUpdate.of(PROJECT, "next.csv", newer, List.of());
    }

    @Test
    void overlappingDaysCountOnceAndThePoliciesAreCostedOnAllOfThem() {
        ProjectUpdate update = update(Ranges.sales(35, 14, Ranges.STORES, "Tea", "Jam"));
        Inputs whole = INPUTS.withSales("next.csv", Ranges.sales(0, 49, Ranges.STORES, "Tea", "Jam"));
        double cost = Fixtures.costed(whole, POLICY).comparison().best().totalCost();
        assertThat(update.change())
                .extracting(SalesChange::daysAdded, SalesChange::daysCorrected, SalesChange::gapDays)
                .containsExactly(7, 0, 0);
        assertThat(UpdateWords.doubts(update.change())).isEmpty();
        assertThat(update.after()
                        .currentResults()
                        .orElseThrow()
                        .comparison()
                        .best()
                        .totalCost())
                .isEqualTo(cost);
        assertThat(update.kept().since().totalCost())
                .isCloseTo(cost - PROJECT.results().comparison().best().totalCost(), within(1e-6));
    }

    @Test
    void aSearchedPolicyIsMarkedAsKept() {
        Project searched = Project.of(INPUTS).withResults(Fixtures.search(INPUTS, List.of(Models.NEAREST)));
        Portfolio after = ProjectUpdate.of(
                        searched, "next.csv", Ranges.sales(42, 7, Ranges.STORES, "Tea", "Jam"), List.of())
                .after()
                .results();
        assertThat(after.fits().get(0).policy())
                .isEqualTo(searched.results().fits().get(0).policy());
        assertThat(after.comparison().best().origin()).isEqualTo(Origin.KEPT);
    }

    @Test
    void lastWeeksStockIsRefusedWithItsDate() {
        Project after = update(Ranges.sales(42, 7, Ranges.STORES, "Tea", "Jam")).after();
        assertThatThrownBy(() -> after.planToday(Models.NEAREST, Progress.NONE))
                .hasMessageContainingAll("counted on 2025-02-16", "run to 2025-02-23");
    }

    @Test
    void aNewStoreOrProductStartsFromTheMiddleOfTheOthersAndIsMarked() {
        ProjectUpdate update = update(Ranges.sales(42, 7, List.of("A", "B", "C", "D"), "Tea", "Jam", "Oil"));
        Function<String, ModelResult> result = product ->
                update.after().results().of(product).orElseThrow().comparison().best();
        assertThat(List.of(
                        update.change().stores().added(),
                        update.change().products().added()))
                .containsExactly(List.of("D"), List.of("Oil"));
        assertThat(result.apply("Tea").policy()).isEqualTo(Policy.of(Models.NEAREST, 6, 7, 9, 7));
        assertThat(result.apply("Oil").policy()).isEqualTo(Policy.of(Models.NEAREST, 7, 7, 7, 7));
        assertThat(result.apply("Oil").origin()).isEqualTo(Origin.STARTING);
    }

    @Test
    void aNewStoreWithoutDistancesLeavesThePoliciesAndSaysWhatIsNeeded() {
        Inputs measured = INPUTS.withNetwork(
                INPUTS.network().withAssumedKm(null).withDistances(Distances.of(4, (from, to) -> 10)));
        Project project = Project.of(measured).withResults(Fixtures.costed(measured, POLICY));
        ProjectUpdate update = ProjectUpdate.of(
                project, "next.csv", Ranges.sales(42, 7, List.of("A", "B", "C", "D"), "Tea", "Jam"), List.of());
        assertThat(update.obstacle().english()).contains("no distance between DC and D");
        assertThat(update.after().results()).isEqualTo(project.results());
    }

    @Test
    void aGapAndWhatHasStoppedAreNamed() {
        SalesChange change =
                update(Ranges.sales(45, 7, List.of("A", "B"), "Tea")).change();
        assertThat(change)
                .extracting(SalesChange::gapDays, SalesChange::daysAdded)
                .containsExactly(3, 7);
        assertThat(List.of(change.stores().stopped(), change.products().stopped()))
                .containsExactly(List.of("C"), List.of("Jam"));
    }

    @Test
    void aOneDayFileStopsNothing() {
        SalesChange change = update(Ranges.sales(42, 1, List.of("A"), "Tea")).change();

        assertThat(change.stores().stopped()).isEmpty();
        assertThat(change.products().stopped()).isEmpty();
    }

    @Test
    void anUpdateThatRemovesSalesSaysHowManyAndIsDoubted() {
        LocalDate last = INPUTS.sales().lastDay();
        double sold = INPUTS.sales().product("Tea").stores().get(0).actual().on((int) last.toEpochDay());
        StoreSales lower = new StoreSales("A", Fixtures.daily(last, sold - 1, 7), Series.EMPTY);
        SalesChange change = update(new Sales(
                        last, last.plusDays(1), Cadence.DAILY, List.of(new ProductSales("Tea", List.of(lower)))))
                .change();

        assertThat(change.units()).isEqualTo(new SalesChange.Units(7, 1));
        assertThat(UpdateWords.doubts(change)).singleElement().asString().endsWith("Units removed: 1.");
    }

    @Test
    void olderDatesAndOtherStoresAreDoubted() {
        assertThat(UpdateWords.doubts(update(Ranges.sales(0, 7, Ranges.STORES, "Tea", "Jam"))
                                .change())
                        .toString())
                .contains("ends on 2025-01-12, before");
        assertThat(UpdateWords.doubts(update(Ranges.sales(42, 7, List.of("X", "Y"), "Tea", "Jam"))
                                .change())
                        .toString())
                .contains("None of the file’s stores", "X, Y");
    }

    @Test
    void aSurgeThatThePolicyCannotServeIsACorrectionAndASlip() {
        LocalDate first = Ranges.FIRST.plusDays(41);
        Sales surge = new Sales(
                first,
                first.plusDays(3),
                Cadence.DAILY,
                List.of(new ProductSales(
                        "Tea", List.of(new StoreSales("A", Fixtures.daily(first, 9, 900, 900, 900), Series.EMPTY)))));
        assertThat(update(surge).change().daysCorrected()).isEqualTo(1);
        assertThat(update(surge).kept().hasSlipped()).isTrue();
        assertThat(update(Ranges.sales(42, 21, Ranges.STORES, "Tea", "Jam"))
                        .kept()
                        .hasSlipped())
                .isFalse();
    }

    @Test
    void resultsThatWereOutOfDateStaySoUntilTheEditIsUndone() {
        Project dearer = Project.of(INPUTS)
                .withResults(Fixtures.search(INPUTS, Models.ALL))
                .withInputs(INPUTS.withSettingEverywhere(Setting.FIXED_DELIVERY_COST, 500));

        Project after = ProjectUpdate.of(
                        dearer, "next.csv", Ranges.sales(42, 7, Ranges.STORES, "Tea", "Jam"), List.of())
                .after();
        Project counted = after.withInputs(after.inputs().withStock(INPUTS.stock()));

        assertThat(counted.resultsAreOutOfDate()).isTrue();
        counted.results()
                .comparison()
                .models()
                .forEach(model -> assertThat(
                                counted.planToday(model, Progress.NONE).outOfDate())
                        .isTrue());
        assertThat(counted.withInputs(counted.inputs().withSettings(INPUTS.settings()))
                        .resultsAreOutOfDate())
                .isFalse();
    }
}
