package org.sidestock.io.lists;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sidestock.io.formats.NormalizedLabel;
import org.sidestock.model.Column;
import org.sidestock.model.NameIndex;
import org.sidestock.model.StockLine;

/** Where a stock report says which store a quantity is in: in a column, above the quantity, or in the report's name. */
final class StockLayout {
    private final ListSheet list;
    private final List<InputCell> storesAcross;
    private final @Nullable String onlyStore;
    private final Column quantity;

    /** One quantity on hand, with its store as the report writes it. */
    record Entry(ListSheet.DataRow line, String store, InputCell storeCell, InputCell onHand) {}

    StockLayout(ListSheet list, NameIndex stores, String dcName) {
        this.list = list;
        this.storesAcross = storesAcross(list, dcName);
        this.onlyStore = list.has(Column.STORE) ? null : storeIn(list.sheet().title(), stores);
        if (storesAcross.isEmpty() && onlyStore == null) {
            list.require(Column.STORE);
        }
        this.quantity = storesAcross.isEmpty() ? quantityColumn(list) : StockLine.ON_HAND;
    }

    /** The headers that are stores and, beside them, one for the DC. That one may look like the header of a store column. */
    private static List<InputCell> storesAcross(ListSheet list, String dcName) {
        Predicate<InputCell> isStore =
                header -> list.known().find(Column.STORE, header.cell().text()).isPresent();
        Predicate<InputCell> isDc = header -> KnownNames.mayBeDc(header.cell().text(), dcName);
        boolean byRow =
                list.has(StockLine.ON_HAND) || (list.has(Column.STORE) && !isDc.test(list.header(Column.STORE)));
        return byRow || list.headers().noneMatch(isStore)
                ? List.of()
                : list.headers().filter(isStore.or(isDc)).toList();
    }

    /** A bare Quantity beside Available is the stock only if the report also shows what is reserved of it. */
    private static Column quantityColumn(ListSheet list) {
        boolean gross = list.has(StockLine.ON_HAND)
                || (list.has(Column.UNITS)
                        && (list.has(Qualifiers.RESERVED) || !UsableUnits.holdsAvailableUnits(list)));
        return list.has(Qualifiers.AVAILABLE) && !gross
                ? Qualifiers.AVAILABLE
                : list.either(StockLine.ON_HAND, Column.UNITS);
    }

    Column quantity() {
        return quantity;
    }

    boolean hasStoresAcross() {
        return !storesAcross.isEmpty();
    }

    /** The line's quantity, or that of the first store across. */
    InputCell firstQuantity(ListSheet.DataRow line) {
        return hasStoresAcross() ? line.at(storesAcross.get(0).column(), quantity) : line.get(quantity);
    }

    /** The one store of the sales, or the one that a name such as "Stock - North" names. */
    private static @Nullable String storeIn(String title, NameIndex stores) {
        List<String> words = new NormalizedLabel(title).words();
        List<String> named = stores.names().stream()
                .filter(store -> stores.names().size() == 1
                        || Collections.indexOfSubList(words, new NormalizedLabel(store).words()) >= 0
                        || stores.find(title).equals(Optional.of(store)))
                .toList();
        return named.size() == 1 ? named.get(0) : null;
    }

    /** A blank quantity is no entry, unless its line has units in transit or customers waiting. */
    void forEach(Consumer<Entry> reader) {
        list.forEach(line -> entries(line)
                .filter(entry -> !entry.onHand().isBlank() || hasOtherUnits(line))
                .forEach(reader));
    }

    private boolean hasOtherUnits(ListSheet.DataRow line) {
        return storesAcross.isEmpty()
                && Stream.of(StockLine.IN_TRANSIT, StockLine.WAITING)
                        .anyMatch(column -> line.get(column).cell().text().matches(".*[1-9].*"));
    }

    private Stream<Entry> entries(ListSheet.DataRow line) {
        if (!storesAcross.isEmpty()) {
            return storesAcross.stream()
                    .map(store -> new Entry(
                            line,
                            list.known().find(Column.STORE, store.name()).orElse(store.name()),
                            store,
                            line.at(store.column(), quantity)));
        }
        InputCell onHand = line.get(quantity);
        if (onlyStore != null) {
            return Stream.of(new Entry(line, onlyStore, onHand, onHand));
        }
        InputCell store = line.get(Column.STORE).filled(Column.STORE);
        return Stream.of(new Entry(line, store.name(), store, onHand));
    }
}
