package org.sidestock.ui.sales;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.forecast.Accuracy;
import org.sidestock.forecast.Forecast;
import org.sidestock.forecast.LostDemand;
import org.sidestock.forecast.ShortHistory;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;
import org.sidestock.model.Inputs;
import org.sidestock.model.Sales;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import org.sidestock.ui.state.Latest;
import org.sidestock.ui.state.Workspace;

/** Works out the chosen product's days and forecast, and remembers which store is looked at. */
final class SalesController {
    private final Workspace workspace;
    private int store;

    /**
     * @param recorded as the file has it, with its days out of stock
     * @param history with the demand that those days hid
     * @param forecast null where the history is too short for the built-in one, which the notes then say
     */
    record Days(
            History recorded,
            History history,
            @Nullable Forecast forecast,
            List<Accuracy> accuracy,
            List<Message> notes) {
        /** The demand estimated for a day on which the store ran out. */
        OptionalLong estimated(int store, int day) {
            return recorded.ranOut(store, day) ? OptionalLong.of(history.demand(store, day)) : OptionalLong.empty();
        }

        /** Of one store. Empty if the file does not say when it ran out. */
        Optional<Message> stockOuts(int store) {
            int[] out = IntStream.range(0, history.days())
                    .filter(day -> recorded.ranOut(store, day))
                    .toArray();
            long lost = Arrays.stream(out)
                    .mapToLong(day -> history.demand(store, day) - recorded.sold(store, day))
                    .sum();
            return recorded.hasStockFlags()
                    ? Optional.of(Message.of("sales.stockOuts", out.length, lost))
                    : Optional.empty();
        }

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
        String product = workspace.oneProduct();
        ForecastMethod method = inputs.forecastMethod();
        latest.request(List.of(inputs.sales(), inputs.importNotes(), product, method), () -> {
            History recorded = History.of(inputs.sales(), product);
            History history = recorded.hasStockFlags() ? restored(inputs.sales(), product) : recorded;
            List<Message> notes = new ArrayList<>(inputs.importNotes());
            notes.addAll(history.notes());
            notes.addAll(ShortHistory.warnings(history));
            notes.addAll(LostDemand.warnings(history));
            try {
                Forecast forecast = Forecast.of(history, method);
                return new Days(recorded, history, forecast, Accuracy.of(history, forecast), notes);
            } catch (BadInputException e) {
                notes.add(0, e.reason());
                return new Days(recorded, history, null, List.of(), notes);
            }
        });
    }

    /** The estimate draws on the whole range, as it does in a run. */
    private static History restored(Sales sales, String product) {
        List<String> products = sales.productNames();
        return LostDemand.restore(
                        products.stream().map(each -> History.of(sales, each)).toList())
                .get(products.indexOf(product));
    }

    int store(Days days) {
        return store < days.history().stores().size() ? store : 0;
    }

    void chooseStore(int index) {
        store = index;
    }

    void chooseMethod(ForecastMethod method) {
        workspace.edit(inputs -> inputs.withForecastMethod(method));
    }
}
