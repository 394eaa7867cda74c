package org.sidestock.study.today;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.sidestock.model.Inputs;
import org.sidestock.model.Names;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.StockLine;

/**
 * The stock count and the open orders as today's list must see them. What has been sent since the count has left its
 * donor or the DC, and what a replaced product or store still has counts for its successor.
 *
 * @param inherited the units of replaced products, which are counted as arriving tomorrow, since they cannot be given away under the new name
 */
record CountAfterSending(List<StockLine> stock, List<OpenOrder> openOrders, long inherited) {
    static CountAfterSending of(PlannedInputs planned, List<SentLine> sent) {
        Inputs inputs = planned.given();
        LocalDate today = inputs.sales().lastDay();
        List<OpenOrder> orders = new ArrayList<>();
        inputs.openOrders()
                .forEach(order -> orders.add(new OpenOrder(
                        planned.plannedStore(order.store()),
                        planned.plannedProduct(order.product()),
                        order.units(),
                        order.arrives(),
                        order.sentOn())));
        List<StockLine> stock = new ArrayList<>();
        List<StockLine> changes = new ArrayList<>();
        long inherited = 0;
        for (StockLine line : inputs.stock()) {
            String store = planned.plannedStore(line.store());
            String product = planned.plannedProduct(line.product());
            if (!product.equals(line.product())) {
                long units = Names.same(store, inputs.network().dcName()) ? 0 : line.onHand() + line.inTransit();
                orders.add(new OpenOrder(store, product, units, today.plusDays(1)));
                inherited += units;
                changes.add(new StockLine(store, product, 0, 0, 0, 0));
            } else {
                (store.equals(line.store()) ? stock : changes)
                        .add(new StockLine(
                                store,
                                product,
                                line.onHand(),
                                line.inTransit(),
                                line.waitingCustomers(),
                                line.arrivesInDays()));
            }
        }
        changes.removeIf(line -> Names.same(line.store(), inputs.network().dcName()));
        return new CountAfterSending(
                changes.isEmpty() && sent.isEmpty() ? stock : applied(stock, changes, sent, inputs), orders, inherited);
    }

    private static List<StockLine> applied(
            List<StockLine> stock, List<StockLine> added, List<SentLine> sent, Inputs inputs) {
        boolean oneProduct = inputs.sales().products().size() == 1;
        Map<String, String> keys = new HashMap<>();
        BiFunction<String, String, List<String>> key = (store, product) -> List.of(
                keys.computeIfAbsent(store, Names::key), oneProduct ? "" : keys.computeIfAbsent(product, Names::key));
        Map<List<String>, StockLine> lines = new LinkedHashMap<>();
        Stream.concat(stock.stream(), added.stream())
                .forEach(line -> lines.merge(key.apply(line.store(), line.product()), line, CountAfterSending::sum));
        for (SentLine line : sent) {
            lines.computeIfPresent(
                    key.apply(line.from(), line.product()), (same, own) -> changed(own, -line.units(), 0));
            long shelved = line.arrives().isAfter(inputs.sales().lastDay()) ? 0 : line.units() - line.served();
            lines.compute(
                    key.apply(line.to(), line.product()),
                    (same, own) -> changed(
                            own == null ? new StockLine(line.to(), line.product(), 0, 0, 0, 0) : own,
                            shelved,
                            line.served()));
        }
        return List.copyOf(lines.values());
    }

    private static StockLine changed(StockLine line, long units, long served) {
        return new StockLine(
                line.store(),
                line.product(),
                Math.max(0, line.onHand() + units),
                line.inTransit(),
                Math.max(0, line.waitingCustomers() - served),
                line.arrivesInDays());
    }

    private static StockLine sum(StockLine one, StockLine other) {
        return new StockLine(
                one.store(),
                one.product(),
                one.onHand() + other.onHand(),
                one.inTransit() + other.inTransit(),
                one.waitingCustomers() + other.waitingCustomers(),
                Math.max(one.arrivesInDays(), other.arrivesInDays()));
    }
}
