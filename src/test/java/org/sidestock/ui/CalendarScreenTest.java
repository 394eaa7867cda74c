package org.sidestock.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sidestock.Fixtures;
import org.sidestock.model.Cadence;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.Effect;
import org.sidestock.model.Inputs;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.Series;
import org.sidestock.model.StoreSales;
import org.sidestock.model.TransferDays;
import org.sidestock.model.Weekdays;
import org.sidestock.ui.state.Place;

class CalendarScreenTest extends WindowTestBase {
    private static final String TICKS = "#planner-ticks";
    private static final int MONDAY = 1;
    private static final int THURSDAY = 4;

    private void openCalendar(Inputs inputs) {
        open(inputs);
        click("#go-calendar");
    }

    private void tick(int row, int day) {
        focus(TICKS, row, day);
        robot.type(KeyCode.SPACE);
        settle();
    }

    private List<String> deliveryDays() {
        return ask(workspace::inputs).network().stores().stream()
                .map(store -> store.deliveryDays().text())
                .toList();
    }

    @Test
    void daysAreTickedForAllStoresOrOneAndARefusalChangesNothing() {
        openCalendar(SmallRange.inputs());
        tick(0, MONDAY);
        tick(2, THURSDAY);
        assertThat(deliveryDays()).containsExactly("Mon", "Mon, Thu", "Mon");
        click("#planner-closedWeekdays");
        Inputs before = ask(workspace::inputs);
        tick(0, MONDAY);
        assertThat(text("#weekdays-problem")).startsWith("Store 1 is closed on all its delivery days");
        assertThat(ask(workspace::inputs)).isEqualTo(before);
        tick(2, MONDAY);
        assertThat(rows(TICKS).get(2)).endsWith("Mon, Thu; closed Mon");
        click("#go-welcome");
        shortcut(KeyCode.Z);
        assertThat(ask(workspace::place)).isEqualTo(Place.CALENDAR);
        assertThat(ask(workspace::inputs)).isEqualTo(before);
    }

    @Test
    void theChecklistsAnswersShowOnTheCalendarWhereEventsAreTyped() {
        open(SmallRange.inputs());
        click("#go-checklist");
        robot.interact(
                () -> this.<ToggleButton>find("#checklist-whenTrucks-thursday").fire());
        choose("#checklist-howOften", 3);
        robot.interact(find("#checklist-where")::requestFocus).write("germ").type(KeyCode.ENTER);
        settle();
        robot.interact(find("#planner-region")::requestFocus).write("baden").type(KeyCode.ENTER);
        settle();
        assertThat(text("#checklist-calendar")).contains("Trucks come on Thu.", "these days: Sun.", "DE-BW");
        click("#go-calendar");
        click("#planner-transferWeekdays-sunday");
        assertThat(text("#transfer-days-problem")).startsWith("Transfers need at least one day");
        click("#planner-transferWeekdays-friday");
        assertThat(ask(workspace::inputs).calendar().transferDays()).isEqualTo(TransferDays.parse("Fri, Sun"));
        click("Events and holidays");
        assertThat(text("#missing-holidays")).isEmpty();
        assertThat(text("#next-holidays")).contains("Good Friday (2025-04-18)");
        focus("#calendar-events", 0, 0);
        paste("Fair\t2025-02-12\t2025-02-11");
        assertThat(text("#calendar-events-problem")).contains("before it starts");
        paste("Fair\t2025-02-12\t2025-02-14");
        assertThat(ask(workspace::inputs).events())
                .extracting(CalendarEvent::name)
                .containsExactly("Fair");
        click("#go-stock");
        assertThat(this.<TabPane>find("#window-stock").getTabs())
                .extracting(Tab::getText)
                .doesNotContain("Events");
    }

    @Test
    void aWeekdayWithoutSalesIsOfferedAsClosedAndAPromotionsEffectIsShown() {
        LocalDate monday = LocalDate.of(2025, 1, 6);
        double[] units = IntStream.range(0, 84)
                .mapToDouble(day -> day % 7 == 6 ? 0 : day % 21 == 15 ? 200 : 100)
                .toArray();
        Sales sales = new Sales(
                monday,
                monday.plusDays(83),
                Cadence.DAILY,
                List.of(new ProductSales(
                        "", List.of(new StoreSales("Alder", Fixtures.daily(monday, units), Series.EMPTY)))));
        openCalendar(Inputs.of("sales", sales)
                .withEvents(IntStream.of(15, 36, 57, 78, 90)
                        .mapToObj(day -> new CalendarEvent(
                                day < 84 ? "Fair" : "Gala",
                                monday.plusDays(day),
                                monday.plusDays(day),
                                "",
                                "",
                                "",
                                Effect.LEARNED))
                        .toList()));
        assertThat(text("#never-sells")).isEqualTo("Nothing is ever sold on Sun at Alder.");
        click("#planner-closeThen");
        assertThat(ask(workspace::inputs).network().store(0).closedWeekdays()).isEqualTo(Weekdays.of(DayOfWeek.SUNDAY));
        click("Learned effects");
        assertThat(text("#learned-effects .label")).matches("Fair: \\+\\d+%, from 4 days");
        assertThat(text("#forecast-notes")).contains("Gala");
    }
}
