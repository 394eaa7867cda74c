package org.sidestock.ui.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Coordinates;
import org.sidestock.model.Distances;
import org.sidestock.model.Inputs;
import org.sidestock.model.Interval;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.Store;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Language;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.CellBlocks;
import org.sidestock.ui.kit.GridTable;
import org.sidestock.ui.kit.Typed;
import org.sidestock.ui.state.Workspace;

/** Turns what is typed or pasted into edits of the network. Each call is one edit, made whole or refused whole. */
final class NetworkController {
    private final Workspace workspace;
    private boolean symmetric;

    /** By site, a latitude or longitude that waits for the other. The network holds only whole pairs. */
    private Map<Integer, Degrees> halves = Map.of();

    /** A place as it stands in the table. */
    record Degrees(@Nullable Double latitude, @Nullable Double longitude) {
        static final Degrees NONE = new Degrees(null, null);

        @Nullable
        Coordinates whole() {
            return latitude == null || longitude == null ? null : new Coordinates(latitude, longitude);
        }
    }

    /** The columns of the table of stores, whose first row is the DC's. */
    enum Column {
        NAME,
        INCLUDED,
        LEAD_TIME,
        WALK_AWAY,
        TARGET,
        LATITUDE,
        LONGITUDE;

        static Column at(int index) {
            return values()[index];
        }
    }

    /** Text for the distance from one site to another. */
    record Entry(int from, int to, String text) {}

    /** A refusal that knows its cell of the matrix. */
    static final class RefusedDistance extends BadInputException {
        private static final long serialVersionUID = 1L;

        final int from;
        final int to;

        RefusedDistance(Network network, Entry entry, Message reason) {
            super(Message.of(
                    "explain.ofStore",
                    Message.of("study.change.distance", network.siteName(entry.from()), network.siteName(entry.to())),
                    reason));
            this.from = entry.from();
            this.to = entry.to();
        }
    }

    NetworkController(Workspace workspace) {
        this.workspace = workspace;
        Distances km = network().distances();
        this.symmetric = IntStream.range(0, km.sites())
                .allMatch(from ->
                        IntStream.range(0, from).allMatch(to -> Double.compare(km.km(from, to), km.km(to, from)) == 0));
    }

    Network network() {
        return workspace.inputs().network();
    }

    boolean keepsSymmetric() {
        return symmetric;
    }

    void keepSymmetric(boolean keep) {
        symmetric = keep;
    }

    /** Where a block gives both directions of a route, each keeps its own value; a blank gives way to the other's. */
    void enter(List<Entry> entries) {
        Network network = network();
        double[] km = entries.stream().mapToDouble(entry -> km(network, entry)).toArray();
        double[][] rows = new double[network.size() + 1][];
        for (boolean blanks : List.of(true, false)) {
            for (boolean mirrored : symmetric ? List.of(true, false) : List.of(false)) {
                for (int i = 0; i < km.length; i++) {
                    int from = mirrored ? entries.get(i).to() : entries.get(i).from();
                    int to = mirrored ? entries.get(i).from() : entries.get(i).to();
                    if (Double.isNaN(km[i]) == blanks && !(from == 0 && km[i] == Distances.CLOSED)) {
                        rowOf(rows, from, network)[to] = km[i];
                    }
                }
            }
        }
        workspace.editNetwork(now -> now.withDistances(now.distances().withRows(rows)));
    }

    private static double[] rowOf(double[][] rows, int from, Network network) {
        if (rows[from] == null) {
            rows[from] = IntStream.range(0, rows.length)
                    .mapToDouble(to -> network.distances().km(from, to))
                    .toArray();
        }
        return rows[from];
    }

    private static double km(Network network, Entry entry) {
        try {
            Double km = Distances.saysClosed(entry.text())
                    ? Double.valueOf(Distances.CLOSED)
                    : Typed.numberIfGiven(entry.text(), Distances.RANGE, Message.of("model.distance"));
            if (entry.from() == entry.to() && km != null && km != 0) {
                throw BadInputException.of("model.distanceToItself");
            }
            if (entry.from() == 0 && km != null && km == Distances.CLOSED) {
                throw BadInputException.of("model.closedFromDc");
            }
            return entry.from() == entry.to() ? 0 : km == null ? Distances.UNKNOWN : km;
        } catch (BadInputException e) {
            throw new RefusedDistance(network, entry, e.reason());
        }
    }

