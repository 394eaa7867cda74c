package org.sidestock.optimize.plan;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sidestock.model.Store;
import org.sidestock.policy.Model;
import org.sidestock.policy.Policy;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.policy.RangePolicy;
import org.sidestock.policy.plan.PlanParameters;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.RangeHorizon;

/** The plan's settings for a whole range: some with one value, and some with a value for each product and store. */
final class PlanSettings {
    private final Map<PolicyParameter, Integer> common;
    private final Map<PolicyParameter, Map<String, int[]>> byProductAndStore;

    /** Every setting at its default. */
    PlanSettings() {
        this(Map.of(), Map.of());
    }

    private PlanSettings(
            Map<PolicyParameter, Integer> common, Map<PolicyParameter, Map<String, int[]>> byProductAndStore) {
        this.common = common;
        this.byProductAndStore = byProductAndStore;
    }

    PlanSettings with(PolicyParameter parameter, int value) {
        // Settings compare by identity, and one that has been evaluated should not be evaluated again.
        if (Objects.equals(common.get(parameter), value)) {
            return this;
        }
        Map<PolicyParameter, Integer> changed = new HashMap<>(common);
        changed.put(parameter, value);
        return new PlanSettings(changed, byProductAndStore);
    }

    /** The values are by the range's products, and are not copied. */
    PlanSettings with(PolicyParameter parameter, RangeHorizon range, int[][] values) {
        Map<PolicyParameter, Map<String, int[]>> changed = new HashMap<>(byProductAndStore);
        changed.put(
                parameter,
                IntStream.range(0, values.length)
                        .boxed()
                        .collect(Collectors.toMap(
                                product -> range.products().get(product).product(), product -> values[product])));
        return new PlanSettings(common, changed);
    }

    int get(PolicyParameter parameter, Store anyStore) {
        return common.getOrDefault(parameter, parameter.neutral(anyStore));
    }

    boolean hasHubs() {
        return byProductAndStore.containsKey(PlanParameters.VIA_STORE);
    }

    boolean makesTransfers() {
        return common.getOrDefault(PlanParameters.TRANSFERS, 1) == 1;
    }

    RangePolicy policy(Model model, RangeHorizon range) {
        Map<String, Policy> policies = new LinkedHashMap<>();
        for (Horizon horizon : range.products()) {
            Map<PolicyParameter, List<Integer>> values = new HashMap<>();
            for (PolicyParameter parameter : PlanParameters.ALL) {
                int[] each = byProductAndStore.getOrDefault(parameter, Map.of()).get(horizon.product());
                values.put(
                        parameter,
                        each == null
                                ? Collections.nCopies(
                                        horizon.stores(),
                                        get(
                                                parameter,
                                                horizon.problem().network().store(0)))
                                : Arrays.stream(each).boxed().toList());
            }
            policies.put(horizon.product(), new Policy(model, values));
        }
        return new RangePolicy(model, policies);
    }
}
