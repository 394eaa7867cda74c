package org.sidestock.study.today;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sidestock.model.Network;
import org.sidestock.optimize.Fit;
import org.sidestock.policy.Policy;
import org.sidestock.simulation.CostModel;
import org.sidestock.simulation.Event;

/**
 * One product today: its stock, its policy, and what that decided.
 *
 * @param decisions with those that were not made
 * @param atDc empty where it is unlimited
 * @param unitCost empty where none was given
 */
public record ProductDay(
        String product,
        Network network,
        CostModel costs,
        Fit fit,
        List<StoreLevels> levels,
        List<Event> decisions,
        Optional<DcSupply> atDc,
        List<StoreProspect> prospects,
        OptionalDouble unitCost) {
    public Policy policy() {
        return fit.policy();
    }

    boolean dcIsEstimated() {
        return atDc.filter(supply -> !supply.counted()).isPresent();
    }

    /** What a store has on its shelf, or the DC can ship. */
    long heldAt(String site) {
        return levels.stream()
                .filter(store -> store.store().equals(site))
                .mapToLong(StoreLevels::onHand)
                .findFirst()
                .orElse(atDc.map(DcSupply::units).orElse(Long.MAX_VALUE));
    }
}
