package org.sidestock.io.lists;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.sidestock.io.formats.Sheet;
import org.sidestock.model.Column;
import org.sidestock.model.Distances;
import org.sidestock.model.Inputs;
import org.sidestock.model.Limits;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.Store;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Reads distances as a route planner exports them: From, To and km, with one pair in each row. */
final class DistancePairs implements DistanceTable {
    static final Column FROM = Column.of("from", Message.of("workbook.from"), Column.Type.TEXT);
    static final Column TO = Column.of("to", Message.of("workbook.to"), Column.Type.TEXT);
    private static final Column KM = Column.number("km", Message.of("model.distance"), Distances.RANGE);
    static final List<Column> COLUMNS = List.of(FROM, TO, KM);

    private final Sheet sheet;
    private final KnownNames known;
    private final List<String> names;
    private final Map<String, Integer> siteByKey = new HashMap<>();
    private final double[][] km;

    DistancePairs(Sheet sheet, Inputs inputs) {
        this.sheet = sheet;
        this.known = new KnownNames(inputs.sales());
        ListSheet list = new ListSheet(sheet, COLUMNS, KnownNames.NONE, ListChoices.of(inputs.fileChoices(), sheet))
                .require(FROM, TO, KM);
        this.names = sites(list, inputs.network());
        names.forEach(name -> siteByKey.put(Names.key(name), siteByKey.size()));
        this.km = new double[names.size()][names.size()];
        Arrays.stream(km).forEach(row -> Arrays.fill(row, Distances.UNKNOWN));
        list.forEach(this::readRow);
    }

    static boolean isHeader(HeaderRow header) {
        return header.columns(COLUMNS).size() == COLUMNS.size();
    }

    private String name(ListSheet.DataRow line, Column end) {
        String written = line.get(end).filled(end).name();
        return known.findExactly(Column.STORE, written)
                .filter(name -> !Names.same(name, written))
                .orElse(written);
    }

    /** The DC first. Pairs have no order, so the stores keep theirs, and new ones follow. */
    private List<String> sites(ListSheet list, Network network) {
        Map<String, String> listed = new LinkedHashMap<>();
        list.forEach(line -> Stream.of(FROM, TO).forEach(end -> {
            String name = name(line, end);
            listed.putIfAbsent(Names.key(name), name);
            if (listed.size() > Limits.STORES + 1) {
                throw line.get(end).refusal("workbook.tooManySites", name, Limits.STORES);
            }
        }));
        List<String> withoutSales = listed.values().stream()
                .filter(name -> known.find(Column.STORE, name).isEmpty())
                .toList();
        String dc = withoutSales.stream()
                .filter(name -> KnownNames.mayBeDc(name, network.dcName()) || withoutSales.size() == 1)
                .findFirst()
                .orElse(network.dcName());
        Map<String, String> sites = new LinkedHashMap<>();
        Stream.of(List.of(dc), network.storeNames(), listed.values())
                .flatMap(Collection::stream)
                .filter(name -> name.equals(dc) || listed.containsKey(Names.key(name)))
                .forEach(name -> sites.putIfAbsent(Names.key(name), name));
        return List.copyOf(sites.values());
    }

    private void readRow(ListSheet.DataRow line) {
        int from = site(name(line, FROM));
        int to = site(name(line, TO));
        InputCell field = line.get(KM);
        double given = DistancesSheet.distance(field, from, to, names.get(from));
        if (!Double.isNaN(km[from][to]) && km[from][to] != given) {
            throw field.refusal("workbook.listedTwice", names.get(from) + " – " + names.get(to));
        }
        km[from][to] = given;
    }

    private int site(String name) {
        return Objects.requireNonNull(siteByKey.get(Names.key(name)));
    }

    @Override
    public Network network() {
        return new Network(
                names.get(0),
                null,
                names.stream().skip(1).map(Store::named).toList(),
                Distances.of(names.size(), (from, to) -> Double.isNaN(km[from][to]) ? km[to][from] : km[from][to]));
    }

    @Override
    public BadInputException refusal(Message reason) {
        return sheet.refusal(reason);
    }
}
