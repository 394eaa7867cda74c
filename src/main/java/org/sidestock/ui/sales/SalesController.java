package org.sidestock.ui.sales;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sidestock.forecast.Accuracy;
import org.sidestock.forecast.Forecast;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;
import org.sidestock.model.Inputs;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Workspace;

/** Works out the chosen product's days and forecast, and remembers which store is looked at. */
final class SalesController {
    private final Workspace workspace;
    private int store;

    /** @param forecast null where the history is too short for the built-in one, which the notes then say */
    record Days(History history, @Nullable Forecast forecast, List<Accuracy> accuracy, List<Message> notes) {
        OptionalDouble expected(int store, int day) {
            return forecast == null || day < forecast.warmUpDays()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(forecast.expected(store, day, 1));
        }
    }

    SalesController(Workspace workspace) {
        this.workspace = workspace;
    }

    void load(Latest<Days> latest) {
        Inputs inputs = workspace.inputs();
        String product = workspace.product();
        ForecastMethod method = inputs.options().forecastMethod();
        latest.request(List.of(inputs.sales(), inputs.importNotes(), product, method), () -> {
            History history = History.of(inputs.sales(), product);
            List<Message> notes = new ArrayList<>(inputs.importNotes());
            notes.addAll(history.notes());
            try {
                Forecast forecast = Forecast.of(history, method);
                return new Days(history, forecast, Accuracy.of(history, forecast), notes);
            } catch (BadInputException e) {
                notes.add(0, e.reason());
                return new Days(history, null, List.of(), notes);
            }
        });
    }

    int store(Days days) {
        return store < days.history().stores().size() ? store : 0;
    }

    void chooseStore(int index) {
        store = index;
    }

    void chooseMethod(ForecastMethod method) {
        workspace.editOptions(options -> options.withForecastMethod(method));
    }
}
