package org.sidestock.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/**
 * Whether a store carries a product, and how much of it its shelf must and can hold. A blank store means all, and a store's own line wins cell by cell.
 */
public record AssortmentLine(
        String store,
        String product,
        @Nullable Boolean listed,
        @Nullable Long displayMinimum,
        @Nullable Long capacity) implements ProductLine {
    public static final Column LISTED = Column.of("listed", Message.of("assortment.listed"), Column.Type.YES_NO);
    public static final Column DISPLAY_MINIMUM =
            Column.number("displayMinimum", Message.of("assortment.displayMinimum"), Interval.UNITS);
    public static final Column CAPACITY = Column.number("capacity", Message.of("assortment.capacity"), Interval.UNITS);

    public static final InputList<AssortmentLine> LIST = InputList.<AssortmentLine>declare(
                    "assortment", Message.of("assortment.list"), Message.of("assortment.about"))
            .column(Column.STORE, AssortmentLine::store)
            .column(Column.PRODUCT, AssortmentLine::product)
            .column(LISTED, AssortmentLine::listed)
            .column(DISPLAY_MINIMUM, AssortmentLine::displayMinimum)
            .column(CAPACITY, AssortmentLine::capacity)
            .uniqueKey(Column.STORE, Column.PRODUCT)
            .optional(Column.STORE, LISTED, DISPLAY_MINIMUM, CAPACITY)
            .runsBy(DISPLAY_MINIMUM, CAPACITY)
            .tab(Message.of("assortment.list"), Message.of("assortment.help"))
            .build(row -> new AssortmentLine(
                    row.text(Column.STORE),
                    row.text(Column.PRODUCT),
                    (Boolean) row.cells().get(LISTED),
                    row.has(DISPLAY_MINIMUM) ? Long.valueOf(row.whole(DISPLAY_MINIMUM)) : null,
                    row.has(CAPACITY) ? Long.valueOf(row.whole(CAPACITY)) : null));

    public AssortmentLine {
        if (displayMinimum != null && capacity != null && displayMinimum > capacity) {
            throw BadInputException.of(
                    "assortment.minimumAboveCapacity",
                    store.isEmpty() ? product : store + " / " + product,
                    displayMinimum,
                    capacity);
        }
    }

    /** What holds in one store, from the lines of one product. */
    public static AssortmentLine in(String store, List<AssortmentLine> ofProduct) {
        return LIST.toLine(Stream.concat(
                        ofProduct.stream().filter(line -> line.store.isEmpty()),
                        ofProduct.stream().filter(line -> Names.same(line.store, store)))
                .map(LIST::toRow)
                .reduce(ListRow.BLANK, ListRow::overriddenBy));
    }

    /** Refuses a store's own figure that contradicts the one for all stores. */
    static void checkTogether(List<AssortmentLine> lines) {
        Map<String, AssortmentLine> forAll = new HashMap<>();
        lines.stream().filter(line -> line.store.isEmpty()).forEach(line -> forAll.put(line.product, line));
        for (AssortmentLine line : forAll.isEmpty() ? List.<AssortmentLine>of() : lines) {
            in(line.store, List.of(forAll.getOrDefault(line.product, line), line));
        }
    }
}
