package org.sidestock.policy.plan;

import java.util.List;
import org.sidestock.policy.LevelRules;
import org.sidestock.policy.NamedModel;
import org.sidestock.policy.Policy;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.policy.sevenoption.SevenOptions;
import org.sidestock.simulation.RangeHorizon;
import org.sidestock.simulation.Rules;
import org.sidestock.simulation.Shelves;

/** Sidestock's own model, which is free to choose its orders and transfers as it likes. */
public final class RecommendedPlan extends NamedModel {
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
        return SevenOptions.ALL;
    }

    @Override
    public Rules rules(RangeHorizon range, List<Shelves> shelves, List<Policy> policies) {
        return LevelRules.forEach(shelves, product -> SevenOptions.rules(shelves.get(product), policies.get(product)));
    }
}
