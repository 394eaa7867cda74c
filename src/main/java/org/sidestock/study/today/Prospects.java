package org.sidestock.study.today;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sidestock.forecast.DemandForecast;
import org.sidestock.model.History;
import org.sidestock.model.Limits;
import org.sidestock.model.OpenOrder;
import org.sidestock.simulation.CostModel;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Schedule;
import org.sidestock.simulation.StockState;

/** What one product's stores can expect once today's transfers are made, and what in that needs attention. */
final class Prospects {
    /** Stock is dead if it is more than would sell in this many days, even in a good run of them. */
    private static final int DAYS_TO_SELL = 180;

    /** Stock is named if none has sold for this many days. */
    private static final int UNSOLD_DAYS = 91;

    static final int WEEK = 7;
    static final int RECENT_WEEKS = 4;

    private final Horizon horizon;
    private final CostModel costs;
    private final Schedule schedule;
    private final DemandForecast forecast;
    private final StockState state;
    private final int today;

    /** By store, after the transfers. */
    private final long[] onHand;

    private final long[] transferredIn;
    private final long[] ordered;

    Prospects(Horizon horizon, DemandForecast forecast, StockState state, List<Event> events) {
        this.horizon = horizon;
        this.costs = horizon.costs();
        this.schedule = horizon.scheduleForToday();
        this.forecast = forecast;
        this.state = state;
        today = horizon.daysBefore() + horizon.days();
        onHand = state.stores().stream().mapToLong(StockState.OfStore::onHand).toArray();
        transferredIn = new long[costs.stores];
        ordered = new long[costs.stores];
        for (Event event : events) {
            if (event instanceof Event.Transfer transfer && transfer.made()) {
                onHand[transfer.donor()] -= transfer.units();
                transferredIn[transfer.receiver()] += Math.max(0, transfer.units() - transfer.waiting());
            } else if (event instanceof Event.Order) {
                ordered[event.receiver()] += event.units();
            }
        }
    }

    /** Over the coming days, without today's order. */
    private DemandOutlook need(int store, int days) {
        long arriving = state.stores().get(store).arrivals().entrySet().stream()
                .filter(arrival -> arrival.getKey() <= days)
                .mapToLong(Map.Entry::getValue)
                .sum();
        return DemandOutlook.of(forecast, store, today, days, (double)
                (onHand[store] + arriving + (costs.transferTime <= days ? transferredIn[store] : 0)));
    }

    /** Until the next review's order can arrive. Sales lost before today's arrives are past saving, and count as supplied. */
    private DemandOutlook untilNextDelivery(int store) {
        DemandOutlook all = need(
                store, schedule.followingArrival(store, horizon.days() + daysToArrival(store)) - horizon.days() - 1);
        return new DemandOutlook(
                all.days(),
                all.mean(),
                all.variance(),
                all.supply() + need(store, daysToArrival(store) - 1).shortfall());
    }

    private int daysToArrival(int store) {
        return schedule.daysToArrival(store, horizon.days(), 0);
    }

    StoreProspect of(int store, boolean heldBack) {
        History history = horizon.problem().history();
        int days = Math.min(RECENT_WEEKS * WEEK, today);
        LongSummaryStatistics recent = IntStream.range(today - days, today)
                .mapToLong(day -> history.sold(store, day))
                .summaryStatistics();
        int daysToOrder = schedule.daysToOrder(store, horizon.days(), 0);
        DemandOutlook need = untilNextDelivery(store);
        int weeks = Math.max(1, (need.days() + WEEK - 1) / WEEK);
        return new StoreProspect(
                need,
                new Timing(date(daysToOrder), date(daysToArrival(store)), daysToOrder > 0),
                new Timing(
                        date(0),
                        horizon.date(schedule.firstOpenDay(store, horizon.days() + costs.transferTime)),
                        false),
                (double) recent.getSum() * WEEK / days,
                recent.getMax(),
                forecast.expected(store, today, weeks * WEEK) / weeks,
                heldBack);
    }

    /** The days of forecast that these units come to, up to the longest cover there is. */
    int daysOf(int store, long units) {
        int days = 0;
        for (int step = Integer.highestOneBit(Limits.COVER_DAYS); units > 0 && step > 0; step /= 2) {
            days += days + step <= Limits.COVER_DAYS && forecast.expected(store, today, days + step) <= (double) units
                    ? step
                    : 0;
        }
        return days;
    }

    List<Alert> alerts(ProductDay product, Function<String, List<OpenOrder>> openOrders) {
        List<Alert> alerts = new ArrayList<>();
        for (int store = 0; store < costs.stores; store++) {
            StoreLevels levels = product.levels().get(store);
            int at = store;
            StoreProspect prospect = product.prospects().get(store);
            if (!prospect.heldBack() && state.stores().get(store).supply() == StockState.Supply.ORDERS_AND_TRANSFERS) {
                shortage(store, levels, prospect).ifPresent(alerts::add);
                neverOrders(store, levels).ifPresent(alerts::add);
            }
            unsold(store, levels, product.unitCost().orElse(0))
                    .or(() -> surplus(levels.store(), at))
                    .ifPresent(alerts::add);
            for (OpenOrder order : openOrders.apply(levels.store())) {
                ofOpenOrder(store, order).ifPresent(alerts::add);
            }
        }
        product.atDc()
                .filter(supply -> state.stores().stream()
                        .anyMatch(store -> store.supply() == StockState.Supply.ORDERS_AND_TRANSFERS))
                .flatMap(supply -> dcShortage(product.network().dcName(), supply.units()))
                .ifPresent(alerts::add);
        return alerts;
    }