    /** A block with names along its top and side goes by those names, and any other from the given cell on. */
    void paste(List<List<String>> block, int top, int left) {
        Network network = network();
        Map<String, Integer> sites = new HashMap<>(Map.of(Names.key(network.dcName()), 0));
        network.indexByKey().forEach((key, store) -> sites.put(key, store + 1));
        Function<String, @Nullable Integer> siteOf = name -> sites.get(CellBlocks.nameKey(name));
        boolean named = block.size() > 1
                && block.get(0).size() > 1
                && !block.get(0).get(0).matches("[\\d.,]+")
                && siteOf.apply(block.get(0).get(1)) != null
                && siteOf.apply(block.get(1).get(0)) != null;
        if (!named) {
            CellBlocks.checkFits(block, sites.size() - top, sites.size() - left);
        }
        ToIntFunction<String> known = name -> Optional.ofNullable(siteOf.apply(name))
                .orElseThrow(() ->
                        BadInputException.of("network.unknownName", name, Names.nearest(name, network.storeNames())));
        int first = named ? 1 : 0;
        int[] to = IntStream.range(first, block.get(0).size())
                .map(column -> named ? known.applyAsInt(block.get(0).get(column)) : left + column)
                .toArray();
        List<Entry> entries = new ArrayList<>();
        for (int row = first; row < block.size(); row++) {
            int from = named ? known.applyAsInt(block.get(row).get(0)) : top + row;
            for (int column = 0; column < to.length; column++) {
                entries.add(new Entry(from, to[column], block.get(row).get(first + column)));
            }
        }
        enter(entries);
    }

    void fillFromCoordinates() {
        workspace.editNetwork(Network::withDistancesFromCoordinates);
    }

    void addStore(Language language) {
        Set<String> taken = network().indexByKey().keySet();
        String name = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> language.text("network.newStore", number))
                .filter(candidate -> !taken.contains(Names.key(candidate)))
                .findFirst()
                .orElseThrow();
        workspace.editNetwork(network -> network.withStoreAdded(Store.named(name)));
    }

    static boolean canEdit(int site, int column) {
        return site > 0
                || Set.of(Column.NAME, Column.LATITUDE, Column.LONGITUDE).contains(Column.at(column));
    }

    Degrees degrees(int site) {
        return degrees(network(), halves, site);
    }

    private static Degrees degrees(Network network, Map<Integer, Degrees> halves, int site) {
        Coordinates place = network.siteCoordinates(site);
        return place == null
                ? halves.getOrDefault(site, Degrees.NONE)
                : new Degrees(place.latitude(), place.longitude());
    }

    /** The sites that have a latitude or a longitude, but not both. */
    List<String> halfPlaced() {
        return IntStream.rangeClosed(0, network().size())
                .filter(site -> degrees(site).whole() == null && !degrees(site).equals(Degrees.NONE))
                .mapToObj(network()::siteName)
                .toList();
    }

    void enterStores(List<GridTable.Entry> entries) {
        Map<Integer, Degrees> typed = new HashMap<>(halves);
        Inputs changed = workspace.inputs();
        for (GridTable.Entry entry : entries) {
            changed = with(changed, typed, entry.row(), Column.at(entry.column()), entry.text());
        }
        typed.values().removeIf(degrees -> degrees.whole() != null);
        halves = typed;
        Inputs after = changed;
        workspace.edit(inputs -> after);
    }

    private static Inputs with(Inputs inputs, Map<Integer, Degrees> typed, int site, Column column, String text) {
        Network network = inputs.network();
        if (site > 0 && column == Column.NAME) {
            return inputs.withStoreRenamed(site - 1, text);
        }
        Store before = site == 0
                ? Store.named(network.dcName()).withCoordinates(network.dcCoordinates())
                : network.store(site - 1);
        Store after = with(before, column, text, degrees(network, typed, site), degrees -> typed.put(site, degrees));
        return inputs.withNetwork(
                site == 0 ? network.withDc(after.name(), after.coordinates()) : network.withStore(site - 1, after));
    }

    private static Store with(Store store, Column column, String text, Degrees place, Consumer<Degrees> moved) {
        BiFunction<Interval, String, Optional<Double>> number = (range, key) -> Optional.ofNullable(
                Typed.numberIfGiven(text, range, Message.of("model.ofStore", Message.of(key), store.name())));
        Function<Degrees, Store> at = degrees -> {
            moved.accept(degrees);
            return store.withCoordinates(degrees.whole());
        };
        return switch (column) {
            case NAME -> store.withName(text);
            case INCLUDED -> store.withIncluded(Typed.yesOrNo(text));
            case LEAD_TIME ->
                store.withLeadTime(number.apply(Interval.DAYS, "model.leadTime")
                        .map(Double::intValue)
                        .orElse(null));
            case WALK_AWAY ->
                store.withWalkAwayShare(
                        number.apply(Interval.SHARE, "model.walkAwayShare").orElse(null));
            case TARGET ->
                store.withTargetFillRate(number.apply(Interval.SHARE, "model.setting.targetFillRate")
                        .orElse(null));
            case LATITUDE ->
                at.apply(new Degrees(
                        number.apply(Coordinates.LATITUDES, "model.latitude").orElse(null), place.longitude()));
            case LONGITUDE ->
                at.apply(new Degrees(
                        place.latitude(),
                        number.apply(Coordinates.LONGITUDES, "model.longitude").orElse(null)));
        };
    }
}
