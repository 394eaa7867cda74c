package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.io.lists.Sample;
import org.sidestock.model.Inputs;
import org.sidestock.model.Setting;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.project.Project;
import org.sidestock.study.Portfolio;
import org.sidestock.text.Language;
import org.sidestock.tools.SampleGenerator;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.state.Place;
import org.sidestock.ui.state.Preferences;

class ScreensTest extends WindowTestBase {
    private final Inputs teaching =
            SampleGenerator.of(Sample.TEACHING).withSettingEverywhere(Setting.MAXIMUM_COVER, 12);

    @Test
    void replayReachesATransferAndExplainsIt() {
        Inputs example = Fixtures.workedExample();
        Portfolio given = Fixtures.costed(
                example, Policy.of(Models.NO_TRANSFER, 6, 7, 8), Policy.of(Models.MOST_AVAILABLE, 6, 7, 8));
        open(example);
        robot.interact(() -> workspace.setResults(Project.of(example).withResults(given)));
        click("#go-replay");
        for (int presses = 0; presses < 5 && !text("#replay-date").startsWith("Day 6 "); presses++) {
            click("#replay-nextTransfer");
        }
        assertThat(showing("West is short by 13; 6 wait. North can spare 19. Moving 6 saves 63.00 and costs 22.40."))
                .isTrue();
        assertThat(showing("West is short by 13; 6 wait. With no transfers, they are lost."))
                .isTrue();

        robot.clickOn("#replay-play");
        waitUntil(() -> this.<Labeled>find("#replay-date").getText().startsWith("Day 10 "));
        assertThat(showing("Cost so far 2,486.10")).isTrue();
    }

    @Test
    void switchingLanguageKeepsTheWorkAndIsRemembered() {
        openAndRun(Fixtures.workedExample());
        click("#go-compare");
        robot.clickOn("_View").clickOn("Language / 语言");
        click("简体中文");
        assertThat(text("#window-run")).isEqualTo("运行");
        assertThat(text("#verdict")).startsWith("调拨划算：成本降低 5.0%。在这些天里，最大余量调拨成本最低");
        assertThat(new Preferences(folder.resolve("home")).language()).isEqualTo(Language.CHINESE);
    }

    @Test
    void everyEmptyScreenSaysWhatToDoNext() {
        for (Place place : EnumSet.range(Place.SALES, Place.TODAY)) {
            robot.interact(() -> workspace.show(place));
            assertThat(text("#empty-text")).contains("Import your sales");
        }
        open(teaching);
        for (Place place : EnumSet.range(Place.COMPARE, Place.TODAY)) {
            robot.interact(() -> workspace.show(place));
            assertThat(text("#empty-text")).contains("Run the search");
        }
    }

    @Test
    void everyScreenIsReachedByKeyboardAndEveryControlHasAName() {
        openAndRun(teaching);
        Set<Place> seen = EnumSet.noneOf(Place.class);
        while (seen.add(ask(workspace::place))) {
            assertThat(ask(() -> robot
                            .lookup((Node node) -> node instanceof TextField
                                    || node instanceof ComboBox
                                    || node instanceof Slider
                                    || node instanceof GridTable
                                    || node instanceof Button)
                            .queryAll()
                            .stream()
                            .filter(node -> node.getAccessibleText() == null
                                    && node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) == null)
                            .filter(node -> !(node instanceof Button button)
                                    || button.getText().isEmpty())
                            .toList()))
                    .as("unnamed on %s", ask(workspace::place))
                    .isEmpty();
            shortcut(KeyCode.PAGE_DOWN);
        }
        assertThat(seen).containsExactlyElementsOf(EnumSet.allOf(Place.class));
    }

    @Test
    void confidenceEndsInAPlainSentence() {
        openAndRun(teaching);
        click("#go-compare");
        click("#compare-tab-sure");
        click("#confidence-test");
        assertThat(text("#conclusion"))
                .containsPattern("^The saving .* on the fitted days, .* on 14 days it never saw")
                .contains("of 1,000 resampled histories");
    }

    @Test
    void aSweepMarksItsBreakEvenAndScenariosAreCompared() {
        openAndRun(Fixtures.workedExample());
        click("#go-what_if");
        click("#whatif-sweep");
        assertThat(text("#sweep-verdict")).startsWith("Transfers stop paying when “Fixed cost per transfer”");

        click("Named scenarios");
        click("#whatif-keep");
        robot.interact(() -> workspace.edit(inputs -> inputs.withSettingEverywhere(Setting.REVIEW_PERIOD, 1)));
        click("#window-runAgain");
        click("#whatif-keep");
        assertThat(rows("#whatif-changed")).containsExactly(List.of("Review period (days)", "2", "1"));
        assertThat(rows("#whatif-effect").get(0)).startsWith("No transfers", "2,276.40");
    }

    @Test
    void helpOpensOffline() {
        robot.type(KeyCode.F1);
        click("Limits");
        assertThat(text("#help-text")).startsWith("There is one DC.");
    }

    @Test
    void changingTheLookKeepsWhatWasChosenOnAScreen() {
        open(teaching);
        choose("#import-role-store", 2);
        GridTable table = find("#sales-daily");
        robot.interact(() -> table.getSortOrder().add(table.getColumns().get(1)));
        List<List<String>> sorted = rows("#sales-daily");

        shortcut(KeyCode.L);

        assertThat(this.<GridTable>find("#sales-daily")).isNotSameAs(table);
        assertThat(this.<ComboBox<String>>find("#import-role-store").getValue()).isEqualTo("West");
        assertThat(rows("#sales-daily")).isEqualTo(sorted);
    }

    @Test
    void noInputScreenIsClippedOnAProjector() {
        useProjector();
        open(SampleGenerator.of(Sample.CHAIN));
        for (Place place : EnumSet.range(Place.WELCOME, Place.CALENDAR)) {
            robot.interact(() -> workspace.show(place));
            settle();
            assertThat(clippedTexts()).as("on %s", place).isEmpty();
        }
        robot.interact(() -> find("#window-run").setStyle("-fx-min-width: 60; -fx-max-width: 60"));
        assertThat(clippedTexts()).containsExactly("Run");
    }
}
