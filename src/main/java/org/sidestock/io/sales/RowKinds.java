package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.ParsedDate;
import org.sidestock.io.formats.Row;
import org.sidestock.model.Names;
import org.sidestock.text.Message;
import org.sidestock.text.Shell;

/**
 * Decides which of a table's rows are sales, by its status, type and measure columns and by the signs of its quantities.
 * The first rows decide provisionally; if all the rows decide otherwise, the table is read again.
 */
final class RowKinds {

    private final Table table;
    private final Map<String, RowKind> chosen = new HashMap<>();
    private final List<KindColumn> columns;
    private final List<ReturnsColumn> returns;
    private final KindColumn.Tally negative = new KindColumn.Tally("negative", RowMeaning.SALE);
    private final KindColumn.Tally positive = new KindColumn.Tally("positive", RowMeaning.INBOUND);
    private final List<Message> questions = new ArrayList<>();
    private final List<RowGroup> inDoubt = new ArrayList<>();
    private boolean negated;
    private boolean bySign;
    private boolean settled;

    RowKinds(Table table) {
        Header header = table.header();
        this.table = table;
        this.columns = table.otherColumns().stream()
                .filter(column -> KindColumn.isTracked(header, column)
                        && (!EventColumn.isCandidate(header, column) || hasChoicesFor(header, column)))
                .map(column -> new KindColumn(header, column))
                .toList();
        header.context().choices().rows().forEach((value, kind) -> chosen.put(Names.key(value), kind));
        this.returns = ReturnsColumn.in(table).stream()
                .map(column -> new ReturnsColumn(
                        table,
                        column,
                        choice(header.name(column), header.name(column)).equals(Optional.of(RowKind.RETURN))))
                .toList();
        header.details().forEach(row -> {
            List<Entry> entries = table.layout().entriesOf(row);
            if (entries.stream().anyMatch(Entry::isCountable)) {
                kindOf(row, entries, header::number);
            }
        });
        decide();
        columns.forEach(column -> column.likeliestInbound().ifPresent(inbound -> askForDirection(column, inbound)));
        clear();
    }

    private static boolean hasChoicesFor(Header header, int column) {
        return header.context().choices().rows().keySet().stream()
                .anyMatch(choice -> Names.key(choice).startsWith(Names.key(header.name(column) + ":")));
    }

    /** Where the quantities have no signs to tell receipts from sales, only the user can. */
    private void askForDirection(KindColumn column, KindColumn.Tally inbound) {
        if (negated
                || !column.countsEveryRow()
                || describesLabel(column.column())
                || column.tallies().stream()
                        .anyMatch(tally -> choice(column.name(), tally.value).isPresent())) {
            return;
        }
        String rows = Shell.quoted(group(column.name(), inbound).key());
        questions.add(Message.of(
                "import.whichDirection",
                column.name(),
                Message.allOf(column.tallies().stream()
                        .map(tally -> tally.value)
                        .filter(value -> !value.isEmpty())
                        .sorted()
                        .toList()),
                inbound.value,
                rows + "=" + RowKind.SKIP.id(),
                rows + "=" + RowKind.SALE.id()));
        column.tallies().forEach(tally -> inDoubt.add(group(column.name(), tally)));
    }

    List<Message> questions() {
        return questions;
    }

    /** The rows that the questions are about. Their units are those of the first rows alone. */
    List<RowGroup> inDoubt() {
        return inDoubt;
    }

    /** Tallies the row. One that any column leaves out is left out. */
    RowKind kindOf(Row row, List<Entry> entries, ToDoubleFunction<Cell> number) {
        double units = 0;
        for (Entry entry : entries) {
            double quantity = entry.measure() != Role.ACTUAL
                    ? 0
                    : entry.quantity().isAbsent()
                            ? 1
                            : number.applyAsDouble(entry.quantity().cell());
            units += Double.isNaN(quantity) ? 0 : quantity;
        }
        RowKind kind = RowKind.SALE;
        for (KindColumn column : columns) {
            double first = units;
            KindColumn.Tally tally = column.tallyOf(row, fresh -> decideFirst(column, fresh, first));
            if (tally != null) {
                tally.add(units);
                kind = tally.kind.compareTo(kind) > 0 ? tally.kind : kind;
            }
        }
        KindColumn.Tally sign = units > 0 ? positive : negative;
        sign.add(units);
        return bySign && kind == RowKind.SALE ? sign.kind : kind;
    }

    private void decideFirst(KindColumn column, KindColumn.Tally fresh, double units) {
        fresh.add(units);
        fresh.kind = kindOf(column, fresh);
        fresh.clear();
    }

    private RowKind kindOf(KindColumn column, KindColumn.Tally tally) {
        return choice(column.name(), tally.value).orElseGet(() -> column.decide(tally, negated));
    }

    private Optional<RowKind> choice(String column, String value) {
        return keysOf(column, value)
                .flatMap(key -> Stream.ofNullable(chosen.get(key)))
                .findFirst();
    }

