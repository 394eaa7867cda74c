package org.sidestock.optimize;

import org.sidestock.policy.Policy;

/** Where one model's search stands after a step. For a range, the curve is of its total, and the policy is {@link Policy#none}. */
public record SearchStep(Policy policy, Convergence convergence, boolean last) {}
