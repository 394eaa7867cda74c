package org.sidestock.simulation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.model.Network;
import org.sidestock.model.Scenario;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;

/** Costs a run again from its opening stock and each event's day, stores and units, and from nothing else that it recorded. */
final class Recount {
    private Recount() {}

    static double totalCost(Ledger ledger) {
        Scenario scenario = ledger.horizon().scenario();
        Network network = scenario.network();
        Settings costs = scenario.settings();
        List<Event> events = ledger.events().stream().filter(Event::made).toList();
        // Below zero, a store's balance is its waiting customers.
        long[] balance = IntStream.range(0, network.size())
                .mapToLong(store -> ledger.at(0, store).closingStock())
                .toArray();
        double total = 0;
        for (int day = 1; day <= ledger.horizon().days(); day++) {
            for (Event event : events) {
                if (event instanceof Event.Order
                        && event.day() + network.store(event.receiver()).leadTime() == day) {
                    balance[event.receiver()] += event.units();
                }
            }
            for (int store = 0; store < balance.length; store++) {
                balance[store] -= scenario.history().demand(store, day - 1);
                long walkedAway = BigDecimal.valueOf(network.store(store).walkAwayShare())
                        .multiply(BigDecimal.valueOf(Math.max(0, -balance[store])))
                        .setScale(0, RoundingMode.CEILING)
                        .longValue();
                balance[store] += walkedAway;
                total += costs.get(Setting.SHORTAGE_COST) * (double) walkedAway;
            }
            for (Event event : events) {
                if (event.day() == day && event instanceof Event.Transfer transfer) {
                    balance[transfer.donor()] -= event.units();
                    balance[event.receiver()] += event.units();
                    total += costs.get(Setting.FIXED_TRANSFER_COST)
                            + costs.get(Setting.TRANSFER_COST_PER_UNIT_KM)
                                    * network.kmBetween(transfer.donor(), event.receiver())
                                    * (double) event.units();
                } else if (event.day() == day) {
                    total += costs.get(Setting.FIXED_ORDER_COST)
                            + costs.get(Setting.ORDER_COST_PER_UNIT_KM)
                                    * network.kmFromDc(event.receiver())
                                    * (double) event.units();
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
}
