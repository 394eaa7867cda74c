package org.sidestock.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sidestock.simulation.Event;
import org.sidestock.study.today.Alert;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.ProductDay;
import org.sidestock.study.today.StoreLevels;
import org.sidestock.study.today.Today;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** Today's list in sentences. */
public final class TodayWords {
    private static final int MOST_DECISIONS_NOT_MADE = 10;

    private TodayWords() {}

    /** How many trips and deliveries there are, and what they come to. */
    public static Message summary(Today today) {
        List<Today.Truck> going = today.trucksGoing();
        if (going.isEmpty()) {
            return Message.of("study.nothingToday", today.date(), today.model().label());
        }
        long trips = going.stream().filter(Today.Truck::trip).count();
        String currency = today.inputs().currency();
        List<ListLine> made =
                today.lines().stream().filter(line -> line.units() > 0).toList();
        long transfers = made.stream().filter(ListLine::isTransfer).count();
        return Message.of("study.today", today.date(), today.model().label(), transfers, made.size() - transfers)
                .then(Message.of(
                        "explain.today",
                        going.size() - trips,
                        trips,
                        going.stream().mapToLong(Today.Truck::units).sum(),
                        Figures.money(
                                going.stream().mapToDouble(Today.Truck::cost).sum(), currency),
                        Figures.money(
                                going.stream().mapToDouble(Today.Truck::gain).sum(), currency)));
    }

    /** The mark that every export of such a list carries. */
    public static Optional<Message> outOfDate(Today today) {
        return today.outOfDate() ? Optional.of(Message.of("explain.outOfDate")) : Optional.empty();
    }

    public static Message kind(ListLine line) {
        return Message.of(line.isTransfer() ? "study.transfer" : "study.order");
    }

    public static Message kind(Today.Truck truck) {
        return Message.of(truck.trip() ? "grid.trip" : "grid.delivery");
    }

    public static Message title(Today.Truck truck) {
        return Message.of(truck.trip() ? "explain.tripTitle" : "explain.deliveryTitle", truck.from(), truck.to());
    }

    /** Why it was proposed, after what the planner did to it. */
    public static Message reason(Today today, ListLine line) {
        Message proposed =
                line.isProvisional() ? provisionalReason(today, line) : reason(today, line.of(), line.event());
        if (!line.isChanged()) {
            return proposed;
        }
        return Message.of(
                        line.units() == 0 ? "explain.struckOut" : "explain.changed",
                        line.event().units())
                .then(proposed);
    }

    /** A policy that goes by levels decides on the stock that it expects on the order day. */
    private static Message provisionalReason(Today today, ListLine line) {
        Message when = Message.of("calendar.provisional", line.orderBy(), line.arrives());
        return line.event() instanceof Event.Order order && order.outlook() == null
                ? when.then(Message.of("calendar.projected", order.onHand())).then(explained(today, line.of(), order))
                : when.then(reason(today, line.of(), line.event()));
    }

    private static Message explained(Today today, ProductDay product, Event event) {
        return new Explanation(
                        product.network(), product.policy(), today.inputs().currency())
                .of(event);
    }

    /** Orders are decided after the transfers, so their sums may not start from the count that the tables show. */
    private static Message reason(Today today, ProductDay product, Event event) {
        Message reason = explained(today, product, event);
        StoreLevels counted = product.levels().get(event.receiver());
        return event instanceof Event.Order order
                        && (order.onHand() != counted.onHand() || order.inTransit() != counted.inTransit())
                ? Message.of(
                                "explain.afterTransfer",
                                counted.onHand(),
                                counted.inTransit(),
                                order.onHand(),
                                order.inTransit())
                        .then(reason)
                : reason;
    }

    public static Message label(Alert.Kind kind) {
        return Message.of(
                switch (kind) {
                    case STOCK_OUT -> "explain.kind.stockOut";
                    case DC_SHORT -> "explain.kind.dcShort";
                    case OVERDUE -> "explain.kind.overdue";
                    case TOO_LATE -> "explain.kind.tooLate";
                    case WILL_NOT_SELL -> "explain.kind.willNotSell";
                    case NEVER_ORDERS -> "explain.kind.neverOrders";
                });
    }

    /** A whole sentence, with the product where there are several. */
    public static Message alert(Today today, Alert alert) {
        return about(today, alert.product(), advice(alert));
    }

    /** So many of each kind, those with most at stake, and a count of the rest. */
    public static List<Message> attention(Today today, int mostOfAKind) {
        List<Message> sentences = new ArrayList<>();
        for (Alert.Kind kind : Alert.Kind.values()) {
            List<Alert> alerts = today.alerts().stream()
                    .filter(alert -> alert.kind() == kind)
                    .toList();
            alerts.stream().limit(mostOfAKind).forEach(alert -> sentences.add(alert(today, alert)));
            if (alerts.size() > mostOfAKind) {
                sentences.add(Message.of("explain.moreAlerts", label(kind), alerts.size() - mostOfAKind));
            }
        }
        return sentences;
    }

    static Message advice(Alert alert) {
        String key = switch (alert.kind()) {
            case STOCK_OUT -> "explain.alert.stockOut";
            case DC_SHORT -> "explain.alert.dcShort";
            case OVERDUE -> "explain.alert.overdue";
            case TOO_LATE -> "explain.alert.tooLate";
            case WILL_NOT_SELL -> "explain.alert.willNotSell";
            case NEVER_ORDERS -> "explain.alert.neverOrders";
        };
        return Message.of(key, alert.site(), alert.units(), alert.date());
    }

    /** That the list is out of date, what was assumed, and the first few things that were weighed and not done. */
    public static List<Message> notes(Today today) {
        List<Message> notes = new ArrayList<>(outOfDate(today).stream().toList());
        notes.addAll(today.notes());
        long notMade = 0;
        for (ProductDay product : today.products()) {
            for (Event event : product.decisions()) {
                if (!event.made() && ++notMade <= MOST_DECISIONS_NOT_MADE) {
                    Message reason = reason(today, product, event);
                    notes.add(about(
                            today,
                            product.product(),
                            event instanceof Event.Order
                                    ? Message.of(
                                            "explain.ofStore",
                                            product.network()
                                                    .store(event.receiver())
                                                    .name(),
                                            reason)
                                    : reason));
                }
            }
        }
        if (notMade > MOST_DECISIONS_NOT_MADE) {
            notes.add(Message.of("explain.moreNotMade", notMade - MOST_DECISIONS_NOT_MADE));
        }
        return notes;
    }

    private static Message about(Today today, String product, Message sentence) {
        return today.products().size() > 1
                ? Message.of("explain.ofStore", Grids.productName(product), sentence)
                : sentence;
    }
}
