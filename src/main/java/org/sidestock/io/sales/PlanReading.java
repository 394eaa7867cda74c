package org.sidestock.io.sales;

import java.util.List;
import org.sidestock.model.PlannedValues;
import org.sidestock.text.Message;

/** Forecasts and plans that come without sales. */
public final class PlanReading {
    private PlanReading() {}

    static List<Message> unmatchedNote(List<PlannedValues> unmatched) {
        return unmatched.isEmpty()
                ? List.of()
                : List.of(Message.of(
                        "import.forecastOnly",
                        Message.listOf(
                                unmatched.stream().map(PlannedValues::names).toList())));
    }
}
