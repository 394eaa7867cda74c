package org.sidestock.simulation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sidestock.model.Distances;
import org.sidestock.model.History;
import org.sidestock.model.Model;
import org.sidestock.model.Network;
import org.sidestock.model.Scenario;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;

/**
 * The paper's model written as plainly as its rules read, with no thought of speed. The real simulator is tested
 * against it, and the benchmarks take it as their baseline. It shares no code with the real one.
 */
public final class PlainSimulator {
    /** An order has no donor, which is written -1. */
    public record Move(int day, int donor, int receiver, long units) {}

    public final List<Move> moves = new ArrayList<>();
    public final long[] stock;
    public double totalCost;

    private final Network network;
    private final History history;
    private final Settings settings;
    private final Model model;
    private final int[] coverDays;
    private final int stores;
    private final long[][] arriving;
    private final long[] inTransit;
    private final long[] waiting;
    private final long[] reorderPoint;

    public PlainSimulator(Scenario scenario, Model model, int[] coverDays) {
        this.network = scenario.network();
        this.history = scenario.history();
        this.settings = scenario.settings();
        this.model = model;
        this.coverDays = coverDays;
        stores = network.size();
        stock = new long[stores];
        inTransit = new long[stores];
        waiting = new long[stores];
        reorderPoint = new long[stores];
        arriving = new long[stores][history.days() + settings.whole(Setting.MAXIMUM_COVER) + 1];
        for (int i = 0; i < stores; i++) {
            stock[i] = times(
                    settings.get(Setting.OPENING_STOCK_FACTOR),
                    cover(i, 0, network.store(i).leadTime()),
                    RoundingMode.FLOOR);
        }
        for (int day = 1; day <= history.days(); day++) {
            receiveAndSell(day);
            if (model != Model.NO_TRANSFER) {
                transfer(day);
            }
            totalCost += settings.get(Setting.SHORTAGE_COST)
                    * (double) Arrays.stream(waiting).sum();
            totalCost += settings.get(Setting.HOLDING_COST)
                    * (double) Arrays.stream(stock).sum();
            if (day % settings.whole(Setting.REVIEW_PERIOD) == 0) {
                order(day);
            }
        }
    }

    private void receiveAndSell(int day) {
        for (int i = 0; i < stores; i++) {
            stock[i] += arriving[i][day];
            inTransit[i] -= arriving[i][day];
            long shortUnits = Math.max(0, history.demand(i, day - 1) - stock[i]);
            long walkedAway =
                    shortUnits == 0 ? 0 : times(network.store(i).walkAwayShare(), shortUnits, RoundingMode.CEILING);
            stock[i] = Math.max(0, stock[i] - history.demand(i, day - 1));
            waiting[i] = shortUnits - walkedAway;
            reorderPoint[i] = cover(i, day, network.store(i).leadTime());
            if (walkedAway > 0) {
                totalCost += settings.get(Setting.SHORTAGE_COST) * (double) walkedAway;
            }
        }
    }

    private void transfer(int day) {
        boolean[] outOfReach = new boolean[stores];
        while (true) {
            int receiver = -1;
            for (int i = 0; i < stores; i++) {
                if (waiting[i] > 0 && !outOfReach[i] && (receiver < 0 || waiting[i] > waiting[receiver])) {
                    receiver = i;
                }
            }
            if (receiver < 0) {
                return;
            }
            int donor = donorFor(receiver);
            if (donor < 0) {
                outOfReach[receiver] = true;
                continue;
            }
            long units = Math.min(waiting[receiver], spare(donor));
            double cost = settings.get(Setting.FIXED_TRANSFER_COST)
                    + settings.get(Setting.TRANSFER_COST_PER_UNIT_KM)
                            * network.kmBetween(donor, receiver)
                            * (double) units;
            if ((double) units * (settings.get(Setting.SHORTAGE_COST) + settings.get(Setting.HOLDING_COST))
                    < cost - 1e-9) {
                return;
            }
            stock[donor] -= units;
            waiting[receiver] -= units;
            totalCost += cost;
            moves.add(new Move(day, donor, receiver, units));
        }
    }

    private int donorFor(int receiver) {
        int donor = -1;
        for (int i = 0; i < stores; i++) {
            if (spare(i) > 0 && network.kmBetween(i, receiver) != Distances.CLOSED) {
                boolean better = donor < 0
                        || (model == Model.NEAREST
                                ? network.kmBetween(i, receiver) < network.kmBetween(donor, receiver)
                                : spare(i) > spare(donor));
                donor = better ? i : donor;
            }
        }
        return donor;
    }

    private long spare(int store) {
        return Math.max(0, stock[store] - reorderPoint[store]);
    }

    private void order(int day) {
        for (int i = 0; i < stores; i++) {
            if (stock[i] + inTransit[i] < reorderPoint[i]) {
                long units = Math.max(
                        cover(i, day, coverDays[i]) - stock[i] - inTransit[i], settings.whole(Setting.MINIMUM_ORDER));
                units += Math.floorMod(-units, settings.whole(Setting.CASE_PACK));
                arriving[i][day + network.store(i).leadTime()] += units;
                inTransit[i] += units;
                totalCost += settings.get(Setting.FIXED_ORDER_COST)
                        + settings.get(Setting.ORDER_COST_PER_UNIT_KM) * network.kmFromDc(i) * (double) units;
                moves.add(new Move(day, -1, i, units));
            }
        }
    }

    private long cover(int store, int day, int days) {
        int given = history.forecastDays(store);
        int cycle = Math.min(7, given);
        double sum = 0;
        for (int ahead = day; ahead < day + days; ahead++) {
            sum += history.forecast(store, ahead < given ? ahead : given - cycle + (ahead - given) % cycle);
        }
        return (long) Math.ceil(sum - 1e-6);
    }

    private static long times(double share, long units, RoundingMode rounding) {
        return BigDecimal.valueOf(share)
                .multiply(BigDecimal.valueOf(units))
                .setScale(0, rounding)
                .longValueExact();
    }
}
