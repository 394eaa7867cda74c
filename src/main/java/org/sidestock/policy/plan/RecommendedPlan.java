package org.sidestock.policy.plan;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sidestock.policy.LevelRules;
import org.sidestock.policy.NamedModel;
import org.sidestock.policy.Policy;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.policy.sevenoption.SevenOptions;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Rules;
import org.sidestock.simulation.Shelves;

/**
 * Sidestock's own model, which decides for the whole range at once. A policy without its settings is one of {@link
 * SevenOptions}, and follows those rules.
 */
public final class RecommendedPlan extends NamedModel {
    /** Trips to a store that is supplied through another, for every order of that one: one, and now and then a second. */
    public static final double TRIPS_PER_ORDER = 1.3;

    private static final List<PolicyParameter> PARAMETERS = Stream.concat(
                    SevenOptions.ALL.stream(), PlanParameters.ALL.stream())
            .toList();

    public RecommendedPlan() {
        super("recommended", "model.recommended", "model.recommended.help");
    }

    @Override
    public Fitting fitting() {
        return Fitting.WHOLE_RANGE;
    }

    @Override
    public boolean makesTransfers() {
        return true;
    }

    @Override
    public List<PolicyParameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public List<PolicyParameter> parametersWith(Set<PolicyParameter> given) {
        boolean sevenOptions = !given.isEmpty() && SevenOptions.ALL.containsAll(given);
        return sevenOptions
                ? SevenOptions.ALL
                : PARAMETERS.stream()
                        .filter(parameter -> given.contains(parameter) || PlanParameters.ALL.contains(parameter))
                        .toList();
    }

    @Override
    public List<PolicyParameter> parametersInUse(Policy policy) {
        return decidesForTheRange(policy) ? PlanParameters.ALL : policy.parameters();
    }

    @Override
    public boolean decidesForTheRange(Policy policy) {
        return policy.has(PlanParameters.LOST_SALE);
    }

    @Override
    public Rules rules(RangeHorizon range, List<Shelves> shelves, List<Policy> policies) {
        if (policies.stream().allMatch(this::decidesForTheRange)) {
            return new PlanRules(range, shelves, policies);
        }
        if (policies.stream().noneMatch(this::decidesForTheRange)) {
            return LevelRules.forEach(
                    shelves, product -> SevenOptions.rules(shelves.get(product), policies.get(product)));
        }
        return new MixedRules(range, shelves, policies);
    }
}
