package org.sidestock.simulation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sidestock.model.Network;
import org.sidestock.model.ProductProblem;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;

/** Costs a run again from its opening stock and each event's day, stores and units, and from nothing else that it recorded. */
public final class Recount {
    private Recount() {}

    /** Of the days up to this one, for products that have no warm-up. */
    public static double totalCost(Run run, int lastDay) {
        Set<List<Object>> trucks = new HashSet<>();
        double total = run.range().products().stream()
                .mapToDouble(product -> ownCost(product, run.events(product.product()), lastDay, trucks))
                .sum();
        Settings costs = run.range().products().get(0).problem().settings();
        return total
                + trucks.stream()
                        .mapToDouble(truck -> costs.get(
                                truck.get(1).equals("DC") ? Setting.FIXED_DELIVERY_COST : Setting.FIXED_TRIP_COST))
                        .sum();
    }

    private static double ownCost(Horizon horizon, List<Event> events, int lastDay, Set<List<Object>> trucks) {
        ProductProblem problem = horizon.problem();
        Network network = problem.network();
        Settings costs = problem.settings();
        // Below zero, a store's balance is its waiting customers.
        long[] balance = IntStream.range(0, network.size())
                .mapToLong(horizon::openingStock)
                .toArray();
        long[] shortSoFar = new long[network.size()];
        long[][] arriving = new long[lastDay + 60][network.size()];
        PlainCalendar calendar = new PlainCalendar(problem);
        double total = 0;
        for (int day = 1; day <= lastDay; day++) {
            for (int store = 0; store < balance.length; store++) {
                balance[store] += arriving[day][store] - problem.history().demand(store, day - 1);
                long shortUnits = Math.max(0, -balance[store]);
                double share = network.store(store).walkAwayShare();
                long walkedAway = costs.get(Setting.RUNNING_WALK_AWAY) == 0
                        ? times(share, shortUnits, RoundingMode.CEILING)
                        : times(share, shortSoFar[store] + shortUnits, RoundingMode.HALF_UP)
                                - times(share, shortSoFar[store], RoundingMode.HALF_UP);
                shortSoFar[store] += shortUnits;
                balance[store] += walkedAway;
                total += costs.get(Setting.SHORTAGE_COST) * (double) walkedAway;
            }
            for (Event event : events) {
                if (event.day() != day || !event.made()) {
                    continue;
                }
                int to = event.receiver();
                trucks.add(List.of(day, event.from(network), network.store(to).name()));
                if (event instanceof Event.Transfer transfer) {
                    long atOnce = costs.get(Setting.TRANSFER_TIME) == 0
                            ? event.units()
                            : Math.min(event.units(), Math.max(0, -balance[to]));
                    balance[transfer.donor()] -= event.units();
                    balance[to] += atOnce;
                    arriving[calendar.firstOpenDay(to, day + costs.whole(Setting.TRANSFER_TIME))][to] +=
                            event.units() - atOnce;
                    total += costs.get(Setting.FIXED_TRANSFER_COST)
                            + costs.get(Setting.TRANSFER_COST_PER_UNIT_KM)
                                    * network.kmBetween(transfer.donor(), to)
                                    * (double) event.units();
                } else {
                    arriving[calendar.arrivalDay(to, day)][to] += event.units();
                    total += costs.get(Setting.FIXED_ORDER_COST)
                            + costs.get(Setting.ORDER_COST_PER_UNIT_KM) * network.kmFromDc(to) * (double) event.units();
                }
            }
            for (int store = 0; store < balance.length; store++) {
                total += balance[store] < 0
                        ? costs.get(Setting.SHORTAGE_COST) * (double) -balance[store]
                        : costs.get(Setting.HOLDING_COST) * (double) balance[store];
                balance[store] = Math.max(0, balance[store]);
            }
        }
        return total;
    }

    private static long times(double share, long units, RoundingMode rounding) {
        return BigDecimal.valueOf(share)
                .multiply(BigDecimal.valueOf(units))
                .setScale(0, rounding)
                .longValue();
    }
}
