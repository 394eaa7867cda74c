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
    private static final int MAX_DECISIONS_NOT_MADE = 10;

    private TodayWords() {}

    /** The headline, and the figures to judge it by. */
    public static Message summary(Today today) {
        Message headline = SendingWords.headline(today);
        return today.trucksToSend().isEmpty()
                ? headline
                : headline.then(SendingWords.scale(today)).then(SendingWords.costs(today));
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

    public static Message title(Today today, Today.Truck truck) {
        return Message.of(
                truck.trip() ? "explain.tripTitle" : "explain.deliveryTitle",
                today.names().store(truck.from()),
                today.names().store(truck.to()));
    }

    /** Why it was proposed, after what the planner did to it. */
    public static Message reason(Today today, ListLine line) {
        if (line.isAdded()) {
            return Message.of("sending.added");
        }
        Message proposed =
                line.isProvisional() ? provisionalReason(today, line) : reason(today, line.of(), line.event());
        if (line.isHeldBack() && line.units() == 0) {
            return Message.of("sending.heldBack").then(proposed);
        }
        if (line.units() == line.event().units()) {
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
                        today.names().shownIn(product.network()),
                        product.policy(),
                        today.inputs().currency())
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
                    case EMPTY -> "sending.kind.empty";
                    case STOPPED -> "sending.kind.stopped";
                    case UNSOLD -> "sending.kind.unsold";
                    case NEW_PRODUCT -> "sending.kind.newProduct";
                    case DC_SHORT -> "explain.kind.dcShort";
                    case OVERDUE -> "explain.kind.overdue";
                    case TOO_LATE -> "explain.kind.tooLate";
                    case WILL_NOT_SELL -> "explain.kind.willNotSell";
                    case NEVER_ORDERS -> "explain.kind.neverOrders";
                });
    }

    /** A whole sentence, with the product where there are several. */
    public static Message alert(Today today, Alert alert) {
        return alert.product().isEmpty() ? advice(today, alert) : about(today, alert.product(), advice(today, alert));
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

    static Message advice(Today today, Alert alert) {
        String key = switch (alert.kind()) {
            case STOCK_OUT -> "explain.alert.stockOut";
            case EMPTY -> "sending.alert.empty";
            case STOPPED -> alert.site().isEmpty() ? "sending.alert.stoppedEverywhere" : "sending.alert.stopped";
            case UNSOLD -> alert.value() > 0 ? "sending.alert.unsoldWorth" : "sending.alert.unsold";
            case NEW_PRODUCT -> "sending.alert.newProduct";
            case DC_SHORT -> "explain.alert.dcShort";
            case OVERDUE -> "explain.alert.overdue";
            case TOO_LATE -> "explain.alert.tooLate";
            case WILL_NOT_SELL -> "explain.alert.willNotSell";
            case NEVER_ORDERS -> "explain.alert.neverOrders";
        };
        return Message.of(
                key,
                today.names().store(alert.site()),
                alert.units(),
                alert.date(),
                Figures.wholeMoney(alert.value(), today.inputs().currency()));
    }

    /** That the list is out of date, what was assumed, and the first few things that were weighed and not done. */
    public static List<Message> notes(Today today) {
        List<Message> notes = new ArrayList<>(outOfDate(today).stream().toList());
        notes.addAll(today.notes());
        long notMade = 0;
        for (ProductDay product : today.products()) {
            for (Event event : product.decisions()) {
                if (!event.made() && ++notMade <= MAX_DECISIONS_NOT_MADE) {
                    Message reason = reason(today, product, event);
                    notes.add(about(
                            today,
                            product.product(),
                            event instanceof Event.Order
                                    ? Message.of(
                                            "explain.ofStore",
                                            today.names()
                                                    .store(product.network()
                                                            .store(event.receiver())
                                                            .name()),
                                            reason)
                                    : reason));
                }
            }
        }
        if (notMade > MAX_DECISIONS_NOT_MADE) {
            notes.add(Message.of("explain.moreNotMade", notMade - MAX_DECISIONS_NOT_MADE));
        }
        return notes;
    }

    static Message about(Today today, String product, Message sentence) {
        return today.products().size() > 1
                ? Message.of("explain.ofStore", Grids.productName(today.names().product(product)), sentence)
                : sentence;
    }
}
