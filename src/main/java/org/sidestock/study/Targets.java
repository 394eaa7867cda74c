package org.sidestock.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.sidestock.model.Setting;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Outcome;
import org.sidestock.text.Figures;
import org.sidestock.text.Message;

/** The fill rates that a scenario asks for, of the network and of single stores. */
final class Targets {
    private static final double ROUNDING = 1e-9;

    private final Horizon horizon;
    private final double ofNetwork;
    private final double[] ofStores;
    private final double demand;
    private final boolean any;

    Targets(Horizon horizon) {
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

    boolean any() {
        return any;
    }

    /** The fill rate that is lacking, summed over the network's target and each store's. */
    double violation(IntToLongFunction lostUnits) {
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

    double violationAt(int store, long lostUnits) {
        return lacking(ofStores[store], lostUnits, (double) horizon.totalDemand(store));
    }

    /** Whether the network's target is missed, which ties the stores together even without transfers. */
    boolean networkMisses(Outcome outcome) {
        return lacking(ofNetwork, outcome.total().lostUnits(), demand) > 0;
    }

    private static double lacking(double target, long lostUnits, double demand) {
        double lacking = demand == 0 ? 0 : target - (1 - (double) lostUnits / demand);
        return lacking > ROUNDING ? lacking : 0;
    }

    /** A sentence on each kind of target that the outcome misses, with what it reached. */
    List<Message> missedBy(Outcome outcome) {
        List<Message> missed = new ArrayList<>();
        Message model = outcome.policy().model().label();
        if (networkMisses(outcome)) {
            missed.add(Message.of(
                    "study.targetMissed",
                    model,
                    rate(ofNetwork),
                    rate(outcome.total().fillRate())));
        }
        List<Message> stores = IntStream.range(0, ofStores.length)
                .filter(store -> violationAt(store, outcome.stores().get(store).lostUnits()) > 0)
                .mapToObj(store -> Message.of(
                        "study.storeReaches",
                        outcome.stores().get(store).store(),
                        rate(outcome.stores().get(store).fillRate()),
                        rate(ofStores[store])))
                .toList();
        if (!stores.isEmpty()) {
            missed.add(Message.of("study.storeTargetsMissed", model, Message.listOf(stores)));
        }
        return missed;
    }

    private static String rate(double share) {
        return Figures.decimal(100 * share, 2) + "%";
    }
}
