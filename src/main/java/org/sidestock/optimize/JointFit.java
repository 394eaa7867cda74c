package org.sidestock.optimize;

import org.jspecify.annotations.Nullable;
import org.sidestock.policy.RangePolicy;

/**
 * The fit of a model whose settings serve a whole range. Its products start on the same day. It holds a usable policy
 * from the moment it is made, so it can be left at any step.
 */
public interface JointFit {
    void step();

    /** From 0 to 1, which it reaches exactly when no step is left. */
    double shareDone();

    /** All its steps together, as about so many store-days of the cover-days search, for the progress bar. */
    double weight();

    Stage stage();

    /** What the best policy so far costs on the range's own days. */
    double cost();

    RangePolicy best();

    /** Its best policy where transfers are not allowed, once that is known. */
    @Nullable
    RangePolicy orderingAlone();
}
