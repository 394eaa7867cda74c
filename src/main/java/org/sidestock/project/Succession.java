package org.sidestock.project;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sidestock.model.Column;
import org.sidestock.model.Inputs;
import org.sidestock.model.Lineage;
import org.sidestock.model.ListRow;
import org.sidestock.model.Names;
import org.sidestock.model.ProductDetails;
import org.sidestock.model.StoreDetails;

/** A store or product that began as another stopped, and so may be the same under a new name or code. */
public record Succession(boolean ofStores, String former, String successor) {
    private static final int MAX_OFFERED = 5;

    /** Each new name with the most similar of those that stopped. Where many changed, the range has changed, and none is offered. */
    public static List<Succession> suggestedBy(SalesChange change, Inputs inputs) {
        return Stream.concat(
                        paired(true, change.stores(), Lineage.ofStores(inputs.lists())),
                        paired(false, change.products(), Lineage.ofProducts(inputs.lists())))
                .toList();
    }

    private static Stream<Succession> paired(boolean ofStores, SalesChange.Turnover turnover, Lineage known) {
        List<String> stopped = new ArrayList<>(turnover.stopped().stream()
                .filter(name ->
                        known.successorOf(name).isEmpty() && known.of(name).until() == null)
                .toList());
        List<Succession> pairs = new ArrayList<>();
        List<String> added = new ArrayList<>(turnover.added().stream()
                .filter(name -> !known.of(name).borrows())
                .toList());
        while (!stopped.isEmpty() && !added.isEmpty()) {
            // The side with fewer names chooses, so that a launch in the same week does not take a renamed one's place.
            boolean fewerStopped = stopped.size() < added.size();
            String former = fewerStopped ? stopped.get(0) : Names.nearest(added.get(0), stopped);
            String successor = fewerStopped ? Names.nearest(former, added) : added.get(0);
            stopped.remove(former);
            added.remove(successor);
            pairs.add(new Succession(ofStores, former, successor));
        }
        return pairs.size() > MAX_OFFERED ? Stream.empty() : pairs.stream();
    }

    public Inputs appliedTo(Inputs inputs) {
        return ofStores
                ? inputs.withCells(
                        StoreDetails.LIST,
                        ListRow.BLANK.with(Column.STORE, successor).with(StoreDetails.REPLACES, former))
                : inputs.withCells(
                        ProductDetails.LIST,
                        ListRow.BLANK.with(Column.PRODUCT, successor).with(ProductDetails.REPLACES, former));
    }
}