    /** Nothing is raised for a store that is closed until its order arrives. */
    private Optional<Alert> shortage(int store, StoreLevels levels, StoreProspect prospect) {
        int leadTime = daysToArrival(store);
        DemandOutlook beforeAnOrder = need(store, leadTime - 1);
        if (beforeAnOrder.chanceOfRunningOut() > 0.5) {
            return Optional.of(lost(Alert.Kind.STOCK_OUT, levels.store(), beforeAnOrder.shortfall(), leadTime));
        }
        boolean selling = prospect.weeklySales() > 0 && forecast.expected(store, today, Math.max(1, leadTime - 1)) > 0;
        return selling && levels.onHand() == 0
                ? Optional.of(lost(Alert.Kind.EMPTY, levels.store(), prospect.weeklySales(), leadTime))
                : Optional.empty();
    }

    private Optional<Alert> neverOrders(int store, StoreLevels levels) {
        DemandOutlook overTheCover = need(store, costs.maximumCover);
        // A product that has yet to be launched has no Max until it is about to sell.
        return levels.max() == 0
                        && need(store, daysToArrival(store)).mean() > 0
                        && ordered[store] == 0
                        && overTheCover.supply() == 0
                        && overTheCover.mean() >= 1
                ? Optional.of(lost(Alert.Kind.NEVER_ORDERS, levels.store(), overTheCover.mean(), costs.maximumCover))
                : Optional.empty();
    }

    private Optional<Alert> unsold(int store, StoreLevels levels, double unitCost) {
        int days = 0;
        while (onHand[store] > 0 && days < today && horizon.problem().history().sold(store, today - 1 - days) == 0) {
            days++;
        }
        return days < UNSOLD_DAYS
                ? Optional.empty()
                : Optional.of(new Alert(
                        Alert.Kind.UNSOLD,
                        horizon.product(),
                        levels.store(),
                        onHand[store],
                        date(-days),
                        (double) onHand[store] * unitCost));
    }

    private Optional<Alert> surplus(String name, int store) {
        DemandOutlook toSell = DemandOutlook.of(forecast, store, today, DAYS_TO_SELL, 0);
        long dead = onHand[store]
                - (toSell.mean() == 0 ? 0 : (long) Math.ceil(toSell.mean() + Math.sqrt(toSell.variance())));
        return dead <= 0
                ? Optional.empty()
                : Optional.of(new Alert(
                        Alert.Kind.WILL_NOT_SELL,
                        horizon.product(),
                        name,
                        dead,
                        date(DAYS_TO_SELL),
                        (double) dead * costs.holdingCost * DAYS_TO_SELL));
    }

    private Optional<Alert> ofOpenOrder(int store, OpenOrder order) {
        int ahead = Math.min(Limits.COVER_DAYS, horizon.dayOf(order.arrives()) - horizon.days());
        boolean late = ahead > daysToArrival(store) && need(store, ahead - 1).chanceOfRunningOut() > 0.5;
        return ahead > 0 && !late
                ? Optional.empty()
                : Optional.of(new Alert(
                        late ? Alert.Kind.TOO_LATE : Alert.Kind.OVERDUE,
                        horizon.product(),
                        order.store(),
                        order.units(),
                        order.arrives(),
                        (double) order.units() * costs.shortageCost));
    }

    /** Until its next receipt can reach the stores, and at least until the next review's delivery. */
    private Optional<Alert> dcShortage(String dc, long held) {
        int untilReceipt = horizon.problem().dcStock().stream()
                .filter(receipt -> receipt.units() > 0)
                .mapToInt(receipt -> horizon.dayOf(receipt.date()) - horizon.days())
                .filter(ahead -> ahead > 0)
                .min()
                .orElse(costs.maximumCover);
        int untilNextOrder = IntStream.range(0, costs.stores)
                .map(store -> schedule.daysToOrder(store, horizon.days(), 1))
                .max()
                .orElseThrow();
        int wait = Math.max(untilNextOrder, Math.min(untilReceipt, costs.maximumCover));
        double lacking = IntStream.range(0, costs.stores)
                        .mapToObj(store ->
                                need(store, schedule.arrivalDay(store, horizon.days() + wait) - horizon.days() - 1))
                        .mapToDouble(need -> Math.max(0, need.mean() - need.supply()))
                        .sum()
                - (double) held;
        return lacking < 1 ? Optional.empty() : Optional.of(lost(Alert.Kind.DC_SHORT, dc, lacking, wait));
    }

    private Alert lost(Alert.Kind kind, String site, double units, int daysAhead) {
        return new Alert(
                kind,
                horizon.product(),
                site,
                Math.max(1, Math.round(units)),
                date(daysAhead),
                units * costs.shortageCost);
    }

    private LocalDate date(int daysAhead) {
        return horizon.date(horizon.days() + daysAhead);
    }
}
