package org.sidestock.io.sales;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sidestock.text.Message;

/**
 * Picks the column of the units sold. A header that names them wins: values decide between two such headers, and otherwise only
 * raise a question. Where no header names them, a column is guessed only if it alone fits.
 */
final class ActualColumn {
    private final ColumnPicker picker;
    private final Header header;
    private final ColumnStatistics values;

    ActualColumn(ColumnPicker picker) {
        this.picker = picker;
        this.header = picker.header();
        this.values = ColumnStatistics.ofDetailRows(header);
    }

    void pickNamed() {
        List<Integer> best = picker.candidates(Role.ACTUAL);
        if (header.isChosen(Role.ACTUAL) || best.isEmpty()) {
            picker.take(Role.ACTUAL, best);
        } else {
            pickAmong(best);
        }
        warnOfMoney();
    }

    private void pickAmong(List<Integer> best) {
        int first = best.get(0);
        List<Integer> named =
                picker.numbersLeft().stream().filter(this::namesUnits).toList();
        List<Integer> likelier = likelierThan(best, named);
        if (!likelier.isEmpty()) {
            best.stream()
                    .filter(column -> likelier.size() == 1 && !likelier.contains(column))
                    .findFirst()
                    .ifPresent(loser -> picker.diagnostics()
                            .note(Message.of("import.ratherThan", header.name(likelier.get(0)), header.name(loser))));
            take(likelier);
            return;
        }
        List<Integer> unnamed = picker.numbersLeft().stream()
                .filter(column -> picker.isUnnamed(column) && couldBeUnits(column))
                .filter(column -> isLevel(first, column)
                        || (mayBeMoney(first)
                                && values.isWhole(column)
                                && values.isTakingsOf(first, column, picker.series())))
                .toList();
        if (unnamed.isEmpty()) {
            take(best);
        } else if (namesUnits(first)) {
            picker.diagnostics()
                    .ask(header.at(Message.of("import.doubtedActual", header.name(first), header.name(unnamed.get(0)))
                            .then(ColumnQuestions.suggestion(header, Role.ACTUAL, unnamed.get(0)))));
            take(unnamed.subList(0, 1));
        } else {
            // "Revenue" names money, so no header names the units.
            picker.guess(Role.ACTUAL, unnamed);
        }
    }

    private void take(List<Integer> equals) {
        picker.take(Role.ACTUAL, ColumnPicker.collapseIdentical(equals, values, cell -> cell));
    }

    /** Of the columns that are named as units, those that the values prefer to the best named. */
    private List<Integer> likelierThan(List<Integer> best, List<Integer> named) {
        int first = best.get(0);
        List<Integer> flows = named.stream()
                .filter(column -> best.stream().anyMatch(level -> !level.equals(column) && isLevel(level, column)))
                .toList();
        if (!flows.isEmpty()) {
            return flows;
        }
        Stream<Integer> whole = named.stream().filter(column -> column != first && values.isWhole(column));
        if (mayBeMoney(first)) {
            return whole.filter(column -> values.isQuantityTimesPrice(first, column))
                    .toList();
        }
        // A "Sales" column that is whole and smaller than this one is not its takings, so it holds the units.
        double most = values.sum(first) / (score(first) == HeaderMatcher.EXACT ? Thresholds.MAX_UNITS_PER_RECEIPT : 1);
        return Term.anyIn(header.label(first), Term.SOLD, Term.SALES, Term.ACTUAL)
                ? List.of()
                : whole.filter(column -> Term.SALES.is(header.label(column)) && values.sum(column) < most)
                        .toList();
    }

