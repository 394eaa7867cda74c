package org.sidestock.study;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.sidestock.model.History;
import org.sidestock.model.Setting;
import org.sidestock.simulation.Horizon;

/** Makes other histories that might have been, from whole weeks of the real one: the same weeks for every store. */
final class Resampling {
    static final int WEEK = 7;

    private final Horizon real;
    private final History history;
    private final int warmUp;
    private final int weeks;

    Resampling(Horizon real) {
        this.real = real;
        this.history = real.scenario().history();
        this.warmUp = real.daysBefore();
        this.weeks = real.days() / WEEK;
    }

    int weeks() {
        return weeks;
    }

    /** Each week drawn by itself, and its sales as they were. */
    Horizon ofSingleWeeks(SplittableRandom random) {
        return draw(random, 1, 0);
    }

    /**
     * For fitting a plan. Weeks are drawn a month at a time, so that a lasting bias in the forecast lasts here too, and
     * each store sells a little more or less than it did, as it will next quarter.
     */
    Horizon ofVariedMonths(SplittableRandom random) {
        return draw(random, 4, 0.15);
    }

    /** A week brings its forecast with it. The built-in forecast is made again, after the real warm-up. */
    private Horizon draw(SplittableRandom random, int weeksTogether, double salesSpread) {
        int[] source = new int[history.days() + real.scenario().settings().whole(Setting.MAXIMUM_COVER)];
        int week = 0;
        for (int day = 0; day < source.length; day++) {
            int costed = day - warmUp;
            if (costed >= 0 && costed % WEEK == 0) {
                week = costed % (WEEK * weeksTogether) == 0 ? random.nextInt(weeks) : (week + 1) % weeks;
            }
            source[day] = costed < 0 ? day : warmUp + week * WEEK + costed % WEEK;
        }
        int stores = history.stores().size();
        long[][] demand = new long[stores][history.days()];
        double[][] forecast = new double[history.hasForecast() ? stores : 0][source.length];
        for (int store = 0; store < stores; store++) {
            int at = store;
            double scale = 1 + salesSpread * (2 * random.nextDouble() - 1);
            Arrays.setAll(demand[store], day -> Math.round(scale * (double) history.demand(at, source[day])));
            if (history.hasForecast()) {
                Arrays.setAll(forecast[store], day -> history.forecast(at, source[day]));
            }
        }
        return real.over(new History(history.firstDate(), history.stores(), demand, forecast, List.of()));
    }
}
