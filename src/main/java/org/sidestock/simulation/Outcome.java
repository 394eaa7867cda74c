package org.sidestock.simulation;

import java.util.List;
import org.sidestock.model.Policy;

/** What a policy cost, store by store. */
public record Outcome(Policy policy, List<StoreOutcome> stores) {
    public Outcome {
        stores = List.copyOf(stores);
    }

    /** The whole network's figures. */
    public StoreOutcome total() {
        return stores.stream().reduce(StoreOutcome::plus).orElseThrow();
    }

    /** Summed store by store, as the search sums it, so that the two agree to the last bit. */
    public double totalCost() {
        return stores.stream().map(StoreOutcome::totalCost).reduce(0.0, Double::sum);
    }
}
