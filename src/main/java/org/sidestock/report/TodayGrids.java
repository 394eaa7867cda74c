package org.sidestock.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sidestock.model.Column;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.policy.SevenOptions;
import org.sidestock.study.today.Alert;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.ProductDay;
import org.sidestock.study.today.StoreLevels;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;

/** Today's list as tables. They name the product only where there are several. */
public final class TodayGrids {
    private static final Message ACTION = Message.of("grid.action");
    private static final Message FROM = Message.of("grid.from");
    private static final Message TO = Message.of("grid.to");
    private static final Message UNITS = Message.of("grid.units");
    private static final Message COST = Message.of("grid.cost");
    private static final Message GAIN = Message.of("grid.gain");

    private static final Message VALUE = Message.of("sending.value");

    private TodayGrids() {}

    /** The deliveries and trips that go, the most valuable first. A cost includes the truck's fixed cost. */
    public static Grid trucks(Today today) {
        return Table.of(today.trucksToSend())
                .column(ACTION, TodayWords::kind)
                .column(FROM, truck -> today.names().store(truck.from()))
                .column(TO, truck -> today.names().store(truck.to()))
                .column(hasDeliveryDays(today), Message.of("calendar.orderBy"), Today.Truck::orderBy)
                .column(hasDeliveryDays(today), Column.ARRIVES.label(), Today.Truck::arrives)
                .column(
                        isRange(today),
                        Message.of("grid.products"),
                        truck -> truck.lines().stream()
                                .filter(line -> line.units() > 0)
                                .count())
                .column(UNITS, Today.Truck::units)
                .column(COST, truck -> Value.money(truck.cost()))
                .column(GAIN, truck -> Value.money(truck.gain()))
                .column(
                        VALUE,
                        truck -> Value.money(truck.lines().stream()
                                .mapToDouble(ListLine::value)
                                .sum()))
                .withSums(UNITS, COST, GAIN, VALUE);
    }

    /** The later deliveries, which are not part of the list unless they are sent early. */
    public static Grid provisional(Today today) {
        return Table.of(today.trucksGoing().stream()
                        .filter(truck -> !today.isDue(truck))
                        .toList())
                .column(
                        Message.of("sending.provisionalFor"),
                        truck -> today.names().store(truck.to()))
                .column(Message.of("calendar.orderBy"), Today.Truck::orderBy)
                .column(Column.ARRIVES.label(), Today.Truck::arrives)
                .column(UNITS, Today.Truck::units)
                .grid();
    }

    /** Every line that is not struck out, truck by truck. A cost is the product's own, without the truck. */
    public static Grid actions(Today today) {
        return Table.of(today.trucksToSend().stream()
                        .flatMap(truck -> truck.lines().stream())
                        .filter(line -> line.units() > 0)
                        .toList())
                .column(isRange(today), Grids.PRODUCT, line -> today.names().product(line.product()))
                .column(ACTION, TodayWords::kind)
                .column(FROM, line -> today.names().store(line.from()))
                .column(TO, line -> today.names().store(line.to()))
                .column(UNITS, ListLine::units)
                .column(COST, line -> Value.money(line.cost()))
                .column(Message.of("grid.reason"), line -> TodayWords.reason(today, line))
                .grid();
    }

    /** In the order of today's alerts. */
    public static Grid alerts(Today today) {
        return Table.of(today.alerts())
                .column(Message.of("grid.attention"), alert -> TodayWords.label(alert.kind()))
                .column(isRange(today), Grids.PRODUCT, alert -> today.names().product(alert.product()))
                .column(Message.of("grid.site"), alert -> today.names().store(alert.site()))
                .column(UNITS, Alert::units)
                .column(Message.of("import.role.date"), Alert::date)
                .column(Message.of("grid.note"), alert -> TodayWords.advice(today, alert))
                .grid();
    }

    private record ProductInStore(String product, StoreLevels levels, Optional<Message> whyNoOrders) {
        static ProductInStore of(ProductDay product, int store) {
            StoreLevels levels = product.levels().get(store);
            return new ProductInStore(
                    product.product(),
                    levels,
                    PlanExplanation.whyNoOrders(product.policy(), store)
                            .or(() -> levels.max() == 0
                                    ? Optional.of(Message.of("explain.neverOrders"))
                                    : Optional.empty()));
        }
    }

    /** Each store's stock as it was counted, and its levels. */
    public static Grid levels(Today today) {
        List<ProductInStore> shelves = today.products().stream()
                .flatMap(product -> IntStream.range(0, product.levels().size())
                        .mapToObj(store -> ProductInStore.of(product, store)))
                .toList();
        return Table.of(shelves)
                .column(isRange(today), Grids.PRODUCT, row -> today.names().product(row.product()))
                .column(Grids.STORE, row -> today.names().store(row.levels().store()))
                .column(Message.of("model.onHand"), row -> row.levels().onHand())
                .column(Message.of("model.inTransit"), row -> row.levels().inTransit())
                .column(SevenOptions.REORDER_DAYS.label(), row -> row.levels().reorderDays())
                .column(Message.of("grid.reorderPoint"), row -> row.levels().reorderPoint())
                .column(PolicyParameter.COVER_DAYS.label(), row -> row.levels().coverDays())
                .column(Message.of("grid.orderUpTo"), row -> row.levels().orderUpTo())
                .column(
                        shelves.stream().anyMatch(row -> row.whyNoOrders().isPresent()),
                        Message.of("grid.note"),
                        row -> row.whyNoOrders().<Object>map(why -> why).orElse(""))
                .grid();
    }

    public static boolean hasDeliveryDays(Today today) {
        return today.inputs().network().stores().stream()
                .anyMatch(store -> !store.deliveryDays().isEmpty());
    }

    private static boolean isRange(Today today) {
        return today.products().size() > 1;
    }
}
