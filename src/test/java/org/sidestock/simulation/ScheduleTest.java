package org.sidestock.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.CalendarSettings;
import org.sidestock.model.Effect;
import org.sidestock.model.HolidayRegion;
import org.sidestock.model.Inputs;
import org.sidestock.model.Store;
import org.sidestock.model.TransferDays;
import org.sidestock.model.Weekdays;
import org.sidestock.tools.SampleGenerator;

class ScheduleTest {
    /** Day 0 is a Sunday. The first store has a lead time of 3 days, gets deliveries on Monday and Thursday, and is closed on day 11. */
    private static Schedule schedule() {
        Inputs inputs = SampleGenerator.network(2, 28, 1, 3);
        Store store = inputs.network().store(0).withLeadTime(3).withDeliveryDays(Weekdays.parse("Mon, Thu"));
        LocalDate thursday = SampleGenerator.FIRST_DATE.plusDays(10);
        return Horizon.of(inputs.withNetwork(inputs.network().withStore(0, store))
                        .withCalendar(new CalendarSettings(TransferDays.parse("Fri"), HolidayRegion.NONE))
                        .withEvents(List.of(
                                new CalendarEvent("Works", thursday, thursday, store.name(), "", "", Effect.CLOSED)))
                        .problem(""))
                .costs()
                .schedule;
    }

    @Test
    void aStoreOrdersALeadTimeBeforeEachDeliveryDay() {
        Schedule schedule = schedule();
        assertThat(IntStream.range(0, 14).filter(day -> schedule.daysToOrder(0, day, 0) == 0))
                .containsExactly(1, 5, 8, 12);
    }

    @Test
    void thursdaysTruckMustLastFourDaysAndMondaysThreeUnlessTheStoreIsClosed() {
        Schedule schedule = schedule();
        assertThat(IntStream.iterate(schedule.arrivalDay(0, 1), day -> schedule.followingArrival(0, day))
                        .limit(5))
                .containsExactly(4, 8, 12, 15, 18);
    }

    @Test
    void anOrderCycleEndsOnADeliveryDay() {
        Schedule schedule = schedule();
        assertThat(IntStream.of(1, 5, 9).map(days -> schedule.economicCycle(0, 15, days * days)))
                .containsExactly(3, 7, 10);
    }

    @Test
    void transfersWaitForTheirWeekday() {
        assertThat(List.of(
                        schedule().daysToTransfer(1, 0),
                        schedule().daysToTransfer(5, 0),
                        schedule().daysToTransfer(5, 1)))
                .containsExactly(4, 0, 7);
    }
}
