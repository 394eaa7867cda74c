package org.sidestock.ui.today;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.report.DayWords;
import org.sidestock.report.Grid;
import org.sidestock.report.Grids;
import org.sidestock.report.TodayWords;
import org.sidestock.report.Value;
import org.sidestock.simulation.Event;
import org.sidestock.study.today.ListLine;
import org.sidestock.study.today.StoreLevels;
import org.sidestock.study.today.Today;
import org.sidestock.text.Message;
import org.sidestock.ui.kit.GridTable;

/** Today's list as one table: a row for each delivery or trip, followed by its lines. An edit makes only its own rows again. */
final class TodayTable {
    /**
     * A delivery or trip, or one line of it.
     *
     * @param line null for the row of the whole truck
     * @param due false for a provisional truck that is not sent early
     */
    record Row(Today.Truck truck, @Nullable ListLine line, boolean due, Map<TodayColumn, Object> cells) {
        List<ListLine> lines() {
            return line == null ? truck.lines() : List.of(line);
        }

        boolean isStruckOut() {
            return (line == null ? truck.units() : line.units()) == 0;
        }
    }

    private record Group(Row head, List<Row> lines) {}

    private final Today today;
    private final List<Group> groups;

    private TodayTable(Today today, List<Group> groups) {
        this.today = today;
        this.groups = groups;
    }

    /** It takes too long for the JavaFX thread. */
    static TodayTable of(Today today) {
        return new TodayTable(
                today, today.trucks().stream().map(truck -> group(today, truck)).toList());
    }

    /** For the same list with the planner's changes. An added line comes last on its truck, and a truck of added lines alone comes first. */
    TodayTable with(Today changed) {
        IdentityHashMap<Event, ListLine> proposed = new IdentityHashMap<>();
        Map<List<String>, List<ListLine>> added = new LinkedHashMap<>();
        for (ListLine line : changed.lines()) {
            if (line.isAdded()) {
                added.computeIfAbsent(List.of(line.from(), line.to()), route -> new ArrayList<>())
                        .add(line);
            } else {
                proposed.put(line.event(), line);
            }
        }
        List<Group> kept = new ArrayList<>();
        for (Group group : groups) {
            Today.Truck was = group.head().truck();
            List<ListLine> load = Stream.concat(
                            was.lines().stream()
                                    .filter(line -> !line.isAdded())
                                    .map(line -> Objects.requireNonNull(proposed.get(line.event()))),
                            Stream.ofNullable(added.remove(List.of(was.from(), was.to())))
                                    .flatMap(List::stream))
                    .toList();
            if (!load.isEmpty()) {
                kept.add(
                        load.equals(was.lines()) && group.head().due() == changed.isDue(load.get(0))
                                ? group
                                : group(changed, changed.truckOf(load)));
            }
        }
        added.values().forEach(load -> kept.add(0, group(changed, changed.truckOf(load))));
        return new TodayTable(changed, List.copyOf(kept));
    }

    /** With one product, a truck and its only line are one row. */
    private static Group group(Today today, Today.Truck truck) {
        boolean due = today.isDue(truck);
        boolean range = isRange(today);
        Map<TodayColumn, Object> head =
                range ? sums(truck.lines()) : cells(today, truck.lines().get(0));
        head.put(TodayColumn.NAME, TodayWords.title(today, truck));
        head.put(TodayColumn.SEND, due && truck.goes());
        addDates(head, truck, truck.arrives());
        return range
                ? new Group(
                        new Row(truck, null, due, head),
                        truck.lines().stream()
                                .map(line -> row(today, truck, line, due))
                                .toList())
                : new Group(new Row(truck, truck.lines().get(0), due, head), List.of());
    }

    /** The lines of a provisional truck have no ticks until it has one. */
    private static Row row(Today today, Today.Truck truck, ListLine line, boolean due) {
        Map<TodayColumn, Object> cells = cells(today, line);
        cells.put(TodayColumn.NAME, Grids.productName(today.names().product(line.product())));
        if (due) {
            cells.put(TodayColumn.SEND, line.units() > 0);
        }
        if (!line.arrives().equals(truck.arrives())) {
            addDates(cells, truck, line.arrives());
        }
        return new Row(truck, line, due, cells);
    }

    private static Map<TodayColumn, Object> cells(Today today, ListLine line) {
        StoreLevels receiver = line.of().levels().get(line.event().receiver());
        Map<TodayColumn, Object> cells = sums(List.of(line));
        cells.put(TodayColumn.ON_HAND, receiver.onHand());
        cells.put(TodayColumn.IN_TRANSIT, receiver.inTransit());
        cells.put(TodayColumn.RECENT_SALES, Value.decimal(line.prospect().weeklySales()));
        cells.put(TodayColumn.FORECAST, Value.decimal(line.prospect().weeklyForecast()));
        line.coverBefore().ifPresent(days -> cells.put(TodayColumn.COVER_BEFORE, Math.round(days)));
        line.coverAfter().ifPresent(days -> cells.put(TodayColumn.COVER_AFTER, Math.round(days)));
        cells.put(TodayColumn.REASON, TodayWords.reason(today, line));
        return cells;
    }

