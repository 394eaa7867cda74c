package org.sidestock.io.sales;

import java.util.List;
import org.sidestock.io.formats.Cell;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Row;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/**
 * A column of returned or cancelled units beside the units sold. A file seldom says whether its sales are already net of
 * them, so they are added up for a note, and taken off only if the user chooses that.
 */
final class ReturnsColumn {
    private static final Cell NONE_SOLD = Cell.ofText("0");

    private final int column;
    private final int actual;
    private final String name;
    private final boolean takenOff;
    private double units;

    ReturnsColumn(Table table, int column, boolean takenOff) {
        this.column = column;
        this.actual = table.layout().column(Role.ACTUAL);
        this.name = table.header().name(column);
        this.takenOff = takenOff;
    }

    /** None where the header of the sales says that they are net. */
    static List<Integer> in(Table table) {
        Header header = table.header();
        int actual = table.layout().column(Role.ACTUAL);
        if (actual == Header.ABSENT || Term.NET.isIn(header.label(actual))) {
            return List.of();
        }
        return table.otherColumns().stream()
                .filter(column -> indicatesReturns(header.label(column))
                        && header.holdsNumbers(column)
                        && !KindColumn.isTracked(header, column))
                .toList();
    }

    private static boolean indicatesReturns(NormalizedLabel header) {
        return Term.anyIn(header, Term.RETURN_ROW, Term.VOID_ROW, Term.RETURNED)
                && !Term.anyIn(header, Term.MONEY, Term.PRICE, Term.NET, Term.DATE_WORD, Term.DOCUMENT, Term.KIND)
                && (!Term.ASIDE.isIn(header) || Term.TALLY.isIn(header));
    }

    /** A day with returns alone may leave its sales blank. They are zero if the returns are to be taken off; else it is only tallied. */
    Row withSales(Row row, QuantityReader quantities) {
        boolean onlyReturns =
                row.get(actual).isBlank() && Math.abs(quantities.peek(row.get(column))) > 0 && !Totals.isMentioned(row);
        if (onlyReturns && !takenOff) {
            take(row, quantities);
        }
        return onlyReturns && takenOff ? row.with(actual, NONE_SOLD) : row;
    }

    /** Tallies the row, and gives what to take off its sales. The sign that the file gives returns does not matter. */
    double take(Row row, QuantityReader quantities) {
        if (row.get(column).isBlank()) {
            return 0;
        }
        double returned =
                Math.abs(takenOff ? quantities.read(new Entry.At(row, column)) : quantities.peek(row.get(column)));
        units += Double.isNaN(returned) ? 0 : returned;
        return takenOff ? returned : 0;
    }

    /** Resets the tally before a pass over the table. */
    void clear() {
        units = 0;
    }

    boolean isSubtracted() {
        return takenOff;
    }

    boolean needsReview() {
        return takenOff || units > 0;
    }

    int column() {
        return column;
    }

    /** @param group over all the tables that have the column */
    static Message note(RowGroup group) {
        return Message.of(
                group.kind() == RowKind.RETURN ? "import.returnsTakenOff" : "import.returnsKept",
                group.column(),
                Figures.plain(group.units()));
    }

    RowGroup group() {
        return new RowGroup(name, name, units, takenOff ? RowKind.RETURN : RowKind.SKIP);
    }
}
