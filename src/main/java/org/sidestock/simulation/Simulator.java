package org.sidestock.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The day loop, for products that start on the same day. A simulator is used again and again by one thread, and a run
 * of a basic model allocates nothing.
 */
public final class Simulator {
    /** Past this, each day's demand is looked up as it comes, since a second copy of it would take too much room. */
    private static final long MAX_STORE_DAYS_TABLED = 4_000_000;

    private final int days;
    private final Trucks trucks;
    private final Shelves[] products;
    private final long[][][] demand;
    private final boolean tabled;
    private final Rules rules;

    /** Looks at the stores at the close of each day, and of day 0. */
    interface Observer {
        void dayClosed(int day, List<Shelves> products, Rules rules);
    }

    public Simulator(RangeHorizon range, Rules.Source policy) {
        this(range, shelves -> policy.rules(range, shelves));
    }

    /** For a search, which keeps hold of the rules and changes their parameters between runs. */
    public Simulator(RangeHorizon range, Function<List<Shelves>, Rules> rulesFor) {
        if (range.parts().size() > 1) {
            throw new IllegalArgumentException("the products start on different days");
        }
        days = range.days();
        trucks = new Trucks(range);
        products = IntStream.range(0, range.products().size())
                .mapToObj(product -> new Shelves(range, product, trucks))
                .toArray(Shelves[]::new);
        tabled = range.storeDays() <= MAX_STORE_DAYS_TABLED;
        demand = range.products().stream()
                .map(product -> tabled ? product.demandByDay() : new long[1][product.stores()])
                .toArray(long[][][]::new);
        rules = rulesFor.apply(List.of(products));
    }

    /** Runs every day, and gives the total cost with the shared deliveries and trips. */
    public double cost() {
        run(null);
        return costSoFar();
    }

    /** Of the run that is under way, or else of the latest. */
    public double costSoFar() {
        double total = trucks.cost();
        for (Shelves product : products) {
            total += product.tally.totalCost();
        }
        return total;
    }

    /** In the latest run, without its share of deliveries and trips. */
    public double ownCost(int product, int store) {
        return products[product].tally.cost(store);
    }

    /** In the latest run. */
    public long lostUnits(int product, int store) {
        return products[product].tally.lostUnits(store);
    }

    /** In the latest run. */
    public long orders(int product, int store) {
        return products[product].tally.orders[store];
    }

    /** In the latest run. */
    public long transfers(int product, int store) {
        return products[product].tally.transfers[store];
    }

    /** Runs every day, and gives each product's decisions in the order that they were made. */
    List<List<Event>> observe(Observer observer) {
        return recording(() -> run(observer));
    }

    /** What the policy does on the last day, taken as a review day, if each product stands like this.
     * A store whose order day is still to come orders last, for the arrival that it would have then. */
    public List<Decisions> decide(List<StockState> states) {
        trucks.clear();
        IntStream.range(0, products.length).forEach(product -> products[product].resume(states.get(product)));
        List<List<Event>> events = recording(() -> {
            rules.transfer(days);
            rules.order(days);
            Arrays.stream(products).forEach(Shelves::beginOrderingAhead);
            rules.order(days);
        });
        return IntStream.range(0, products.length)
                .mapToObj(product -> new Decisions(
                        events.get(product),
                        byStore(product, store -> rules.reorderPoint(product, store, days)),
                        byStore(product, store -> rules.orderUpTo(product, store, days))))
                .toList();
    }

    private List<Long> byStore(int product, IntToLongFunction level) {
        return IntStream.range(0, products[product].stock.length)
                .mapToLong(level)
                .boxed()
                .toList();
    }

    private List<List<Event>> recording(Runnable work) {
        List<List<Event>> events = new ArrayList<>();
        for (Shelves product : products) {
            List<Event> own = new ArrayList<>();
            product.events = own;
            events.add(own);
        }
        work.run();
        for (Shelves product : products) {
            product.events = null;
        }
        return events;
    }

    private void run(@Nullable Observer observer) {
        trucks.clear();
        for (Shelves product : products) {
            product.open();
        }
        for (int day = 0; day <= days; day++) {
            if (day > 0) {
                receiveAndSell(day);
                rules.transfer(day);
                hold();
                rules.order(day);
            }
            if (observer != null) {
                observer.dayClosed(day, Arrays.asList(products), rules);
            }
        }
    }

    private void receiveAndSell(int day) {
        for (int product = 0; product < products.length; product++) {
            Shelves shelves = products[product];
            long[] today = demand[product][tabled ? day : 0];
            if (!tabled) {
                shelves.horizon().copyDemand(day, today);
            }
            shelves.receive(day);
            shelves.sell(today);
        }
    }

    private void hold() {
        for (Shelves product : products) {
            product.hold();
        }
    }
}
