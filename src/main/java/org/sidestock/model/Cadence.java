package org.sidestock.model;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.sidestock.text.Message;

/** How much time one dated quantity stands for, counted from its date. */
public enum Cadence {
    DAILY,
    WEEKLY,
    MONTHLY;

    public int daysFrom(LocalDate start) {
        return switch (this) {
            case DAILY -> 1;
            case WEEKLY -> 7;
            case MONTHLY -> (int) ChronoUnit.DAYS.between(start, start.plusMonths(1));
        };
    }

    /** "daily", as in "daily sales". */
    public Message label() {
        return Message.of(
                switch (this) {
                    case DAILY -> "history.daily";
                    case WEEKLY -> "history.weekly";
                    case MONTHLY -> "history.monthly";
                });
    }
}
