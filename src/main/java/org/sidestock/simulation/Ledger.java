package org.sidestock.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import org.sidestock.model.Progress;

/** Every day of one product's run: stock, sales, shortages, orders and transfers. Day 0 holds the opening stock. */
public final class Ledger implements DailyRecord {
    private final Horizon horizon;
    private final Run run;
    private final DailyFigures days;

    private Ledger(Horizon horizon, Run run, DailyFigures days) {
        this.horizon = horizon;
        this.run = run;
        this.days = days;
    }

    /** Of a product that is run alone. */
    public static Ledger of(Horizon horizon, Rules.Source policy) {
        return of(RangeHorizon.of(horizon), policy, List.of(horizon.product()), Progress.NONE)
                .get(0);
    }

    /** Of these products, from one run of the whole range. Each store-day of theirs takes about 100 bytes. */
    public static List<Ledger> of(RangeHorizon range, Rules.Source policy, List<String> products, Progress progress) {
        List<Horizon> wanted = products.stream().map(range::product).toList();
        Map<String, DailyFigures> figures = new HashMap<>();
        wanted.forEach(horizon ->
                figures.put(horizon.product(), new DailyFigures(horizon.date(0), horizon.days(), horizon.stores())));
        boolean tied = range.hasSharedCosts() || products.stream().anyMatch(policy::decidesJointly);
        Run run = new Run(
                tied ? range : range.only(horizon -> figures.containsKey(horizon.product())),
                policy,
                0,
                progress,
                (day, shelves, rules) -> {
                    for (int product = 0; product < shelves.size(); product++) {
                        DailyFigures own =
                                figures.get(shelves.get(product).horizon().product());
                        if (own != null) {
                            own.add(day, product, shelves.get(product), rules, store -> store);
                        }
                    }
                });
        return wanted.stream()
                .map(horizon -> {
                    DailyFigures own = Objects.requireNonNull(figures.get(horizon.product()));
                    own.addShared(
                            range.hasSharedCosts() ? run.shipments() : List.of(),
                            shipment -> shareOf(horizon.product(), shipment));
                    return new Ledger(horizon, run, own);
                })
                .toList();
    }

    private static double shareOf(String product, Shipment shipment) {
        return (double) shipment.loads().stream()
                        .filter(load -> load.product().equals(product))
                        .count()
                / shipment.loads().size();
    }

    public Horizon horizon() {
        return horizon;
    }

    @Override
    public StoreDay at(int day, int store) {
        return days.at(day, store);
    }

    public long shortUnits(int day, int store) {
        return at(day, store).shortUnits();
    }

    /** The product's total cost up to the close of this day, with its share of the trucks. */
    @Override
    public double costSoFar(int day) {
        return days.costSoFar(day);
    }

    /** At the close of this day; empty where the DC is unlimited. */
    @Override
    public OptionalLong dcStock(int day) {
        return days.dcStock(day);
    }

    /** In the order that they happened, with those that were not made. */
    public List<Event> events() {
        return run.events(horizon.product());
    }

    public List<Event> eventsOn(int day) {
        return events().stream().filter(event -> event.day() == day).toList();
    }
}