    /** Call after the store and product are picked. True if no column holds the units, so that each row counts as one. */
    boolean guess() {
        List<Integer> unnamed = unnamedNumbers();
        List<Integer> flows = unnamed.stream()
                .filter(this::couldBeUnits)
                .filter(column -> unnamed.stream()
                        .noneMatch(other -> !other.equals(column)
                                && (isLevel(column, other) || values.isQuantityTimesPrice(column, other))))
                .toList();
        List<Integer> fitting = ColumnPicker.preferring(flows, values::isWhole).stream()
                .sorted(Comparator.comparing(this::isFlag))
                .toList();
        // Ones and zeros may be a slow seller's sales, so they rival a column. Alone, they are sales only where rows
        // are days.
        if (!fitting.isEmpty() && (!isFlag(fitting.get(0)) || hasRowForEveryDay())) {
            picker.guess(Role.ACTUAL, fitting);
            warnOfMoney();
            return false;
        }
        if (areTillLines()) {
            picker.diagnostics().note(Message.of("import.rowsCounted"));
        } else {
            Message missing = ColumnQuestions.missing(header, Role.ACTUAL);
            picker.diagnostics()
                    .ask(
                            flows.isEmpty()
                                    ? missing
                                    : missing.then(ColumnQuestions.suggestion(header, Role.ACTUAL, flows.get(0))));
        }
        return true;
    }

    /** "SKU daily" mentions the product, but is free once another column is the product. */
    private List<Integer> unnamedNumbers() {
        Role[] taken = Stream.of(Role.STORE, Role.PRODUCT).filter(picker::has).toArray(Role[]::new);
        return ColumnPicker.preferring(
                picker.numbersLeft().stream()
                        .filter(column -> picker.isUnnamed(column, taken))
                        .toList(),
                column -> picker.isUnnamed(column) && couldBeUnits(column));
    }

    private boolean isFlag(int column) {
        return new ColumnShape(header, column).isFlag();
    }

    /** Whether each store and product has one row for nearly every date, which till lines do not. */
    private boolean hasRowForEveryDay() {
        int series = values.distinct(picker.column(Role.STORE), picker.column(Role.PRODUCT));
        return !areTillLines()
                && values.rows().size()
                        >= Thresholds.MIN_FILLED_SHARE_OF_DAYS * series * values.distinct(picker.column(Role.DATE));
    }

    private boolean areTillLines() {
        int date = picker.column(Role.DATE);
        ColumnStatistics lines = values.where(row -> header.isDate(row.get(date)));
        boolean repeated = lines.distinct(date, picker.column(Role.STORE), picker.column(Role.PRODUCT))
                < Thresholds.MAX_UNIQUE_SHARE_OF_TILL_LINES * lines.rows().size();
        return (repeated || picker.left().stream().anyMatch(column -> Term.DOCUMENT.isIn(header.label(column))))
                && !picker.has(Role.FORECAST)
                && !picker.has(Role.STOCK)
                && picker.numbersLeft().stream()
                        .allMatch(column ->
                                Term.anyIn(header.label(column), Term.DOCUMENT, Term.PARTY, Term.CODE, Term.CALENDAR));
    }

    private boolean couldBeUnits(int column) {
        ColumnShape shape = new ColumnShape(header, column);
        return !shape.endsEarly() && !shape.holdsYears() && !shape.holdsIdentifiers() && !describesSeries(column);
    }

    /** A price or a floor area goes with its store and product, and does not vary by day. */
    private boolean describesSeries(int column) {
        List<Integer> series = picker.series();
        int count = values.distinct(series);
        return count < values.rows().size()
                && values.distinct(column) > 1
                && count
                        == values.distinct(Stream.concat(series.stream(), Stream.of(column))
                                .toList());
    }

    private boolean isLevel(int level, int sold) {
        List<Integer> series = picker.series();
        return values.isRunningBalance(level, sold, series, false)
                || values.isRunningBalance(level, sold, series, true);
    }

    private int score(int column) {
        return HeaderMatcher.score(Role.ACTUAL, header.label(column));
    }

    private boolean namesUnits(int column) {
        return score(column) > HeaderMatcher.REVENUE || Term.TALLY.is(header.label(column));
    }

    private boolean mayBeMoney(int column) {
        return score(column) <= HeaderMatcher.SALES;
    }

    private void warnOfMoney() {
        int column = picker.column(Role.ACTUAL);
        if (column == Header.ABSENT) {
            return;
        }
        boolean money = score(column) == HeaderMatcher.REVENUE
                ? picker.left().stream().noneMatch(other -> Term.MEASURE.is(header.label(other)))
                : mayBeMoney(column) && new ColumnShape(header, column).looksLikeMoney();
        if (money) {
            picker.diagnostics().note(Message.of("import.takings", header.text(column)));
        }
    }
}
