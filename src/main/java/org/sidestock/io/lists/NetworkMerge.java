package org.sidestock.io.lists;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Column;
import org.sidestock.model.Coordinates;
import org.sidestock.model.Distances;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lineage;
import org.sidestock.model.NameIndex;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.Store;
import org.sidestock.model.StoreList;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Merges distances and lists of stores into a network, which keeps whatever they do not give. */
final class NetworkMerge {
    private final NameIndex stores;
    private final KnownNames known;
    private final Map<String, String> respelled = new TreeMap<>();
    private final Set<String> planned = new HashSet<>();
    private final boolean followedCoordinates;
    private Network network;
    private @Nullable DistanceTable table;
    private List<String> tableSites = List.of();
    private boolean moved;

    NetworkMerge(Inputs inputs) {
        this.stores = NameIndex.ofStores(inputs.sales());
        this.known = new KnownNames(inputs.sales());
        this.network = inputs.network();
        Lineage.ofStores(inputs.lists()).borrowers().forEach(name -> planned.add(Names.key(name)));
        this.followedCoordinates = followsCoordinates(network);
    }

    private static boolean followsCoordinates(Network network) {
        return network.hasAllCoordinates()
                && network.withDistancesFromCoordinates().distances().equals(network.distances());
    }

    /** The table gives the DC's name and the stores' order. Stores that it lacks come last, with the distances they had. */
    void add(DistanceTable given) {
        Network listed = given.network();
        if (stores.contains(listed.dcName())) {
            throw given.refusal(Message.of("workbook.dcHasSales", listed.dcName()));
        }
        Network named = inSalesNames(given);
        Network earlier = network;
        Network arranged = arranged(named.dcName(), named.storeNames());
        boolean complements = table != null || earlier.hasDistances();
        network = arranged.withDistances(Distances.of(
                arranged.size() + 1,
                (from, to) ->
                        Math.max(from, to) <= named.size() && named.distances().isKnown(from, to)
                                ? named.distances().km(from, to)
                                : arranged.distances().km(from, to)));
        if (named.hasDistances() || !complements) {
            table = given;
            tableSites = named.storeNames();
        }
    }

    private Network inSalesNames(DistanceTable given) {
        Network listed = given.network();
        respelled.putAll(known.respellings(Column.STORE, Set.copyOf(listed.storeNames())));
        try {
            return listed.withEveryStore(
                    store -> store.withName(stores.decode(respelled.getOrDefault(store.name(), store.name()))));
        } catch (BadInputException listedByCodeAndByName) {
            throw given.refusal(listedByCodeAndByName.reason());
        }
    }

    /** The same network with these stores first, in this order and spelling. A store of the DC's name becomes the DC. */
    private Network arranged(String dcName, List<String> first) {
        Map<String, Integer> index = network.indexByKey();
        Map<String, Store> ordered = new LinkedHashMap<>();
        Stream.concat(first.stream(), network.storeNames().stream()).forEach(name -> {
            Integer at = index.get(Names.key(name));
            ordered.putIfAbsent(
                    Names.key(name),
                    at == null ? Store.named(name) : network.store(at).withName(name));
        });
        Store dc = ordered.remove(Names.key(dcName));
        int[] oldSite = IntStream.concat(
                        IntStream.of(0),
                        ordered.keySet().stream().mapToInt(key -> index.containsKey(key) ? index.get(key) + 1 : -1))
                .toArray();
        return new Network(
                dcName,
                dc != null && dc.coordinates() != null ? dc.coordinates() : network.dcCoordinates(),
                List.copyOf(ordered.values()),
                Distances.of(
                        oldSite.length,
                        (from, to) -> oldSite[from] < 0 || oldSite[to] < 0
                                ? Distances.UNKNOWN
                                : network.distances().km(oldSite[from], oldSite[to])),
                network.assumedKm());
    }

    /** Until there are distances, the list gives the order, the DC's name and any further stores. */
    void add(List<StoresSheet.StoreRow> lines, List<Message> notes) {
        Optional<Store> dc = dcAmong(lines);
        if (table == null && !network.hasDistances()) {
            network = arranged(
                    dc.map(Store::name).orElse(network.dcName()),
                    lines.stream().map(line -> line.store().name()).toList());
        }
        Map<String, Integer> index = network.indexByKey();
        List<Store> described = new ArrayList<>(network.stores());
        List<InputCell> unknown = new ArrayList<>();
        for (StoresSheet.StoreRow line : lines) {
            Integer at = index.get(Names.key(line.store().name()));
            if (at != null) {
                described.set(at, line.name().checked(() -> StoreList.overriddenBy(described.get(at), line.row())));
            } else if (!dc.equals(Optional.of(line.store()))) {
                unknown.add(line.name());
            }
        }
        checkUnknown(unknown, lines, notes);
        Network before = network;
        Coordinates dcPlace = dc.map(Store::coordinates).orElse(network.dcCoordinates());
        network = new Network(network.dcName(), dcPlace, described, network.distances(), network.assumedKm());
        moved |= IntStream.rangeClosed(0, network.size())
                .anyMatch(site -> !Objects.equals(before.siteCoordinates(site), network.siteCoordinates(site)));
    }

    /** Stores that are planned from the sales of others. */
    void addNewStores(List<String> names) {
        for (String name : names) {
            if (!stores.contains(name) && !network.indexByKey().containsKey(Names.key(name))) {
                network = network.withStoreAdded(Store.named(name));
            }
            planned.add(Names.key(name));
        }
    }

