package org.sidestock.io.sales;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.text.Message;

/** Long format: one row for a sale or a day, with a column for each role. */
final class LongFormat {

    private final Header header;
    private final ColumnPicker picker;

    private LongFormat(Header header) {
        this.header = header;
        this.picker = new ColumnPicker(
                header,
                header.row().filled().stream()
                        .filter(column -> HeaderMatcher.mayName(Role.FORECAST, header.label(column))
                                || !new ColumnShape(header, column).isInSideList())
                        .toList());
    }

    private ColumnStatistics values() {
        return ColumnStatistics.ofDetailRows(header);
    }

    /** A table whose header names its quantities. */
    static @Nullable Table detect(Header header) {
        LongFormat rows = new LongFormat(header);
        return rows.isDated() && rows.namesQuantities() ? rows.table(false) : null;
    }

    /** A dated table whose quantity column, if any, must be inferred from its values. */
    static @Nullable Table guess(Header header) {
        LongFormat rows = new LongFormat(header);
        return rows.isDated() ? rows.table(true) : null;
    }

    /** A dated table with event columns, which needs no quantities. */
    static @Nullable Table ofPlans(Header header) {
        LongFormat rows = new LongFormat(header);
        return header.row().filled().stream().anyMatch(column -> EventColumn.isCandidate(header, column))
                        && rows.isDated()
                ? rows.table(false)
                : null;
    }

    /** A row that has a date or a number where the dates are is a row of sales, whatever words it holds. */
    private boolean isDated() {
        if (!picker.pickDate()) {
            return false;
        }
        Cell overDates = header.row().get(picker.column(Role.DATE));
        return !header.isDate(overDates) && !overDates.isNumeric();
    }

    private boolean namesQuantities() {
        if (header.isChosen(Role.ACTUAL)) {
            return true;
        }
        List<Integer> actual = picker.candidates(Role.ACTUAL);
        boolean sumOfOthers = actual.size() == 1
                && Totals.isMentioned(header.text(actual.get(0)))
                && picker.numbersLeft().size() > 2
                && values().sumsNeighbours(actual.get(0));
        return (!actual.isEmpty() && !sumOfOthers)
                || !picker.candidates(Role.FORECAST).isEmpty();
    }

    private Table table(boolean mustHaveActuals) {
        picker.take(Role.FORECAST, picker.candidates(Role.FORECAST));
        boolean ofForecasts = header.context().ofForecasts() && !picker.has(Role.FORECAST);
        ActualColumn actual = new ActualColumn(picker);
        actual.pickNamed();
        boolean counted = !picker.has(Role.ACTUAL) && header.isChosen(Role.ACTUAL);
        boolean open = mustHaveActuals && !picker.has(Role.ACTUAL) && !counted;
        pickStock();
        picker.exclude(picker.left().stream()
                .filter(column -> Prices.isPrice(header.label(column)) || EventColumn.isCandidate(header, column))
                .toList());
        new NameColumns(picker).pick();
        if (open) {
            counted = actual.guess();
        }
        if (!picker.has(Role.STOCK) && !header.isChosen(Role.STOCK) && picker.has(Role.ACTUAL)) {
            picker.guess(
                    Role.STOCK,
                    picker.numbersLeft().stream()
                            .filter(column -> picker.isUnnamed(column, Role.ACTUAL) && fallsBySales(column))
                            .limit(1)
                            .toList());
        }
        List<Layout.Quantity> quantities = new ArrayList<>();
        if (picker.has(Role.ACTUAL) || counted) {
            quantities.add(new Layout.Quantity(picker.column(Role.ACTUAL), ofForecasts ? Role.FORECAST : Role.ACTUAL));
        }
        Stream.of(Role.FORECAST, Role.STOCK)
                .filter(picker::has)
                .forEach(role -> quantities.add(new Layout.Quantity(picker.column(role), role)));
        return picker.table(null, header.row(), quantities);
    }

    private boolean fallsBySales(int column) {
        return values().isRunningBalance(column, picker.column(Role.ACTUAL), picker.series(), false);
    }

    /** Of several stock columns, the last that falls by the sales, or else the last. It is optional, so it is never asked for. */
    private void pickStock() {
        List<Integer> found = picker.candidates(Role.STOCK);
        if (found.isEmpty()) {
            return;
        }
        List<Integer> likeliest = found.size() == 1 ? found : ColumnPicker.preferring(found, this::fallsBySales);
        int column = likeliest.get(likeliest.size() - 1);
        if (!header.isChosen(Role.STOCK) && Term.BALANCE.isIn(header.label(column)) && isBalanceOfMoney(column)) {
            picker.diagnostics()
                    .note(Message.of(
                            "import.balanceIsMoney",
                            header.name(column),
                            ColumnQuestions.option(header, Role.STOCK, column)));
            return;
        }
        if (found.size() > 1) {
            picker.diagnostics()
                    .note(Message.of(
                            "import.otherStock",
                            header.name(column),
                            Message.listOf(found.stream()
                                    .filter(other -> other != column)
                                    .map(header::name)
                                    .toList())));
        }
        boolean readable = header.isEmpty(column) || header.mostly(column, cell -> StockColumn.inStock(cell) != null);
        if (readable) {
            picker.take(Role.STOCK, List.of(column));
            return;
        }
        Message unreadable = header.at(Message.of(
                "import.stockUnreadable",
                header.name(column),
                header.values(column).findFirst().orElseThrow().quoted()));
        if (header.isChosen(Role.STOCK)) {
            picker.diagnostics().ask(unreadable);
        } else if (Term.STOCK.is(header.label(column)) || !HeaderMatcher.mayName(Role.PRODUCT, header.label(column))) {
            picker.diagnostics().note(unreadable);
        }
    }

    /** Whether a bare "Balance" is mostly settled, has cents beside whole units, or moves by a column of money. */
    private boolean isBalanceOfMoney(int column) {
        if (header.label(column).words().stream().anyMatch(word -> isStockWord(new NormalizedLabel(word)))
                || fallsBySales(column)) {
            return false;
        }
        List<List<Integer>> accounts = Stream.concat(
                        Stream.of(List.<Integer>of(), picker.series()),
                        picker.series().stream().map(List::of))
                .toList();
        return header.mostly(column, cell -> header.number(cell) <= 0)
                || (values().isWhole(picker.column(Role.ACTUAL))
                        && header.mostly(column, cell -> Math.abs(header.number(cell) % 1) > 0))
                || picker.numbersLeft().stream()
                        .filter(amount -> Term.MONEY.isIn(header.label(amount)))
                        .anyMatch(amount -> accounts.stream()
                                .anyMatch(account -> values().isRunningTotal(column, amount, account)));
    }

    private static boolean isStockWord(NormalizedLabel word) {
        return Term.QUANTITY_WORD.is(word) || (Term.STOCK.is(word) && !Term.anyIn(word, Term.BALANCE, Term.CLOSING));
    }
}
