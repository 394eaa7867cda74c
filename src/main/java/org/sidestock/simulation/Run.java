package org.sidestock.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Progress;

/**
 * The record of a policy run over a range: each product's decisions and costs, and the trucks that they shared. The
 * last days may be held out, in which case the run carries on through them and they are costed apart.
 */
public final class Run {
    private static final int WEEK = 7;

    private final RangeHorizon range;
    private final int heldOutDays;
    private final Map<String, ProductRecord> products = new HashMap<>();
    private final List<Shipment> shipments;

    /** One product's part, before and after the first held-out day. */
    private static final class ProductRecord {
        final List<List<StoreOutcome>> periods = new ArrayList<>();
        final double[][] deliveries;
        final double[][] trips;
        final double[] weeklyCosts;
        final Horizon horizon;
        double costSoFar;
        List<Event> events = List.of();

        @Nullable
        Tally atSplit;

        ProductRecord(Horizon horizon, int heldOutDays) {
            weeklyCosts = new double[heldOutDays == 0 ? 0 : Math.max(1, heldOutDays / WEEK)];
            this.horizon = horizon;
            deliveries = new double[2][horizon.stores()];
            trips = new double[2][horizon.stores()];
        }
    }

    Run(RangeHorizon range, Rules.Source policy, int heldOutDays, Progress progress, Simulator.Observer observer) {
        this.range = range;
        this.heldOutDays = heldOutDays;
        range.products().forEach(product -> products.put(product.product(), new ProductRecord(product, heldOutDays)));
        double productsDone = 0;
        for (RangeHorizon part : together(range, policy)) {
            Progress ofPart = progress.part(
                    productsDone / products.size(),
                    (productsDone + part.products().size()) / products.size());
            productsDone += part.products().size();
            double days = part.days();
            List<List<Event>> events = new Simulator(part, policy).observe((day, shelves, rules) -> {
                shelves.forEach(product -> {
                    recordWeeklyCost(day, product);
                    recordPeriodEnd(day, product);
                });
                observer.dayClosed(day, shelves, rules);
                ofPart.advance(day / days);
                ofPart.throwIfStopped();
            });
            IntStream.range(0, events.size())
                    .forEach(i -> recordOf(part.products().get(i).product()).events = events.get(i));
        }
        shipments = Shipment.of(
                range, range.productNames().stream().map(this::events).toList());
        shipments.forEach(this::share);
    }

    public static Run of(RangeHorizon range, Rules.Source policy) {
        return of(range, policy, 0);
    }

    public static Run of(RangeHorizon range, Rules.Source policy, int heldOutDays) {
        return of(range, policy, heldOutDays, Progress.NONE);
    }

    /** If it is stopped, it throws a {@link CancellationException}. */
    public static Run of(RangeHorizon range, Rules.Source policy, int heldOutDays, Progress progress) {
        return new Run(range, policy, heldOutDays, progress, (day, shelves, rules) -> {});
    }

    /** The products that must be simulated side by side. One at a time takes far less room, where that gives the same. */
    public static List<RangeHorizon> together(RangeHorizon range, Rules.Source policy) {
        Predicate<Horizon> joint = product -> policy.decidesJointly(product.product());
        return Stream.concat(
                        range.only(joint).parts().stream(),
                        range.products().stream().filter(joint.negate()).map(range::alone))
                .toList();
    }

    private void recordWeeklyCost(int day, Shelves shelves) {
        if (heldOutDays > 0 && day >= shelves.horizon().days() - heldOutDays) {
            ProductRecord recorded = recordOf(shelves.horizon().product());
            double costSoFar = shelves.tally.totalCost();
            addToWeek(recorded, day, costSoFar - recorded.costSoFar);
            recorded.costSoFar = costSoFar;
        }
    }

    /** Does nothing for a day that is not held out. */
    private void addToWeek(ProductRecord recorded, int day, double cost) {
        int heldOutDay = day - (recorded.horizon.days() - heldOutDays);
        if (heldOutDay > 0) {
            recorded.weeklyCosts[Math.min((heldOutDay - 1) / WEEK, recorded.weeklyCosts.length - 1)] += cost;
        }
    }

    private void recordPeriodEnd(int day, Shelves shelves) {
        Horizon horizon = shelves.horizon();
        int split = horizon.days() - heldOutDays;
        if (day != split && day != horizon.days()) {
            return;
        }
        ProductRecord recorded = recordOf(horizon.product());
        Tally tally = shelves.tally.copy();
        Tally before = recorded.atSplit;
        if (before == null) {
            recorded.atSplit = tally;
        } else {
            tally.subtract(before);
        }
        List<String> names = horizon.problem().network().storeNames();
        recorded.periods.add(IntStream.range(0, horizon.stores())
                .mapToObj(store -> tally.outcome(
                        store,
                        names.get(store),
                        horizon.demand(store, before == null ? 1 : split + 1, day),
                        before == null
                                ? horizon.openingStock(store)
                                : recorded.periods.get(0).get(store).closingStock(),
                        shelves.stock[store]))
                .toList());
    }

    private void share(Shipment shipment) {
        for (Shipment.Load load : shipment.loads()) {
            ProductRecord recorded = recordOf(load.product());
            int period = load.event().day() > recorded.horizon.days() - heldOutDays ? 1 : 0;
            (shipment.isTrip() ? recorded.trips : recorded.deliveries)
                    [period][load.event().receiver()] += 1.0 / shipment.loads().size();
            addToWeek(
                    recorded,
                    load.event().day(),
                    shipment.fixedCost() / shipment.loads().size());
        }
    }

    private ProductRecord recordOf(String product) {
        return Objects.requireNonNull(products.get(product), product);
    }

    public RangeHorizon range() {
        return range;
    }

    /** Of the days that are not held out. */
    public Outcome outcome(String product) {
        return outcome(product, 0);
    }

    /** There must be held-out days. */
    public Outcome heldOut(String product) {
        return outcome(product, 1);
    }

    private Outcome outcome(String product, int period) {
        ProductRecord recorded = recordOf(product);
        List<StoreOutcome> own = recorded.periods.get(period);
        return new Outcome(
                IntStream.range(0, own.size())
                        .mapToObj(store -> own.get(store)
                                .sharing(
                                        recorded.deliveries[period][store],
                                        recorded.trips[period][store],
                                        recorded.horizon.costs()))
                        .toList(),
                period == 0
                        ? List.of()
                        : Arrays.stream(recorded.weeklyCosts).boxed().toList());
    }

    /** Over all the products, on the days that are not held out. */
    public double totalCost() {
        return range.productNames().stream()
                .mapToDouble(product -> outcome(product).totalCost())
                .sum();
    }

    /** In the order that they happened, with those that were not made. Days count on through the held-out ones. */
    public List<Event> events(String product) {
        return Collections.unmodifiableList(recordOf(product).events);
    }

    /** By date. */
    public List<Shipment> shipments() {
        return shipments;
    }
}
