package org.sidestock.study.today;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sidestock.history.Silence;
import org.sidestock.model.AssortmentLine;
import org.sidestock.model.ProductSales;
import org.sidestock.model.Sales;
import org.sidestock.model.StoreSales;
import org.sidestock.simulation.StockState;

/** The alerts that are about what the stores carry, and not about one product's stock. */
final class RangeAlerts {
    /** A product is offered to the other stores for so many days after its first sale. */
    private static final int LAUNCH_DAYS = 28;

    /** After a longer silence it is taken to have ended, unless something is proposed for it. */
    private static final int MAX_SILENCE_DAYS = 182;

    private RangeAlerts() {}

    static List<Alert> of(PlannedInputs planned, Set<String> products, List<ListLine> lines) {
        List<ListLine> held = lines.stream().filter(ListLine::isHeldBack).toList();
        Map<String, List<ListLine>> heldByProduct = held.stream().collect(Collectors.groupingBy(ListLine::product));
        List<Alert> alerts = new ArrayList<>();
        for (Silence silence : planned.quiet()) {
            boolean ofStore = silence.scope() == Silence.Scope.STORE;
            List<ListLine> own = (ofStore ? held : heldByProduct.getOrDefault(silence.product(), List.of()))
                    .stream()
                            .filter(line -> silence.covers(line.to(), line.product()))
                            .toList();
            if ((ofStore || products.contains(silence.product()))
                    && (!own.isEmpty() || silence.openDays() <= MAX_SILENCE_DAYS)) {
                alerts.add(new Alert(
                        Alert.Kind.STOPPED,
                        silence.product(),
                        silence.store(),
                        own.stream().mapToLong(line -> line.event().units()).sum(),
                        silence.lastSale(),
                        own.stream().mapToDouble(ListLine::proposedGain).sum()));
            }
        }
        alerts.addAll(launches(planned, products));
        return alerts;
    }

    /** A planner who has said anything of a product's assortment is not asked again. */
    private static List<Alert> launches(PlannedInputs planned, Set<String> products) {
        Sales sales = planned.inputs().sales();
        List<String> stores = sales.storeNames();
        Set<String> decided = planned.inputs().lists().lines(AssortmentLine.LIST).stream()
                .filter(line -> line.listed() != null)
                .map(AssortmentLine::product)
                .collect(Collectors.toSet());
        long earliest = Math.max(
                sales.lastDay().toEpochDay() - LAUNCH_DAYS, sales.firstDate().toEpochDay() + LAUNCH_DAYS);
        List<Alert> alerts = new ArrayList<>();
        for (ProductSales product : sales.products()) {
            int first = product.stores().stream()
                    .mapToInt(store -> BorrowedSales.firstSale(store.actual()))
                    .min()
                    .orElse(Integer.MAX_VALUE);
            if (first > earliest
                    && first < Integer.MAX_VALUE
                    && products.contains(product.product())
                    && !decided.contains(product.product())) {
                Set<String> selling =
                        product.stores().stream().map(StoreSales::store).collect(Collectors.toSet());
                long lacking = stores.stream()
                        .filter(store -> !selling.contains(store)
                                && planned.supply(store, product.product()) == StockState.Supply.ORDERS_AND_TRANSFERS)
                        .count();
                if (lacking > 0) {
                    alerts.add(new Alert(
                            Alert.Kind.NEW_PRODUCT,
                            product.product(),
                            "",
                            lacking,
                            LocalDate.ofEpochDay(first),
                            product.stores().stream()
                                    .mapToDouble(store -> store.actual().total())
                                    .sum()));
                }
            }
        }
        return alerts;
    }
}
