package org.sidestock.optimize;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.sidestock.policy.Model;
import org.sidestock.policy.Policy;
import org.sidestock.policy.RangePolicy;

/**
 * One model's fit for each product that it can run.
 *
 * @param convergence of the cost of all those products together
 */
public record RangeFit(Model model, Map<String, Fit> products, Convergence convergence) {
    public RangeFit {
        products = Collections.unmodifiableMap(new LinkedHashMap<>(products));
    }

    public RangePolicy policy() {
        return policies(Fit::policy);
    }

    /** Present if every product's fit has one. */
    public Optional<RangePolicy> orderingAlone() {
        return products.values().stream().allMatch(fit -> fit.orderingAlone() != null)
                ? Optional.of(policies(fit -> Objects.requireNonNull(fit.orderingAlone())))
                : Optional.empty();
    }

    private RangePolicy policies(Function<Fit, Policy> policy) {
        Map<String, Policy> policies = new LinkedHashMap<>();
        products.forEach((product, fit) -> policies.put(product, policy.apply(fit)));
        return new RangePolicy(model, policies);
    }

    /** As it stands once the sales that it was fitted to have changed. What was given stays given, and a starting policy stays one. */
    public RangeFit asKept() {
        Map<String, Fit> kept = new LinkedHashMap<>();
        products.forEach((product, fit) -> kept.put(
                product,
                new Fit(
                        fit.policy(),
                        fit.origin() == Origin.GIVEN || fit.origin() == Origin.STARTING ? fit.origin() : Origin.KEPT,
                        Convergence.NONE,
                        fit.orderingAlone())));
        return new RangeFit(model, kept, Convergence.NONE);
    }
}
