package org.sidestock.study.today;

import org.sidestock.model.Interval;
import org.sidestock.text.Message;

/** The planner's own quantity for a line of today's list. Zero strikes it out. */
public record LineChange(String product, String from, String to, long units) {
    public LineChange {
        Interval.UNITS.check((double) units, () -> Message.of("model.units"));
    }
}
