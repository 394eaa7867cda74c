package org.sidestock.project;

import java.util.List;
import java.util.stream.IntStream;
import org.sidestock.model.Distances;
import org.sidestock.model.Inputs;
import org.sidestock.model.Network;
import org.sidestock.model.Store;

/** Carries what a planner chose at an earlier time over to today's sales. */
final class EarlierChoices {
    private EarlierChoices() {}

    /** The earlier network, costs and rules, on the sales and stock as they are now: those are facts, not choices. */
    static Inputs appliedTo(Inputs earlier, Inputs now) {
        Inputs restored = now.withSettings(earlier.settings())
                .withProductSettings(earlier.productSettings())
                .withCalendar(earlier.calendar())
                .withForecastMethod(earlier.forecastMethod())
                .withRealDates(earlier.realDates())
                .withCurrency(earlier.currency());
        return now.sales().equals(earlier.sales())
                ? restored.withNetwork(earlier.network()).withLists(now.lists().withRunListsOf(earlier.lists()))
                : restored.withNetwork(networkOver(earlier.network(), now.network()));
    }

    /** Stores that are new stay as they are. */
    private static Network networkOver(Network then, Network now) {

        int[] siteThen = now.sitesIn(then);
        List<Store> stores = IntStream.range(0, now.size())
                .mapToObj(store -> siteThen[store + 1] < 0
                        ? now.store(store)
                        : then.store(siteThen[store + 1] - 1)
                                .withName(now.store(store).name()))
                .toList();
        Distances km = Distances.of(
                siteThen.length,
                (from, to) -> siteThen[from] < 0 || siteThen[to] < 0
                        ? now.distances().km(from, to)
                        : then.distances().km(siteThen[from], siteThen[to]));
        return new Network(
                now.dcName(),
                then.dcCoordinates(),
                stores,
                km,
                then.assumedKm() != null ? then.assumedKm() : now.assumedKm());
    }
}
