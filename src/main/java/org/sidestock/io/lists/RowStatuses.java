package org.sidestock.io.lists;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.io.formats.Row;
import org.sidestock.io.sales.Term;
import org.sidestock.model.Column;

/** Decides what each value of a list's status columns means, and adds up the units that have it. */
final class RowStatuses {
    private final ListChoices choices;
    private final Map<String, Optional<RowStatus>> meanings = new HashMap<>();
    private final Map<Value, Double> units = new LinkedHashMap<>();

    private record Value(int column, String text, RowStatus status) {}

    RowStatuses(ListChoices choices) {
        this.choices = choices;
    }

    /** As the user chose, or else by its words. Empty for a status that is not known. */
    Optional<RowStatus> of(InputCell cell, Column role) {
        return meanings.computeIfAbsent(
                cell.cell().text(),
                text -> choices.statusOf(text)
                        .or(() -> role.equals(Qualifiers.STOCK_STATUS)
                                ? ofStock(new NormalizedLabel(text))
                                : ofOrder(new NormalizedLabel(text))));
    }

    void add(InputCell cell, Column role, double quantity) {
        units.merge(
                new Value(cell.column(), cell.cell().text(), of(cell, role).orElse(RowStatus.COUNTS)),
                quantity,
                Double::sum);
    }

    List<SheetReview.StatusRows> groups(Row header) {
        return units.entrySet().stream()
                .map(group -> new SheetReview.StatusRows(
                        header.get(group.getKey().column()).text(),
                        group.getKey().text(),
                        group.getValue(),
                        group.getKey().status()))
                .toList();
    }

    private static Optional<RowStatus> ofStock(NormalizedLabel status) {
        if (Term.SELLABLE.is(status)) {
            return Optional.of(RowStatus.COUNTS);
        }
        if (Term.ON_ITS_WAY.is(status)) {
            return Optional.of(RowStatus.IN_TRANSIT);
        }
        return Term.NOT_SELLABLE.is(status) ? Optional.of(RowStatus.LEFT_OUT) : Optional.empty();
    }

    /** "To be received" is open, so only a cancellation counts within a longer phrase. */
    private static Optional<RowStatus> ofOrder(NormalizedLabel status) {
        if (Term.OPEN_ORDER.is(status) || Term.ON_ITS_WAY.is(status)) {
            return Optional.of(RowStatus.COUNTS);
        }
        boolean cancelled = Term.VOID_ROW.isIn(status) && !Term.NEGATION.isIn(status);
        return cancelled || Term.CLOSED_ORDER.is(status) ? Optional.of(RowStatus.LEFT_OUT) : Optional.empty();
    }
}
