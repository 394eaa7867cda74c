package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.model.Inputs;
import org.sidestock.model.Setting;

class ChecklistTest extends WindowTestBase {
    private final Inputs salesAlone =
            Inputs.of("sales", Fixtures.workedExample().sales());

    private String state(String step) {
        return ask(() -> find("#checklist-" + step + "-mark").getAccessibleText());
    }

    @Test
    void aFewAnswersReplaceEveryDefaultCostAndTheBannerNamesWhatIsLeft() {
        open(salesAlone);
        click("#go-checklist");
        assertThat(text("#checklist-distances")).isEqualTo("6 pairs of sites have no distance yet.");
        assertThat(find("#checklist-compare").isDisabled()).isTrue();

        click("#checklist-assume");
        click("#checklist-compare");
        assertThat(text("#assumptions-text"))
                .isEqualTo(
                        "These results rest on 6 default costs, which are not yours, and on an assumed 12 km between sites.");

        click("#window-giveYourOwn");
        robot.clickOn("#checklist-typicalPrice")
                .write("10")
                .type(KeyCode.ENTER)
                .write("7.3")
                .type(KeyCode.ENTER);
        robot.clickOn("#checklist-delivery")
                .write("40")
                .type(KeyCode.ENTER)
                .write("15")
                .type(KeyCode.ENTER);
        settle();
        assertThat(text("#checklist-prices")).isEqualTo("A lost sale costs 2.7, and a unit in stock 0.005 a day.");
        assertThat(text("#checklist-truckCosts")).isEqualTo("A delivery costs 40. A trip costs 15.");
        assertThat(Stream.of("distances", "prices", "truckCosts").map(this::state))
                .containsExactly("Will do for now", "Settled", "Settled");

        click("#checklist-compare");
        assertThat(text("#assumptions-text")).isEqualTo("These results rest on an assumed 12 km between sites.");
    }

    @Test
    void anAnswerLeavesACostThatWasGivenOutright() {
        open(salesAlone.withSettingEverywhere(Setting.FIXED_ORDER_COST, 2));
        click("#go-checklist");

        robot.clickOn("#checklist-delivery").write("40").type(KeyCode.ENTER);
        settle();

        assertThat(text("#checklist-truckCosts"))
                .startsWith(
                        "A delivery costs 40 + 2 per product. A trip costs 100 per product + 0.2 per unit per km. Your");
    }

    @Test
    void whatWouldStopARunIsSaidBeforeIt() {
        open(Fixtures.withoutForecast(Fixtures.workedExample()).withSettingEverywhere(Setting.MAXIMUM_COVER, 1));
        click("#go-checklist");

        assertThat(text("#checklist-days")).contains("at least 14 days are needed");
        assertThat(text("#checklist-timingTitle")).contains("more than the maximum cover of 1");
        assertThat(Stream.of("days", "timingTitle").map(this::state)).containsOnly("Needed before a run");
        assertThat(showing("#assumptions")).isFalse();
    }
}
