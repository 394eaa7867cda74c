package org.sidestock.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sidestock.simulation.Event;

/** The units that went from one site to another over a run, in so many trips. Site 0 is the DC, and site i + 1 is store i. */
public record Flow(int from, int to, long units, int trips) {
    /** Largest first. */
    public static List<Flow> of(List<Event> events) {
        Map<List<Integer>, Flow> byRoute = new LinkedHashMap<>();
        for (Event event : events) {
            int from = event instanceof Event.Transfer transfer ? transfer.donor() + 1 : 0;
            if (event.made()) {
                byRoute.merge(
                        List.of(from, event.receiver() + 1),
                        new Flow(from, event.receiver() + 1, event.units(), 1),
                        Flow::plus);
            }
        }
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
