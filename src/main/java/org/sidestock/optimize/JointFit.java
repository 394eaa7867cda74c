package org.sidestock.optimize;

import org.jspecify.annotations.Nullable;
import org.sidestock.policy.RangePolicy;

/**
 * The fit of a model whose settings apply to a whole range of products that start on the same day. It is an anytime
 * algorithm: it always holds a usable policy, so it can be stopped after any step.
 */
public interface JointFit {
    void step();

    /** From 0 to 1, which it reaches exactly when no step is left. */
    double shareDone();

    /** Its total work, in equivalent store-days of the cover-days search, for the progress bar. */
    double weight();

    Stage stage();

    /** The cost of the best policy so far on the fitted days. Until the last step it may be an estimate. */
    double cost();

    RangePolicy best();

    /** Its best policy where transfers are not allowed, once that is known. */
    @Nullable
    RangePolicy orderingAlone();
}
