package org.sidestock.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Model;
import org.sidestock.model.Policy;
import org.sidestock.simulation.Horizon;
import org.sidestock.simulation.Outcome;
import org.sidestock.simulation.Simulator;
import org.sidestock.text.Message;

/**
 * One model's policy, what it cost, and how it was come by.
 *
 * @param missedTargets a sentence on each target fill rate that it does not meet
 * @param orderingAlone for the recommended plan, its best policy when transfers are not allowed
 */
public record ModelResult(
        Outcome outcome,
        Origin origin,
        Convergence convergence,
        List<Message> missedTargets,
        @Nullable OrderingAlone orderingAlone) {

    /** Where a policy came from. */
    public enum Origin {
        /** No other policy is better. */
        PROVEN("study.origin.proven"),
        SEARCHED("study.origin.searched"),
        STOPPED("study.origin.stopped"),
        /** Typed by the user, or carried over from other days. */
        GIVEN("study.origin.given");

        private final String labelKey;

        Origin(String labelKey) {
            this.labelKey = labelKey;
        }

        public Message label() {
            return Message.of(labelKey);
        }
    }

    public record OrderingAlone(Policy policy, double totalCost) {
        static OrderingAlone on(Horizon horizon, Policy policy) {
            return new OrderingAlone(
                    policy,
                    Simulator.withoutTransfers(horizon, policy.model())
                            .outcome(policy)
                            .totalCost());
        }
    }

    public ModelResult {
        missedTargets = List.copyOf(missedTargets);
    }

    /** Costs a policy without any search. */
    public static ModelResult of(Horizon horizon, Policy policy) {
        Outcome outcome = new Simulator(horizon, policy.model()).outcome(policy);
        return new ModelResult(outcome, Origin.GIVEN, Convergence.NONE, new Targets(horizon).missedBy(outcome), null);
    }

    /** The same policy, costed on other days. */
    ModelResult on(Horizon other) {
        ModelResult costed = of(other, policy());
        OrderingAlone alone = orderingAlone == null ? null : OrderingAlone.on(other, orderingAlone.policy());
        return new ModelResult(costed.outcome, costed.origin, costed.convergence, costed.missedTargets, alone);
    }

    public Policy policy() {
        return outcome.policy();
    }

    public Model model() {
        return policy().model();
    }

    public double totalCost() {
        return outcome.totalCost();
    }
}
