package org.sidestock.study.today;

import java.util.Optional;
import org.sidestock.policy.LevelsInDays;
import org.sidestock.policy.Policy;
import org.sidestock.simulation.Decisions;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.StockState;

/**
 * A store's stock of a product as it was counted, with its levels in days of forecast and in units.
 *
 * @param reorderPoint it orders below this
 */
public record StoreLevels(
        String store,
        long onHand,
        long inTransit,
        long waitingCustomers,
        int reorderDays,
        long reorderPoint,
        int coverDays,
        long orderUpTo) {
    /** A policy that is not set in days gives its levels in the days of forecast that they come to. */
    static StoreLevels of(
            Horizon horizon,
            Policy policy,
            int store,
            StockState.OfStore state,
            Decisions decisions,
            Prospects prospects) {
        long reorderPoint = decisions.reorderPoints().get(store);
        long orderUpTo = decisions.orderUpToLevels().get(store);
        Optional<LevelsInDays> inDays = policy.levelsInDays(horizon.problem().network(), store);
        return new StoreLevels(
                horizon.problem().network().store(store).name(),
                state.onHand(),
                state.inTransit(),
                state.waitingCustomers(),
                inDays.map(LevelsInDays::reorderDays).orElseGet(() -> prospects.daysOf(store, reorderPoint)),
                reorderPoint,
                inDays.map(LevelsInDays::coverDays).orElseGet(() -> prospects.daysOf(store, orderUpTo)),
                orderUpTo);
    }

    /** As an ERP system reads it: order at or below this. */
    public long min() {
        return Math.max(0, Math.min(reorderPoint, orderUpTo) - 1);
    }

    /** Zero for a store that would not order even when empty. */
    public long max() {
        return reorderPoint == 0 ? 0 : orderUpTo;
    }
}
