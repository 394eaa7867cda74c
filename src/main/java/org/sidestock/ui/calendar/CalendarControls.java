package org.sidestock.ui.calendar;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.apache.commons.lang3.StringUtils;
import org.sidestock.model.CalendarSettings;
import org.sidestock.model.HolidayRegion;
import org.sidestock.model.Inputs;
import org.sidestock.model.TransferDays;
import org.sidestock.model.Weekdays;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.Choice;
import org.sidestock.ui.kit.Kit;
import org.sidestock.ui.kit.Layouts;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Session;
import org.sidestock.ui.state.Workspace;

/** The controls for the calendar's settings, which the checklist has too. Each choice is one edit that can be undone. */
public final class CalendarControls {

    private final Session session;
    private final Workspace workspace;
    private final Kit kit;
    private final Label problem;
    private final List<Consumer<Inputs>> updates = new ArrayList<>();

    /** @param problem where the reason goes if a choice is refused */
    public CalendarControls(Session session, Kit kit, Label problem) {
        this.session = session;
        this.workspace = session.workspace();
        this.kit = kit;
        this.problem = problem;
    }

    /** Brings every control that was made here up to date. */
    public void show(Inputs inputs) {
        problem.setText("");
        updates.forEach(update -> update.accept(inputs));
    }

    /** For all stores at once. It shows the days that they share. */
    public Node deliveryDays(String key) {
        WeekdayPicker picker = new WeekdayPicker(
                kit,
                key,
                problem,
                (day, on) -> workspace.editNetwork(network -> network.withEveryStore(
                        store -> store.withDeliveryDays(store.deliveryDays().with(day, on)))));
        updates.add(inputs -> picker.show(StoreWeekdays.DELIVERIES.ofAll(inputs.network())));
        return picker;
    }

    /** The usual rhythms, and the present one. A weekly list is made at the close of the sales' last weekday, so only then can it have transfers. */
    public Node transferRhythm(String key) {
        Choice<TransferDays> choice =
                kit.named(key, new Choice<>(days -> kit.text(rhythm(days)), this::setTransferDays));
        choice.setPrefWidth(kit.em(17));
        updates.add(inputs -> {
            TransferDays days = inputs.calendar().transferDays();
            choice.offer(
                    Stream.of(
                                    TransferDays.EVERY_DAY,
                                    new TransferDays(Weekdays.ALL
                                            .with(DayOfWeek.SATURDAY, false)
                                            .with(DayOfWeek.SUNDAY, false)),
                                    new TransferDays(Weekdays.of(DayOfWeek.MONDAY, DayOfWeek.THURSDAY)),
                                    new TransferDays(
                                            Weekdays.of(inputs.sales().lastDay().getDayOfWeek())),
                                    TransferDays.REVIEW_DAYS,
                                    days)
                            .distinct()
                            .toList(),
                    days);
        });
        return choice;
    }

    private static Message rhythm(TransferDays days) {
        return days.areReviewDays()
                ? Message.of("planner.onReviewDays")
                : days.equals(TransferDays.EVERY_DAY)
                        ? Message.of("planner.everyDay")
                        : days.weekdays().days().size() == 1
                                ? Message.of("planner.weekly", days.label())
                                : days.label();
    }

    Node transferWeekdays(String key) {
        WeekdayPicker picker = new WeekdayPicker(kit, key, problem, (day, on) -> {
            Weekdays days =
                    workspace.inputs().calendar().transferDays().weekdays().with(day, on);
            if (days.isEmpty()) {
                throw BadInputException.of("planner.lastTransferDay");
            }
            setTransferDays(new TransferDays(days));
        });
        updates.add(inputs -> picker.show(inputs.calendar().transferDays().weekdays()));
        return picker;
    }

    private void setTransferDays(TransferDays days) {
        workspace.edit(inputs ->
                inputs.withCalendar(new CalendarSettings(days, inputs.calendar().holidays())));
    }

    /** The country, and beside it the region where the country has any. */
    public Node holidays(String key) {
        Choice<HolidayRegion> country = kit.named(
                key,
                new Choice<>(each -> each.isNone() ? kit.text("planner.noHolidays") : name(each), this::setHolidays));
        Choice<HolidayRegion> region = kit.named(
                "planner.region",
                new Choice<>(
                        each -> each.code().equals(each.country())
                                ? kit.text("planner.wholeCountry")
                                : StringUtils.substringAfter(name(each), ", "),
                        this::setHolidays));
        country.sortedAfter(1).setPrefWidth(kit.em(13));
        region.sortedAfter(1).setPrefWidth(kit.em(13));
        Layouts.showIf(false, region);
        Latest<Regions> latest = new Latest<>(
                session.jobs(),
                found -> {
                    country.offer(found.countries(), found.ofCountry().get(0));
                    region.offer(found.ofCountry(), found.chosen());
                    Layouts.showIf(found.ofCountry().size() > 1, region);
                },
                reason -> problem.setText(kit.text(reason)));
        updates.add(inputs -> latest.request(
                List.of(inputs.calendar().holidays()),
                () -> Regions.around(inputs.calendar().holidays())));
        return Layouts.row(country, region);
    }

    /** @param ofCountry the chosen country as a whole, and then its regions */
    private record Regions(HolidayRegion chosen, List<HolidayRegion> countries, List<HolidayRegion> ofCountry) {
        /** It reads the country's holidays, which takes too long for the JavaFX thread. */
        static Regions around(HolidayRegion chosen) {
            return new Regions(
                    chosen,
                    Stream.concat(Stream.of(HolidayRegion.NONE), HolidayRegion.countries().stream())
                            .toList(),
                    Stream.concat(Stream.of(new HolidayRegion(chosen.country())), chosen.regions().stream())
                            .toList());
        }
    }

    private String name(HolidayRegion region) {
        return region.name(kit.language()) + " (" + region.code() + ")";
    }

    private void setHolidays(HolidayRegion region) {
        workspace.edit(inputs ->
                inputs.withCalendar(new CalendarSettings(inputs.calendar().transferDays(), region)));
    }
}
