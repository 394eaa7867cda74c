package org.sidestock.forecast;

import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.model.History;

/**
 * How one store's sales behaved, and how well each day was forecast the evening before.
 *
 * @param variability the standard deviation of daily sales over their mean
 * @param error the sum of absolute errors over the sum of sales
 * @param bias the sum of errors over the sum of sales; positive where the forecast ran high
 */
public record Accuracy(String store, double meanDailySales, double variability, double error, double bias) {
    /** Over the days after the warm-up. */
    public static List<Accuracy> of(History history, Forecast forecast) {
        return IntStream.range(0, history.stores().size())
                .mapToObj(store -> of(history, forecast, store))
                .toList();
    }

    private static Accuracy of(History history, Forecast forecast, int store) {
        int days = history.days() - forecast.warmUpDays();
        double sales = 0;
        double squares = 0;
        double absoluteErrors = 0;
        double errors = 0;
        for (int day = forecast.warmUpDays(); day < history.days(); day++) {
            double demand = (double) history.demand(store, day);
            double error = forecast.expected(store, day, 1) - demand;
            sales += demand;
            squares += demand * demand;
            absoluteErrors += Math.abs(error);
            errors += error;
        }
        double mean = sales / days;
        double deviation = Math.sqrt(Math.max(0, squares / days - mean * mean));
        // A store that sold nothing is measured against one unit, so that a wrong forecast still shows.
        double base = Math.max(1, sales);
        return new Accuracy(
                history.stores().get(store), mean, deviation * days / base, absoluteErrors / base, errors / base);
    }
}
