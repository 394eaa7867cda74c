package org.sidestock.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.sidestock.model.Network;
import org.sidestock.model.Setting;
import org.sidestock.model.Settings;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Outcome;
import org.sidestock.simulation.StoreOutcome;

/** The fill rates that a product asks for, of the network and of single stores. */
public final class Targets {
    private static final double ROUNDING = 1e-9;

    private final Horizon horizon;
    private final double ofNetwork;
    private final double[] ofStores;
    private final double demand;
    private final boolean any;

    public Targets(Horizon horizon) {
        this.horizon = horizon;
        this.ofNetwork = horizon.scenario().settings().get(Setting.TARGET_FILL_RATE);
        this.ofStores = horizon.scenario().network().stores().stream()
                .mapToDouble(store -> Objects.requireNonNullElse(store.targetFillRate(), 0.0))
                .toArray();
        this.demand = (double) IntStream.range(0, horizon.stores())
                .mapToLong(horizon::totalDemand)
                .sum();
        this.any = ofNetwork > 0 || Arrays.stream(ofStores).anyMatch(target -> target > 0);
    }

    public boolean any() {
        return any;
    }

    /** The fill rate that is lacking, summed over the network's target and each store's. */
    public double violation(IntToLongFunction lostUnits) {
        if (!any) {
            return 0;
        }
        double violation = 0;
        long lost = 0;
        for (int store = 0; store < ofStores.length; store++) {
            lost += lostUnits.applyAsLong(store);
            violation += violationAt(store, lostUnits.applyAsLong(store));
        }
        return violation + lacking(ofNetwork, lost, demand);
    }

    public double violationAt(int store, long lostUnits) {
        return lacking(ofStores[store], lostUnits, (double) horizon.totalDemand(store));
    }

    /** Whether the network's target is missed, which ties the stores together even without transfers. */
    boolean networkMisses(long lostUnits) {
        return lacking(ofNetwork, lostUnits, demand) > 0;
    }

    private static double lacking(double target, long lostUnits, double demand) {
        double lacking = demand == 0 ? 0 : target - (1 - (double) lostUnits / demand);
        return lacking > ROUNDING ? lacking : 0;
    }

    /** The network's first. The outcome may be of any of the product's days. */
    public static List<MissedTarget> missedBy(Outcome outcome, String product, Settings settings, Network network) {
        List<MissedTarget> missed = new ArrayList<>();
        double ofNetwork = settings.get(Setting.TARGET_FILL_RATE);
        if (ofNetwork > 0 && ofNetwork - outcome.total().fillRate() > ROUNDING) {
            missed.add(
                    new MissedTarget(product, null, ofNetwork, outcome.total().fillRate()));
        }
        Map<String, Double> ofStores = new HashMap<>();
        network.stores().stream()
                .filter(store -> store.targetFillRate() != null)
                .forEach(store -> ofStores.put(store.name(), Objects.requireNonNull(store.targetFillRate())));
        for (StoreOutcome store : outcome.stores()) {
            Double target = ofStores.get(store.store());
            if (target != null && target - store.fillRate() > ROUNDING) {
                missed.add(new MissedTarget(product, store.store(), target, store.fillRate()));
            }
        }
        return missed;
    }
}
