package org.sidestock.io.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sidestock.model.Column;
import org.sidestock.model.Inputs;
import org.sidestock.text.Message;

/** Turns a line's quantity into the single units that can be sold or are still to come, and notes what each {@link Qualifiers qualifier} changed. */
final class UsableUnits {
    private static final double PARTS_OF_A_UNIT = 1e6;

    private final List<Rule> rules = new ArrayList<>();
    private final UnitOfMeasure unitOfMeasure;
    private final ExpiryDates expiryDates;
    private final RowStatuses statuses;
    private final CountedNote unknownStatus = new CountedNote("lists.unknownStatus");
    private final CountedNote unknownExpiry = new CountedNote("lists.unknownExpiry");
    private final CountedNote converted = new CountedNote("lists.converted");

    private final CountedNote asWritten = new CountedNote("lists.unitAsWritten");

    /** What a cell leaves of a quantity, in the cell's own unit. Empty if the cell is not understood. */
    private interface Remainder {
        OptionalDouble of(InputCell qualifier, double quantity);
    }

    private record Rule(Column column, Remainder remainder, CountedNote note) {}

    /** A change to one line, kept until the line's unit is known. */
    private record Change(CountedNote note, InputCell qualifier, Object name, double quantity) {}

    /** @param quantity the column that is read; from one that is already net, nothing more is subtracted */
    UsableUnits(ListSheet list, Column quantity, Inputs inputs) {
        this.statuses = list.statuses();
        this.unitOfMeasure = new UnitOfMeasure(list, inputs);
        this.expiryDates = new ExpiryDates(list, inputs.sales().lastDay());
        rule(Qualifiers.STOCK_STATUS, "lists.notSellable", byStatus(Qualifiers.STOCK_STATUS));
        rule(Qualifiers.ORDER_STATUS, "lists.notOpen", byStatus(Qualifiers.ORDER_STATUS));
        rule(Qualifiers.EXPIRY, "lists.expired", this::unexpired);
        if (!list.has(quantity) || quantity.equals(Qualifiers.AVAILABLE) || quantity.equals(Qualifiers.OUTSTANDING)) {
            return;
        }
        rule(Qualifiers.RECEIVED, "lists.alreadyReceived", UsableUnits::notYetReceived);
        if (list.holds(Qualifiers.RESERVED, InputCell::isNumber)) {
            // Some systems show reservations as negative movements.
            rule(
                    Qualifiers.RESERVED,
                    "lists.reservedUnits",
                    (cell, left) -> OptionalDouble.of(left - Math.abs(cell.quantity())));
        }
        if (holdsAvailableUnits(list)) {
            // Available may include what is on order, so it never raises the count.
            rule(
                    Qualifiers.AVAILABLE,
                    "lists.notAvailable",
                    (cell, left) -> OptionalDouble.of(Math.min(left, cell.quantity())));
        }
    }

    /** A column of yes and no, or of ones and zeros, only says whether there is any. */
    static boolean holdsAvailableUnits(ListSheet list) {
        return list.holds(Qualifiers.AVAILABLE, cell -> cell.isNumber() && cell.quantity() > 1);
    }

    private void rule(Column column, String noteKey, Remainder remainder) {
        rules.add(new Rule(column, remainder, new CountedNote(noteKey)));
    }

    /** The line's main quantity. One below zero stays as it is. */
    double of(ListSheet.DataRow line, InputCell quantity, ItemLocation place) {
        double left = quantity.quantity();
        List<Change> changes = new ArrayList<>();
        for (Rule rule : rules) {
            for (InputCell cell : qualifiers(line, rule.column())) {
                if (left <= 0 || cell.isBlank()) {
                    continue;
                }
                double scale = rule.column().type() == Column.Type.NUMBER
                        ? unitOfMeasure.scale(line, cell, quantity, place.product())
                        : 1;
                OptionalDouble remainder = rule.remainder().of(cell, left / scale);
                double after = remainder.isEmpty() || remainder.getAsDouble() == left / scale
                        ? left
                        : Math.max(0, remainder.getAsDouble() * scale);
                if (remainder.isEmpty()) {
                    CountedNote note = rule.column().equals(Qualifiers.EXPIRY) ? unknownExpiry : unknownStatus;
                    changes.add(new Change(note, cell, "“" + cell.cell().quoted() + "”", left));
                } else if (after < left) {
                    changes.add(new Change(rule.note(), cell, place, left - after));
                }
                left = after;
            }
        }
        double size = unitOfMeasure.size(line, quantity, place.product()).orElse(1);
        for (Change change : changes) {
            boolean onlyIfCounted =
                    change.note().equals(unknownStatus) || change.note().equals(unknownExpiry);
            if (left > 0 || !onlyIfCounted) {
                change.note().add(change.qualifier(), change.name(), change.quantity() * size);
            }
        }
        return inSingleUnits(line, quantity, left, place);
    }

    private static List<InputCell> qualifiers(ListSheet.DataRow line, Column column) {
        return column.type() == Column.Type.TEXT ? line.all(column) : List.of(line.get(column));
    }

    /** Any quantity of the line, by its unit of measure alone. Refuses a unit that cannot be converted. */
    double inSingleUnits(ListSheet.DataRow line, InputCell field, double quantity, ItemLocation place) {
        if (quantity <= 0) {
            return quantity;
        }
        double size = unitOfMeasure.requireSize(line, field, place.product());
        if (size != 1) {
            converted.add(field, place, quantity * (size - 1));
        } else {
            // The sales of a product that is stocked by weight or volume are most likely in the same unit.
            unitOfMeasure
                    .otherMeasure(line)
                    .ifPresent(unit -> asWritten.add(unit, "“" + unit.cell().quoted() + "”"));
        }
        // Eleven sixths of a case of six must not be rounded down to ten.
        return Math.rint(quantity * size * PARTS_OF_A_UNIT) / PARTS_OF_A_UNIT;
    }

    /** Whether a stock status says that the line's units have yet to arrive. */
    boolean isInTransit(ListSheet.DataRow line) {
        return line.all(Qualifiers.STOCK_STATUS).stream()
                .anyMatch(cell -> statuses.of(cell, Qualifiers.STOCK_STATUS).equals(Optional.of(RowStatus.IN_TRANSIT)));
    }

    void addNotesTo(List<Message> notes) {
        Stream.concat(
                        Stream.of(unknownStatus, unknownExpiry, asWritten, converted),
                        rules.stream().map(Rule::note))
                .forEach(note -> note.addTo(notes));
    }

    private Remainder byStatus(Column role) {
        return (cell, quantity) -> {
            statuses.add(cell, role, quantity);
            return statuses.of(cell, role).stream()
                    .mapToDouble(status -> status == RowStatus.LEFT_OUT ? 0 : quantity)
                    .findFirst();
        };
    }

    private OptionalDouble unexpired(InputCell cell, double quantity) {
        return expiryDates.hasPassed(cell).stream()
                .mapToDouble(passed -> passed ? 0 : quantity)
                .findFirst();
    }

    /** The column may hold the units, a yes or no, or the day that they came. */
    private static OptionalDouble notYetReceived(InputCell cell, double quantity) {
        if (cell.isNumber() || cell.cell().raw().equals("-")) {
            return OptionalDouble.of(quantity - Math.max(0, cell.quantity()));
        }
        boolean received = cell.sheet().dateOf(cell.cell()) != null || cell.saysYes();
        return OptionalDouble.of(received ? 0 : quantity);
    }
}
