package org.sidestock.policy;

import java.util.List;
import java.util.stream.Stream;
import org.sidestock.policy.plan.RecommendedPlan;

/** The models that Sidestock offers. A new transfer rule is its class, a line in {@link #ALL}, and its words. */
public final class Models {
    public static final Model CURRENT = new CurrentRules();
    public static final CoverDaysModel NO_TRANSFER = new NoTransfers();
    public static final CoverDaysModel MOST_AVAILABLE = new MostAvailable();
    public static final CoverDaysModel NEAREST = new Nearest();
    public static final Model RECOMMENDED = new RecommendedPlan();

    public static final List<Model> ALL = Stream.of(CURRENT, NO_TRANSFER, MOST_AVAILABLE, NEAREST, RECOMMENDED)
            .sorted(Model.ORDER)
            .toList();

    /** Those that differ in nothing but their transfers, and that the swarm searches. */
    public static final List<Model> BASIC = ALL.stream()
            .filter(model -> model.fitting() == Model.Fitting.COVER_DAYS)
            .toList();

    private Models() {}
}
