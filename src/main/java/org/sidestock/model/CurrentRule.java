package org.sidestock.model;

import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** What the planner does now: on a review day, at or below Min, order up to Max. */
public record CurrentRule(String store, String product, long min, long max) implements ProductLine {
    public CurrentRule {
        Interval.UNITS.check((double) min, () -> Message.of("model.ofStore", Message.of("model.min"), store));
        Interval.UNITS.check((double) max, () -> Message.of("model.ofStore", Message.of("model.max"), store));
        if (min > max) {
            throw BadInputException.of("model.minAboveMax", store, min, max);
        }
    }

    CurrentRule withStore(String name) {
        return new CurrentRule(name, product, min, max);
    }
}
