package org.sidestock.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.sidestock.model.Network;
import org.sidestock.model.ProductProblem;
import org.sidestock.model.Settings;
import org.sidestock.model.Store;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Rules;
import org.sidestock.simulation.Shelves;
import org.sidestock.text.BadInputException;
import org.sidestock.text.Message;

/** A model with a value of each parameter for every store of one product, in the network's order. */
public record Policy(Model model, Map<PolicyParameter, List<Integer>> values) implements Rules.Source {
    public Policy {
        Map<PolicyParameter, List<Integer>> ordered = new LinkedHashMap<>();
        for (PolicyParameter parameter : model.reportedParameters()) {
            List<Integer> byStore = values.get(parameter);
            if (byStore != null) {
                ordered.put(parameter, List.copyOf(byStore));
            }
        }
        if (ordered.size() != values.size()) {
            throw new IllegalArgumentException(
                    model + " takes " + model.reportedParameters() + ", not " + values.keySet());
        }
        values = Collections.unmodifiableMap(ordered);
    }

    public static Policy of(Model model, int... coverDays) {
        return new Policy(
                model,
                Map.of(
                        PolicyParameter.COVER_DAYS,
                        Arrays.stream(coverDays).boxed().toList()));
    }

    /** One with no parameters: of a model that has none, or standing for the many policies of a range. */
    public static Policy none(Model model) {
        return new Policy(model, Map.of());
    }

    /** A policy as a user gives it: one value stands for every store, and a parameter left out is neutral. */
    public static Policy given(Model named, Map<PolicyParameter, List<Integer>> given, ProductProblem problem) {
        Model model = Models.steeredBy(named, given.keySet());
        for (PolicyParameter parameter : given.keySet()) {
            if (!model.reportedParameters().contains(parameter)) {
                throw BadInputException.of("model.leverNotInModel", parameter.label(), model.id());
            }
        }
        List<Store> stores = problem.network().stores();
        Map<PolicyParameter, List<Integer>> all = new HashMap<>();
        Set<PolicyParameter> parameters = new HashSet<>(model.parameters());
        parameters.addAll(given.keySet());
        for (PolicyParameter parameter : parameters) {
            List<Integer> byStore = given.getOrDefault(
                    parameter, stores.stream().map(parameter::neutral).toList());
            all.put(parameter, byStore.size() == 1 ? Collections.nCopies(stores.size(), byStore.get(0)) : byStore);
        }
        Policy policy = new Policy(model, all);
        policy.checkFits(problem.network(), problem.settings());
        return policy;
    }

    public List<PolicyParameter> parameters() {
        return List.copyOf(values.keySet());
    }

    /** Those that it was given and that steer nothing. */
    public List<PolicyParameter> descriptiveParameters() {
        return values.keySet().stream()
                .filter(parameter -> !model.parameters().contains(parameter))
                .toList();
    }

    public Optional<LevelsInDays> levelsInDays(Network network, int store) {
        return model.levelsInDays(this, network, store);
    }

    public boolean has(PolicyParameter parameter) {
        return values.containsKey(parameter);
    }

    public List<Integer> values(PolicyParameter parameter) {
        return Objects.requireNonNull(values.get(parameter), parameter.id());
    }

    public int get(PolicyParameter parameter, int store) {
        return values(parameter).get(store);
    }

    /** A copy, by store. */
    public int[] array(PolicyParameter parameter) {
        return values(parameter).stream().mapToInt(Integer::intValue).toArray();
    }

    /** The policy must have {@link PolicyParameter#COVER_DAYS}. */
    public int coverDays(int store) {
        return get(PolicyParameter.COVER_DAYS, store);
    }

    public Policy with(PolicyParameter parameter, int store, int value) {
        List<Integer> byStore = new ArrayList<>(values(parameter));
        byStore.set(store, value);
        Map<PolicyParameter, List<Integer>> changed = new HashMap<>(values);
        changed.put(parameter, byStore);
        return new Policy(model, changed);
    }

    /** Refuses a policy with the wrong number of stores, or a value that its store does not allow. */
    public void checkFits(Network network, Settings settings) {
        values.forEach((parameter, byStore) -> {
            if (byStore.size() != network.size()) {
                throw BadInputException.of(
                        "model.wrongValueCount",
                        parameter.label(),
                        byStore.size(),
                        network.size(),
                        Message.listOf(network.storeNames()));
            }
            for (int i = 0; i < byStore.size(); i++) {
                Store store = network.store(i);
                parameter
                        .range(store, settings)
                        .check(byStore.get(i), () -> Message.of("model.ofStore", parameter.label(), store.name()));
            }
        });
    }

    /** For a range of one product. */
    @Override
    public Rules rules(RangeHorizon range, List<Shelves> shelves) {
        return model.rules(range, shelves, List.of(this));
    }

    @Override
    public boolean decidesJointly(String product) {
        return model.decidesForTheRange();
    }
}
