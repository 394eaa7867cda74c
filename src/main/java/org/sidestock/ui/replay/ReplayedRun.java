package org.sidestock.ui.replay;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.DisplayNames;
import org.sidestock.model.Network;
import org.sidestock.policy.Model;
import org.sidestock.report.Explanation;
import org.sidestock.report.ReplayWords;
import org.sidestock.simulation.DailyRecord;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Ledger;
import org.sidestock.simulation.RangeLedger;
import org.sidestock.simulation.Shipment;
import org.sidestock.text.Message;

/** One model's run, day by day, of one product or of a whole range. Stores go by their index in the network that is replayed. */
interface ReplayedRun {
    /** A transfer or a trip, between two sites. */
    record Move(int from, int to, Supplier<Message> words) {}

    Model model();

    DailyRecord ledger();

    List<Explanation.StoryLine> story(int day);

    /** The story as far as the shortages. */
    List<Explanation.StoryLine> storyBeforeDecisions(int day);

    List<Move> moves(int day);

    /** The days on which there is a transfer to tell of, in order. */
    IntStream transferDays();

    /** With the transfers that were weighed and turned down. */
    record OfProduct(Model model, Ledger ledger, Explanation explanation) implements ReplayedRun {
        @Override
        public List<Explanation.StoryLine> story(int day) {
            return decisionsInSight(explanation.day(ledger, day));
        }

        @Override
        public List<Explanation.StoryLine> storyBeforeDecisions(int day) {
            return decisionsInSight(explanation.beforeDecisions(ledger, day));
        }

        /** Deliveries come first in the day, but there can be so many that they would bury the decisions. */
        private List<Explanation.StoryLine> decisionsInSight(List<Explanation.StoryLine> lines) {
            boolean many = ledger.horizon().stores() > 10;
            return lines.stream()
                    .sorted(Comparator.comparing(line -> many && line.kind() == Explanation.Kind.DELIVERY))
                    .toList();
        }

        @Override
        public List<Move> moves(int day) {
            return ledger.eventsOn(day).stream()
                    .flatMap(event -> event instanceof Event.Transfer transfer && transfer.made()
                            ? Stream.of(new Move(
                                    transfer.donor() + 1, transfer.receiver() + 1, () -> explanation.of(transfer)))
                            : Stream.empty())
                    .toList();
        }

        @Override
        public IntStream transferDays() {
            return ledger.events().stream()
                    .filter(Event.Transfer.class::isInstance)
                    .mapToInt(Event::day);
        }
    }

    /** Summed over the products, and told by truck. */
    record OfRange(Model model, RangeLedger ledger, Network network, DisplayNames names, String currency)
            implements ReplayedRun {
        @Override
        public List<Explanation.StoryLine> story(int day) {

            return Stream.concat(
                            Stream.of(
                                    new Explanation.StoryLine(Explanation.Kind.ORDER, ReplayWords.totals(ledger, day))),
                            ledger.shipmentsOn(day).stream()
                                    .map(truck -> new Explanation.StoryLine(
                                            truck.isTrip() ? Explanation.Kind.TRANSFER : Explanation.Kind.DELIVERY,
                                            ReplayWords.truck(network, names, truck, currency))))
                    .toList();
        }

        @Override
        public List<Explanation.StoryLine> storyBeforeDecisions(int day) {

            return IntStream.range(0, network.size())
                    .filter(store -> ledger.at(day, store).shortUnits() > 0)
                    .mapToObj(store -> new Explanation.StoryLine(
                            Explanation.Kind.SHORTAGE,
                            Message.of(
                                    "explain.short",
                                    network.store(store).name(),
                                    ledger.at(day, store).shortUnits(),
                                    ledger.at(day, store).shortUnits()
                                            - ledger.at(day, store).walkedAway())))
                    .toList();
        }

        @Override
        public List<Move> moves(int day) {

            return ledger.shipmentsOn(day).stream()
                    .filter(Shipment::isTrip)
                    .map(trip ->
                            new Move(trip.from(), trip.to(), () -> ReplayWords.truck(network, names, trip, currency)))
                    .toList();
        }

        @Override
        public IntStream transferDays() {
            LocalDate eve = ledger.run().range().date(0);
            return ledger.run().shipments().stream().filter(Shipment::isTrip).mapToInt(trip ->
                    (int) ChronoUnit.DAYS.between(eve, trip.date()));
        }
    }
}
