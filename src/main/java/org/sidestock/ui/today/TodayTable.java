package org.sidestock.ui.today;

import java.time.LocalDate;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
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
     */
    record Row(Today.Truck truck, @Nullable ListLine line, List<?> cells) {
        List<ListLine> lines() {
            return line == null ? truck.lines() : List.of(line);
        }

        boolean isStruckOut() {
            return (line == null ? truck.units() : line.units()) == 0;
        }
    }

    private record Group(Row head, List<Row> lines, double cost, double gain) {}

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

    /** For the same list with other quantities. */
    TodayTable with(Today changed) {
        IdentityHashMap<Event, ListLine> lines = new IdentityHashMap<>();
        changed.lines().forEach(line -> lines.put(line.event(), line));
        return new TodayTable(
                changed,
                groups.stream()
                        .map(group -> {
                            Today.Truck was = group.head().truck();
                            List<ListLine> load = was.lines().stream()
                                    .map(line -> Objects.requireNonNull(lines.get(line.event())))
                                    .toList();
                            return load.equals(was.lines())
                                    ? group
                                    : group(
                                            changed,
                                            new Today.Truck(was.from(), was.to(), was.trip(), was.fixedCost(), load));
                        })
                        .toList());
    }

    /** With one product, a truck and its only line are one row. */
    private static Group group(Today today, Today.Truck truck) {
        double cost = truck.cost();
        double gain = truck.gain();
        if (!isRange(today)) {
            ListLine only = truck.lines().get(0);
            return new Group(row(today, truck, only, TodayWords.title(today, truck), cost), List.of(), cost, gain);
        }
        long proposed =
                truck.lines().stream().mapToLong(line -> line.event().units()).sum();
        return new Group(
                new Row(
                        truck,
                        null,
                        Grid.cells(
                                TodayWords.title(today, truck),
                                truck.goes(),
                                "",
                                "",
                                proposed,
                                truck.units(),
                                Value.money(cost),
                                Value.money(gain),
                                "",
                                dates(truck, truck.arrives()))),
                truck.lines().stream()
                        .map(line -> row(today, truck, line, Grids.productName(line.product()), line.cost()))
                        .toList(),
                cost,
                gain);
    }

    private static Row row(Today today, Today.Truck truck, ListLine line, Message name, double cost) {
        StoreLevels receiver = line.of().levels().get(line.event().receiver());
        return new Row(
                truck,
                line,
                Grid.cells(
                        name,
                        line.units() > 0,
                        receiver.onHand(),
                        receiver.inTransit(),
                        line.event().units(),
                        line.units(),
                        Value.money(cost),
                        Value.money(line.gain()),
                        TodayWords.reason(today, line),
                        isRange(today) && line.arrives().equals(truck.arrives())
                                ? List.of("", "", "")
                                : dates(truck, line.arrives())));
    }

    /** The cells of the three columns of dates. */
    private static List<Object> dates(Today.Truck truck, LocalDate arrival) {
        Message orderBy = DayWords.shortDay(truck.orderBy());
        Message arrives = DayWords.shortDay(arrival);
        return truck.isProvisional()
                ? List.of(
                        new GridTable.Placeholder(orderBy, Message.of("outlook.provisional")),
                        arrives,
                        Message.of("outlook.orderLater", orderBy, arrives))
                : List.of(Message.of("outlook.today"), arrives, Message.of("outlook.orderToday", arrives));
    }

    /** Whether its lines must name their products, which they must even where only one of several was run. */
    static boolean isRange(Today today) {
        return today.inputs().sales().products().size() > 1;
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

    /** Those that carry a wanted line, and have not been struck out. */
    List<Today.Truck> trucks(Predicate<ListLine> wanted) {
        return groups(wanted)
                .map(group -> group.head().truck())
                .filter(Today.Truck::goes)
                .toList();
    }

    private Stream<Group> groups(Predicate<ListLine> wanted) {
        return groups.stream()
                .filter(group -> group.head().truck().lines().stream().anyMatch(wanted));
    }

    /** The totals are of the whole list, whatever rows are on show. */
    Grid grid(List<Row> rows, List<TodayColumn> columns) {
        UnaryOperator<List<?>> shown =
                cells -> columns.stream().map(column -> column.in(cells)).toList();
        return new Grid(
                        columns.stream()
                                .map(column -> column.header(isRange(today)))
                                .toList(),
                        rows.stream().map(Row::cells).map(shown))
                .withTotals(groups.isEmpty() ? List.of() : shown.apply(totals()));
    }

    private List<Object> totals() {
        return Grid.cells(
                Message.of("today.wholeList"),
                "",
                "",
                "",
                today.lines().stream().mapToLong(line -> line.event().units()).sum(),
                today.lines().stream().mapToLong(ListLine::units).sum(),
                Value.money(groups.stream().mapToDouble(Group::cost).sum()),
                Value.money(groups.stream().mapToDouble(Group::gain).sum()),
                "",
                "",
                "",
                "");
    }
}
