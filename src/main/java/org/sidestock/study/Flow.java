package org.sidestock.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sidestock.simulation.Event;
import org.sidestock.simulation.Shipment;

/** The units that went from one site to another over a run, in so many trips. Site 0 is the DC, and site i + 1 is store i. */
public record Flow(int from, int to, long units, int trips) {
    /** Largest first. */
    public static List<Flow> of(List<Event> events) {
        return byRoute(events.stream()
                .filter(Event::made)
                .map(event -> new Flow(
                        event instanceof Event.Transfer transfer ? transfer.donor() + 1 : 0,
                        event.receiver() + 1,
                        event.units(),
                        1)));
    }

    /** Largest first. */
    static List<Flow> ofShipments(List<Shipment> shipments) {
        return byRoute(shipments.stream().map(truck -> new Flow(truck.from(), truck.to(), truck.units(), 1)));
    }

    private static List<Flow> byRoute(Stream<Flow> trips) {
        Map<List<Integer>, Flow> byRoute = new LinkedHashMap<>();
        trips.forEach(trip -> byRoute.merge(List.of(trip.from, trip.to), trip, Flow::plus));
        return byRoute.values().stream()
                .sorted(Comparator.comparingLong(Flow::units).reversed())
                .toList();
    }

    public boolean isTransfer() {
        return from != 0;
    }

    private Flow plus(Flow other) {
        return new Flow(from, to, units + other.units, trips + other.trips);
    }
}
