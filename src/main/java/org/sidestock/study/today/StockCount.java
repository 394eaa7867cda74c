package org.sidestock.study.today;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.sidestock.model.Inputs;
import org.sidestock.model.Limits;
import org.sidestock.model.Names;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.ProductLine;
import org.sidestock.model.StockLine;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Schedule;
import org.sidestock.simulation.StockState;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Turns the stock table and the open orders into the state that the simulator decides from. */
final class StockCount {
    private final PlannedInputs planned;
    private final Inputs inputs;
    private final Function<String, List<StockLine>> lines;
    private final Function<String, List<OpenOrder>> openOrders;
    private final Map<String, String> keys = new HashMap<>();
    private final List<Message> leftOut = new ArrayList<>();
    private final List<Message> neverSold = new ArrayList<>();
    private final List<Message> notes = new ArrayList<>();

    /** Refuses a count that is missing or old, lacks a store or names an unknown one. */
    StockCount(PlannedInputs planned, List<SentLine> sent, RangeHorizon range) {
        this.planned = planned;
        this.inputs = planned.inputs();
        CountAfterSending count = CountAfterSending.of(planned, sent);
        this.lines = ProductLine.byProduct(count.stock(), inputs.sales());
        this.openOrders = ProductLine.byProduct(count.openOrders(), inputs.sales());
        if (count.inherited() > 0) {
            notes.add(Message.of("assortment.inherited", count.inherited()));
        }
        if (inputs.stock().isEmpty()
                || range.productNames().stream()
                        .allMatch(product -> lines.apply(product).isEmpty() && !planned.isNewProduct(product))) {
            throw BadInputException.of("study.noStock");
        }
        if (inputs.stockIsOld()) {
            throw BadInputException.of(
                    "study.oldStock",
                    Objects.requireNonNull(inputs.stockDate()),
                    inputs.sales().lastDay());
        }
        Set<String> known = inputs.network().indexByKey().keySet();
        Set<String> counted = new HashSet<>();
        for (StockLine line : count.stock()) {
            if (counted.add(key(line.store())) && !known.contains(key(line.store())) && !isDc(line)) {
                throw BadInputException.of(
                        "model.unknownStockStore",
                        line.store(),
                        Names.nearest(line.store(), inputs.network().storeNames()));
            }
        }
        List<String> lacking = range.products().stream()
                .flatMap(product -> product.problem().network().storeNames().stream())
                .distinct()
                .filter(store -> !counted.contains(key(store)) && planned.needsCount(store))
                .toList();
        if (!lacking.isEmpty()) {
            throw BadInputException.of("study.stockLacks", Message.listOf(lacking));
        }
    }

    private String key(String name) {
        return keys.computeIfAbsent(name, Names::key);
    }

    private boolean isDc(StockLine line) {
        return key(line.store()).equals(key(inputs.network().dcName()));
    }

    /** A line of the stock table may count the DC itself. */
    OptionalLong atDc(String product) {
        return lines.apply(product).stream()
                .filter(this::isDc)
                .mapToLong(StockLine::onHand)
                .findFirst();
    }

    /** The open orders to one of the product's stores. */
    List<OpenOrder> openOrders(String product, String store) {
        return openOrders.apply(product).stream()
                .filter(order -> order.units() > 0 && key(order.store()).equals(key(store)))
                .toList();
    }

    /** In the product's order of stores. */
    List<StockState.OfStore> stores(Horizon product) {
        Map<String, StockLine> byStore = new LinkedHashMap<>();
        for (StockLine line : lines.apply(product.product())) {
            if (!isDc(line) && byStore.put(key(line.store()), line) != null) {
                throw BadInputException.of("study.stockTwice", named(line.store(), product));
            }
        }
        List<StockState.OfStore> stores = new ArrayList<>();
        for (String store : product.problem().network().storeNames()) {
            StockLine line = byStore.remove(key(store));
            if (line == null && planned.needsCount(store) && !planned.isNewProduct(product.product())) {
                leftOut.add(named(store, product));
            }
            stores.add(state(product, stores.size(), line == null ? new StockLine(store, "", 0, 0, 0, 0) : line));
        }
        byStore.values().stream()
                .filter(line -> line.onHand() > 0)
                .forEach(line -> neverSold.add(named(line.store(), product)));
        return stores;
    }

    /** Units in transit with no date are taken as the last review's order. */
    private StockState.OfStore state(Horizon product, int store, StockLine line) {
        Schedule schedule = product.scheduleForToday();
        int today = product.days();
        Map<Integer, Long> arrivals = new TreeMap<>();
        BiConsumer<Integer, Long> arrives =
                (days, units) -> arrivals.merge(schedule.firstOpenDay(store, today + days) - today, units, Long::sum);
        if (line.inTransit() > 0) {
            arrives.accept(
                    line.arrivesInDays() > 0 ? line.arrivesInDays() : schedule.daysToPreviousOrder(store, today),
                    line.inTransit());
        }
        for (OpenOrder order : openOrders(product.product(), line.store())) {
            arrives.accept(
                    Math.max(1, Math.min(Limits.COVER_DAYS, product.dayOf(order.arrives()) - today)), order.units());
        }
        long served = Math.min(line.onHand(), line.waitingCustomers());
        if (served > 0) {
            notes.add(Message.of("study.servedFromShelf", named(line.store(), product), served));
        }
        return new StockState.OfStore(
                line.onHand() - served,
                line.waitingCustomers() - served,
                arrivals,
                planned.supply(product.problem().network().store(store).name(), product.product()));
    }

    private static Message named(String store, Horizon product) {
        return product.product().isEmpty()
                ? Message.verbatim(store)
                : Message.of("study.productAt", product.product(), store);
    }

    /** What had to be assumed about the products that were asked for. */
    List<Message> notes() {
        List<Message> all = new ArrayList<>(notes);
        if (!leftOut.isEmpty()) {
            all.add(Message.of("study.countedAsZero", leftOut.size(), Message.listOf(leftOut)));
        }
        if (!neverSold.isEmpty()) {
            all.add(Message.of("study.stockLeftOut", neverSold.size(), Message.listOf(neverSold)));
        }
        return all;
    }
}
