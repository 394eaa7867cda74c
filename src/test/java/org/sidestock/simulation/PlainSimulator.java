package org.sidestock.simulation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.model.CurrentRule;
import org.sidestock.model.DcReceipt;
import org.sidestock.model.Distances;
import org.sidestock.model.History;
import org.sidestock.model.Network;
import org.sidestock.model.ProductProblem;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;

/**
 * One product's rules written as plainly as its rules read, with no thought of speed. The real simulator is tested
 * against it, and the benchmarks take it as their baseline. It shares no code with the real one.
 */
public final class PlainSimulator {
    /** An order has no donor, which is written -1. */
    public record Move(int day, int donor, int receiver, long units) {}

    public final List<Move> moves = new ArrayList<>();
    public final long[] stock;

    /** Without the deliveries and trips, which a range shares. */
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
    private final long[] shortSoFar;
    private final ProductProblem problem;
    private final PlainCalendar calendar;
    private long shipped;

    public PlainSimulator(ProductProblem problem, Model model, int[] coverDays) {
        this.problem = problem;
        this.calendar = new PlainCalendar(problem);
        this.network = problem.network();
        this.history = problem.history();
        this.settings = problem.settings();
        this.model = model;
        this.coverDays = coverDays;
        stores = network.size();
        stock = new long[stores];
        inTransit = new long[stores];
        waiting = new long[stores];
        reorderPoint = new long[stores];
        shortSoFar = new long[stores];
        arriving = new long[stores][history.days() + settings.whole(Setting.MAXIMUM_COVER) + 60];
        for (int i = 0; i < stores; i++) {
            stock[i] = times(
                    settings.get(Setting.OPENING_STOCK_FACTOR),
                    cover(i, 0, network.store(i).leadTime()),
                    RoundingMode.FLOOR);
        }
        for (int day = 1; day <= history.days(); day++) {
            receiveAndSell(day);
            if (model == Models.NEAREST || model == Models.MOST_AVAILABLE) {
                transfer(day);
            }
            totalCost += settings.get(Setting.SHORTAGE_COST)
                    * (double) Arrays.stream(waiting).sum();
            totalCost += settings.get(Setting.HOLDING_COST)
                    * (double) Arrays.stream(stock).sum();
            order(day);
        }
    }

    private void receiveAndSell(int day) {
        for (int i = 0; i < stores; i++) {
            stock[i] += arriving[i][day];
            inTransit[i] -= arriving[i][day];
            long shortUnits = Math.max(0, history.demand(i, day - 1) - stock[i]);
            long walkedAway = shortUnits == 0 ? 0 : walkingAway(i, shortUnits);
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
                if (waiting[i] > 0
                        && !outOfReach[i]
                        && calendar.mayTransfer(i, day)
                        && (receiver < 0 || waiting[i] > waiting[receiver])) {
                    receiver = i;
                }
            }
            if (receiver < 0) {
                return;
            }
            int donor = donorFor(receiver, day);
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
                    < cost + settings.get(Setting.FIXED_TRIP_COST) - 1e-9) {
                return;
            }
            stock[donor] -= units;
            waiting[receiver] -= units;
            totalCost += cost;
            moves.add(new Move(day, donor, receiver, units));
        }
    }

    private int donorFor(int receiver, int day) {
        int donor = -1;
        for (int i = 0; i < stores; i++) {
            if (spare(i) > 0 && calendar.mayTransfer(i, day) && network.kmBetween(i, receiver) != Distances.CLOSED) {
                boolean better = donor < 0
                        || (model == Models.NEAREST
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

    private long walkingAway(int store, long shortUnits) {
        double share = network.store(store).walkAwayShare();
        long before = shortSoFar[store];
        shortSoFar[store] += shortUnits;
        return settings.get(Setting.RUNNING_WALK_AWAY) == 0
                ? times(share, shortUnits, RoundingMode.CEILING)
                : times(share, shortSoFar[store], RoundingMode.HALF_UP) - times(share, before, RoundingMode.HALF_UP);
    }

    private void order(int day) {
        long pack = settings.whole(Setting.CASE_PACK);
        long[] packs = new long[stores];
        for (int i = 0; i < stores; i++) {
            long wanted = calendar.mayOrder(i, day) ? wanted(i, day) : 0;
            packs[i] = wanted <= 0 ? 0 : (Math.max(wanted, settings.whole(Setting.MINIMUM_ORDER)) + pack - 1) / pack;
        }
        if (!problem.dcStock().isEmpty()) {
            LocalDate today = history.firstDate().plusDays(day - 1);
            long received = problem.dcStock().stream()
                    .filter(receipt -> !receipt.date().isAfter(today))
                    .mapToLong(DcReceipt::units)
                    .sum();
            packs = rationed(packs, (received - shipped) / pack);
        }
        for (int i = 0; i < stores; i++) {
            long units = packs[i] * pack;
            if (units > 0) {
                arriving[i][calendar.arrivalDay(i, day)] += units;
                inTransit[i] += units;
                shipped += units;
                totalCost += settings.get(Setting.FIXED_ORDER_COST)
                        + settings.get(Setting.ORDER_COST_PER_UNIT_KM) * network.kmFromDc(i) * (double) units;
                moves.add(new Move(day, -1, i, units));
            }
        }
    }

    private long wanted(int store, int day) {
        long position = stock[store] + inTransit[store];
        if (model != Models.CURRENT) {
            return position < reorderPoint[store] ? cover(store, day, coverDays[store]) - position : 0;
        }
        CurrentRule rule = problem.currentRules().stream()
                .filter(each -> each.store().equals(network.store(store).name()))
                .findFirst()
                .orElseThrow();
        return position <= rule.min() ? rule.max() - position : 0;
    }

    private static long[] rationed(long[] asked, long available) {
        long total = Arrays.stream(asked).sum();
        if (total <= available) {
            return asked;
        }
        long[] got = Arrays.stream(asked).map(own -> own * available / total).toArray();
        IntStream.range(0, asked.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> -(asked[i] * available % total)))
                .limit(available - Arrays.stream(got).sum())
                .forEach(i -> got[i]++);
        return got;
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
