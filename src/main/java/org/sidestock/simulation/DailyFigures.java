package org.sidestock.simulation;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Each store's figures for every day of a run, of one product or summed over many. Day 0 holds the opening stock. */
final class DailyFigures {
    private static final int FIGURES = 12;

    private final LocalDate eve;

    /** By day, then store, in the order of {@link StoreDay}'s components. */
    private final long[][][] figures;

    private final double[] cost;
    private final long[] dcStock;
    private final Map<String, Previous> previous = new HashMap<>();
    private boolean dcLimited;

    /** What a product's running counts were at the close of the day before. */
    private record Previous(Tally tally, List<Long> inTransit) {}

    DailyFigures(LocalDate eve, int days, int stores) {
        this.eve = eve;
        figures = new long[days + 1][stores][FIGURES];
        cost = new double[days + 1];
        dcStock = new long[days + 1];
    }

    /**
     * Adds one product's day, as the change in its running counts.
     *
     * @param column where each of its own stores is summed
     */
    void add(int day, int product, Shelves shelves, Rules rules, IntUnaryOperator column) {
        Horizon horizon = shelves.horizon();
        int row = row(horizon.date(day));
        Previous now = new Previous(
                shelves.tally.copy(), Arrays.stream(shelves.inTransit()).boxed().toList());
        Previous before = Objects.requireNonNullElse(
                day == horizon.days() ? previous.remove(horizon.product()) : previous.put(horizon.product(), now), now);
        Tally today = shelves.tally.copy();
        today.subtract(before.tally());
        for (int store = 0; store < horizon.stores(); store++) {
            long inTransit = shelves.inTransit()[store];
            long served = today.shortUnits[store] - today.walkedAway[store] - today.unmet[store];
            long sent =
                    today.orderedUnits[store] + (horizon.costs().transferTime == 0 ? 0 : today.unitsIn[store] - served);
            long[] own = {
                before.inTransit().get(store) + sent - inTransit,
                day == 0 ? 0 : horizon.demand(store, day, day),
                today.walkedAway[store],
                today.unmet[store],
                today.unitsIn[store],
                today.unitsOut[store],
                shelves.stock[store],
                today.orderedUnits[store],
                inTransit,
                rules.reorderPoint(product, store, day),
                rules.orderUpTo(product, store, day),
                today.shortUnits[store]
            };
            long[] sum = figures[row][column.applyAsInt(store)];
            Arrays.setAll(sum, figure -> sum[figure] + own[figure]);
        }
        cost[row] += shelves.tally.totalCost();
        dcLimited |= !shelves.dc().isUnlimited();
        dcStock[row] += shelves.dc().isUnlimited() ? 0 : shelves.dc().available();
    }

    /** Adds the fixed cost of the trucks, in the share that is borne here. */
    void addShared(List<Shipment> shipments, ToDoubleFunction<Shipment> share) {
        double[] byDay = new double[cost.length];
        shipments.forEach(shipment -> {
            double borne = share.applyAsDouble(shipment);
            if (borne > 0) {
                byDay[row(shipment.date())] += borne * shipment.fixedCost();
            }
        });
        double soFar = 0;
        for (int day = 0; day < cost.length; day++) {
            soFar += byDay[day];
            cost[day] += soFar;
        }
    }

    private int row(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(eve, date);
    }

    StoreDay at(int day, int store) {
        long[] f = figures[day][store];
        return new StoreDay(f[0], f[1], f[2], f[3], f[4], f[5], f[6], f[7], f[8], f[9], f[10], f[11]);
    }

    double costSoFar(int day) {
        return cost[day];
    }

    OptionalLong dcStock(int day) {
        return dcLimited ? OptionalLong.of(dcStock[day]) : OptionalLong.empty();
    }
}
