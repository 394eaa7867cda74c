package org.sidestock.io.lists;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Row;
import org.sidestock.io.formats.Sheet;
import org.sidestock.io.sales.Role;
import org.sidestock.model.Distances;
import org.sidestock.model.Limits;
import org.sidestock.model.Names;
import org.sidestock.model.Network;
import org.sidestock.model.Store;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** Reads the distance matrix: whole or half, below a title, with its rows in any order. */
final class DistancesSheet implements DistanceTable {

    private final Sheet sheet;
    private final Row header;
    private final int nameColumn;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> siteByKey = new HashMap<>();
    private final Map<Integer, Integer> columnBySite = new TreeMap<>();
    private final Map<Integer, Integer> rowNumberBySite = new HashMap<>();
    private final Map<Integer, double[]> kmBySite = new HashMap<>();
    private @Nullable InputCell rowWithoutColumn;

    private DistancesSheet(Sheet sheet, List<Row> firstRows) {
        this.sheet = sheet;
        int at = headerIndex(firstRows);
        this.header = firstRows.get(at);
        Row first = firstRows.get(at + 1);
        this.nameColumn = first.filled().get(0);
        String firstName = first.get(nameColumn).text();
        List<Integer> top =
                header.filled().stream().filter(column -> column > nameColumn).toList();
        // The upper half of a matrix may leave out the DC's own column.
        boolean dcHasNoColumn =
                top.stream().noneMatch(column -> Names.same(header.get(column).text(), firstName))
                        && firstRows.size() > at + 2
                        && !top.isEmpty()
                        && !first.get(top.get(0)).text().equals("0")
                        && Names.same(
                                header.get(top.get(0)).text(),
                                firstRows.get(at + 2).get(nameColumn).text());
        if (dcHasNoColumn) {
            addSite(new InputCell(sheet, first, nameColumn));
        }
        top.forEach(column -> columnBySite.put(addSite(new InputCell(sheet, header, column)), column));
    }

    static DistancesSheet read(Sheet sheet) {
        DistancesSheet matrix = new DistancesSheet(sheet, sheet.firstRows(HeaderRow.MAX_ROWS_SCANNED));
        sheet.forEachRow(matrix::readRow);
        matrix.checkSide();
        return matrix;
    }

    /** The first row that names what a row soon below it begins with; failing that, the first that is not a title. */
    private int headerIndex(List<Row> rows) {
        IntPredicate wide = i -> rows.get(i).filled().size() >= 2;
        IntPredicate namesARow = i -> namesARow(rows, i);
        return Stream.of(wide.and(namesARow), wide)
                .flatMap(
                        test -> IntStream.range(0, rows.size() - 1).filter(test).boxed())
                .findFirst()
                .orElseThrow(() -> sheet.refusal(Message.of("workbook.noMatrix")));
    }

    private static boolean namesARow(List<Row> rows, int index) {
        return rows.subList(index + 1, Math.min(rows.size(), index + 3)).stream()
                .anyMatch(below -> {
                    int column = below.filled().get(0);
                    return rows.get(index).cells().stream()
                            .skip(column + 1L)
                            .anyMatch(cell ->
                                    Names.same(cell.text(), below.get(column).text()));
                });
    }

    /** Whether the names along a row come again down the side, in all or nearly all of the rows below it. */
    static boolean looksLikeMatrix(List<Row> rows) {
        return IntStream.range(0, Math.min(rows.size() - 1, HeaderRow.MAX_ROWS_SCANNED / 2))
                .filter(index -> namesARow(rows, index))
                .limit(1)
                .anyMatch(index -> {
                    List<String> top = rows.get(index).filled().stream()
                            .map(column -> Names.key(rows.get(index).get(column).text()))
                            .toList();
                    List<String> side = rows.stream()
                            .skip(index + 1L)
                            .map(row -> Names.key(row.firstValue().text()))
                            .toList();
                    return Set.copyOf(top).size() == top.size()
                            && 2
                                            * side.stream()
                                                    .distinct()
                                                    .filter(top::contains)
                                                    .count()
                                    >= side.size();
                });
    }

