package org.sidestock.io.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.cells.Label;
import org.sidestock.io.cells.Sheet;
import org.sidestock.model.Coordinates;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.Sales;
import org.sidestock.model.Store;
import org.sidestock.text.Message;

/** Joins the Distances and Stores sheets into one network, and checks it against the stores that have sales. */
final class NetworkReader {
    private static final Set<String> DC_WORDS =
            Label.spellings("dc depot warehouse distribution hub cdc rdc 配送中心 仓库 总仓 中心仓 物流中心");

    private final List<String> storesWithSales;
    private final Set<String> keysWithSales;
    private final List<Message> notes;

    NetworkReader(Sales sales, List<Message> notes) {
        this.storesWithSales = sales.storeNames();
        this.keysWithSales = storesWithSales.stream().map(Names::key).collect(Collectors.toSet());
        this.notes = notes;
    }

    static boolean soundsLikeDc(String name) {
        return new Label(name).mentions(DC_WORDS);
    }

    Network read(@Nullable Sheet distancesSheet, @Nullable Sheet storesSheet) {
        DistancesSheet matrix = distancesSheet == null ? null : DistancesSheet.read(distancesSheet);
        List<StoresSheet.Line> lines =
                storesSheet == null || storesSheet.firstRows(1).isEmpty()
                        ? List.of()
                        : StoresSheet.read(storesSheet, notes);
        Network network = described(matrix == null ? withoutMatrix(lines) : checked(matrix), lines);
        if (!network.hasDistances() && network.hasAllCoordinates()) {
            notes.add(Message.of("workbook.fromCoordinates"));
            network = network.withDistancesFromCoordinates();
        } else if (!network.hasDistances() && storesSheet != null) {
            noteMissingCoordinates(network, storesSheet);
        } else if (matrix != null && network.hasDistances()) {
            checkComplete(network, matrix);
        }
        List<String> idle =
                network.storeNames().stream().filter(name -> !hasSales(name)).toList();
        if (!idle.isEmpty()) {
            notes.add(Message.of("workbook.storesWithoutSales", Message.listOf(idle)));
        }
        return network;
    }

    private boolean hasSales(String name) {
        return keysWithSales.contains(Names.key(name));
    }

    private Network checked(DistancesSheet matrix) {
        Network network = matrix.network();
        if (hasSales(network.dcName())) {
            throw matrix.sheet().refusal(Message.of("workbook.dcHasSales", network.dcName()));
        }
        Map<String, Integer> index = network.indexByKey();
        List<String> unmatched =
                network.storeNames().stream().filter(name -> !hasSales(name)).toList();
        for (String store : storesWithSales) {
            if (!index.containsKey(Names.key(store))) {
                String nearest = Names.nearest(store, unmatched.isEmpty() ? network.storeNames() : unmatched);
                throw matrix.sheet().refusal(Message.of("model.storeNotInNetwork", store, nearest));
            }
        }
        return network;
    }

    /** The Stores sheet gives the order. Its DC is a row without sales: the one named like a DC, or the first with coordinates. */
    private Network withoutMatrix(List<StoresSheet.Line> lines) {
        List<Store> listed = lines.stream().map(StoresSheet.Line::store).toList();
        List<Store> idle =
                listed.stream().filter(store -> !hasSales(store.name())).toList();
        Optional<Store> dc = Stream.concat(
                        idle.stream().filter(store -> soundsLikeDc(store.name())),
                        idle.stream().filter(store -> store.coordinates() != null && store.givenLeadTime() == null))
                .findFirst();
        Map<String, Store> stores = new LinkedHashMap<>();
        listed.stream()
                .filter(store -> !dc.equals(Optional.of(store)))
                .forEach(store -> stores.put(Names.key(store.name()), store));
        storesWithSales.forEach(name -> stores.putIfAbsent(Names.key(name), Store.named(name)));
        Network network = Network.of(List.copyOf(stores.values()));
        return dc.map(found -> network.withDc(found.name(), null)).orElse(network);
    }

    private static Network described(Network network, List<StoresSheet.Line> lines) {
        Map<String, Integer> index = network.indexByKey();
        List<Store> stores = new ArrayList<>(network.stores());
        Coordinates dcCoordinates = null;
        for (StoresSheet.Line line : lines) {
            String name = line.store().name();
            Integer at = index.get(Names.key(name));
            if (at != null) {
                stores.set(at, line.store().withName(stores.get(at).name()));
            } else if (Names.same(name, network.dcName())) {
                dcCoordinates = line.store().coordinates();
            } else {
                throw line.name()
                        .refusal("workbook.storeNotInDistances", name, Names.nearest(name, network.storeNames()));
            }
        }
        return new Network(network.dcName(), dcCoordinates, stores, network.distances());
    }

    private void noteMissingCoordinates(Network network, Sheet sheet) {
        List<String> lacking = IntStream.rangeClosed(0, network.size())
                .filter(site -> network.siteCoordinates(site) == null)
                .mapToObj(network::siteName)
                .toList();
        if (lacking.size() <= network.size()) {
            notes.add(
                    Message.of("cells.at", sheet.place(), Message.of("model.noCoordinates", Message.listOf(lacking))));
        }
    }

    private void checkComplete(Network network, DistancesSheet matrix) {
        int[] needed = IntStream.rangeClosed(0, network.size())
                .filter(site -> site == 0 || (network.store(site - 1).included() && hasSales(network.siteName(site))))
                .toArray();
        for (int from : needed) {
            for (int to : needed) {
                if (!network.distances().isKnown(from, to)) {
                    throw matrix.refusal(
                            from,
                            to,
                            Message.of("model.missingDistance", network.siteName(from), network.siteName(to)));
                }
            }
        }
    }
}
