package org.sidestock.io.project;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sidestock.optimize.Convergence;
import org.sidestock.optimize.Fit;
import org.sidestock.optimize.Origin;
import org.sidestock.optimize.Stage;
import org.sidestock.policy.Model;
import org.sidestock.policy.Models;
import org.sidestock.policy.Policy;
import org.sidestock.policy.PolicyParameter;
import org.sidestock.simulation.StoreOutcome;
import org.sidestock.study.ModelResult;

/**
 * One product's fitted policy under one model. It names its stores, so it can be read without any result or sales.
 *
 * @param product null where it stands for the many policies of a range
 * @param values by parameter, then store; just one, if it is the same in every store
 */
record SavedPolicy(
        @Nullable String product,
        String model,
        List<String> stores,
        String origin,
        Map<String, List<Integer>> values,
        @Nullable Map<String, List<Integer>> orderingAlone,
        SavedCurve convergence) {
    record SavedCurve(List<SavedChange> changes, int steps) {
        static SavedCurve of(Convergence curve) {
            return new SavedCurve(
                    Saved.each(
                            curve.changes(),
                            change -> new SavedChange(
                                    change.step(), change.cost(), change.stage().id())),
                    curve.steps());
        }

        Convergence restored() {
            return new Convergence(
                    Saved.each(
                            changes,
                            change -> new Convergence.Change(
                                    change.step(),
                                    change.cost(),
                                    Saved.find(List.of(Stage.values()), Stage::id, change.stage()))),
                    steps);
        }
    }

    record SavedChange(int step, double cost, String stage) {}

    static SavedPolicy of(@Nullable String product, ModelResult result) {
        return new SavedPolicy(
                product,
                result.model().id(),
                Saved.each(result.outcome().stores(), StoreOutcome::store),
                result.origin().id(),
                saved(result.policy()),
                Saved.ifGiven(result.fit().orderingAlone(), SavedPolicy::saved),
                SavedCurve.of(result.convergence()));
    }

    private static Map<String, List<Integer>> saved(Policy policy) {
        return Saved.mapped(
                policy.values(),
                PolicyParameter::id,
                byStore -> Set.copyOf(byStore).size() == 1 ? byStore.subList(0, 1) : byStore);
    }

    Fit restored(SharedParts shared) {
        Model found = shared.model(model);
        Function<Map<String, List<Integer>>, Policy> policy = saved -> {
            Map<PolicyParameter, List<Integer>> byParameter = Saved.mapped(
                    saved,
                    id -> Saved.find(found.reportedParameters(), PolicyParameter::id, id),
                    byStore -> byStore.size() == 1 ? Collections.nCopies(stores.size(), byStore.get(0)) : byStore);
            return new Policy(Models.steeredBy(found, byParameter.keySet()), byParameter);
        };
        return new Fit(
                policy.apply(values),
                Saved.find(List.of(Origin.values()), Origin::id, origin),
                convergence.restored(),
                Saved.ifGiven(orderingAlone, policy));
    }
}
