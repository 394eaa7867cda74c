package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.io.lists.Sample;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.model.Setting;
import org.sidestock.policy.Models;
import org.sidestock.project.Project;
import org.sidestock.study.Comparison;
import org.sidestock.study.Portfolio;
import org.sidestock.text.Figures;
import org.sidestock.tools.SampleGenerator;
import org.sidestock.ui.kit.ChartView;
import org.sidestock.ui.state.Computed;
import org.sidestock.ui.state.Place;

class RunningTest extends WindowTestBase {
    private int pointsOnTheCurves() {
        XYDataset curves =
                this.<ChartView>find("#optimize-chart").chart().getXYPlot().getDataset();
        return IntStream.range(0, curves.getSeriesCount())
                .map(curves::getItemCount)
                .sum();
    }

    /** At the slowest pace a run lasts for most of a minute, so the test decides when it ends. */
    private void startSlowly() {
        robot.interact(() -> session.runner().setSlowness(1));
        robot.clickOn("#window-run");
        waitUntil(() -> pointsOnTheCurves() > 0);
    }

    @Test
    void theSamplesCurvesGrowWhileItRunsAndTheTablesHoldTheEnginesTotals() {
        click("#sample-six_stores");
        startSlowly();
        int first = ask(this::pointsOnTheCurves);
        waitUntil(() -> pointsOnTheCurves() > first);
        assertThat(ask(() -> session.runner().running())).isPresent();
        robot.interact(() -> this.<Slider>find("#optimize-pace").setValue(0));
        settle();
        click("#optimize-compare");

        Comparison engine =
                Fixtures.search(Sample.SIX_STORES.read(), Models.BASIC).comparison();
        List<String> totals = engine.results().stream()
                .map(result -> Figures.money(result.totalCost()))
                .toList();
        assertThat(engine.models().stream().map(model -> text("#total-" + model.id())))
                .containsExactlyElementsOf(engine.results().stream()
                        .map(result -> Figures.wholeMoney(result.totalCost(), ""))
                        .toList());
        assertThat(rows("#compare-breakdown").get(4)).containsSubsequence(totals);
    }

    @Test
    void stopKeepsTheBestFound() {
        open(SampleGenerator.of(Sample.SIX_STORES));
        startSlowly();
        click("#window-stop");
        String best = text("#best-nearest");
        click("#go-compare");

        assertThat(comparison().wasStopped()).isTrue();
        assertThat(text("#total-nearest"))
                .isEqualTo(best)
                .isEqualTo(Figures.wholeMoney(
                        comparison().result(Models.NEAREST).orElseThrow().totalCost(), ""));
    }

    @Test
    void anEditDuringARunLeavesItsResultsMarkedOutOfDateAndASecondRunIsIgnored() {
        Inputs inputs = Fixtures.workedExample();
        open(inputs);
        startSlowly();
        robot.type(KeyCode.F5).clickOn("#go-costs");
        replaceText("#shortage-cost", "40");
        robot.clickOn("#go-compare").interact(() -> session.runner().setSlowness(0));
        settle();
        assertThat(showing("#out-of-date")).isTrue();
        assertThat(text("#total-nearest")).isEqualTo("2,180");

        click("#window-runAgain");
        assertThat(showing("#out-of-date")).isFalse();
        assertThat(comparison())
                .isEqualTo(Fixtures.search(inputs.withSettingEverywhere(Setting.SHORTAGE_COST, 40), Models.ALL)
                        .comparison());
    }

    @Test
    void closingDuringARunStopsItAndDropsItsResult() {
        open(SampleGenerator.of(Sample.SIX_STORES));
        startSlowly();
        shortcut(KeyCode.Q);
        assertThat(ask(stage::isShowing)).isFalse();
        assertThat(ask(workspace::results)).isEmpty();
    }

    @Test
    void withoutDistancesRunAsksForThem() {
        openAndRun(Inputs.of("sales", Fixtures.workedExample().sales()));
        assertThat(text("#dialog-text")).startsWith("The distances are needed");
        assertThat(ask(workspace::place)).isEqualTo(Place.CHECKLIST);
    }

    @Test
    void theBasicThreeAreOneClickAwayAndHidingAModelLosesNothing() {
        openAndRun(Fixtures.workedExample());
        click("#go-compare");
        Comparison all = comparison();

        click("#window-basicModels");
        assertThat(comparison().models()).isEqualTo(Models.BASIC);
        assertThat(showing("#out-of-date")).isFalse();

        click("#window-models");
        click("#show-recommended");
        assertThat(comparison()).isEqualTo(all);
    }

    @Test
    void aScreensLongCalculationShowsItsProgressAndCanBeStoppedAndStartedAgain() {
        open(Fixtures.workedExample());
        Computed<String> computed = new Computed<>(session.jobs());
        Supplier<Optional<String>> endless = () -> computed.get(
                List.of("key"),
                progress -> {
                    progress.advance(0.25);
                    while (!progress.stopRequested()) {
                        LockSupport.parkNanos(1_000_000);
                    }
                    return "too late";
                },
                () -> {});
        ask(endless);
        waitUntil(() -> session.jobs().current().isPresent());
        assertThat(text("#work")).isEqualTo("Calculating… 25%");

        click("#window-stop");
        assertThat(ask(computed::wasStopped)).isTrue();
        assertThat(ask(endless)).isEmpty();
        assertThat(ask(() -> session.jobs().isIdle())).isTrue();

        Supplier<Optional<String>> brief = () -> computed.get(List.of("key"), progress -> "done", () -> {});
        robot.interact(computed::resume);
        ask(brief);
        settle();
        assertThat(ask(brief)).contains("done");
    }

    @Test
    void aStoppedRunIsNamedOnTodayAndUndoBringsBackTheFinishedOne() {
        openAndRun(SampleGenerator.of(Sample.SIX_STORES));
        Portfolio finished = ask(() -> workspace.results().orElseThrow());
        robot.interact(() -> workspace.edit(inputs -> inputs.withSettingEverywhere(Setting.SHORTAGE_COST, 41)));
        settle();
        startSlowly();
        click("#window-stop");
        click("#go-today");
        assertThat(text("#today-advice")).contains("stopped early");
        Project stopped = ask(() -> workspace.project().orElseThrow());
        assertThat(stopped.planToday(stopped.todaysModel(), Progress.NONE)
                        .notes()
                        .toString())
                .contains("stopped early");

        shortcut(KeyCode.Z);
        assertThat(ask(() -> workspace.results().orElseThrow().comparison())).isEqualTo(finished.comparison());
        assertThat(ask(() -> workspace.inputs().settings().get(Setting.SHORTAGE_COST)))
                .isEqualTo(41);
    }
}
