package org.sidestock.forecast;

import org.sidestock.model.Cadence;
import org.sidestock.text.Message;

/**
 * What the plan's forecast has learned of an event, a column of the sales or a holiday, over the whole range.
 *
 * @param change 0.38 for 38% more demand
 * @param periods the days, weeks or months with it that were learned from
 */
public record LearnedEffect(Kind kind, Message name, double change, int periods, Cadence cadence) {
    public enum Kind {
        EVENT,
        FLAG,
        /** Its change is that of a price 10% below the regular one. */
        PRICE,
        HOLIDAY
    }
    /** "Promotion: +38%, from 41 weeks" */
    public Message sentence() {
        Message evidence = Message.of(
                switch (cadence) {
                    case DAILY -> "forecast.days";
                    case WEEKLY -> "forecast.weeks";
                    case MONTHLY -> "forecast.months";
                },
                periods);
        return Message.of(
                "forecast.effect",
                name,
                (change < -0.005 ? "−" : "+") + Math.round(100 * Math.abs(change)) + "%",
                evidence);
    }
}
