package org.sidestock.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sidestock.model.Column;
import org.sidestock.model.OpenOrder;
import org.sidestock.project.OrderLog;
import org.sidestock.project.Succession;
import org.sidestock.study.today.DoubtfulLine;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.ListValue;
import org.sidestock.study.today.SentList;
import org.sidestock.study.today.StoreProspect;
import org.sidestock.study.today.Today;
import org.sidestock.study.today.TrackRecord;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** What a list comes to, and what became of the earlier ones, in sentences. */
public final class SendingWords {
    private SendingWords() {}

    /** What is to be sent and what the goods are worth: "Send 11 deliveries (170 lines, 1,510 units, worth 27,400). No transfers today." */
    public static Message headline(Today today) {
        List<Today.Truck> going = today.trucksGoing();
        Map<Boolean, List<Today.Truck>> trips = going.stream()
                .filter(truck -> today.isDue(truck))
                .collect(Collectors.partitioningBy(Today.Truck::trip));
        List<Today.Truck> deliveries = trips.getOrDefault(false, List.of());
        List<Today.Truck> transfers = trips.getOrDefault(true, List.of());
        Message headline = deliveries.isEmpty() && transfers.isEmpty()
                ? Message.of("study.nothingToday", today.date(), today.model().label())
                : (deliveries.isEmpty()
                                ? Message.of("sending.noDeliveries")
                                : Message.of("sending.deliveries", deliveries.size(), load(today, deliveries)))
                        .then(
                                transfers.isEmpty()
                                        ? Message.of("sending.noTransfers")
                                        : Message.of("sending.transfers", transfers.size(), load(today, transfers)));
        List<Today.Truck> later =
                going.stream().filter(truck -> !today.isDue(truck)).toList();
        return later.isEmpty()
                ? headline
                : headline.then(Message.of(
                        "sending.provisionalFrom",
                        later.size(),
                        DayWords.shortDay(later.get(0).orderBy())));
    }

    private static Message load(Today today, List<Today.Truck> trucks) {
        List<ListLine> lines = trucks.stream()
                .flatMap(truck -> truck.lines().stream())
                .filter(line -> line.units() > 0)
                .toList();
        long units = lines.stream().mapToLong(ListLine::units).sum();
        return lines.stream().allMatch(line -> line.of().unitCost().isPresent())
                ? Message.of(
                        "sending.loadWorth",
                        lines.size(),
                        units,
                        money(today, lines.stream().mapToDouble(ListLine::value).sum()))
                : Message.of("sending.load", lines.size(), units);
    }

    /** The stock's value now and after, and a usual week's sales, so that an unusual list stands out. */
    public static Message scale(Today today) {
        ListValue value = ListValue.of(today);
        if (value.productsWithoutCost() == today.products().size()) {
            return Message.of("sending.noUnitCosts");
        }
        Message scale = Message.of(
                "sending.scale",
                money(today, value.stockNow()),
                money(today, value.stockAfter()),
                money(today, value.usualWeek()));
        return value.productsWithoutCost() == 0
                ? scale
                : scale.then(Message.of("sending.someUnitCosts", value.productsWithoutCost()));
    }

    /** The list's date and model, what its trucks cost, and what it is expected to gain. */
    public static Message costs(Today today) {
        List<Today.Truck> trucks = today.trucksToSend();
        String currency = today.inputs().currency();
        return Message.of(
                "sending.costs",
                today.date(),
                today.model().label(),
                Figures.money(trucks.stream().mapToDouble(Today.Truck::cost).sum(), currency),
                Figures.money(trucks.stream().mapToDouble(Today.Truck::gain).sum(), currency));
    }

    /** With its product and store. */
    public static Message doubt(Today today, DoubtfulLine doubtful) {
        ListLine line = doubtful.line();
        StoreProspect store = line.prospect();
        String weekly = Figures.significant(store.weeklySales());
        Message why = switch (doubtful.reason()) {
            case ONE_DAY -> Message.of("sending.doubt.oneDay", store.largestDay());
            case FAR_ABOVE_SALES ->
                Message.of("sending.doubt.farAbove", weekly, Figures.significant(store.weeklyForecast()));
            case LARGE_PACK -> Message.of("sending.doubt.largePack", Figures.significant(store.weeklyForecast()));
            case LARGE_VALUE -> Message.of("sending.doubt.largeValue", money(today, line.value()));
        };
        return TodayWords.about(
                today,
                line.product(),
                Message.of("sending.doubt", line.units(), today.names().store(line.to()), why));
    }

    /** What the latest count did to the open orders. */
    public static List<Message> settlement(OrderLog log) {
        List<Message> sentences = new ArrayList<>();
        if (!log.settled().isEmpty()) {
            sentences.add(Message.of(
                    "sending.settled",
                    log.settled().size(),
                    log.settled().stream().mapToLong(OpenOrder::units).sum()));
        }
        if (log.replacedUnits() > 0) {
            sentences.add(Message.of("sending.replaced", log.replacedUnits()));
        }
        return sentences;
    }

    public static Message wasItSent(SentList exported) {
        return Message.of("sending.wasItSent", exported.date(), exported.linesSent(), exported.units());
    }

    public static Message marked(SentList list) {
        return Message.of("sending.marked", list.date(), list.linesSent(), list.units());
    }

    public static Message offer(Succession succession) {
        return Message.of("sending.succession", succession.successor(), succession.former());
    }

    /** One row for each date with a list or a count. */
    public static Grid trackRecord(TrackRecord record) {
        return Table.of(record.entries())
                .column(Column.DATE.label(), TrackRecord.Entry::date)
                .column(
                        Message.of("sending.record.proposed"),
                        entry -> entry.lists().isEmpty() ? "" : entry.proposedUnits())
                .column(
                        Message.of("sending.record.sent"),
                        entry -> entry.lists().isEmpty() ? "" : entry.sentUnits())
                .column(
                        Message.of("sending.record.changed"),
                        entry -> entry.lists().isEmpty() ? "" : entry.changedLines())
                .column(
                        Message.of("sending.record.value"),
                        entry -> entry.lists().isEmpty() ? "" : Value.money(entry.orderValue()))
                .column(
                        Message.of("sending.record.forecast"),
                        entry -> entry.outcome() == null
                                ? ""
                                : Math.round(entry.outcome().expected()))
                .column(
                        Message.of("sending.record.sold"),
                        entry -> entry.outcome() == null
                                ? ""
                                : Math.round(entry.outcome().sold()))
                .column(
                        Message.of("sending.record.selling"),
                        entry -> entry.count() == null
                                ? ""
                                : (long) entry.count().sellingLines())
                .column(
                        Message.of("sending.record.empty"),
                        entry -> entry.count() == null
                                ? ""
                                : (long) entry.count().emptyLines())
                .grid();
    }

    private static String money(Today today, double amount) {
        return Figures.wholeMoney(amount, today.inputs().currency());
    }
}
