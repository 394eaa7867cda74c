package org.sidestock.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.Network;
import org.sidestock.policy.LevelsInDays;
import org.sidestock.policy.Policy;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Ledger;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** A run's decisions in words, with their sums. */
public final class Explanation {
    private final Network network;
    private final Policy policy;
    private final String currency;

    public Explanation(Network network, Policy policy, String currency) {
        this.network = network;
        this.policy = policy;
        this.currency = currency;
    }

    /** What kind of thing a line tells of. */
    public enum Kind {
        DELIVERY,
        SHORTAGE,
        TRANSFER,
        TURNED_DOWN,
        ORDER,
        QUESTION
    }

    public record StoryLine(Kind kind, Message text) {}

    /** The day up to its shortages, with nothing of what was then decided. */
    public List<StoryLine> beforeDecisions(Ledger ledger, int day) {
        return Stream.concat(
                        deliveries(ledger, day),
                        IntStream.range(0, network.size())
                                .filter(store -> ledger.shortUnits(day, store) > 0)
                                .mapToObj(store -> new StoryLine(Kind.SHORTAGE, shortage(ledger, day, store))))
                .toList();
    }

    private Stream<StoryLine> deliveries(Ledger ledger, int day) {
        return IntStream.range(0, network.size())
                .filter(store -> ledger.at(day, store).received() > 0)
                .mapToObj(store -> new StoryLine(
                        Kind.DELIVERY,
                        Message.of(
                                "explain.delivery",
                                name(store),
                                ledger.at(day, store).received())));
    }

    /** Everything that happened on a day, in its order. */
    public List<StoryLine> day(Ledger ledger, int day) {
        List<StoryLine> lines = new ArrayList<>(deliveries(ledger, day).toList());
        List<Event> events = ledger.eventsOn(day);
        Set<Integer> told = new HashSet<>();
        for (Event event : events) {
            if (event instanceof Event.Transfer transfer) {
                Message opening = told.add(transfer.receiver()) && transfer.waiting() > 0
                        ? shortage(ledger, day, transfer.receiver())
                        : null;
                lines.add(new StoryLine(
                        transfer.made() ? Kind.TRANSFER : Kind.TURNED_DOWN,
                        opening == null ? of(transfer) : opening.then(weighing(transfer))));
            }
        }
        for (int store = 0; store < network.size(); store++) {
            if (ledger.shortUnits(day, store) > 0 && !told.contains(store)) {
                lines.add(new StoryLine(Kind.SHORTAGE, unserved(ledger, day, store, events)));
            }
        }
        events.stream()
                .filter(Event.Order.class::isInstance)
                .forEach(order -> lines.add(
                        new StoryLine(Kind.ORDER, Message.of("explain.ofStore", name(order.receiver()), of(order)))));
        return lines;
    }

    private Message shortage(Ledger ledger, int day, int store) {
        long shortUnits = ledger.shortUnits(day, store);
        return Message.of(
                "explain.short",
                name(store),
                shortUnits,
                shortUnits - ledger.at(day, store).walkedAway());
    }

    private Message unserved(Ledger ledger, int day, int store, List<Event> events) {
        Message shortage = shortage(ledger, day, store);
        if (ledger.at(day, store).unmet() == 0) {
            return shortage;
        }
        boolean ended = policy.model().addsOnlyTransfers()
                && events.stream().anyMatch(event -> event instanceof Event.Transfer && !event.made());
        if (!policy.model().makesTransfers() || PlanExplanation.makesNoTransfers(policy)) {
            return shortage.then(Message.of("explain.noTransfers"));
        }
        if (ledger.horizon().costs().schedule.daysToTransfer(day, 0) > 0) {
            return shortage.then(Message.of("calendar.notATransferDay"));
        }
        return shortage.then(Message.of(
                ended
                        ? "explain.transfersEnded"
                        : policy.model().decidesForTheRange() ? "explain.noneWorthMaking" : "explain.noSpare"));
    }

    public Message of(Event event) {
        if (event instanceof Event.Transfer transfer) {
            return transfer.outlook() != null && transfer.waiting() == 0
                    ? weighing(transfer)
                    : need(transfer).then(weighing(transfer));
        }
        return event.outlook() != null ? new PlanExplanation(network, currency).of(event) : order((Event.Order) event);
    }

    private Message need(Event.Transfer transfer) {
        return transfer.waiting() > 0
                ? Message.of("explain.waiting", name(transfer.receiver()), transfer.waiting())
                : Message.of("explain.runningOut", name(transfer.receiver()));
    }

    private Message weighing(Event.Transfer transfer) {
        if (transfer.outlook() != null) {
            return new PlanExplanation(network, currency).of(transfer);
        }
        String key = !transfer.made()
                ? "explain.turnedDown"
                : transfer.units() > transfer.waiting() ? "explain.movedAhead" : "explain.moved";
        Message sums = Message.of(
                key,
                name(transfer.donor()),
                transfer.spare(),
                transfer.units(),
                Figures.money(transfer.saving(), currency),
                Figures.money(transfer.cost() + transfer.tripCost(), currency));
        return transfer.wantedAhead() > 0
                ? Message.of("explain.wantsAhead", transfer.wantedAhead()).then(sums)
                : sums;
    }

    private Message order(Event.Order order) {
        int store = order.receiver();
        Message reason = policy.model().isGiven()
                ? Message.of(
                        "explain.minMax",
                        order.onHand(),
                        order.inTransit(),
                        order.reorderPoint() - 1,
                        order.asked(),
                        order.orderUpTo())
                : Message.of(
                        "explain.order",
                        order.onHand(),
                        order.inTransit(),
                        order.reorderPoint(),
                        reorderBasis(store),
                        order.asked(),
                        days(policy.coverDays(store)));
        long wanted = order.orderUpTo() - order.onHand() - order.inTransit();
        Message asked = order.asked() == wanted ? reason : reason.then(Message.of("explain.rounded", wanted));
        return order.units() == order.asked() ? asked : asked.then(Message.of("explain.rationed", order.units()));
    }

    private Message reorderBasis(int store) {
        LevelsInDays levels = policy.levelsInDays(network, store).orElseThrow();
        Message basis = Message.of(
                levels.biasCorrected() ? "explain.ofCorrectedForecast" : "explain.ofForecast",
                days(levels.reorderDays()));
        return levels.safetyPercent() == 0 ? basis : Message.of("explain.withMargin", basis, levels.safetyPercent());
    }

    private static Message days(int count) {
        return Message.of("explain.days", count);
    }

    private String name(int store) {
        return network.store(store).name();
    }
}