    private static Stream<String> keysOf(String column, String value) {
        return Stream.of(column + ":" + value, value).map(Names::key);
    }

    /** The units sold: a return is taken off, whichever sign the file gives it. */
    double sold(RowKind kind, double quantity) {
        return (kind == RowKind.RETURN ? -Math.abs(quantity) : negated ? -quantity : quantity) + 0.0;
    }

    /** After a full pass: true if the provisional decisions hold. Otherwise they are corrected for the next pass. */
    boolean confirmDecisions() {
        List<Object> before = decisions();
        if (!settled) {
            decide();
        }
        settled = true;
        return before.equals(decisions());
    }

    private List<Object> decisions() {
        return List.of(negated, bySign, tallies().map(tally -> tally.kind).toList());
    }

    private void decide() {
        List<KindColumn.Tally> sales = columns.stream()
                .filter(KindColumn::classifiesRows)
                .flatMap(column -> column.tallies().stream())
                .filter(tally -> tally.meaning.isSale())
                .toList();
        List<KindColumn.Tally> evidence = sales.isEmpty() ? List.of(negative, positive) : sales;
        long issues = evidence.stream().mapToLong(tally -> tally.negativeRows).sum();
        negated = issues >= (sales.isEmpty() ? Thresholds.MIN_NEGATIVE_ISSUES : 1)
                && issues
                        > evidence.stream()
                                .mapToLong(tally -> tally.positiveRows)
                                .sum();
        bySign = negated && sales.isEmpty();
        negative.kind = choice(signColumn(), negative.value).orElse(RowKind.SALE);
        positive.kind = choice(signColumn(), positive.value).orElse(RowKind.SKIP);
        columns.forEach(column -> column.tallies().forEach(tally -> tally.kind = kindOf(column, tally)));
    }

    /** Resets the tallies before a pass over the table. */
    void clear() {
        Stream.concat(tallies(), Stream.of(negative, positive)).forEach(KindColumn.Tally::clear);
        returns.forEach(ReturnsColumn::clear);
    }

    List<ReturnsColumn> returns() {
        return returns;
    }

    private Stream<KindColumn.Tally> tallies() {
        return columns.stream().flatMap(column -> column.tallies().stream());
    }

    private String signColumn() {
        return table.headersByRole()
                .getOrDefault(Role.ACTUAL, Role.ACTUAL.label().english());
    }

    /** What the table's quantities are of. */
    Set<Role> measures() {
        Set<Role> measures = table.layout().quantities().stream()
                .map(Layout.Quantity::measure)
                .collect(Collectors.toSet());
        if (tallies().anyMatch(tally -> tally.kind == RowKind.FORECAST)) {
            measures.add(Role.FORECAST);
        }
        return measures;
    }

    /** The columns that decide which rows count. */
    Set<Integer> classifyingColumns() {
        return Stream.concat(
                        reported().map(KindColumn::column),
                        returns.stream().filter(ReturnsColumn::isSubtracted).map(ReturnsColumn::column))
                .collect(Collectors.toSet());
    }

    private Stream<KindColumn> reported() {
        return columns.stream()
                .filter(column ->
                        (column.needsReview() && !(column.countsEveryRow() && describesLabel(column.column())))
                                || (negated && column.classifiesRows())
                                || (column.mayBeStatus() && !describesLabel(column.column()))
                                || column.tallies().stream()
                                        .anyMatch(tally -> choice(column.name(), tally.value)
                                                .isPresent()));
    }

    /** Whether the first rows show it to go with the store, the product or the date, as a region, a category or the weather does. */
    private boolean describesLabel(int column) {
        ColumnStatistics values = ColumnStatistics.ofDetailRows(table.header());
        return values.distinct(column) > 1
                && table.layout().keyColumns().stream()
                        .anyMatch(label -> values.distinct(label, column) == values.distinct(label)
                                && (label != table.layout().column(Role.DATE)
                                        || (values.recurs(label) && !hasTimes(label))));
    }

    /** The lines of one receipt share a time, and a status too. */
    private boolean hasTimes(int date) {
        return table.header().mostly(date, cell -> ParsedDate.timeOfDay(cell) > 0);
    }

    List<RowGroup> groups() {
        Stream<RowGroup> signs =
                Stream.of(negative, positive).filter(tally -> bySign).map(tally -> group(signColumn(), tally));
        Stream<RowGroup> values =
                reported().flatMap(column -> column.tallies().stream().map(tally -> group(column.name(), tally)));
        Stream<RowGroup> returned =
                returns.stream().filter(ReturnsColumn::needsReview).map(ReturnsColumn::group);
        return Stream.of(values, signs, returned).flatMap(Function.identity()).toList();
    }

    private static RowGroup group(String column, KindColumn.Tally tally) {
        return new RowGroup(column, tally.value, tally.units, tally.kind);
    }

    boolean isNegated() {
        return negated;
    }

    /** Whether a choice of the user's is about these rows. */
    static boolean names(String choice, RowGroup group) {
        return keysOf(group.column(), group.value()).anyMatch(Names.key(choice)::equals);
    }
}
