package org.sidestock.study;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sidestock.model.Inputs;
import org.sidestock.model.Model;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.Policy;
import org.sidestock.model.Scenario;
import org.sidestock.model.StockLine;
import org.sidestock.simulation.Decisions;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Position;
import org.sidestock.simulation.Simulator;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** The transfers and orders to make at the close of the last day with sales, taken as a review day. */
public record Today(LocalDate date, Model model, List<Action> actions, List<StoreLevels> levels, List<Message> notes) {

    /** An order comes from the DC. */
    public record Action(boolean transfer, String from, String to, long units, double cost, Message reason) {
        public Message kind() {
            return Message.of(transfer ? "study.transfer" : "study.order");
        }
    }

    /** A store's stock, with its s and S in days and in units. */
    public record StoreLevels(
            String store,
            long onHand,
            long inTransit,
            long waitingCustomers,
            int reorderDays,
            long reorderPoint,
            int coverDays,
            long orderUpTo) {}

    public Today {
        actions = List.copyOf(actions);
        levels = List.copyOf(levels);
        notes = List.copyOf(notes);
    }

    /** Refuses a stock table that is missing, lacks a store or names an unknown one, so that no search is wasted. */
    public static void checkStock(Inputs inputs, Scenario scenario) {
        positions(inputs, scenario, new ArrayList<>());
    }

    public static Today plan(Inputs inputs, String product, Policy policy) {
        Scenario scenario = inputs.scenario(product);
        Network network = scenario.network();
        Horizon horizon = Horizon.of(scenario);
        List<Message> notes = new ArrayList<>(Assumptions.of(horizon));
        List<Position> positions = positions(inputs, scenario, notes);
        Decisions decisions = new Simulator(horizon, policy.model()).decide(policy, positions);
        Explanation explanation = new Explanation(network, policy, inputs.currency());
        List<Action> actions = new ArrayList<>();
        for (Event event : decisions.events()) {
            String to = network.store(event.receiver()).name();
            if (event.made()) {
                actions.add(new Action(
                        event instanceof Event.Transfer,
                        event.from(network),
                        to,
                        event.units(),
                        event.cost(),
                        explanation.of(event)));
            } else {
                notes.add(0, explanation.of(event));
            }
        }
        List<StoreLevels> levels = IntStream.range(0, network.size())
                .mapToObj(i -> new StoreLevels(
                        network.store(i).name(),
                        positions.get(i).onHand(),
                        positions.get(i).inTransit(),
                        positions.get(i).waitingCustomers(),
                        policy.reorderDays(i, network),
                        decisions.reorderPoints().get(i),
                        policy.coverDays(i),
                        decisions.orderUpToLevels().get(i)))
                .toList();
        return new Today(horizon.date(horizon.days()), policy.model(), actions, levels, notes);
    }

    private static List<Position> positions(Inputs inputs, Scenario scenario, List<Message> notes) {
        Map<String, Integer> known = inputs.network().indexByKey();
        Map<String, StockLine> byStore = new HashMap<>();
        for (StockLine line : inputs.stockOf(scenario.product())) {
            if (!known.containsKey(Names.key(line.store()))) {
                throw BadInputException.of(
                        "model.unknownStockStore",
                        line.store(),
                        Names.nearest(line.store(), inputs.network().storeNames()));
            }
            if (byStore.put(Names.key(line.store()), line) != null) {
                throw BadInputException.of("study.stockTwice", line.store());
            }
        }
        List<String> stores = scenario.network().storeNames();
        List<String> lacking = stores.stream()
                .filter(store -> !byStore.containsKey(Names.key(store)))
                .toList();
        if (!lacking.isEmpty()) {
            throw byStore.isEmpty()
                    ? BadInputException.of("study.noStock")
                    : BadInputException.of("study.stockLacks", Message.listOf(lacking));
        }
        return stores.stream()
                .map(store -> position(Objects.requireNonNull(byStore.get(Names.key(store))), notes))
                .toList();
    }

    private static Position position(StockLine line, List<Message> notes) {
        long served = Math.min(line.onHand(), line.waitingCustomers());
        if (served > 0) {
            notes.add(0, Message.of("study.servedFromShelf", line.store(), served));
        }
        return new Position(
                line.onHand() - served, line.inTransit(), line.waitingCustomers() - served, line.arrivesInDays());
    }

    public Message summary() {
        long transfers = actions.stream().filter(Action::transfer).count();
        return actions.isEmpty()
                ? Message.of("study.nothingToday", date, model.label())
                : Message.of("study.today", date, model.label(), transfers, actions.size() - transfers);
    }
}
