package org.sidestock.forecast;

import java.util.List;
import org.sidestock.model.History;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** The minimum history that the built-in forecast needs. A product with a forecast in the file has no minimum. */
public final class ShortHistory {
    /** A week to learn from, and a week to cost. */
    public static final int MIN_DAYS = 14;
    /** The full warm-up, and two weeks to cost. */
    public static final int ADVISED_DAYS = History.FULL_WARM_UP_DAYS + MIN_DAYS;

    private ShortHistory() {}

    /** A warning where the warm-up had to be shortened, or else nothing. */
    public static List<Message> warnings(History history) {
        return history.hasForecast() || history.days() < MIN_DAYS || history.warmUpDays() == History.FULL_WARM_UP_DAYS
                ? List.of()
                : List.of(Message.of("forecast.shortHistory", history.days(), history.warmUpDays(), ADVISED_DAYS));
    }

    public static void requireEnough(History history) {
        if (history.days() < Math.max(MIN_DAYS, history.warmUpDays())) {
            throw BadInputException.of("forecast.tooShort", history.days(), MIN_DAYS);
        }
    }
}
