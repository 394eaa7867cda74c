package org.sidestock.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.model.DefaultsInUse;
import org.sidestock.model.History;
import org.sidestock.model.Scenario;
import org.sidestock.model.Setting;
import org.sidestock.simulation.Horizon;
import org.sidestock.text.Message;

/** What a run takes for granted, beyond what the import has already said. */
final class Assumptions {
    private Assumptions() {}

    static List<Message> of(Horizon horizon) {
        Scenario scenario = horizon.scenario();
        History history = scenario.history();
        List<Message> notes = new ArrayList<>(DefaultsInUse.of(scenario.settings(), scenario.network()));
        notes.addAll(history.notes());
        if (!history.hasForecast()) {
            notes.add(Message.of(
                    "study.builtInForecast",
                    scenario.options().forecastMethod().label(),
                    horizon.forecast().warmUpDays()));
        } else if (futureDays(history) < scenario.settings().whole(Setting.MAXIMUM_COVER)) {
            notes.add(Message.of(
                    "study.forecastRepeats", history.firstDate().plusDays(history.days() + futureDays(history) - 1L)));
        }
        return notes;
    }

    /** How many days past the last actual every store has a forecast for. */
    private static int futureDays(History history) {
        return IntStream.range(0, history.stores().size())
                        .map(history::forecastDays)
                        .min()
                        .orElseThrow()
                - history.days();
    }
}
