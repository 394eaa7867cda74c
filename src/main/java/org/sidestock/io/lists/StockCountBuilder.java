package org.sidestock.io.lists;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lineage;
import org.sidestock.model.OpenOrder;
import org.sidestock.model.StockLine;
import org.sidestock.model.Store;
import org.sidestock.text.Message;

/** A count of the stores' stock, from one report or from several, with a zero for each product that a store sells and no report lists. */
final class StockCountBuilder {
    private final Inputs inputs;
    private final NameResolver resolver;
    private final List<Message> notes;
    private final Map<ItemLocation, StockLine> lines = new LinkedHashMap<>();
    private final Map<String, LocalDate> dateByStore = new HashMap<>();

    StockCountBuilder(Inputs inputs, List<Message> notes) {
        this.inputs = inputs;
        this.resolver = new NameResolver(inputs);
        this.notes = notes;
    }

    /** It takes the place of any earlier report for the same stores. */
    void add(Collection<StockLine> report, Map<String, LocalDate> countedOn) {
        lines.keySet().removeIf(place -> countedOn.containsKey(place.store()));
        report.forEach(line -> lines.put(ItemLocation.of(line), line));
        dateByStore.putAll(countedOn);
    }

    static boolean isAboutTheDate(Message note) {
        return Set.of("workbook.stockOlder", "workbook.stockNewer").contains(note.key());
    }

    /** The note on stock in transit that equals the open orders, and so is likely to be the same units. */
    static Optional<Message> countedTwice(Inputs inputs) {
        Map<ItemLocation, Long> ordered =
                inputs.openOrders().stream().collect(Collectors.toMap(ItemLocation::of, OpenOrder::units, Long::sum));
        List<ItemLocation> same = inputs.stock().stream()
                .filter(line ->
                        line.inTransit() > 0 && line.inTransit() == ordered.getOrDefault(ItemLocation.of(line), 0L))
                .map(ItemLocation::of)
                .toList();
        return same.isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of("workbook.countedTwice", Message.listOf(same)));
    }

    boolean isEmpty() {
        return dateByStore.isEmpty();
    }

    /** The stores that take part in a run and are in no report. */
    List<String> missingStores() {
        Lineage stores = Lineage.ofStores(inputs.lists());
        return inputs.network().stores().stream()
                .filter(Store::included)
                .filter(store -> stores.needsCount(store.name(), inputs.sales().lastDay()))
                .flatMap(store -> resolver.stores().find(store.name()).stream())
                .filter(store -> !dateByStore.containsKey(store))
                .toList();
    }

    /** The count is as old as its oldest store's. */
    Inputs applied() {
        List<ItemLocation> leftOut = resolver.sold().stream()
                .filter(place -> dateByStore.containsKey(place.store()) && !lines.containsKey(place))
                .toList();
        List<StockLine> whole = new ArrayList<>(lines.values());
        leftOut.forEach(place -> whole.add(new StockLine(place.store(), place.product(), 0, 0, 0, 0)));
        if (!leftOut.isEmpty()) {
            notes.add(Message.of("workbook.stockLeftOut", leftOut.size(), Message.listOf(leftOut)));
        }
        LocalDate date = Collections.min(dateByStore.values());
        LocalDate lastDay = inputs.sales().lastDay();
        // A report printed the morning after is the same count.
        if (date.isBefore(lastDay) || date.isAfter(lastDay.plusDays(1))) {
            notes.add(
                    Message.of(date.isBefore(lastDay) ? "workbook.stockOlder" : "workbook.stockNewer", date, lastDay));
        }
        return inputs.withStock(whole, date);
    }
}
