package org.sidestock.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.sidestock.model.Cadence;
import org.sidestock.model.ForecastMethod;
import org.sidestock.model.History;

/** Made-up histories whose true rates are known. Every function takes a store and a day. */
final class Histories {
    static final LocalDate FIRST_DATE = LocalDate.of(2021, 3, 1);

    private Histories() {}

    static History exactly(int stores, int days, ToDoubleBiFunction<Integer, Integer> units) {
        long[][] demand = new long[stores][days];
        for (int store = 0; store < stores; store++) {
            for (int day = 0; day < days; day++) {
                demand[store][day] = Math.round(units.applyAsDouble(store, day));
            }
        }
        List<String> names =
                IntStream.range(0, stores).mapToObj(store -> "Store " + store).toList();
        return new History(FIRST_DATE, names, demand, new double[0][], List.of());
    }

    static History poisson(Random random, int stores, int days, ToDoubleBiFunction<Integer, Integer> rate) {
        return exactly(stores, days, (store, day) -> {
            int count = 0;
            for (double left = rate.applyAsDouble(store, day); (left += Math.log(1 - random.nextDouble())) > 0; ) {
                count++;
            }
            return count;
        });
    }

    /** The forecast runs four weeks past the sales. */
    static History withForecast(History sales, ToDoubleBiFunction<Integer, Integer> units) {
        int stores = sales.stores().size();
        long[][] demand = new long[stores][sales.days()];
        double[][] forecast = new double[stores][sales.days() + 28];
        IntStream.range(0, stores).forEach(store -> {
            Arrays.setAll(demand[store], day -> sales.demand(store, day));
            Arrays.setAll(forecast[store], day -> units.applyAsDouble(store, day));
        });
        return new History(FIRST_DATE, sales.stores(), demand, forecast, List.of());
    }

    static History flagged(History sales, Cadence cadence, BiPredicate<Integer, Integer> ranOut) {
        List<BitSet> flags = new ArrayList<>();
        IntStream.range(0, sales.stores().size()).forEach(store -> {
            flags.add(new BitSet());
            IntStream.range(0, sales.days())
                    .filter(day -> ranOut.test(store, day))
                    .forEach(flags.get(store)::set);
        });
        return sales.asRecorded(cadence, flags);
    }

    static DemandForecast forecastOf(History history) {
        return RangeForecast.of(List.of(history), ForecastMethod.AUTOMATIC).get(0);
    }

    static long total(History history) {
        return IntStream.range(0, history.stores().size())
                .mapToLong(store -> IntStream.range(0, history.days())
                        .mapToLong(day -> history.demand(store, day))
                        .sum())
                .sum();
    }
}
