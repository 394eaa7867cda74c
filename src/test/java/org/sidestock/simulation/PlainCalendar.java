package org.sidestock.simulation;

import java.time.LocalDate;
import org.sidestock.model.ProductProblem;
import org.sidestock.model.Setting;
import org.sidestock.model.Store;
import org.sidestock.model.TransferDays;

/** The calendar's rules for one product without a warm-up, written as plainly as they read. It does not use {@link Schedule}. */
record PlainCalendar(ProductProblem problem) {
    private LocalDate date(int day) {
        return problem.history().firstDate().plusDays(day - 1L);
    }

    private boolean isReviewDay(int day) {
        return day % problem.settings().whole(Setting.REVIEW_PERIOD) == 0;
    }

    boolean isClosed(int store, int day) {
        return problem.calendar()
                .closedDays(problem.network().store(store).name())
                .contains(date(day).toEpochDay());
    }

    int firstOpenDay(int store, int day) {
        return isClosed(store, day) ? firstOpenDay(store, day + 1) : day;
    }

    int arrivalDay(int store, int orderDay) {
        return firstOpenDay(store, orderDay + problem.network().store(store).leadTime());
    }

    boolean mayOrder(int store, int day) {
        Store own = problem.network().store(store);
        return own.deliveryDays().isEmpty()
                ? isReviewDay(day)
                : own.deliveryDays().contains(date(day + own.leadTime()).getDayOfWeek());
    }

    boolean mayTransfer(int store, int day) {
        TransferDays days = problem.calendar().transferDays();
        return !isClosed(store, day)
                && (days.areReviewDays()
                        ? isReviewDay(day)
                        : days.weekdays().contains(date(day).getDayOfWeek()));
    }
}
