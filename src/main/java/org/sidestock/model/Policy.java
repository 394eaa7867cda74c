package org.sidestock.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** A model with a value of each of its levers for every store, in the network's order. */
public record Policy(Model model, Map<Lever, List<Integer>> levers) {
    public Policy {
        Map<Lever, List<Integer>> copy = new EnumMap<>(Lever.class);
        levers.forEach((lever, values) -> copy.put(lever, List.copyOf(values)));
        levers = Collections.unmodifiableMap(copy);
        if (!levers.keySet().equals(Set.copyOf(model.levers()))) {
            throw new IllegalArgumentException(model + " takes " + model.levers() + ", not " + levers.keySet());
        }
    }

    /** The reverse of {@link #toArray}. For the paper's models the values are the cover days. */
    public static Policy of(Model model, int... values) {
        int stores = values.length / model.levers().size();
        Map<Lever, List<Integer>> levers = new EnumMap<>(Lever.class);
        for (Lever lever : model.levers()) {
            int first = lever.position(0, stores);
            levers.put(
                    lever, Arrays.stream(values, first, first + stores).boxed().toList());
        }
        return new Policy(model, levers);
    }

    /** Every store's value of the first lever, then of the second, and so on. */
    public int[] toArray() {
        return levers.values().stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** A policy as a user gives it: one value stands for every store, and a lever left out is neutral. */
    public static Policy given(Model model, Map<Lever, List<Integer>> given, Scenario scenario) {
        for (Lever lever : given.keySet()) {
            if (!model.levers().contains(lever)) {
                throw BadInputException.of("model.leverNotInModel", lever.label(), model.id());
            }
        }
        List<Store> stores = scenario.network().stores();
        Map<Lever, List<Integer>> levers = new EnumMap<>(Lever.class);
        for (Lever lever : model.levers()) {
            List<Integer> values = given.getOrDefault(
                    lever, stores.stream().map(lever::neutral).toList());
            levers.put(lever, values.size() == 1 ? Collections.nCopies(stores.size(), values.get(0)) : values);
        }
        Policy policy = new Policy(model, levers);
        policy.checkFits(scenario);
        return policy;
    }

    public List<Integer> values(Lever lever) {
        return Objects.requireNonNull(levers.get(lever), lever.id());
    }

    public int get(Lever lever, int store) {
        return values(lever).get(store);
    }

    public int coverDays(int store) {
        return get(Lever.COVER_DAYS, store);
    }

    /** The days of forecast below which the store orders: in the paper's models, its lead time. */
    public int reorderDays(int store, Network network) {
        return model == Model.RECOMMENDED
                ? get(Lever.REORDER_DAYS, store)
                : network.store(store).leadTime();
    }

    public Policy with(Lever lever, int store, int value) {
        List<Integer> values = new ArrayList<>(values(lever));
        values.set(store, value);
        Map<Lever, List<Integer>> changed = new EnumMap<>(levers);
        changed.put(lever, values);
        return new Policy(model, changed);
    }

    /** Refuses a policy with the wrong number of stores, or a value outside its store's range. */
    public void checkFits(Scenario scenario) {
        Network network = scenario.network();
        levers.forEach((lever, values) -> {
            if (values.size() != network.size()) {
                throw BadInputException.of(
                        "model.wrongValueCount",
                        lever.label(),
                        values.size(),
                        network.size(),
                        Message.listOf(network.storeNames()));
            }
            for (int i = 0; i < values.size(); i++) {
                Store store = network.store(i);
                lever.range(store, scenario.settings())
                        .check(values.get(i), () -> Message.of("model.ofStore", lever.label(), store.name()));
            }
        });
    }
}
