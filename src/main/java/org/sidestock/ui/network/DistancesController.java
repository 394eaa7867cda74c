package org.sidestock.ui.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Distances;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.CellBlocks;
import org.sidestock.ui.kit.Typed;
import org.sidestock.ui.state.Workspace;

/** Turns what is typed or pasted in the distance matrix into one edit, made whole or refused whole. */
final class DistancesController {
    private final Workspace workspace;
    private boolean symmetric;

    /** A cell of the matrix, by its sites. The DC is site 0. */
    record Route(int from, int to) {}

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

    DistancesController(Workspace workspace) {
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

    /** One copied value fills all the selected cells. A larger block starts at their top left. */
    void paste(List<List<String>> block, List<Route> selected, int firstSiteInSight) {
        if (block.size() == 1 && block.get(0).size() == 1 && selected.size() > 1) {
            fill(selected, block.get(0).get(0));
        } else {
            pasteAt(
                    block,
                    selected.stream().mapToInt(Route::from).min().orElse(0),
                    selected.stream().mapToInt(Route::to).min().orElse(firstSiteInSight));
        }
    }

    void fill(List<Route> routes, String text) {
        enter(routes.stream()
                .filter(route -> route.from() != route.to())
                .map(route -> new Entry(route.from(), route.to(), text))
                .toList());
    }

    /** A block with names along its top and side goes by those names, and any other from the given cell on. */
    private void pasteAt(List<List<String>> block, int top, int left) {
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
}
