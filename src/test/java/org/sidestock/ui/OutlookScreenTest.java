package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.Effect;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.Store;
import org.sidestock.model.Weekdays;
import org.sidestock.policy.Models;
import org.sidestock.project.Project;
import org.sidestock.study.OutlookScope;
import org.sidestock.ui.kit.ChartView;
import org.sidestock.ui.state.OutlookChoice;
import org.sidestock.ui.state.Place;

class OutlookScreenTest extends WindowTestBase {
    private static final Project RANGE = SmallRange.runUnder(List.of(Models.CURRENT));

    private void openOn(Place place, Project project) {
        robot.interact(() -> {
            workspace.open(project, null, List.of(), true);
            workspace.show(place);
        });
        settle();
    }

    private double firstForecast() {
        return ask(() -> this.<ChartView>find("#outlook-salesChart")
                .chart()
                .getXYPlot()
                .getDataset(1)
                .getYValue(0, 0));
    }

    @Test
    void aLineOfTodayOpensItsOutlookWhereAnAdjustmentNeedsNoNewRun() {
        openOn(Place.TODAY, RANGE);
        List<List<String>> before = rows("#today-actions");
        focus("#today-actions", 1, 0);
        robot.type(KeyCode.ENTER);
        settle();
        assertThat(ask(() -> OutlookChoice.of(session).scope())).isEqualTo(new OutlookScope("Product 2", "Store 1"));
        assertThat(text("#outlook-stock")).startsWith("The shelf is empty now.").contains("today’s proposal");
        double usual = firstForecast();
        replaceText("#outlook-change", "-150");
        click("#outlook-adjust");
        assertThat(text("#outlook-problem")).contains("-150%");
        assertThat(ask(workspace::inputs).events()).isEmpty();
        for (String change : List.of("20", "+50%")) {
            replaceText("#outlook-change", change);
            click("#outlook-adjust");
        }
        assertThat(ask(workspace::inputs).events())
                .containsExactly(new CalendarEvent(
                        "Adjustment",
                        LocalDate.of(2025, 2, 10),
                        LocalDate.of(2025, 2, 16),
                        "Store 1",
                        "Product 2",
                        "",
                        Effect.adjustment(0.5)));
        assertThat(firstForecast()).isCloseTo(1.5 * usual, within(0.01 * usual));
        click("#go-today");
        assertThat(rows("#today-actions")).hasSameSizeAs(before).isNotEqualTo(before);
        assertThat(showing("#out-of-date") || showing("#today-outOfDate")).isFalse();
        shortcut(KeyCode.Z);
        shortcut(KeyCode.Z);
        assertThat(ask(workspace::inputs).events()).isEmpty();
        click("#go-today");
        click("#attention-stock_out");
        click("#outlook-ofAlert");
        assertThat(ask(workspace::place)).isEqualTo(Place.OUTLOOK);
    }

    @Test
    void salesAloneGiveAForecastWhosePastDaysCanBeIgnored() {
        useProjector();
        openOn(Place.OUTLOOK, Project.of(Inputs.of("sales", RANGE.inputs().sales())));
        assertThat(firstForecast()).isPositive();
        assertThat(text("#outlook-stock")).startsWith("With a stock count");
        assertThat(clippedTexts()).isEmpty();
        replaceText("#outlook-from", "2025-02-03");
        robot.type(KeyCode.ENTER);
        assertThat(text("#outlook-problem")).startsWith("The sales end on 2025-02-09.");
        replaceText("#outlook-to", "2025-02-04");
        robot.type(KeyCode.UP);
        click("#outlook-ignore");
        assertThat(ask(workspace::inputs).events())
                .containsExactly(new CalendarEvent(
                        "Unusual days",
                        LocalDate.of(2025, 2, 3),
                        LocalDate.of(2025, 2, 5),
                        "",
                        "Product 1",
                        "",
                        Effect.IGNORE));
    }

    @Test
    void todaysTrucksComeFirstAndLaterOnesAreProvisional() {
        Network network = RANGE.inputs().network();
        Store first = network.store(0).withLeadTime(1).withDeliveryDays(Weekdays.of(DayOfWeek.THURSDAY));
        Store second = network.store(1).withLeadTime(1).withDeliveryDays(Weekdays.of(DayOfWeek.MONDAY));
        openOn(
                Place.TODAY,
                RANGE.withInputs(
                        RANGE.inputs().withNetwork(network.withStore(0, first).withStore(1, second))));
        assertThat(rows("#today-actions"))
                .extracting(row -> row.subList(0, 3))
                .containsSubsequence(
                        List.of("Delivery from DC to Store 2", "Today", "02-10 Mon"),
                        List.of("Delivery from DC to Store 1", "02-12 Wed", "02-13 Thu"));
        assertThat(showing("provisional")).isTrue();
    }
}
