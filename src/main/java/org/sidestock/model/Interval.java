package org.sidestock.model;

import java.util.function.Supplier;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** The values that an input may take, both ends included. */
public record Interval(double lowest, double highest, boolean whole) {
    public static final Interval SHARE = new Interval(0, 1, false);
    public static final Interval AMOUNT = new Interval(0, 1e12, false);
    public static final Interval DAYS = whole(1, Limits.COVER_DAYS);
    public static final Interval UNITS = whole(0, Limits.UNITS);

    public static Interval whole(long lowest, long highest) {
        return new Interval((double) lowest, (double) highest, true);
    }

    public boolean contains(double value) {
        return value >= lowest && value <= highest && (!whole || value == Math.rint(value));
    }

    /** Refuses a value outside the range, naming what it was meant for. */
    public void check(double value, Supplier<Message> what) {
        if (!contains(value)) {
            throw BadInputException.of("model.outOfRange", what.get(), Figures.plain(value), describe());
        }
    }

    /** "a whole number from 1 to 365" */
    public Message describe() {
        if (equals(AMOUNT)) {
            return Message.of("model.range.amount");
        }
        return Message.of(
                whole ? "model.range.whole" : "model.range.number", Figures.plain(lowest), Figures.plain(highest));
    }
}