    /** They have a value only if every product has a unit cost. */
    private static Map<TodayColumn, Object> sums(List<ListLine> lines) {
        Map<TodayColumn, Object> cells = new EnumMap<>(TodayColumn.class);
        cells.put(
                TodayColumn.PROPOSED,
                lines.stream().mapToLong(line -> line.event().units()).sum());
        cells.put(TodayColumn.UNITS, lines.stream().mapToLong(ListLine::units).sum());
        cells.put(
                TodayColumn.GAIN,
                Value.money(lines.stream().mapToDouble(ListLine::gain).sum()));
        if (lines.stream().allMatch(line -> line.of().unitCost().isPresent())) {
            cells.put(
                    TodayColumn.VALUE,
                    Value.money(lines.stream().mapToDouble(ListLine::value).sum()));
        }
        return cells;
    }

    private static void addDates(Map<TodayColumn, Object> cells, Today.Truck truck, LocalDate arrival) {
        Message orderBy = DayWords.shortDay(truck.orderBy());
        Message arrives = DayWords.shortDay(arrival);
        cells.put(TodayColumn.ARRIVES, arrives);
        cells.put(
                TodayColumn.ORDER_BY,
                truck.isProvisional()
                        ? new GridTable.Placeholder(orderBy, Message.of("outlook.provisional"))
                        : Message.of("outlook.today"));
        cells.put(
                TodayColumn.WHEN,
                truck.isProvisional()
                        ? Message.of("outlook.orderLater", orderBy, arrives)
                        : Message.of("outlook.orderToday", arrives));
    }

    /** Whether its lines must name their products, which they must even where only one of several was run. */
    static boolean isRange(Today today) {
        return today.inputs().sales().products().size() > 1;
    }

    static boolean isOf(ListLine line, String product, String from, String to) {
        return line.product().equals(product)
                && line.from().equals(from)
                && line.to().equals(to);
    }

    Today today() {
        return today;
    }

    /** The trucks that carry a wanted line, each with its figures for its whole load. */
    List<Row> rows(Predicate<ListLine> wanted, boolean withLines) {
        return groups(wanted)
                .flatMap(group -> Stream.concat(
                        Stream.of(group.head()),
                        group.lines().stream()
                                .filter(row -> withLines && wanted.test(Objects.requireNonNull(row.line())))))
                .toList();
    }

    /** Those that carry a wanted line, and go with this list. */
    List<Today.Truck> trucks(Predicate<ListLine> wanted) {
        return groups(wanted)
                .map(Group::head)
                .filter(Row::due)
                .map(Row::truck)
                .filter(Today.Truck::goes)
                .toList();
    }

    private Stream<Group> groups(Predicate<ListLine> wanted) {
        return groups.stream()
                .filter(group -> group.head().truck().lines().stream().anyMatch(wanted));
    }

    /** The totals are of all that is to be sent, whatever rows are on show. */
    Grid grid(List<Row> rows, List<TodayColumn> columns) {
        Function<Map<TodayColumn, Object>, List<?>> shown =
                cells -> columns.stream().map(column -> column.in(cells)).toList();
        return new Grid(
                        columns.stream()
                                .map(column -> column.header(isRange(today)))
                                .toList(),
                        rows.stream().map(Row::cells).map(shown))
                .withTotals(groups.isEmpty() ? List.of() : shown.apply(totals()));
    }

    /** From the trucks' own sums, since a line's gain takes time to work out. */
    private Map<TodayColumn, Object> totals() {
        Map<TodayColumn, Object> totals = new EnumMap<>(Map.of(TodayColumn.NAME, Message.of("today.wholeList")));
        for (TodayColumn column :
                List.of(TodayColumn.PROPOSED, TodayColumn.UNITS, TodayColumn.VALUE, TodayColumn.GAIN)) {
            List<Object> cells = groups.stream()
                    .map(Group::head)
                    .filter(Row::due)
                    .map(row -> column.in(row.cells()))
                    .toList();
            if (cells.stream().allMatch(Grid::isNumber)) {
                double sum = cells.stream()
                        .mapToDouble(cell -> Value.of(cell).number())
                        .sum();
                totals.put(
                        column,
                        column == TodayColumn.VALUE || column == TodayColumn.GAIN
                                ? Value.money(sum)
                                : Value.whole(sum));
            }
        }
        return totals;
    }
}
