package org.sidestock.history;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.sidestock.model.Cadence;
import org.sidestock.model.Sales;

/** Numbers the days, weeks or months in which some sales are recorded, from 0. */
public final class PeriodIndex {
    static final int WEEK = 7;

    private final Sales sales;
    private final long firstDay;

    public PeriodIndex(Sales sales) {
        this.sales = sales;
        this.firstDay = sales.firstDate().toEpochDay();
    }

    int count() {
        return at((int) sales.lastDate().toEpochDay()) + 1;
    }

    public int at(int epochDay) {
        return (int)
                switch (sales.cadence()) {
                    case DAILY -> epochDay - firstDay;
                    case WEEKLY -> (epochDay - firstDay) / WEEK;
                    case MONTHLY -> ChronoUnit.MONTHS.between(sales.firstDate(), LocalDate.ofEpochDay(epochDay));
                };
    }

    public LocalDate firstDay(int period) {
        return switch (sales.cadence()) {
            case DAILY -> sales.firstDate().plusDays(period);
            case WEEKLY -> sales.firstDate().plusWeeks(period);
            case MONTHLY -> sales.firstDate().plusMonths(period);
        };
    }

    LocalDate lastDay(int period) {
        return firstDay(period + 1).minusDays(1);
    }

    /** How many periods lie between two that can be compared: a day is like the same weekday of other weeks. */
    int cycle() {
        return sales.cadence() == Cadence.DAILY ? WEEK : 1;
    }
}
