package org.sidestock.study;

import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.sidestock.model.Inputs;
import org.sidestock.model.Scenario;
import org.sidestock.text.Message;

/** What has been worked out for one product: its comparison or the reason why it has none, and any further studies. */
public record ProductResult(
        String product,
        @Nullable Comparison comparison,
        @Nullable Message failure,
        @Nullable HoldOut holdOut,
        @Nullable Risk risk,
        @Nullable Sweep sweep,
        @Nullable Today today) {

    public ProductResult {
        if ((comparison == null) == (failure == null)) {
            throw new IllegalArgumentException("a product has either a comparison or a failure");
        }
    }

    public static ProductResult of(Comparison comparison) {
        return new ProductResult(comparison.product(), comparison, null, null, null, null, null);
    }

    public static ProductResult failed(String product, Message reason) {
        return new ProductResult(product, null, reason, null, null, null, null);
    }

    /** The risk and today's actions were worked out from the old policies, and go with them. */
    public ProductResult withComparison(Comparison changed) {
        return new ProductResult(product, changed, null, holdOut, null, sweep, null);
    }

    public ProductResult withHoldOut(@Nullable HoldOut changed) {
        return new ProductResult(product, comparison, failure, changed, risk, sweep, today);
    }

    public ProductResult withRisk(@Nullable Risk changed) {
        return new ProductResult(product, comparison, failure, holdOut, changed, sweep, today);
    }

    public ProductResult withSweep(Sweep changed) {
        return new ProductResult(product, comparison, failure, holdOut, risk, changed, today);
    }

    public ProductResult withToday(@Nullable Today changed) {
        return new ProductResult(product, comparison, failure, holdOut, risk, sweep, changed);
    }

    public boolean hasFurtherStudies() {
        return holdOut != null || risk != null || sweep != null || today != null;
    }

    /** The scenario that the comparison was made on: for a run that held days out, it lacks them. */
    public Scenario comparedScenario(Inputs inputs) {
        Scenario whole = inputs.scenario(product);
        long daysLeftOut = comparison == null
                ? 0
                : ChronoUnit.DAYS.between(comparison.lastDate(), whole.history().lastDate());
        return daysLeftOut == 0 ? whole : HoldOut.fittedPart(whole, (int) daysLeftOut);
    }
}