    /** A row without sales: the one with the DC's name, one named like a DC, or the first with coordinates alone. */
    private Optional<Store> dcAmong(List<StoresSheet.StoreRow> lines) {
        Set<String> withDistances =
                network.hasDistances() ? network.indexByKey().keySet() : Set.of();
        List<Store> withoutSales = lines.stream()
                .map(StoresSheet.StoreRow::store)
                .filter(store -> !stores.contains(store.name())
                        && !planned.contains(Names.key(store.name()))
                        && !withDistances.contains(Names.key(store.name())))
                .toList();
        return Stream.<Predicate<Store>>of(
                        store -> Names.same(store.name(), network.dcName()),
                        store -> KnownNames.looksLikeDcName(store.name()),
                        store ->
                                withDistances.isEmpty() && store.coordinates() != null && store.givenLeadTime() == null)
                .flatMap(isDc -> withoutSales.stream().filter(isDc))
                .findFirst();
    }

    /** An unknown name is likely a misspelling if a store with sales is missing. Otherwise it is a store that is closed. */
    private void checkUnknown(List<InputCell> unknown, List<StoresSheet.StoreRow> lines, List<Message> notes) {
        List<String> unlisted = storesMissingFrom(
                lines.stream().map(line -> line.store().name()).toList());
        if (!unknown.isEmpty() && !unlisted.isEmpty()) {
            InputCell first = unknown.get(0);
            throw first.refusal("workbook.storeNotInDistances", first.name(), Names.nearest(first.name(), unlisted));
        }
        CountedNote leftOut = new CountedNote("workbook.otherStores");
        unknown.forEach(field -> leftOut.add(field, field.name()));
        leftOut.addTo(notes);
    }

    /** The stores with sales that have none of these names or codes. */
    private List<String> storesMissingFrom(List<String> listed) {
        List<String> missing = new ArrayList<>(stores.names());
        listed.forEach(name -> stores.find(name).ifPresent(missing::remove));
        return missing;
    }

    void change(UnaryOperator<Network> change) {
        network = change.apply(network);
    }

    /** With distances from the coordinates, where there are no others. */
    Network network() {
        boolean fill =
                network.hasDistances() ? followedCoordinates && table == null : network.assumedKm() == null || moved;
        return fill && network.hasAllCoordinates() ? network.withDistancesFromCoordinates() : network;
    }

    /** Refuses the last table of distances if it leaves a run without one, and nothing else gives it. */
    void checkComplete(Network whole) {
        if (table == null || whole.assumedKm() != null) {
            return;
        }
        Map<String, Integer> listed = new HashMap<>();
        tableSites.forEach(name -> listed.put(Names.key(name), listed.size() + 1));
        int[] needed = IntStream.rangeClosed(0, whole.size())
                .filter(site ->
                        site == 0 || (whole.store(site - 1).included() && stores.contains(whole.siteName(site))))
                .toArray();
        for (int to : needed) {
            if (to > 0 && !isKnown(whole, 0, to) && !listed.containsKey(Names.key(whole.siteName(to)))) {
                List<String> withoutSales = tableSites.stream()
                        .filter(name -> !stores.contains(name))
                        .toList();
                String nearest = Names.nearest(whole.siteName(to), withoutSales.isEmpty() ? tableSites : withoutSales);
                throw table.refusal(Message.of("model.storeNotInNetwork", whole.siteName(to), nearest));
            }
        }
        // A matrix with only its names is one that is still to be filled in.
        for (int from : whole.hasDistances() ? needed : new int[0]) {
            for (int to : needed) {
                if (!isKnown(whole, from, to)) {
                    throw table.refusal(
                            listed.getOrDefault(Names.key(whole.siteName(from)), from == 0 ? 0 : -1),
                            listed.getOrDefault(Names.key(whole.siteName(to)), to == 0 ? 0 : -1),
                            Message.of("model.missingDistance", whole.siteName(from), whole.siteName(to)));
                }
            }
        }
    }

    private static boolean isKnown(Network network, int from, int to) {
        return network.distances().isKnown(from, to)
                || network.distances().isKnown(to, from)
                || (network.siteCoordinates(from) != null && network.siteCoordinates(to) != null);
    }

    /** The notes on the merged network. */
    List<Message> notes(Network whole) {
        List<Message> notes = new ArrayList<>();
        known.leadingZerosNote(Column.STORE, respelled).ifPresent(notes::add);
        List<String> unplaced = IntStream.rangeClosed(0, whole.size())
                .filter(site -> whole.siteCoordinates(site) == null)
                .mapToObj(whole::siteName)
                .toList();
        if (followsCoordinates(whole)) {
            notes.add(Message.of("workbook.fromCoordinates"));
        } else if (whole.unknownPairs() > 0 && !unplaced.isEmpty() && unplaced.size() <= whole.size()) {
            notes.add(Message.of("model.noCoordinates", Message.listOf(unplaced)));
        } else if (moved && table == null && whole.hasDistances()) {
            notes.add(Message.of("workbook.distancesStay"));
        }
        if (table != null && whole.hasDistances()) {
            List<String> unlisted = storesMissingFrom(tableSites);
            if (!unlisted.isEmpty()) {
                notes.add(Message.of("workbook.notInTheseDistances", Message.listOf(unlisted)));
            }
        }
        List<String> withoutSales = whole.storeNames().stream()
                .filter(name -> !stores.contains(name) && !planned.contains(Names.key(name)))
                .toList();
        if (!withoutSales.isEmpty()) {
            notes.add(Message.of("workbook.storesWithoutSales", Message.listOf(withoutSales)));
        }
        return notes;
    }
}
