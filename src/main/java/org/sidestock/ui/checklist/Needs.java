package org.sidestock.ui.checklist;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.model.CalendarSettings;
import org.sidestock.model.Inputs;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.model.SingleUnitSales;
import org.sidestock.model.StockLine;
import org.sidestock.model.Store;
import org.sidestock.model.Weekdays;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;
import org.sidestock.ui.checklist.Need.State;
import org.sidestock.ui.costs.CostConflict;
import org.sidestock.ui.state.ProductCosts;
import org.sidestock.ui.state.Runner;

/** What a result needs, and how far these inputs meet each need. It reads every product, so it is worked out in the background. */
record Needs(
        Need days,
        Need distances,
        Need prices,
        Need trucks,
        Need timing,
        Need calendar,
        Need loneCustomers,
        Need stock,
        Need shelfLife,
        boolean mostlySingleUnits,
        Map<CostConflict, Message> conflicts) {
    static Needs of(Inputs inputs) {
        ProductCosts costs = new ProductCosts(inputs);
        Need days = SalesNeed.of(inputs.sales());
        Need timing = SettingNeeds.timing(costs);
        Map<CostConflict, Message> conflicts = new EnumMap<>(CostConflict.class);
        for (CostConflict conflict : CostConflict.values()) {
            conflict.in(costs).ifPresent(text -> conflicts.put(conflict, text));
        }
        return new Needs(
                timing.state() == State.BLOCKING ? days : SalesNeed.afterTrial(days, inputs),
                distances(Runner.networkToRun(inputs)),
                SettingNeeds.prices(costs).unlessConflicting(conflicts.containsKey(CostConflict.PRICES)),
                SettingNeeds.trucks(costs)
                        .unlessConflicting(conflicts.containsKey(CostConflict.DELIVERY)
                                || conflicts.containsKey(CostConflict.TRIP)),
                timing,
                calendar(inputs),
                loneCustomers(inputs.settings()),
                stock(inputs),
                shelfLife(inputs),
                SingleUnitSales.suggestion(inputs.withSettings(inputs.settings().without(Setting.RUNNING_WALK_AWAY)))
                        .isPresent(),
                conflicts);
    }

    boolean blockARun() {
        return Stream.of(days, distances, timing).anyMatch(need -> need.state() == State.BLOCKING);
    }

    boolean restOnDefaults() {
        return prices.state() == State.OPEN || trucks.state() == State.OPEN;
    }

    /** It never stands in the way of a run. */
    private static Need calendar(Inputs inputs) {
        List<Weekdays> deliveries = inputs.network().stores().stream()
                .filter(Store::included)
                .map(Store::deliveryDays)
                .distinct()
                .toList();
        CalendarSettings calendar = inputs.calendar();
        boolean noDeliveryDays = deliveries.stream().allMatch(Weekdays::isEmpty);
        Message trucks = noDeliveryDays
                ? Message.of("checklist.noDeliveryDays")
                : deliveries.size() == 1
                        ? Message.of("checklist.deliveryDays", deliveries.get(0).label())
                        : Message.of("checklist.deliveryDaysDiffer");
        return new Need(
                noDeliveryDays && calendar.equals(CalendarSettings.DEFAULTS) ? State.ASSUMED : State.SETTLED,
                trucks.then(Message.of(
                                "checklist.transferDays",
                                calendar.transferDays().label()))
                        .then(
                                calendar.holidays().isNone()
                                        ? Message.of("checklist.noHolidays")
                                        : Message.of(
                                                "checklist.holidays",
                                                calendar.holidays().code())));
    }

    /** It never stands in the way of a run. */
    private static Need shelfLife(Inputs inputs) {
        long perishable = inputs.lists().lines(ProductDetails.LIST).stream()
                .filter(product -> product.shelfLife() > 0)
                .count();
        return perishable == 0
                ? Need.of(State.ASSUMED, "checklist.noShelfLife")
                : Need.of(State.SETTLED, "checklist.perishable", perishable);
    }

    private static Need loneCustomers(Settings settings) {
        return settings.get(Setting.RUNNING_WALK_AWAY) != 0
                ? Need.of(State.SETTLED, "checklist.loneOn")
                : Need.of(State.OPEN, "checklist.loneOff");
    }

    private static Need distances(Network network) {
        long unknown = network.unknownPairs();
        Double km = network.assumedKm();
        if (unknown == 0) {
            return Need.of(State.SETTLED, "checklist.distancesKnown");
        }
        return km == null
                ? Need.of(State.BLOCKING, "checklist.distancesUnknown", unknown)
                : Need.of(State.ASSUMED, "checklist.distancesAssumed", unknown, Figures.plain(km));
    }

    private static Need stock(Inputs inputs) {
        LocalDate date = inputs.stockDate();
        if (date == null) {
            return Need.of(State.ASSUMED, "checklist.noStock");
        }
        if (inputs.stockIsOld()) {
            return Need.of(State.OPEN, "stock.old", date, inputs.sales().lastDay());
        }
        Set<String> counted = inputs.stock().stream()
                .map(StockLine::store)
                .distinct()
                .map(Names::key)
                .collect(Collectors.toSet());
        Set<String> selling =
                inputs.sales().storeNames().stream().map(Names::key).collect(Collectors.toSet());
        List<String> missing = inputs.network().stores().stream()
                .filter(store -> store.included()
                        && selling.contains(Names.key(store.name()))
                        && !counted.contains(Names.key(store.name())))
                .map(Store::name)
                .toList();
        return missing.isEmpty()
                ? Need.of(State.SETTLED, "checklist.counted", inputs.stock().size(), date)
                : Need.of(State.OPEN, "checklist.uncounted", Message.listOf(missing));
    }
}