    private int addSite(InputCell field) {
        if (siteByKey.putIfAbsent(Names.key(field.name()), names.size()) != null) {
            throw field.refusal("model.duplicateName", field.name());
        }
        if (names.size() > Limits.STORES) {
            throw field.refusal("import.tooManyStores", field.name(), Limits.STORES);
        }
        names.add(field.name());
        return names.size() - 1;
    }

    private void readRow(Row row) {
        InputCell name = new InputCell(sheet, row, nameColumn);
        boolean hasDistances = columnBySite.values().stream()
                .anyMatch(column -> !row.get(column).isBlank());
        Integer site = siteByKey.get(Names.key(name.name()));
        if (row.number() <= header.number() || (site == null && !hasDistances)) {
            return;
        }
        if (name.isBlank()) {
            throw name.refusal("workbook.blankKey", Role.STORE.label());
        }
        if (site == null) {
            if (rowWithoutColumn != null) {
                throw missingColumnRefusal(rowWithoutColumn);
            }
            rowWithoutColumn = name;
            site = addSite(name);
        }
        if (rowNumberBySite.put(site, row.number()) != null) {
            throw name.refusal("model.duplicateName", name.name());
        }
        double[] km = new double[names.size()];
        Arrays.fill(km, Distances.UNKNOWN);
        for (Map.Entry<Integer, Integer> to : columnBySite.entrySet()) {
            km[to.getKey()] = distance(new InputCell(sheet, row, to.getValue()), site, to.getKey(), names.get(site));
        }
        kmBySite.put(site, km);
    }

    static double distance(InputCell field, int from, int to, String fromName) {
        if (field.isBlank()
                || (from == to
                        && field.cell().isText()
                        && !Character.isDigit(field.cell().raw().charAt(0)))) {
            return Distances.UNKNOWN;
        }
        if (field.cell().isText() && Distances.saysClosed(field.cell().raw())) {
            if (from == 0) {
                throw field.refusal("model.closedFromDc");
            }
            return Distances.CLOSED;
        }
        double km = field.number(Distances.RANGE, () -> Message.of("model.distance"));
        if (from == to && km != 0) {
            throw field.refusal("workbook.notZeroToItself", field.cell().quoted(), fromName);
        }
        return km;
    }

    /** The lower half of a matrix may leave out the last store's column, but then it leaves out the DC's row too. */
    private void checkSide() {
        if (rowWithoutColumn != null && rowNumberBySite.containsKey(0)) {
            throw missingColumnRefusal(rowWithoutColumn);
        }
    }

    private BadInputException missingColumnRefusal(InputCell name) {
        List<String> top = columnBySite.keySet().stream().map(names::get).toList();
        return name.refusal("workbook.notAlongTheTop", name.name(), Names.nearest(name.name(), top));
    }

    /** A blank direction takes the other's value. */
    @Override
    public Network network() {
        if (names.size() < 2) {
            throw sheet.refusal(Message.of("workbook.noMatrix"));
        }
        for (int site = 1; site < names.size(); site++) {
            if (km(0, site) == Distances.CLOSED) {
                throw refusal(site, 0, Message.of("model.closedFromDc"));
            }
        }
        List<Store> stores = names.stream().skip(1).map(Store::named).toList();
        return new Network(names.get(0), null, stores, Distances.of(names.size(), this::km));
    }

    private double km(int from, int to) {
        double given = given(from, to);
        return Double.isNaN(given) ? given(to, from) : given;
    }

    private double given(int from, int to) {
        double[] km = kmBySite.get(from);
        return km == null || to >= km.length ? Distances.UNKNOWN : km[to];
    }

    @Override
    public BadInputException refusal(Message reason) {
        return sheet.refusal(reason);
    }

    /** In whichever direction the matrix has a cell. */
    @Override
    public BadInputException refusal(int from, int to, Message reason) {
        Integer row = rowNumberBySite.get(from);
        Integer column = columnBySite.get(to);
        if (row == null || column == null) {
            row = rowNumberBySite.get(to);
            column = columnBySite.get(from);
        }
        return row == null || column == null ? sheet.refusal(reason) : sheet.refusal(row, column, reason);
    }
}
