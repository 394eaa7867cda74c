package org.sidestock.history;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.model.Cadence;
import org.sidestock.model.CalendarEvent;
import org.sidestock.model.DayValues;
import org.sidestock.model.DemandCalendar;
import org.sidestock.model.DemandCalendars;
import org.sidestock.model.DemandDriver;
import org.sidestock.model.Inputs;
import org.sidestock.model.Sales;
import org.sidestock.model.StoreSales;
import org.sidestock.model.TradingCalendar;

/** What the calendar says about odd sales: a closed day is no gap, and a promoted day is no freak. */
final class KnownCauses {
    /** Beyond this multiple of the largest recent sale, a promotion is a less likely cause than a typing error. */
    private static final double MAX_LIFT = 50;

    private static final double PRICE_CUT = Math.log(0.95);
    private static final int DAYS_BEFORE_A_HOLIDAY = 3;
    private final Sales sales;
    private final PeriodIndex periods;
    private final DemandCalendars calendars;
    private final List<CalendarEvent> wholeStoreEvents;
    private final BitSet holidays = new BitSet();

    KnownCauses(Inputs inputs, PeriodIndex periods) {
        this.sales = inputs.sales();
        this.periods = periods;
        this.calendars = new DemandCalendars(inputs, TradingCalendar.of(inputs));
        this.wholeStoreEvents = inputs.events().stream()
                .filter(event -> event.product().isEmpty()
                        && event.category().isEmpty()
                        && (event.effect().change() <= 0))
                .toList();
        if (sales.cadence() == Cadence.DAILY) {
            inputs.calendar()
                    .holidays()
                    .holidays(sales.firstDate(), sales.lastDay())
                    .forEach(holiday -> holidays.set(day(holiday.date())));
        }
    }
    /** The periods in which the store may have sold little or nothing for a known reason. */
    BitSet quietPeriods(String store) {
        BitSet quiet = (BitSet) holidays.clone();
        DayValues open = calendars.open(store);
        for (int period = 0; !open.isConstant() && period < periods.count(); period++) {
            // A week that has only its usual closing day is an ordinary one.
            if (open.mean(day(periods.firstDay(period)), day(periods.lastDay(period)) + 1) < 0.5) {
                quiet.set(period);
            }
        }
        for (CalendarEvent event : wholeStoreEvents) {
            if (event.coversStore(store)
                    && !event.to().isBefore(sales.firstDate())
                    && !event.from().isAfter(sales.lastDay())) {
                quiet.set(periodOf(event.from()), periodOf(event.to()) + 1);
            }
        }
        return quiet;
    }

    boolean explains(Anomaly freak) {
        StoreSales sold = sales.product(freak.product()).stores().stream()
                .filter(store -> store.store().equals(freak.store()))
                .findFirst()
                .orElseThrow();
        DemandCalendar calendar = calendars.of(freak.product(), List.of(sold)).get(0);
        int from = day(freak.first());
        int to = day(freak.last()) + 1;
        double divisor = calendar.learningDivisor(from, to);
        boolean promoted = divisor > 1
                || calendar.events().values().stream().anyMatch(days -> days.mean(from, to) > 0)
                || calendar.columns().entrySet().stream()
                        .anyMatch(column -> column.getKey().kind() == DemandDriver.Kind.FLAG
                                ? column.getValue().on(from) > 0
                                : column.getValue().on(from) < PRICE_CUT)
                || sold.drivers().entrySet().stream()
                        .anyMatch(column -> column.getKey().kind() == DemandDriver.Kind.FLAG
                                && column.getValue().on((int) freak.first().toEpochDay()) > 0)
                || IntStream.range(from, to + DAYS_BEFORE_A_HOLIDAY)
                        .anyMatch(day -> calendar.specialDays().holiday(day) != null);
        return divisor == 0 || (promoted && freak.units() / divisor < MAX_LIFT * freak.usual());
    }

    private int periodOf(LocalDate date) {
        return periods.at((int) Math.max(
                sales.firstDate().toEpochDay(), Math.min(sales.lastDate().toEpochDay(), date.toEpochDay())));
    }

    private int day(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(sales.firstDate(), date);
    }
}
