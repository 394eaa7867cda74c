package org.sidestock.study.outlook;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sidestock.forecast.Forecasts;
import org.sidestock.forecast.ShortHistory;
import org.sidestock.model.Cadence;
import org.sidestock.model.History;
import org.sidestock.model.Inputs;
import org.sidestock.model.Progress;
import org.sidestock.model.Sales;
import org.sidestock.study.MarkedDays;
import org.sidestock.study.OutlookScope;
import org.sidestock.study.SalesForecast;
import org.sidestock.study.today.PlannedInputs;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Past sales and the plan's forecast, by day, week or month as the sales are dated.
 *
 * @param coming empty where the history is too short, which the notes then say */
public record SalesOutlook(
        LocalDate today,
        Cadence cadence,

        List<Sold> past,
        List<Expected> coming,
        List<MarkedDays> marked,
        List<Message> notes) {

    /** One past period.
     *
     * @param emptyShelves how many pairs of a store and a product ran out */
    public record Sold(LocalDate from, LocalDate to, long units, int emptyShelves) {}

    public record Expected(LocalDate from, LocalDate to, double mean, long p10, long p90) {}

    /** It takes too long for the JavaFX thread. */
    public static SalesOutlook of(Inputs given, OutlookScope scope, int daysBack, int daysAhead, Progress progress) {
        Inputs inputs = PlannedInputs.of(given).inputs();
        Sales sales = inputs.sales();
        Forecasts forecasts = Forecasts.of(inputs);
        LocalDate today = sales.lastDay();
        List<String> products = scope.products(inputs);
        forecasts.learn(products, progress);
        int[] bounds = bounds(sales, daysBack);
        long[] units = new long[bounds.length - 1];
        int[] empty = new int[units.length];
        Set<Message> notes = new LinkedHashSet<>(forecasts.notes());
        for (String product : products) {
            History history = forecasts.history(product);
            if (products.size() == 1) {
                notes.addAll(history.notes());
                notes.addAll(ShortHistory.warnings(history));
            }
            for (int store = 0; store < history.stores().size(); store++) {
                if (scope.hasStore(history.stores().get(store))) {
                    add(history, store, bounds, units, empty);
                }
            }
        }
        List<Expected> coming = List.of();
        try {
            coming = new SalesForecast(inputs, daysAhead)
                    .total(products, scope.allStores() ? null : scope.store()).stream()
                            .map(period -> new Expected(
                                    period.date(),
                                    period.date().plusDays(period.days() - 1L),
                                    period.expected(),
                                    period.p10(),
                                    period.p90()))
                            .toList();
        } catch (BadInputException tooShort) {
            notes.add(tooShort.reason());
        }
        IntFunction<LocalDate> date = sales.firstDate()::plusDays;
        return new SalesOutlook(
                today,
                sales.cadence(),
                IntStream.range(0, units.length)
                        .mapToObj(period -> new Sold(
                                date.apply(bounds[period]),
                                date.apply(bounds[period + 1] - 1),
                                units[period],
                                empty[period]))
                        .toList(),
                coming,
                MarkedDays.within(
                        inputs.withEvents(given.events()),
                        scope,
                        date.apply(bounds[0]),
                        coming.isEmpty() ? today : coming.get(coming.size() - 1).to()),
                List.copyOf(notes));
    }

    private static void add(History history, int store, int[] bounds, long[] units, int[] emptyShelves) {
        for (int period = 0; period < units.length; period++) {
            boolean ranOut = false;
            for (int day = bounds[period]; day < bounds[period + 1]; day++) {
                units[period] += history.sold(store, day);
                ranOut |= history.ranOut(store, day);
            }
            emptyShelves[period] += ranOut ? 1 : 0;
        }
    }

    /** The first day of each period that reaches into the last so many days, and then the day after the sales. */
    private static int[] bounds(Sales sales, int daysBack) {

        return IntStream.concat(
                        IntStream.iterate(0, day -> day < sales.days(), sales::periodEnd)
                                .filter(day -> sales.periodEnd(day) > sales.days() - daysBack),
                        IntStream.of(sales.days()))
                .toArray();
    }

    public LocalDate first() {
        return past.get(0).from();
    }

    public LocalDate last() {
        return coming.isEmpty() ? today : coming.get(coming.size() - 1).to();
    }
}
