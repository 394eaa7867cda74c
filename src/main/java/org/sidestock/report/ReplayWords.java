package org.sidestock.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sidestock.model.DisplayNames;
import org.sidestock.model.Network;
import org.sidestock.simulation.Ledger;
import org.sidestock.simulation.RangeLedger;
import org.sidestock.simulation.Shipment;
import org.sidestock.simulation.StoreDay;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** A replayed day in words: its decisions, or a range's trucks with what each carried, and the DC's stock. */
public final class ReplayWords {
    private ReplayWords() {}

    public static List<Message> day(Explanation explanation, Ledger ledger, int day) {
        return Stream.concat(
                        explanation.day(ledger, day).stream().map(Explanation.StoryLine::text),
                        dcStock(ledger.dcStock(day)).stream())
                .toList();
    }

    public static List<Message> day(RangeLedger ledger, int day, String currency) {
        Network network = ledger.run().range().network();
        List<Message> lines = new ArrayList<>();
        lines.add(totals(ledger, day));
        ledger.shipmentsOn(day).forEach(shipment -> lines.add(truck(network, DisplayNames.NONE, shipment, currency)));
        dcStock(ledger.dcStock(day)).ifPresent(lines::add);
        return lines;
    }

    /** The day's demand and lost sales, over all stores and products. */
    public static Message totals(RangeLedger ledger, int day) {
        List<StoreDay> stores = IntStream.range(
                        0, ledger.run().range().network().size())
                .mapToObj(store -> ledger.at(day, store))
                .toList();
        return Message.of(
                "explain.rangeDay",
                stores.stream().mapToLong(StoreDay::demand).sum(),
                stores.stream()
                        .mapToLong(store -> store.walkedAway() + store.unmet())
                        .sum());
    }

    /** A trip names all that it carried, and a delivery its largest loads. The network is the range's. */
    public static Message truck(Network network, DisplayNames names, Shipment shipment, String currency) {
        List<Message> loads = shipment.loads().stream()
                .sorted(Comparator.comparingLong(
                                (Shipment.Load load) -> load.event().units())
                        .reversed())
                .map(load -> Message.of(
                        "explain.load",
                        Grids.productName(names.product(load.product())),
                        load.event().units()))
                .toList();
        return Message.of(
                "explain.truck",
                Message.of(
                        shipment.isTrip() ? "explain.tripTitle" : "explain.deliveryTitle",
                        network.siteName(shipment.from()),
                        network.siteName(shipment.to())),
                shipment.units(),
                Figures.money(shipment.cost(), currency),
                shipment.isTrip() ? Message.allOf(loads) : Message.listOf(loads));
    }

    /** Empty where the DC is unlimited. */
    private static Optional<Message> dcStock(OptionalLong units) {
        return units.stream()
                .mapToObj(held -> Message.of("explain.dcStock", held))
                .findFirst();
    }
}
